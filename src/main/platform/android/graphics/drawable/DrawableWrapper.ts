import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { Outline } from '../Outline';
import type { Rect } from '../Rect';
import { DrawableCallback, type Drawable } from './Drawable';
import { ParentDrawable, requiredChild } from './ParentDrawable';
import type { Insets } from '../Insets';

@java('android.graphics.drawable.DrawableWrapper', { since: 23, implements: [DrawableCallback] })
export class DrawableWrapper extends ParentDrawable {
  protected child: Drawable | null = null;

  @api('<init>(Landroid/graphics/drawable/Drawable;)V') initDrawableWrapper(
    child: Drawable | null,
  ): this {
    this.wrap(child);
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 3 }) getDrawable(): Drawable | null {
    return this.child;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 21 }) setDrawable(
    child: Drawable | null,
  ): void {
    this.wrap(child);
    this.invalidateSelf();
  }

  draw(canvas: Canvas): void {
    this.child?.draw(canvas);
  }

  override getIntrinsicWidth(): number {
    return this.child?.getIntrinsicWidth() ?? -1;
  }

  override getIntrinsicHeight(): number {
    return this.child?.getIntrinsicHeight() ?? -1;
  }

  override getPadding(out: Rect): boolean {
    return this.child ? this.child.getPadding(out) : super.getPadding(out);
  }

  override getOpticalInsets(): Insets {
    return this.declaredInsets ?? this.child?.getOpticalInsets() ?? super.getOpticalInsets();
  }

  override getOutline(outline: Outline): void {
    if (this.child) this.child.getOutline(outline);
    else super.getOutline(outline);
  }

  protected parts(): readonly Drawable[] {
    return this.child ? [this.child] : [];
  }

  protected override onBoundsChange(_bounds: Rect): void {
    this.placeChild();
  }

  protected placeChild(): void {
    this.child?.setBoundsRect(this.bounds);
  }

  protected override readXml(source: XmlSource): void {
    this.wrap(requiredChild(source));
  }

  protected override detach(): void {
    this.child = this.adoptCopy(this.child);
  }

  private wrap(child: Drawable | null): void {
    this.child?.setCallback(null);
    this.child = this.adopt(child);
    child?.setVisible(this.visible, true);
    child?.setState(this.state);
    child?.setLevel(this.level);
    if (!this.bounds.isEmpty()) this.placeChild();
  }
}
