/** What the view's render node does without recording again, and the coordinates that follow. */
import { Matrix } from '@android/graphics/Matrix';
import { Outline } from '@android/graphics/Outline';
import type { Point } from '@android/graphics/Point';
import { Rect } from '@android/graphics/Rect';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, javaPart } from '@vm';
import { mapRectToParent, windowPosition } from '../coordinates';
import { ViewOutlineProvider } from '../ViewOutlineProvider';
import { ViewLayout } from './ViewLayout';

@javaPart('android.view.View')
export abstract class ViewTransform extends ViewLayout {
  private outlineSource: ViewOutlineProvider | null = ViewOutlineProvider.BACKGROUND;
  private clipRectangle: Rect | null = null;
  private viewAlpha = 1;
  protected transitionAlpha = 1;
  protected shadowStrength = 1;

  /** Asks for a frame in which no view need be recorded. */
  nodeChanged(): void {
    this.viewRoot?.requestDraw();
  }

  @api('()F', { since: 11 }) getTranslationX(): number {
    return this.renderNode.getTranslationX();
  }

  @api('(F)V', { since: 11 }) setTranslationX(value: number): void {
    this.renderNode.setTranslationX(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getTranslationY(): number {
    return this.renderNode.getTranslationY();
  }

  @api('(F)V', { since: 11 }) setTranslationY(value: number): void {
    this.renderNode.setTranslationY(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getScaleX(): number {
    return this.renderNode.getScaleX();
  }

  @api('(F)V', { since: 11 }) setScaleX(value: number): void {
    this.renderNode.setScaleX(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getScaleY(): number {
    return this.renderNode.getScaleY();
  }

  @api('(F)V', { since: 11 }) setScaleY(value: number): void {
    this.renderNode.setScaleY(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getRotation(): number {
    return this.renderNode.getRotationZ();
  }

  @api('(F)V', { since: 11 }) setRotation(value: number): void {
    this.renderNode.setRotationZ(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getRotationX(): number {
    return this.renderNode.getRotationX();
  }

  @api('(F)V', { since: 11 }) setRotationX(value: number): void {
    this.renderNode.setRotationX(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getRotationY(): number {
    return this.renderNode.getRotationY();
  }

  @api('(F)V', { since: 11 }) setRotationY(value: number): void {
    this.renderNode.setRotationY(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getPivotX(): number {
    return this.renderNode.getPivotX();
  }

  @api('(F)V', { since: 11 }) setPivotX(value: number): void {
    this.renderNode.setPivotX(value);
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getPivotY(): number {
    return this.renderNode.getPivotY();
  }

  @api('(F)V', { since: 11 }) setPivotY(value: number): void {
    this.renderNode.setPivotY(value);
    this.nodeChanged();
  }

  @api('()F', { since: 21 }) getTranslationZ(): number {
    return this.renderNode.getTranslationZ();
  }

  @api('(F)V', { since: 21 }) setTranslationZ(value: number): void {
    if (value === this.getTranslationZ()) return;
    this.renderNode.setTranslationZ(value);
    this.depthChanged();
  }

  @api('()F', { since: 21 }) getElevation(): number {
    return this.renderNode.getElevation();
  }

  @api('(F)V', { since: 21 }) setElevation(value: number): void {
    if (value === this.getElevation()) return;
    this.renderNode.setElevation(value);
    this.depthChanged();
  }

  @api('()Z', { since: 28 }) isPivotSet(): boolean {
    return this.renderNode.isPivotExplicitlySet();
  }

  @api('()V', { since: 28 }) resetPivot(): void {
    this.renderNode.resetPivot();
    this.nodeChanged();
  }

  @api('()F', { since: 11 }) getX(): number {
    return this.viewBox.left + this.getTranslationX();
  }

  @api('()F', { since: 11 }) getY(): number {
    return this.viewBox.top + this.getTranslationY();
  }

  @api('()F', { since: 21 }) getZ(): number {
    return this.getElevation() + this.getTranslationZ();
  }

  @api('(F)V', { since: 11 }) setX(x: number): void {
    this.setTranslationX(x - this.viewBox.left);
  }

  @api('(F)V', { since: 11 }) setY(y: number): void {
    this.setTranslationY(y - this.viewBox.top);
  }

  @api('(F)V', { since: 21 }) setZ(z: number): void {
    this.setTranslationZ(z - this.getElevation());
  }

  @api('()F', { since: 11 }) getAlpha(): number {
    return this.viewAlpha;
  }

  @api('(I)Z') onSetAlpha(_alpha: number): boolean {
    return false;
  }

  @api('()Z', { since: 16 }) hasOverlappingRendering(): boolean {
    return true;
  }

  @api('(F)V', { since: 11 }) setAlpha(alpha: number): void {
    if (alpha === this.viewAlpha) return;
    this.viewAlpha = alpha;
    const drawsItsOwn = this.onSetAlpha(Math.trunc(alpha * 255));
    if (drawsItsOwn) this.self.invalidate();
    this.renderNode.setAlpha((drawsItsOwn ? 1 : alpha) * this.transitionAlpha);
    this.nodeChanged();
  }

  @api('()F', { since: 16 }) getCameraDistance(): number {
    return (
      Math.abs(this.renderNode.getCameraDistance()) *
      this.getResources().getDisplayMetrics().densityDpi
    );
  }

  @api('(F)V', { since: 12 }) setCameraDistance(distance: number): void {
    this.renderNode.setCameraDistance(
      Math.abs(distance) / this.getResources().getDisplayMetrics().densityDpi,
    );
    this.nodeChanged();
  }

  @api('()Landroid/graphics/Matrix;', { since: 11 }) getMatrix(): Matrix {
    const matrix = new Matrix();
    this.renderNode.getMatrix(matrix);
    return matrix;
  }

  @api('()Landroid/graphics/Rect;', { since: 18 }) getClipBounds(): Rect | null {
    const clip = this.clipRectangle;
    return clip && new Rect(clip.left, clip.top, clip.right, clip.bottom);
  }

  @api('(Landroid/graphics/Rect;)V', { since: 18 }) setClipBounds(clip: Rect | null): void {
    this.clipRectangle = clip && new Rect(clip.left, clip.top, clip.right, clip.bottom);
    this.self.invalidate();
  }

  @api('()Landroid/view/ViewOutlineProvider;', { since: 21 })
  getOutlineProvider(): ViewOutlineProvider | null {
    return this.outlineSource;
  }

  @api('()Z', { since: 21 }) getClipToOutline(): boolean {
    return this.renderNode.getClipToOutline();
  }

  @api('(Landroid/view/ViewOutlineProvider;)V', { since: 21 }) setOutlineProvider(
    provider: ViewOutlineProvider | null,
  ): void {
    this.outlineSource = provider;
    this.invalidateOutline();
  }

  @api('(Z)V', { since: 21 }) setClipToOutline(clip: boolean): void {
    this.renderNode.setClipToOutline(clip);
    this.invalidateOutline();
  }

  @api('()V', { since: 21 }) invalidateOutline(): void {
    this.self.invalidate();
  }

  /** The outline is asked for only when something depends on it. */
  protected updateOutline(): void {
    if (this.getZ() === 0 && !this.getClipToOutline()) return;
    const outline = this.outlineSource && new Outline();
    if (outline) {
      outline.setAlpha(1);
      this.outlineSource?.getOutline(this.self, outline);
      outline.setAlpha(outline.getAlpha() * this.shadowStrength);
    }
    this.renderNode.setOutline(outline);
  }

  private depthChanged(): void {
    if (this.viewRoot) this.updateOutline();
    this.self.invalidateInParent();
  }

  @api('(Landroid/graphics/Rect;)V') getDrawingRect(out: Rect): void {
    const { scrollOffsetX: x, scrollOffsetY: y } = this.self;
    out.set(x, y, x + this.getWidth(), y + this.getHeight());
  }

  @api('(Landroid/graphics/Rect;)V') getHitRect(out: Rect): void {
    out.set(0, 0, this.getWidth(), this.getHeight());
    mapRectToParent(this.self, out);
  }

  @api('([I)V') getLocationInWindow(out: Int32Array): void {
    if (out.length < 2)
      throw new IllegalArgumentException('outLocation must be an array of two integers');
    out.set(this.viewRoot ? windowPosition(this.self).map(Math.round) : [0, 0]);
  }

  @api('([I)V') getLocationOnScreen(out: Int32Array): void {
    this.getLocationInWindow(out);
    out[0] += this.viewRoot?.frame.left ?? 0;
    out[1] += this.viewRoot?.frame.top ?? 0;
  }

  @api('(Landroid/graphics/Rect;)Z')
  @api('(Landroid/graphics/Rect;Landroid/graphics/Point;)Z')
  getGlobalVisibleRect(out: Rect, offset: Point | null = null): boolean {
    if (this.getWidth() <= 0 || this.getHeight() <= 0) return false;
    out.set(0, 0, this.getWidth(), this.getHeight());
    offset?.set(-this.self.scrollOffsetX, -this.self.scrollOffsetY);
    return this.viewParent?.getChildVisibleRect(this.self, out, offset) ?? true;
  }

  @api('(Landroid/graphics/Rect;)Z') getLocalVisibleRect(out: Rect): boolean {
    if (!this.getGlobalVisibleRect(out)) return false;
    const [x, y] = windowPosition(this.self);
    out.offset(this.self.scrollOffsetX - Math.round(x), this.self.scrollOffsetY - Math.round(y));
    return true;
  }
}
