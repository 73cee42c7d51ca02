import { api, java } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import type { Resources } from '@android/content/res/Resources';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Gravity } from '@android/view/Gravity';
import type { Bitmap } from '../Bitmap';
import { BitmapFactory } from '../BitmapFactory';
import { BitmapShader } from '../BitmapShader';
import type { Canvas } from '../Canvas';
import { Matrix } from '../Matrix';
import type { Paint } from '../Paint';
import { Rect } from '../Rect';
import { ShaderTileMode } from '../Shader';
import { Opacity } from './Drawable';
import { pictureOfSource } from './pictures';
import { copyOfPaint, PixelDrawable } from './PixelDrawable';

/** The value of an attribute such as `tileMode`, where -1 is "disabled". */
export function tileModeOf(value: number): ShaderTileMode | null {
  return [ShaderTileMode.CLAMP, ShaderTileMode.REPEAT, ShaderTileMode.MIRROR][value] ?? null;
}

@java('android.graphics.drawable.BitmapDrawable', { newable: true })
export class BitmapDrawable extends PixelDrawable {
  private gravity: number = Gravity.FILL;
  private tileX: ShaderTileMode | null = null;
  private tileY: ShaderTileMode | null = null;

  @api('<init>(Landroid/content/res/Resources;)V', { since: 4 })
  @api('<init>(Landroid/content/res/Resources;Landroid/graphics/Bitmap;)V', { since: 4 })
  initBitmapDrawable(resources: Resources | null, bitmap: Bitmap | null = null): this {
    this.bitmap = bitmap;
    this.targetResources(resources);
    return this;
  }

  @api('<init>(Landroid/graphics/Bitmap;)V') initWithBitmap(bitmap: Bitmap | null): this {
    return this.initBitmapDrawable(null, bitmap);
  }

  @api('<init>(Landroid/content/res/Resources;Ljava/lang/String;)V', { since: 5 }) initWithFileFor(
    resources: Resources | null,
    path: string,
  ): this {
    return this.initBitmapDrawable(resources, BitmapFactory.decodeFile(path));
  }

  @api('<init>(Ljava/lang/String;)V') initWithFile(path: string): this {
    return this.initWithFileFor(null, path);
  }

  @api('<init>(Landroid/content/res/Resources;Ljava/io/InputStream;)V', { since: 5 })
  initWithStreamFor(resources: Resources | null, stream: InputStream): this {
    return this.initBitmapDrawable(resources, BitmapFactory.decodeStream(stream));
  }

  @api('<init>(Ljava/io/InputStream;)V') initWithStream(stream: InputStream): this {
    return this.initWithStreamFor(null, stream);
  }

  @api('()Landroid/graphics/Bitmap;') getBitmap(): Bitmap | null {
    return this.bitmap;
  }

  @api('(Landroid/graphics/Bitmap;)V', { since: 31 }) setBitmap(bitmap: Bitmap | null): void {
    this.bitmap = bitmap;
    this.invalidateSelf();
  }

  @api('()I') getGravity(): number {
    return this.gravity;
  }

  @api('(I)V') setGravity(gravity: number): void {
    this.gravity = gravity;
    this.invalidateSelf();
  }

  @api('(Z)V') setAntiAlias(smooth: boolean): void {
    this.paint.setAntiAlias(smooth);
    this.invalidateSelf();
  }

  @api('()Z', { since: 18 }) hasAntiAlias(): boolean {
    return this.paint.isAntiAlias();
  }

  @api('(Z)V', { since: 18 }) setMipMap(mipMap: boolean): void {
    this.bitmap?.setHasMipMap(mipMap);
    this.invalidateSelf();
  }

  @api('()Z', { since: 18 }) hasMipMap(): boolean {
    return this.bitmap?.hasMipMap() ?? false;
  }

  @api('()Landroid/graphics/Shader$TileMode;') getTileModeX(): ShaderTileMode | null {
    return this.tileX;
  }

  @api('()Landroid/graphics/Shader$TileMode;') getTileModeY(): ShaderTileMode | null {
    return this.tileY;
  }

  @api('(Landroid/graphics/Shader$TileMode;)V') setTileModeX(mode: ShaderTileMode | null): void {
    this.setTileModeXY(mode, this.tileY);
  }

  @api('(Landroid/graphics/Shader$TileMode;)V') setTileModeY(mode: ShaderTileMode | null): void {
    this.setTileModeXY(this.tileX, mode);
  }

  @api('(Landroid/graphics/Shader$TileMode;Landroid/graphics/Shader$TileMode;)V') setTileModeXY(
    x: ShaderTileMode | null,
    y: ShaderTileMode | null,
  ): void {
    this.tileX = x;
    this.tileY = y;
    this.invalidateSelf();
  }

  draw(canvas: Canvas): void {
    const { bitmap, bounds } = this;
    if (!bitmap) return;
    const mirrored = this.beginMirroring(canvas);
    if (this.tileX || this.tileY) {
      canvas.drawRect(bounds, this.tilingPaint(bitmap));
    } else {
      const place = new Rect();
      const [width, height] = [this.scaled(bitmap.getWidth()), this.scaled(bitmap.getHeight())];
      Gravity.apply(this.gravity, width, height, bounds, place, this.direction);
      canvas.drawBitmapRect(bitmap, null, place, this.tintedPaint());
    }
    if (mirrored) canvas.restore();
  }

  override getOpacity(): number {
    return this.gravity === Gravity.FILL ? super.getOpacity() : Opacity.translucent;
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.initBitmapDrawable(source.resources, pictureOfSource(source)?.bitmap);
    this.gravity = source.int('gravity', Gravity.FILL);
    if (source.has('mipMap')) this.bitmap?.setHasMipMap(source.boolean('mipMap', false));
    this.paint.setAntiAlias(source.boolean('antialias', false));
    this.paint.setFilterBitmap(source.boolean('filter', true));
    this.paint.setAlpha(Math.round(source.float('alpha', 1) * 255));
    const tileMode = source.int('tileMode', -1);
    this.tileX = tileModeOf(source.int('tileModeX', tileMode));
    this.tileY = tileModeOf(source.int('tileModeY', tileMode));
  }

  protected override blank(): BitmapDrawable {
    return new BitmapDrawable();
  }

  private tilingPaint(bitmap: Bitmap): Paint {
    const { CLAMP } = ShaderTileMode;
    const shader = new BitmapShader().initBitmapShader(
      bitmap,
      this.tileX ?? CLAMP,
      this.tileY ?? CLAMP,
    );
    const scale = this.targetDensity / (bitmap.getDensity() || this.targetDensity);
    if (scale !== 1) {
      const matrix = new Matrix();
      matrix.setScale(scale, scale);
      shader.setLocalMatrix(matrix);
    }
    const paint = copyOfPaint(this.tintedPaint());
    paint.setShader(shader);
    return paint;
  }
}
