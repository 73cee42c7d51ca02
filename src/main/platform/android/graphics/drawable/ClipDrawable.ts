import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Gravity } from '@android/view/Gravity';
import type { Canvas } from '../Canvas';
import { Rect } from '../Rect';
import { MAX_LEVEL, Opacity, type Drawable } from './Drawable';
import { DrawableWrapper } from './DrawableWrapper';

@java('android.graphics.drawable.ClipDrawable')
export class ClipDrawable extends DrawableWrapper {
  static readonly HORIZONTAL = 1;
  static readonly VERTICAL = 2;

  private gravity: number = Gravity.LEFT;
  private orientation: number = ClipDrawable.HORIZONTAL;

  @api('<init>(Landroid/graphics/drawable/Drawable;II)V') initClipDrawable(
    child: Drawable | null,
    gravity: number,
    orientation: number,
  ): this {
    this.gravity = gravity;
    this.orientation = orientation;
    return this.initDrawableWrapper(child);
  }

  override draw(canvas: Canvas): void {
    const { bounds, child, level, orientation } = this;
    const shown = (size: number, axis: number) =>
      orientation & axis ? size - Math.trunc((size * (MAX_LEVEL - level)) / MAX_LEVEL) : size;
    const width = shown(bounds.width(), ClipDrawable.HORIZONTAL);
    const height = shown(bounds.height(), ClipDrawable.VERTICAL);
    if (!child || level === 0 || width <= 0 || height <= 0) return;
    const clip = new Rect();
    Gravity.apply(this.gravity, width, height, bounds, clip, this.direction);
    canvas.save();
    canvas.clipRect(clip);
    child.draw(canvas);
    canvas.restore();
  }

  override getOpacity(): number {
    if (this.level === 0) return Opacity.transparent;
    return this.level >= MAX_LEVEL ? super.getOpacity() : Opacity.translucent;
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    this.invalidateSelf();
    return true;
  }

  protected override readXml(source: XmlSource): void {
    this.gravity = source.int('gravity', this.gravity);
    this.orientation = source.int('clipOrientation', this.orientation);
    super.readXml(source);
  }

  protected override blank(): ClipDrawable {
    return new ClipDrawable();
  }
}
