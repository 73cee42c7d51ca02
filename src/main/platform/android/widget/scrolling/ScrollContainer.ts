import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Rect } from '@android/graphics/Rect';
import type { Parcel } from '@android/os/Parcel';
import { parcelCreator, type Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import { type AbsSavedState, BaseSavedState } from '@android/view/AbsSavedState';
import { FocusFinder } from '@android/view/FocusFinder';
import { KeyEvent } from '@android/view/KeyEvent';
import { MarginLayoutParams, type LayoutParams } from '@android/view/LayoutParams';
import { exactly, isUnbounded } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { paramsOf, ViewGroup } from '@android/view/ViewGroup';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, field, java, javaPart } from '@vm';
import { FrameLayout } from '../FrameLayout';
import { crossOf, marginsOf, paddingOf, type Axis } from '../layout/Axis';
import { OverScroller } from '../OverScroller';
import { ScrollDrag } from './ScrollDrag';

@java('android.widget.ScrollView$SavedState', { hidden: true })
class SavedScroll extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;') static override readonly CREATOR = parcelCreator(
    (parcel): AbsSavedState =>
      Object.assign(new SavedScroll().initBaseSavedStateFromParcel(parcel), {
        position: parcel.readInt(),
      }),
  );

  position = 0;

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeInt(this.position);
  }
}

/** All that `ScrollView` and `HorizontalScrollView` do, for either axis. */
@javaPart('android.widget.ScrollView', 'android.widget.HorizontalScrollView')
export abstract class ScrollContainer extends FrameLayout {
  abstract readonly scrollAxis: Axis;
  private fillsViewport = false;
  private scrollsSmoothly = true;
  declare private scroller: OverScroller;
  private readonly drag = new ScrollDrag(this);
  private laidOutRange = 0;
  private restoredPosition: number | null = null;
  /** A view that took the focus while the layout was out of date. */
  private awaitingReveal: View | null = null;

  protected initScrollContainer(
    context: Context,
    attrs: AttributeSet | null,
    defStyleAttr: number,
    defStyleRes: number,
  ): this {
    this.initFrameLayout(context, attrs, defStyleAttr, defStyleRes);
    this.scroller = new OverScroller().initOverScroller(context);
    this.fillsViewport = styledAttributes(context, attrs, defStyleAttr, defStyleRes).boolean(
      'fillViewport',
      false,
    );
    this.setFocusable(true);
    this.setDescendantFocusability(ViewGroup.FOCUS_AFTER_DESCENDANTS);
    this.setWillNotDraw(false);
    return this;
  }

  @api('()Z') isFillViewport(): boolean {
    return this.fillsViewport;
  }

  @api('(Z)V') setFillViewport(fills: boolean): void {
    this.fillsViewport = fills;
    this.requestLayout();
  }

  @api('()Z') isSmoothScrollingEnabled(): boolean {
    return this.scrollsSmoothly;
  }

  @api('(Z)V') setSmoothScrollingEnabled(smooth: boolean): void {
    this.scrollsSmoothly = smooth;
  }

  get scrollPosition(): number {
    return this.scrollAxis.isHorizontal ? this.scrollOffsetX : this.scrollOffsetY;
  }

  private get viewport(): number {
    return this.scrollAxis.size(this) - paddingOf(this.scrollAxis, this);
  }

  private get contentLength(): number {
    const child = this.getChildAt(0);
    if (child === null || child.getVisibility() === View.GONE) return 0;
    return (
      this.scrollAxis.size(child) + marginsOf(this.scrollAxis, paramsOf(child, MarginLayoutParams))
    );
  }

  /** The largest scroll position. */
  get scrollRange(): number {
    return Math.max(0, this.contentLength - this.viewport);
  }

  private clamped(position: number): number {
    return Math.max(0, Math.min(this.scrollRange, position));
  }

  private isForward(direction: number): boolean {
    return direction === View.FOCUS_DOWN || direction === View.FOCUS_RIGHT;
  }

  override addViewAtWithParams(child: View, index: number, params: LayoutParams | null): void {
    if (this.getChildCount() > 0)
      throw new IllegalStateException(
        `${this.scrollAxis.isHorizontal ? 'Horizontal' : ''}ScrollView can host only one direct child`,
      );
    super.addViewAtWithParams(child, index, params);
  }

  override measureChild(child: View, widthSpec: number, heightSpec: number): void {
    this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
  }

  override measureChildWithMargins(
    child: View,
    widthSpec: number,
    _widthUsed: number,
    heightSpec: number,
    _heightUsed: number,
  ): void {
    this.measureContent(child, 0, widthSpec, heightSpec);
  }

  private measureContent(
    child: View,
    lengthSpec: number,
    widthSpec: number,
    heightSpec: number,
  ): void {
    const across = crossOf(this.scrollAxis);
    const params = paramsOf(child, MarginLayoutParams);
    const crossSpec = ViewGroup.getChildMeasureSpec(
      across.isHorizontal ? widthSpec : heightSpec,
      paddingOf(across, this) + marginsOf(across, params),
      across.wanted(params),
    );
    child.measure(...this.scrollAxis.pair(lengthSpec, crossSpec));
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const axis = this.scrollAxis;
    const child = this.getChildAt(0);
    if (
      child === null ||
      !this.fillsViewport ||
      isUnbounded(axis.isHorizontal ? widthSpec : heightSpec)
    )
      return;
    const room =
      axis.measured(this) -
      paddingOf(axis, this) -
      marginsOf(axis, paramsOf(child, MarginLayoutParams));
    if (axis.measured(child) < room)
      this.measureContent(child, exactly(room), widthSpec, heightSpec);
  }

  override onLayout(
    changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    super.onLayout(changed, left, top, right, bottom);
    const focused = this.awaitingReveal;
    const restored = this.restoredPosition;
    if (this.runsFromRight) this.layOutFromRight();
    this.awaitingReveal = this.restoredPosition = null;
    if (focused && this.encloses(focused)) this.reveal(this.boundsOf(focused), true);
    this.scrollTo(
      ...this.scrollAxis.pair(
        restored === null ? this.scrollPosition : this.fromStart(restored),
        0,
      ),
    );
    this.laidOutRange = this.scrollRange;
  }

  private get runsFromRight(): boolean {
    return this.scrollAxis.isHorizontal && this.getLayoutDirection() === View.LAYOUT_DIRECTION_RTL;
  }

  /** Turns a scroll position into a distance from the content's start, and back. */
  private fromStart(position: number): number {
    return this.runsFromRight ? this.scrollRange - position : position;
  }

  /** Positions still count from the left, and the distance from the right is kept as content grows. */
  private layOutFromRight(): void {
    const child = this.getChildAt(0);
    if (child && this.scrollRange > 0) {
      const left = this.getPaddingLeft() + paramsOf(child, MarginLayoutParams).leftMargin;
      child.offsetLeftAndRight(left - child.getLeft());
    }
    this.scrollTo(this.scrollPosition + this.scrollRange - this.laidOutRange, 0);
  }

  override scrollTo(x: number, y: number): void {
    const axis = this.scrollAxis;
    super.scrollTo(...axis.pair(this.clamped(axis.isHorizontal ? x : y), 0));
  }

  override computeHorizontalScrollRange(): number {
    return this.getWidth() + (this.scrollAxis.isHorizontal ? this.scrollRange : 0);
  }

  override computeVerticalScrollRange(): number {
    return this.getHeight() + (this.scrollAxis.isHorizontal ? 0 : this.scrollRange);
  }

  override shouldDelayChildPressedState(): boolean {
    return true;
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    return this.drag.intercept(event);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    return this.drag.handle(event);
  }

  override onOverScrolled(x: number, y: number): void {
    super.scrollTo(x, y);
  }

  /** Moves through `overScrollBy`, which apps override to watch or stretch the scrolling. */
  moveContent(delta: number, byTouch: boolean): void {
    const axis = this.scrollAxis;
    this.overScrollBy(
      ...axis.pair(delta, 0),
      this.scrollOffsetX,
      this.scrollOffsetY,
      ...axis.pair(this.scrollRange, 0),
      0,
      0,
      byTouch,
    );
  }

  /** True if the view was moving. */
  stopMotion(): boolean {
    const moving = !this.scroller.isFinished();
    this.scroller.forceFinished(true);
    return moving;
  }

  override computeScroll(): void {
    if (!this.scroller.computeScrollOffset()) return;
    this.moveContent(
      (this.scrollAxis.isHorizontal ? this.scroller.getCurrX() : this.scroller.getCurrY()) -
        this.scrollPosition,
      false,
    );
    this.invalidateArea();
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() !== MotionEvent.ACTION_SCROLL) return false;
    const notches = this.scrollAxis.isHorizontal
      ? event.getAxisValue(MotionEvent.AXIS_HSCROLL)
      : -event.getAxisValue(MotionEvent.AXIS_VSCROLL);
    const before = this.scrollPosition;
    this.stopMotion();
    this.moveContent(
      Math.round(notches * ViewConfiguration.get(this.viewContext).getScaledVerticalScrollFactor()),
      false,
    );
    return this.scrollPosition !== before;
  }

  override onStartNestedScroll(_child: View, _target: View, axes: number): boolean {
    return (axes & (this.scrollAxis.isHorizontal ? 1 : 2)) !== 0;
  }

  override onNestedScroll(
    _target: View,
    _usedX: number,
    _usedY: number,
    unusedX: number,
    unusedY: number,
  ): void {
    this.scrollBy(unusedX, unusedY);
  }

  override onNestedFling(_target: View, x: number, y: number, consumed: boolean): boolean {
    if (!consumed) this.fling(Math.trunc(this.scrollAxis.isHorizontal ? x : y));
    return !consumed;
  }

  @api('(I)V') fling(velocity: number): void {
    const axis = this.scrollAxis;
    const [maxX, maxY] = axis.pair(this.scrollRange, 0);
    this.scroller.fling(
      this.scrollOffsetX,
      this.scrollOffsetY,
      ...axis.pair(velocity, 0),
      0,
      maxX,
      0,
      maxY,
    );
    this.invalidateArea();
  }

  @api('(II)V') smoothScrollTo(x: number, y: number): void {
    this.smoothScrollBy(x - this.scrollOffsetX, y - this.scrollOffsetY);
  }

  @api('(II)V') smoothScrollBy(x: number, y: number): void {
    const axis = this.scrollAxis;
    const delta =
      this.clamped(this.scrollPosition + (axis.isHorizontal ? x : y)) - this.scrollPosition;
    this.scroller.startScroll(this.scrollOffsetX, this.scrollOffsetY, ...axis.pair(delta, 0));
    this.invalidateArea();
  }

  @api('()I') getMaxScrollAmount(): number {
    return this.scrollAxis.size(this) >> 1;
  }

  /** True if there was room to move. */
  private travel(delta: number, immediate = false): boolean {
    const distance = this.clamped(this.scrollPosition + delta) - this.scrollPosition;
    if (distance === 0) return false;
    this.stopMotion();
    if (immediate || !this.scrollsSmoothly) this.scrollBy(...this.scrollAxis.pair(distance, 0));
    else this.smoothScrollBy(...this.scrollAxis.pair(distance, 0));
    return true;
  }

  @api('(I)Z') fullScroll(direction: number): boolean {
    return this.travel(this.isForward(direction) ? Infinity : -Infinity);
  }

  @api('(I)Z') pageScroll(direction: number): boolean {
    return this.travel(this.scrollAxis.size(this) * (this.isForward(direction) ? 1 : -1));
  }

  /** Moves the focus one step if the next view is near enough, and otherwise only scrolls. */
  @api('(I)Z') arrowScroll(direction: number): boolean {
    const focused = this.findFocus();
    const next = FocusFinder.getInstance().findNextFocus(
      this,
      focused === this ? null : focused,
      direction,
    );
    const step = this.getMaxScrollAmount();
    if (next) {
      const [start, end] = this.spanOf(this.boundsOf(next));
      const isNear =
        end + step >= this.scrollPosition &&
        start - step <= this.scrollPosition + this.scrollAxis.size(this);
      if (isNear) return next.requestFocus(direction);
    }
    return this.travel(this.isForward(direction) ? step : -step);
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return super.dispatchKeyEvent(event) || this.executeKeyEvent(event);
  }

  @api('(Landroid/view/KeyEvent;)Z') executeKeyEvent(event: KeyEvent): boolean {
    if (event.getAction() !== KeyEvent.ACTION_DOWN || this.scrollRange === 0) return false;
    const horizontal = this.scrollAxis.isHorizontal;
    const [back, forward] = horizontal
      ? [View.FOCUS_LEFT, View.FOCUS_RIGHT]
      : [View.FOCUS_UP, View.FOCUS_DOWN];
    const arrow = (direction: number) =>
      event.isAltPressed() ? this.fullScroll(direction) : this.arrowScroll(direction);
    switch (event.getKeyCode()) {
      case horizontal ? KeyEvent.KEYCODE_DPAD_LEFT : KeyEvent.KEYCODE_DPAD_UP:
        return arrow(back);
      case horizontal ? KeyEvent.KEYCODE_DPAD_RIGHT : KeyEvent.KEYCODE_DPAD_DOWN:
        return arrow(forward);
      case KeyEvent.KEYCODE_PAGE_UP:
        return this.pageScroll(back);
      case KeyEvent.KEYCODE_PAGE_DOWN:
        return this.pageScroll(forward);
      default:
        return false;
    }
  }

  private spanOf(rect: Rect): [number, number] {
    return this.scrollAxis.isHorizontal ? [rect.left, rect.right] : [rect.top, rect.bottom];
  }

  private boundsOf(descendant: View): Rect {
    const rect = new Rect();
    descendant.getDrawingRect(rect);
    this.offsetDescendantRectToMyCoords(descendant, rect);
    return rect;
  }

  @api('(Landroid/graphics/Rect;)I') computeScrollDeltaToGetChildRectOnScreen(rect: Rect): number {
    const axis = this.scrollAxis;
    const fade = axis.isHorizontal
      ? this.getHorizontalFadingEdgeLength()
      : this.getVerticalFadingEdgeLength();
    const [start, end] = this.spanOf(rect);
    const toStart = start - (this.scrollPosition + axis.paddingBefore(this) + fade);
    const toEnd = end - (this.scrollPosition + axis.size(this) - axis.paddingAfter(this) - fade);
    const delta =
      toStart > 0 && toEnd > 0
        ? Math.min(toStart, toEnd)
        : toStart < 0 && toEnd < 0
          ? Math.max(toStart, toEnd)
          : 0;
    return this.clamped(this.scrollPosition + delta) - this.scrollPosition;
  }

  private reveal(rect: Rect, immediate: boolean): boolean {
    return this.travel(this.computeScrollDeltaToGetChildRectOnScreen(rect), immediate);
  }

  override requestChildFocus(child: View, focused: View): void {
    if (this.isLayoutRequested()) this.awaitingReveal = focused;
    else this.reveal(this.boundsOf(focused), true);
    super.requestChildFocus(child, focused);
  }

  override requestChildRectangleOnScreen(child: View, rect: Rect, immediate: boolean): boolean {
    rect.offset(child.getLeft() - child.getScrollX(), child.getTop() - child.getScrollY());
    return this.reveal(rect, immediate);
  }

  /** The focus goes only to a view that is in sight, so that taking it does not jump. */
  override onRequestFocusInDescendants(direction: number, previous: Rect | null): boolean {
    if (direction === View.FOCUS_FORWARD)
      direction = this.scrollAxis.isHorizontal ? View.FOCUS_RIGHT : View.FOCUS_DOWN;
    if (direction === View.FOCUS_BACKWARD)
      direction = this.scrollAxis.isHorizontal ? View.FOCUS_LEFT : View.FOCUS_UP;
    const finder = FocusFinder.getInstance();
    const next = previous
      ? finder.findNextFocusFromRect(this, previous, direction)
      : finder.findNextFocus(this, null, direction);
    if (next === null) return false;
    const [start, end] = this.spanOf(this.boundsOf(next));
    return (
      end >= this.scrollPosition &&
      start <= this.scrollPosition + this.scrollAxis.size(this) &&
      next.requestFocusFrom(direction, previous)
    );
  }

  override onSaveInstanceState(): Parcelable {
    return Object.assign(new SavedScroll().initBaseSavedState(super.onSaveInstanceState()), {
      position: this.fromStart(this.scrollPosition),
    });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    super.onRestoreInstanceState(state);
    if (state instanceof SavedScroll) this.restoredPosition = state.position;
    this.requestLayout();
  }
}
