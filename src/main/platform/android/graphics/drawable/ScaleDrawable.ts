import { api, java } from '@vm';
import { ValueType } from '@apk/resources/values';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Gravity } from '@android/view/Gravity';
import type { Canvas } from '../Canvas';
import { Rect } from '../Rect';
import { MAX_LEVEL, Opacity, type Drawable } from './Drawable';
import { DrawableWrapper } from './DrawableWrapper';

/** These attributes are strings, such as "80%". */
function percentage(source: XmlSource, name: string): number {
  if (source.value(name)?.type !== ValueType.string) return source.proportion(name, -1);
  const text = source.string(name) ?? '';
  return text.endsWith('%') ? parseFloat(text) / 100 : -1;
}

@java('android.graphics.drawable.ScaleDrawable')
export class ScaleDrawable extends DrawableWrapper {
  private gravity: number = Gravity.LEFT;
  private scaleWidth = -1;
  private scaleHeight = -1;
  private intrinsicIsMinimum = false;

  @api('<init>(Landroid/graphics/drawable/Drawable;IFF)V') initScaleDrawable(
    child: Drawable | null,
    gravity: number,
    width: number,
    height: number,
  ): this {
    this.gravity = gravity;
    this.scaleWidth = width;
    this.scaleHeight = height;
    return this.initDrawableWrapper(child);
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 3 })
  override getDrawable(): Drawable | null {
    return this.child;
  }

  override draw(canvas: Canvas): void {
    if (this.child?.getLevel()) this.child.draw(canvas);
  }

  override getOpacity(): number {
    if (this.level === 0) return Opacity.transparent;
    return this.level >= MAX_LEVEL ? super.getOpacity() : Opacity.translucent;
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    this.placeChild();
    this.invalidateSelf();
    return true;
  }

  protected override placeChild(): void {
    const { bounds, child, level } = this;
    if (!child) return;
    const shrunk = (size: number, intrinsic: number, scale: number) => {
      const range = size - (this.intrinsicIsMinimum ? intrinsic : 0);
      return scale > 0
        ? size - Math.trunc((range * (MAX_LEVEL - level) * scale) / MAX_LEVEL)
        : size;
    };
    const width = shrunk(bounds.width(), child.getIntrinsicWidth(), this.scaleWidth);
    const height = shrunk(bounds.height(), child.getIntrinsicHeight(), this.scaleHeight);
    const place = new Rect();
    Gravity.apply(this.gravity, width, height, bounds, place, this.direction);
    if (width > 0 && height > 0) child.setBoundsRect(place);
  }

  protected override readXml(source: XmlSource): void {
    this.gravity = source.int('scaleGravity', this.gravity);
    this.scaleWidth = percentage(source, 'scaleWidth');
    this.scaleHeight = percentage(source, 'scaleHeight');
    this.intrinsicIsMinimum = source.boolean('useIntrinsicSizeAsMinimum', false);
    this.level = source.int('level', this.level);
    super.readXml(source);
  }

  protected override blank(): ScaleDrawable {
    return new ScaleDrawable();
  }
}
