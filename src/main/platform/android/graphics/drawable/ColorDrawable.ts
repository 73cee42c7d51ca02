import { api, java } from '@vm';
import { scaleAlpha } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { Outline } from '../Outline';
import { Paint } from '../Paint';
import { Opacity } from './Drawable';
import { PaintedDrawable } from './PaintedDrawable';

let sharedPaint: Paint | undefined;

@java('android.graphics.drawable.ColorDrawable', { newable: true })
export class ColorDrawable extends PaintedDrawable {
  private color = 0;

  @api('<init>(I)V') initColorDrawable(color: number): this {
    this.color = color | 0;
    return this;
  }

  /** The colour, with the drawable's alpha applied. */
  @api('()I', { since: 11 }) getColor(): number {
    return this.alpha === 255 ? this.color : scaleAlpha(this.color, this.alpha / 255);
  }

  @api('(I)V', { since: 11 }) setColor(color: number): void {
    if (this.color === (color | 0) && this.alpha === 255) return;
    this.color = color | 0;
    this.alpha = 255;
    this.invalidateSelf();
  }

  @api('()I') override getAlpha(): number {
    return this.getColor() >>> 24;
  }

  draw(canvas: Canvas): void {
    const color = this.getColor();
    const filter = this.activeFilter();
    if (color >>> 24 === 0 && !filter) return;
    const paint = (sharedPaint ??= new Paint());
    paint.setColor(color);
    paint.setColorFilter(filter);
    canvas.drawRect(this.bounds, paint);
  }

  override getOpacity(): number {
    const alpha = this.getColor() >>> 24;
    if (this.activeFilter() || (alpha > 0 && alpha < 255)) return Opacity.translucent;
    return alpha === 0 ? Opacity.transparent : Opacity.opaque;
  }

  override getOutline(outline: Outline): void {
    super.getOutline(outline);
    outline.setAlpha(this.getAlpha() / 255);
  }

  protected override readXml(source: XmlSource): void {
    this.color = source.color('color', this.color);
  }

  protected override blank(): ColorDrawable {
    return new ColorDrawable();
  }
}
