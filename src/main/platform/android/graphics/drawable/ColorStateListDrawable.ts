import { api, java } from '@vm';
import { ColorStateList, scaleAlpha } from '@android/content/res/ColorStateList';
import type { Canvas } from '../Canvas';
import { Paint } from '../Paint';
import { PaintedDrawable } from './PaintedDrawable';

@java('android.graphics.drawable.ColorStateListDrawable', { since: 29, newable: true })
export class ColorStateListDrawable extends PaintedDrawable {
  private colors = ColorStateList.valueOf(0);

  @api('<init>(Landroid/content/res/ColorStateList;)V') initColorStateListDrawable(
    colors: ColorStateList,
  ): this {
    this.colors = colors;
    return this;
  }

  @api('()Landroid/content/res/ColorStateList;') getColorStateList(): ColorStateList {
    return this.colors;
  }

  @api('(Landroid/content/res/ColorStateList;)V') setColorStateList(colors: ColorStateList): void {
    this.colors = colors;
    this.invalidateSelf();
  }

  draw(canvas: Canvas): void {
    const paint = new Paint();
    paint.setColor(scaleAlpha(this.colors.colorFor(this.state), this.alpha / 255));
    paint.setColorFilter(this.activeFilter());
    canvas.drawRect(this.bounds, paint);
  }

  override isStateful(): boolean {
    return this.colors.isStateful() || super.isStateful();
  }

  protected override blank(): ColorStateListDrawable {
    return new ColorStateListDrawable();
  }
}
