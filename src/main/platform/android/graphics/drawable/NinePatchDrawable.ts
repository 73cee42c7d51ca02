import { api, gap, java } from '@vm';
import type { Resources } from '@android/content/res/Resources';
import { isSystemId } from '@android/content/res/system-resources';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Bitmap } from '../Bitmap';
import type { Canvas } from '../Canvas';
import { Insets } from '../Insets';
import { NinePatch } from '../NinePatch';
import type { Rect } from '../Rect';
import { pictureOfSource } from './pictures';
import { PixelDrawable } from './PixelDrawable';

@java('android.graphics.drawable.NinePatchDrawable')
export class NinePatchDrawable extends PixelDrawable {
  private patch: NinePatch | null = null;
  private padding: Rect | null = null;

  @api(
    '<init>(Landroid/content/res/Resources;Landroid/graphics/Bitmap;[BLandroid/graphics/Rect;Ljava/lang/String;)V',
    { since: 4 },
  )
  initNinePatchDrawable(
    resources: Resources | null,
    bitmap: Bitmap,
    chunk: Int8Array,
    padding: Rect | null,
    name: string | null = null,
  ): this {
    this.padding = padding;
    return this.initWithPatchFor(resources, new NinePatch().initNinePatch(bitmap, chunk, name));
  }

  @api('<init>(Landroid/graphics/Bitmap;[BLandroid/graphics/Rect;Ljava/lang/String;)V')
  initWithChunk(bitmap: Bitmap, chunk: Int8Array, padding: Rect | null, name: string | null): this {
    return this.initNinePatchDrawable(null, bitmap, chunk, padding, name);
  }

  @api('<init>(Landroid/content/res/Resources;Landroid/graphics/NinePatch;)V', { since: 4 })
  initWithPatchFor(resources: Resources | null, patch: NinePatch): this {
    this.patch = patch;
    this.bitmap = patch.getBitmap();
    this.targetResources(resources);
    return this;
  }

  @api('<init>(Landroid/graphics/NinePatch;)V') initWithPatch(patch: NinePatch): this {
    return this.initWithPatchFor(null, patch);
  }

  draw(canvas: Canvas): void {
    if (!this.patch) return;
    const mirrored = this.beginMirroring(canvas);
    this.patch.draw(canvas, this.bounds, this.tintedPaint());
    if (mirrored) canvas.restore();
  }

  override getPadding(out: Rect): boolean {
    if (!this.padding) return super.getPadding(out);
    const { left, top, right, bottom } = this.padding;
    const [start, end] =
      this.isAutoMirrored() && this.direction === 1 ? [right, left] : [left, right];
    out.set(this.scaled(start), this.scaled(top), this.scaled(end), this.scaled(bottom));
    return (left | top | right | bottom) !== 0;
  }

  override getOpticalInsets(): Insets {
    const insets = this.bitmap?.opticalInsets;
    if (!insets) return super.getOpticalInsets();
    const [left, top, right, bottom] = insets.map((inset) => this.scaled(inset));
    const isMirrored = this.isAutoMirrored() && this.direction === 1;
    return isMirrored ? Insets.of(right, top, left, bottom) : Insets.of(left, top, right, bottom);
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.paint.setAlpha(Math.round(source.float('alpha', 1) * 255));
    const picture = pictureOfSource(source);
    if (!picture) return;
    const chunk = picture.bitmap.getNinePatchChunk();
    if (!chunk && isSystemId(source.resourceId('src')))
      gap("A system drawable as a <nine-patch>'s source");
    if (!chunk) throw source.error('<nine-patch> requires a valid 9-patch source image');
    this.initNinePatchDrawable(source.resources, picture.bitmap, chunk, picture.padding);
  }

  protected override blank(): NinePatchDrawable {
    return new NinePatchDrawable();
  }
}
