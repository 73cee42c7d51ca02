/** Measuring, placing, padding and layout direction. */
import type { Insets } from '@android/graphics/Insets';
import { Rect } from '@android/graphics/Rect';
import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import { api, javaPart, spend } from '@vm';
import { supportsRightToLeft, localeDirection } from '../layout-direction';
import type { LayoutParams } from '../LayoutParams';
import { removeFirst } from '../listener-lists';
import type { OnLayoutChangeListener } from '../listeners';
import { isExact, isUnbounded, MeasureSpec } from '../MeasureSpec';
import { ViewCore } from './ViewCore';
import { overhangOf, widenedSpec } from '../optical-bounds';

const SIZE_MASK = 0xffffff;
const TOO_SMALL = 0x1000000;
const STATE_MASK = ~SIZE_MASK;
const MEASURING_WORK = 200;

export class ViewBox {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  paddingLeft = 0;
  paddingTop = 0;
  paddingRight = 0;
  paddingBottom = 0;
  paddingStart: number | null = null;
  paddingEnd: number | null = null;
  /** What scroll bars of an inset style add to the padding. */
  barInsetRight = 0;
  barInsetBottom = 0;
  minimumWidth = 0;
  minimumHeight = 0;
  /** With their state bits. */
  measuredWidth = 0;
  measuredHeight = 0;
  widthSpec = -1;
  heightSpec = -1;
  params: LayoutParams | null = null;
  layoutRequested = true;
  /** `onMeasure` has run since the last `onLayout`. */
  remeasured = false;
  sizeReported = false;
  laidOut = false;
  declaredDirection: number = ViewCore.LAYOUT_DIRECTION_INHERIT;
  direction = 0;
  textDirection = 0;
  textAlignment: number = ViewCore.TEXT_ALIGNMENT_GRAVITY;
}

@javaPart('android.view.View')
export abstract class ViewLayout extends ViewCore {
  readonly viewBox = new ViewBox();

  @api('(II)I') static getDefaultSize(size: number, spec: number): number {
    return isUnbounded(spec) ? size : MeasureSpec.getSize(spec);
  }

  @api('(II)I') static resolveSize(size: number, spec: number): number {
    return ViewLayout.resolveSizeAndState(size, spec, 0) & SIZE_MASK;
  }

  @api('(II)I', { since: 11 }) static combineMeasuredStates(first: number, second: number): number {
    return first | second;
  }

  @api('(III)I', { since: 11 }) static resolveSizeAndState(
    size: number,
    spec: number,
    childState: number,
  ): number {
    const limit = MeasureSpec.getSize(spec);
    if (isExact(spec)) size = limit;
    else if (!isUnbounded(spec) && size > limit) size = limit | TOO_SMALL;
    return size | (childState & STATE_MASK);
  }

  @api('(II)V') measure(widthSpec: number, heightSpec: number): void {
    const box = this.viewBox;
    if (!box.layoutRequested && widthSpec === box.widthSpec && heightSpec === box.heightSpec)
      return;
    spend(MEASURING_WORK);
    box.sizeReported = false;
    const overhang = overhangOf(this.self);
    if (overhang) this.measureOptically(widthSpec, heightSpec, overhang);
    else this.onMeasure(widthSpec, heightSpec);
    if (!box.sizeReported) {
      throw new IllegalStateException(
        `View with id ${this.viewId}: ${this.$class.name}#onMeasure() did not set the measured dimension by calling setMeasuredDimension()`,
      );
    }
    box.remeasured = true;
    box.widthSpec = widthSpec;
    box.heightSpec = heightSpec;
  }

  private measureOptically(widthSpec: number, heightSpec: number, overhang: Insets): void {
    const [across, down] = [overhang.left + overhang.right, overhang.top + overhang.bottom];
    this.onMeasure(widenedSpec(widthSpec, across), widenedSpec(heightSpec, down));
    this.viewBox.measuredWidth -= Math.min(across, this.getMeasuredWidth());
    this.viewBox.measuredHeight -= Math.min(down, this.getMeasuredHeight());
  }

  @api('(II)V') onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      ViewLayout.getDefaultSize(this.getSuggestedMinimumWidth(), widthSpec),
      ViewLayout.getDefaultSize(this.getSuggestedMinimumHeight(), heightSpec),
    );
  }

  @api('(II)V') setMeasuredDimension(width: number, height: number): void {
    this.viewBox.measuredWidth = width;
    this.viewBox.measuredHeight = height;
    this.viewBox.sizeReported = true;
  }

  @api('()I') getMeasuredWidth(): number {
    return this.viewBox.measuredWidth & SIZE_MASK;
  }

  @api('()I') getMeasuredHeight(): number {
    return this.viewBox.measuredHeight & SIZE_MASK;
  }

  @api('()I', { since: 11 }) getMeasuredWidthAndState(): number {
    return this.viewBox.measuredWidth;
  }

  @api('()I', { since: 11 }) getMeasuredHeightAndState(): number {
    return this.viewBox.measuredHeight;
  }

  @api('()I', { since: 11 }) getMeasuredState(): number {
    return (
      (this.viewBox.measuredWidth & STATE_MASK) |
      ((this.viewBox.measuredHeight & STATE_MASK) >>> 16)
    );
  }

  @api('()I') getSuggestedMinimumWidth(): number {
    return Math.max(
      this.viewBox.minimumWidth,
      this.self.backgroundLayer.drawable?.getMinimumWidth() ?? 0,
    );
  }

  @api('()I') getSuggestedMinimumHeight(): number {
    return Math.max(
      this.viewBox.minimumHeight,
      this.self.backgroundLayer.drawable?.getMinimumHeight() ?? 0,
    );
  }

  @api('()I', { since: 16 }) getMinimumWidth(): number {
    return this.viewBox.minimumWidth;
  }

  @api('()I', { since: 16 }) getMinimumHeight(): number {
    return this.viewBox.minimumHeight;
  }

  @api('()I') getBaseline(): number {
    return -1;
  }

  @api('(I)V') setMinimumWidth(width: number): void {
    this.viewBox.minimumWidth = width;
    this.requestLayout();
  }

  @api('(I)V') setMinimumHeight(height: number): void {
    this.viewBox.minimumHeight = height;
    this.requestLayout();
  }

  @api('()Landroid/view/ViewGroup$LayoutParams;') getLayoutParams(): LayoutParams | null {
    return this.viewBox.params;
  }

  @api('(Landroid/view/ViewGroup$LayoutParams;)V') setLayoutParams(
    params: LayoutParams | null,
  ): void {
    if (params === null) throw new NullPointerException('Layout parameters cannot be null');
    this.viewBox.params = params;
    params.resolveLayoutDirection(this.viewBox.direction);
    this.requestLayout();
  }

  @api('()V') requestLayout(): void {
    this.viewBox.layoutRequested = true;
    this.viewRoot?.noteLayoutRequest(this.self);
    if (this.viewParent && !this.viewParent.isLayoutRequested()) this.viewParent.requestLayout();
  }

  @api('()V') forceLayout(): void {
    this.viewBox.layoutRequested = true;
  }

  @api('()Z') isLayoutRequested(): boolean {
    return this.viewBox.layoutRequested;
  }

  @api('()Z', { since: 19 }) isLaidOut(): boolean {
    return this.viewBox.laidOut;
  }

  @api('()Z', { since: 18 }) isInLayout(): boolean {
    return this.viewRoot?.inLayout ?? false;
  }

  @api('(IIII)V') layout(left: number, top: number, right: number, bottom: number): void {
    const box = this.viewBox;
    const { left: oldLeft, top: oldTop, right: oldRight, bottom: oldBottom } = box;
    const overhang = overhangOf(this.self);
    if (overhang) {
      left -= overhang.left;
      top -= overhang.top;
      right += overhang.right;
      bottom += overhang.bottom;
    }
    const changed = this.setFrame(left, top, right, bottom);
    if (changed || box.remeasured) {
      this.onLayout(changed, left, top, right, bottom);
      box.remeasured = false;
      for (const listener of this.viewListeners?.layout ?? []) {
        listener.onLayoutChange(
          this.self,
          left,
          top,
          right,
          bottom,
          oldLeft,
          oldTop,
          oldRight,
          oldBottom,
        );
      }
    }
    box.layoutRequested = false;
    box.laidOut = true;
  }

  @api('(ZIIII)V') onLayout(
    _changed: boolean,
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {}

  @api('(IIII)V') onSizeChanged(
    _width: number,
    _height: number,
    _oldWidth: number,
    _oldHeight: number,
  ): void {}

  /** Moves the view, which records it again only if its size changed. True if anything changed. */
  setFrame(left: number, top: number, right: number, bottom: number): boolean {
    const box = this.viewBox;
    if (left === box.left && top === box.top && right === box.right && bottom === box.bottom)
      return false;
    const oldWidth = box.right - box.left;
    const oldHeight = box.bottom - box.top;
    box.left = left;
    box.top = top;
    box.right = right;
    box.bottom = bottom;
    this.renderNode.setPosition(left, top, right, bottom);
    this.self.nodeChanged();
    if (right - left !== oldWidth || bottom - top !== oldHeight) {
      this.self.invalidate();
      this.onSizeChanged(right - left, bottom - top, oldWidth, oldHeight);
    }
    return true;
  }

  @api('()I') getLeft(): number {
    return this.viewBox.left;
  }

  @api('()I') getTop(): number {
    return this.viewBox.top;
  }

  @api('()I') getRight(): number {
    return this.viewBox.right;
  }

  @api('()I') getBottom(): number {
    return this.viewBox.bottom;
  }

  @api('()I') getWidth(): number {
    return this.viewBox.right - this.viewBox.left;
  }

  @api('()I') getHeight(): number {
    return this.viewBox.bottom - this.viewBox.top;
  }

  @api('(I)V', { since: 11 }) setLeft(left: number): void {
    this.setFrame(left, this.getTop(), this.getRight(), this.getBottom());
  }

  @api('(I)V', { since: 11 }) setTop(top: number): void {
    this.setFrame(this.getLeft(), top, this.getRight(), this.getBottom());
  }

  @api('(I)V', { since: 11 }) setRight(right: number): void {
    this.setFrame(this.getLeft(), this.getTop(), right, this.getBottom());
  }

  @api('(I)V', { since: 11 }) setBottom(bottom: number): void {
    this.setFrame(this.getLeft(), this.getTop(), this.getRight(), bottom);
  }

  @api('(I)V') offsetLeftAndRight(offset: number): void {
    const { left, top, right, bottom } = this.viewBox;
    this.setFrame(left + offset, top, right + offset, bottom);
  }

  @api('(I)V') offsetTopAndBottom(offset: number): void {
    const { left, top, right, bottom } = this.viewBox;
    this.setFrame(left, top + offset, right, bottom + offset);
  }

  @api('(Landroid/view/View$OnLayoutChangeListener;)V', { since: 11 }) addOnLayoutChangeListener(
    listener: OnLayoutChangeListener,
  ): void {
    const listeners = this.ownListeners;
    if (!listeners.layout.includes(listener)) listeners.layout = [...listeners.layout, listener];
  }

  @api('(Landroid/view/View$OnLayoutChangeListener;)V', { since: 11 }) removeOnLayoutChangeListener(
    listener: OnLayoutChangeListener,
  ): void {
    this.ownListeners.layout = removeFirst(this.ownListeners.layout, listener);
  }

  @api('()I') getPaddingLeft(): number {
    return this.viewBox.paddingLeft;
  }

  @api('()I') getPaddingTop(): number {
    return this.viewBox.paddingTop;
  }

  @api('()I') getPaddingRight(): number {
    return this.viewBox.paddingRight + this.viewBox.barInsetRight;
  }

  @api('()I') getPaddingBottom(): number {
    return this.viewBox.paddingBottom + this.viewBox.barInsetBottom;
  }

  @api('()I', { since: 17 }) getPaddingStart(): number {
    return this.viewBox.direction ? this.getPaddingRight() : this.getPaddingLeft();
  }

  @api('()I', { since: 17 }) getPaddingEnd(): number {
    return this.viewBox.direction ? this.getPaddingLeft() : this.getPaddingRight();
  }

  @api('()Z', { since: 17 }) isPaddingRelative(): boolean {
    return this.viewBox.paddingStart !== null || this.viewBox.paddingEnd !== null;
  }

  @api('(IIII)V') setPadding(left: number, top: number, right: number, bottom: number): void {
    this.viewBox.paddingStart = this.viewBox.paddingEnd = null;
    this.applyPadding(left, top, right, bottom);
  }

  @api('(IIII)V', { since: 17 }) setPaddingRelative(
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    this.viewBox.paddingStart = start;
    this.viewBox.paddingEnd = end;
    this.applyPadding(0, top, 0, bottom);
  }

  /** A start or an end that has been set wins over `left` and `right`. */
  applyPadding(left: number, top: number, right: number, bottom: number): void {
    const box = this.viewBox;
    left = (box.direction ? box.paddingEnd : box.paddingStart) ?? left;
    right = (box.direction ? box.paddingStart : box.paddingEnd) ?? right;
    if (
      left === box.paddingLeft &&
      top === box.paddingTop &&
      right === box.paddingRight &&
      bottom === box.paddingBottom
    )
      return;
    box.paddingLeft = left;
    box.paddingTop = top;
    box.paddingRight = right;
    box.paddingBottom = bottom;
    this.requestLayout();
    this.self.invalidate();
  }

  @api('()I', { since: 17 }) getLayoutDirection(): number {
    return this.viewBox.direction;
  }

  @api('(I)V', { since: 17 }) onRtlPropertiesChanged(_direction: number): void {}

  @api('()Z', { since: 19 })
  @api('canResolveLayoutDirection()Z', { since: 19 })
  @api('isTextDirectionResolved()Z', { since: 19 })
  @api('canResolveTextDirection()Z', { since: 19 })
  @api('isTextAlignmentResolved()Z', { since: 19 })
  @api('canResolveTextAlignment()Z', { since: 19 })
  isLayoutDirectionResolved(): boolean {
    return true;
  }

  @api('(I)V', { since: 17 }) setLayoutDirection(direction: number): void {
    this.viewBox.declaredDirection = direction;
    this.resolveDirection();
  }

  /** Works the direction out again, after a change to the view's own or to its parent. */
  resolveDirection(): void {
    const box = this.viewBox;
    let direction = box.declaredDirection;
    if (direction === ViewCore.LAYOUT_DIRECTION_INHERIT)
      direction = this.viewParent?.getLayoutDirection() ?? 0;
    else if (direction === ViewCore.LAYOUT_DIRECTION_LOCALE)
      direction = localeDirection(this.viewContext);
    if (direction && !supportsRightToLeft(this.viewContext)) direction = 0;
    if (direction === box.direction) return;
    box.direction = direction;
    box.params?.resolveLayoutDirection(direction);
    if (this.isPaddingRelative())
      this.applyPadding(box.paddingRight, box.paddingTop, box.paddingLeft, box.paddingBottom);
    for (const child of this.childViews()) child.resolveDirection();
    this.directDrawables(direction);
    this.onRtlPropertiesChanged(direction);
    this.requestLayout();
    this.self.invalidate();
  }

  /** Padding that came from the background changes sides with it. */
  private directDrawables(direction: number): void {
    const { viewBox: box, self } = this;
    const padding = new Rect();
    const background = self.backgroundLayer.drawable;
    const isItsPadding =
      background?.getPadding(padding) &&
      padding.left === box.paddingLeft &&
      padding.right === box.paddingRight;
    for (const drawable of self.directedDrawables()) drawable?.setLayoutDirection(direction);
    if (isItsPadding && background?.getPadding(padding))
      this.applyPadding(padding.left, box.paddingTop, padding.right, box.paddingBottom);
  }

  @api('()I', { since: 17 }) getTextDirection(): number {
    return this.viewBox.textDirection || (this.parentGroup?.getTextDirection() ?? 1);
  }

  @api('()I', { since: 17 }) getTextAlignment(): number {
    return this.viewBox.textAlignment || (this.parentGroup?.getTextAlignment() ?? 1);
  }

  @api('(I)V', { since: 17 }) setTextDirection(direction: number): void {
    this.viewBox.textDirection = direction;
    this.textSettingChanged();
  }

  @api('(I)V', { since: 17 }) setTextAlignment(alignment: number): void {
    this.viewBox.textAlignment = alignment;
    this.textSettingChanged();
  }

  private textSettingChanged(): void {
    this.onRtlPropertiesChanged(this.viewBox.direction);
    this.requestLayout();
    this.self.invalidate();
  }
}
