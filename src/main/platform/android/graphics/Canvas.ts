import type { CharSequence } from '@java/lang/CharSequence';
import { Enum } from '@java/lang/Enum';
import { IllegalStateException } from '@java/lang/exceptions';
import { type PaintData } from '@shared/display/display-list';
import type { Box } from '@shared/display/geometry';
import { gridTriangles } from '@shared/display/painting/images';
import { api, field, gap, java } from '@vm';
import { Bitmap, BitmapConfig } from './Bitmap';
import { BlendMode, porterDuffOf } from './BlendMode';
import { CanvasShapes } from './CanvasShapes';
import { NO_PAINT } from './CanvasState';
import { Color } from './Color';
import { densityScale, NO_DENSITY, screenDensity } from './density';
import { Recorder } from './engine/Recorder';
import { recordText, recordTextOnPath } from './engine/text-drawing';
import { triangulate } from './geometry/vertices';
import type { Matrix } from './Matrix';
import type { NinePatch } from './NinePatch';
import { Paint } from './Paint';
import type { Path } from './Path';
import type { Picture } from './Picture';
import { checkRange, textRange } from './ranges';
import type { Rect } from './Rect';
import type { RectF } from './RectF';
import type { RenderNode } from './RenderNode';

@java('android.graphics.Canvas$VertexMode')
export class VertexMode extends Enum {
  @field('Landroid/graphics/Canvas$VertexMode;') static readonly TRIANGLES =
    new VertexMode().initEnum('TRIANGLES', 0);
  @field('Landroid/graphics/Canvas$VertexMode;') static readonly TRIANGLE_STRIP =
    new VertexMode().initEnum('TRIANGLE_STRIP', 1);
  @field('Landroid/graphics/Canvas$VertexMode;') static readonly TRIANGLE_FAN =
    new VertexMode().initEnum('TRIANGLE_FAN', 2);
}

const LARGEST_BITMAP = 16384;

/** Draws into a bitmap. `RecordingCanvas` records a display list through the same methods. */
@java('android.graphics.Canvas', { newable: true })
export class Canvas extends CanvasShapes {
  protected density = screenDensity();
  private bitmap: Bitmap | null = null;

  @api('<init>(Landroid/graphics/Bitmap;)V') initCanvas(bitmap: Bitmap): this {
    if (!bitmap.isMutable())
      throw new IllegalStateException('Immutable bitmap passed to Canvas constructor');
    this.attach(bitmap);
    return this;
  }

  @api('(Landroid/graphics/Bitmap;)V') setBitmap(bitmap: Bitmap | null): void {
    if (bitmap && !bitmap.isMutable()) throw new IllegalStateException();
    this.attach(bitmap);
  }

  @api('()Z', { since: 11 }) isHardwareAccelerated(): boolean {
    return false;
  }
  @api('()Z') isOpaque(): boolean {
    return this.bitmap?.getConfig() === BitmapConfig.RGB_565;
  }
  @api('()I', { since: 4 }) getDensity(): number {
    return this.density;
  }
  @api('(I)V', { since: 4 }) setDensity(density: number): void {
    this.bitmap?.setDensity(density);
    this.density = density;
  }
  @api('()I', { since: 14 }) getMaximumBitmapWidth(): number {
    return LARGEST_BITMAP;
  }
  @api('()I', { since: 14 }) getMaximumBitmapHeight(): number {
    return LARGEST_BITMAP;
  }

  @api('(Ljava/lang/String;FFLandroid/graphics/Paint;)V') drawText(
    text: string,
    x: number,
    y: number,
    paint: Paint,
  ): void {
    recordText(this.recorder, text, x, y, paint);
  }

  @api('drawText([CIIFFLandroid/graphics/Paint;)V')
  @api('drawText(Ljava/lang/String;IIFFLandroid/graphics/Paint;)V')
  @api('drawText(Ljava/lang/CharSequence;IIFFLandroid/graphics/Paint;)V')
  drawTextRange(
    text: Uint16Array | CharSequence,
    start: number,
    endOrCount: number,
    x: number,
    y: number,
    paint: Paint,
  ): void {
    recordText(this.recorder, textRange(text, start, endOrCount), x, y, paint);
  }

  @api('(Ljava/lang/String;[FLandroid/graphics/Paint;)V') drawPosText(
    text: string,
    positions: Float32Array,
    paint: Paint,
  ): void {
    checkRange(positions.length, 0, text.length * 2);
    for (let at = 0; at < text.length; at++)
      recordText(this.recorder, text[at], positions[at * 2], positions[at * 2 + 1], paint);
  }

  @api('drawPosText([CII[FLandroid/graphics/Paint;)V') drawPosChars(
    text: Uint16Array,
    index: number,
    count: number,
    positions: Float32Array,
    paint: Paint,
  ): void {
    this.drawPosText(textRange(text, index, count), positions, paint);
  }

  @api('(Ljava/lang/String;Landroid/graphics/Path;FFLandroid/graphics/Paint;)V') drawTextOnPath(
    text: string,
    path: Path,
    along: number,
    across: number,
    paint: Paint,
  ): void {
    recordTextOnPath(this.recorder, text, path.data, along, across, paint);
  }

  @api('drawTextOnPath([CIILandroid/graphics/Path;FFLandroid/graphics/Paint;)V') drawCharsOnPath(
    text: Uint16Array,
    index: number,
    count: number,
    path: Path,
    along: number,
    across: number,
    paint: Paint,
  ): void {
    this.drawTextOnPath(textRange(text, index, count), path, along, across, paint);
  }

  @api('(Landroid/graphics/Bitmap;FFLandroid/graphics/Paint;)V') drawBitmap(
    bitmap: Bitmap,
    left: number,
    top: number,
    paint: Paint | null,
  ): void {
    const scale = densityScale(bitmap.getDensity(), this.density);
    this.drawImage(
      bitmap,
      bitmap.box,
      [left, top, left + bitmap.getWidth() * scale, top + bitmap.getHeight() * scale],
      paint,
    );
  }

  @api(
    'drawBitmap(Landroid/graphics/Bitmap;Landroid/graphics/Rect;Landroid/graphics/Rect;Landroid/graphics/Paint;)V',
  )
  @api(
    'drawBitmap(Landroid/graphics/Bitmap;Landroid/graphics/Rect;Landroid/graphics/RectF;Landroid/graphics/Paint;)V',
  )
  drawBitmapRect(
    bitmap: Bitmap,
    source: Rect | null,
    destination: Rect | RectF,
    paint: Paint | null,
  ): void {
    if (!source?.isEmpty() && !destination.isEmpty())
      this.drawImage(bitmap, source?.box ?? bitmap.box, destination.box, paint);
  }

  @api('drawBitmap(Landroid/graphics/Bitmap;Landroid/graphics/Matrix;Landroid/graphics/Paint;)V')
  drawBitmapMatrix(bitmap: Bitmap, matrix: Matrix, paint: Paint | null): void {
    const before = this.recorder.matrix;
    this.recorder.concat(matrix.values);
    this.drawImage(bitmap, bitmap.box, bitmap.box, paint);
    this.recorder.matrix = before;
  }

  @api('drawBitmap([IIIFFIIZLandroid/graphics/Paint;)V', { since: 3 })
  @api('drawBitmap([IIIIIIIZLandroid/graphics/Paint;)V')
  drawColors(
    colors: Int32Array,
    offset: number,
    stride: number,
    x: number,
    y: number,
    width: number,
    height: number,
    hasAlpha: boolean,
    paint: Paint | null,
  ): void {
    if (width === 0 || height === 0) return;
    const config = hasAlpha ? BitmapConfig.ARGB_8888 : BitmapConfig.RGB_565;
    const bitmap = Bitmap.createFromColorRows(colors, offset, stride, width, height, config);
    bitmap.setDensity(NO_DENSITY);
    this.drawBitmap(bitmap, x, y, paint);
  }

  @api('(Landroid/graphics/Bitmap;II[FI[IILandroid/graphics/Paint;)V') drawBitmapMesh(
    bitmap: Bitmap,
    columns: number,
    rows: number,
    vertices: Float32Array,
    offset: number,
    colors: Int32Array | null,
    _colorOffset: number,
    paint: Paint | null,
  ): void {
    if (colors) gap('android.graphics.Canvas.drawBitmapMesh with colours');
    checkRange(vertices.length, offset, (columns + 1) * (rows + 1) * 2);
    const triangles = gridTriangles(columns, rows, (column, row) => {
      const at = offset + (row * (columns + 1) + column) * 2;
      return [
        (bitmap.getWidth() * column) / columns,
        (bitmap.getHeight() * row) / rows,
        vertices[at],
        vertices[at + 1],
      ];
    });
    const image = this.recorder.useImage(bitmap.drawable());
    this.recorder.draw({ type: 'mesh', image, triangles, paint: this.describeFor(bitmap, paint) });
  }

  @api('(Landroid/graphics/Canvas$VertexMode;I[FI[FI[II[SIILandroid/graphics/Paint;)V')
  drawVertices(
    mode: VertexMode,
    count: number,
    vertices: Float32Array,
    offset: number,
    texture: Float32Array | null,
    textureOffset: number,
    colors: Int32Array | null,
    _colorOffset: number,
    indices: Int16Array | null,
    indexOffset: number,
    indexCount: number,
    paint: Paint,
  ): void {
    checkRange(vertices.length, offset, count);
    const data = this.describe(paint);
    const { shader } = data;
    if (colors || !texture || shader?.type !== 'image' || shader.matrix)
      gap('android.graphics.Canvas.drawVertices without a plain bitmap as its texture');
    const order = indices
      ? Array.from(indices.subarray(indexOffset, indexOffset + indexCount))
      : Array.from({ length: count >> 1 }, (_, vertex) => vertex);
    const triangles = triangulate(order, mode.name()).flatMap((vertex) => [
      ...texture.subarray(textureOffset + vertex * 2, textureOffset + vertex * 2 + 2),
      ...vertices.subarray(offset + vertex * 2, offset + vertex * 2 + 2),
    ]);
    this.recorder.draw({ type: 'mesh', image: shader.image, triangles, paint: data });
  }

  /** `scale` is the size at which the fixed parts are drawn. */
  drawPatch(patch: NinePatch, box: Box, scale: number, paint: Paint | null): void {
    const bitmap = patch.getBitmap();
    const { xDivisions, yDivisions } = patch.layout;
    const image = this.recorder.useImage(bitmap.drawable());
    this.recorder.draw({
      type: 'patch',
      image,
      xDivisions,
      yDivisions,
      scale,
      box,
      paint: this.describeFor(bitmap, paint),
    });
  }

  @api('(Landroid/graphics/Picture;)V')
  @api('(Landroid/graphics/Picture;Landroid/graphics/Rect;)V')
  @api('(Landroid/graphics/Picture;Landroid/graphics/RectF;)V')
  drawPicture(picture: Picture, into?: Rect | RectF): void {
    picture.endRecording();
    const before = this.recorder.matrix;
    if (into) {
      this.translate(into.left, into.top);
      this.scale(
        into.width() / (picture.getWidth() || 1),
        into.height() / (picture.getHeight() || 1),
      );
    }
    this.recorder.drawList(picture.list);
    this.recorder.matrix = before;
  }

  @api('(Landroid/graphics/RenderNode;)V', { since: 29 }) drawRenderNode(node: RenderNode): void {
    this.recorder.drawNode(node);
  }

  private attach(bitmap: Bitmap | null): void {
    this.bitmap = bitmap;
    this.density = bitmap?.getDensity() ?? screenDensity();
    bitmap?.drawable();
    this.recorder = new Recorder(bitmap?.getWidth() ?? 0, bitmap?.getHeight() ?? 0, (list) =>
      bitmap?.paint(list),
    );
  }

  private describeFor(bitmap: Bitmap, paint: Paint | null): PaintData {
    if (bitmap.getConfig() !== BitmapConfig.ALPHA_8)
      return this.filtered(paint?.describeForImage() ?? NO_PAINT);
    const data = this.describe(paint ?? new Paint());
    return { ...data, filter: { type: 'blend', blend: 'SRC_IN', color: data.color | 0xff000000 } };
  }

  private drawImage(bitmap: Bitmap, source: Box, box: Box, paint: Paint | null): void {
    const { recorder } = this;
    const image = recorder.useImage(bitmap.drawable());
    const data = this.describeFor(bitmap, paint);
    if (!data.shader) {
      const op = { type: 'image', image, source, box, paint: data } as const;
      return recorder.draw(bitmap.hasMipMap() ? { ...op, mipMap: true } : op);
    }
    // A bitmap of alpha alone is a mask for the paint's shader.
    recorder.saveLayer(box, { ...NO_PAINT, blend: data.blend });
    recorder.draw({
      type: 'cover',
      paint: { ...data, blend: undefined, filter: paint?.getColorFilter()?.data },
    });
    recorder.draw({ type: 'image', image, source, box, paint: { ...NO_PAINT, blend: 'DST_IN' } });
    recorder.restore();
  }

  @api('drawColor(ILandroid/graphics/BlendMode;)V', { since: 29 }) blendColor(
    color: number,
    mode: BlendMode,
  ): void {
    this.drawColor(color, porterDuffOf(mode));
  }

  @api('drawColor(J)V', { since: 29 })
  @api('drawColor(JLandroid/graphics/BlendMode;)V', { since: 29 })
  blendColorLong(color: bigint, mode = BlendMode.SRC_OVER): void {
    this.blendColor(Color.unpack(color), mode);
  }

  @api('(Ljava/lang/CharSequence;IIIIFFZLandroid/graphics/Paint;)V', { since: 23 })
  @api('([CIIIIFFZLandroid/graphics/Paint;)V', { since: 23 })
  drawTextRun(
    text: Uint16Array | CharSequence,
    start: number,
    endOrCount: number,
    _from: number,
    _to: number,
    x: number,
    y: number,
    _rtl: boolean,
    paint: Paint,
  ): void {
    this.drawTextRange(text, start, endOrCount, x, y, paint);
  }

  /** A node casts its shadow wherever it is drawn, and in the order that it is drawn. */
  @api('()V', { since: 29 }) @api('disableZ()V', { since: 29 }) enableZ(): void {}
}
