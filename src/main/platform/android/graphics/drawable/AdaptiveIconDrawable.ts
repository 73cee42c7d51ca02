import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { Outline } from '../Outline';
import { Path, PathDirection } from '../Path';
import type { Rect } from '../Rect';
import { RectF } from '../RectF';
import { DrawableCallback, Opacity, type Drawable } from './Drawable';
import { optionalChild, ParentDrawable } from './ParentDrawable';

/** How far each layer reaches past the bounds on every side, as a share of their size. */
const OVERHANG = 0.25;

/** The device's mask is a circle. */
@java('android.graphics.drawable.AdaptiveIconDrawable', {
  since: 26,
  implements: [DrawableCallback],
})
export class AdaptiveIconDrawable extends ParentDrawable {
  private background: Drawable | null = null;
  private foreground: Drawable | null = null;

  @api('()F') static getExtraInsetFraction(): number {
    return OVERHANG;
  }

  @api('<init>(Landroid/graphics/drawable/Drawable;Landroid/graphics/drawable/Drawable;)V')
  initAdaptiveIconDrawable(background: Drawable | null, foreground: Drawable | null): this {
    this.background = this.adopt(background);
    this.foreground = this.adopt(foreground);
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable;') getBackground(): Drawable | null {
    return this.background;
  }

  @api('()Landroid/graphics/drawable/Drawable;') getForeground(): Drawable | null {
    return this.foreground;
  }

  @api('()Landroid/graphics/Path;') getIconMask(): Path {
    const { left, top, right, bottom } = this.bounds;
    const mask = new Path();
    mask.addOval(new RectF(left, top, right, bottom), PathDirection.CW);
    return mask;
  }

  draw(canvas: Canvas): void {
    const count = canvas.save();
    canvas.clipPath(this.getIconMask());
    for (const part of this.parts()) part.draw(canvas);
    canvas.restoreToCount(count);
  }

  override getIntrinsicWidth(): number {
    return this.visibleSize((part) => part.getIntrinsicWidth());
  }

  override getIntrinsicHeight(): number {
    return this.visibleSize((part) => part.getIntrinsicHeight());
  }

  override getOpacity(): number {
    return Opacity.translucent;
  }

  override getOutline(outline: Outline): void {
    const { left, top, right, bottom } = this.bounds;
    outline.setOval(left, top, right, bottom);
  }

  protected parts(): readonly Drawable[] {
    return [this.background, this.foreground].filter((part) => part !== null);
  }

  protected override onBoundsChange({ left, top, right, bottom }: Rect): void {
    const x = Math.round((right - left) * OVERHANG);
    const y = Math.round((bottom - top) * OVERHANG);
    for (const part of this.parts()) part.setBounds(left - x, top - y, right + x, bottom + y);
  }

  protected override readXml(source: XmlSource): void {
    const layer = (tag: string) => source.children(tag).map(optionalChild)[0] ?? null;
    this.initAdaptiveIconDrawable(layer('background'), layer('foreground'));
  }

  protected override blank(): AdaptiveIconDrawable {
    return new AdaptiveIconDrawable();
  }

  protected override detach(): void {
    this.background = this.adoptCopy(this.background);
    this.foreground = this.adoptCopy(this.foreground);
  }

  private visibleSize(measure: (part: Drawable) => number): number {
    const size = Math.max(-1, ...this.parts().map(measure));
    return size < 0 ? -1 : Math.trunc(size / (1 + 2 * OVERHANG));
  }
}
