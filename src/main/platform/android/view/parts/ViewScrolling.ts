/** The scroll position, scroll bars, fading edges and scrolling in step with a parent. */
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';

import { Rect } from '@android/graphics/Rect';
import { api, javaPart } from '@vm';
import { windowPosition } from '../coordinates';
import type { OnScrollChangeListener } from '../listeners';
import {
  HORIZONTAL_EDGES,
  ScrollSettings,
  VERTICAL_EDGES,
  type ScrollBar,
} from '../ScrollSettings';
import type { View } from '../View';
import type { ViewGroup } from '../ViewGroup';
import { ViewDrawing } from './ViewDrawing';
import { accessibility, EventType } from '@android/view/accessibility/channel';
import { sendSoon } from '@android/view/accessibility/view-events';

function canScroll(direction: number, offset: number, room: number): boolean {
  return room > 0 && (direction < 0 ? offset > 0 : offset < room - 1);
}

@javaPart('android.view.View')
export abstract class ViewScrolling extends ViewDrawing {
  scrollOffsetX = 0;
  scrollOffsetY = 0;
  scrollSettings: ScrollSettings | null = null;
  private overScrollSetting: number = ViewDrawing.OVER_SCROLL_IF_CONTENT_SCROLLS;
  private containsScrolling = false;
  private scrollsNested = false;
  private nestedScrollPartner: ViewGroup | null = null;

  get ownScrollSettings(): ScrollSettings {
    return (this.scrollSettings ??= new ScrollSettings(this.self));
  }

  @api('()I') getScrollX(): number {
    return this.scrollOffsetX;
  }

  @api('()I') getScrollY(): number {
    return this.scrollOffsetY;
  }

  @api('(I)V', { since: 14 }) setScrollX(x: number): void {
    this.scrollTo(x, this.scrollOffsetY);
  }

  @api('(I)V', { since: 14 }) setScrollY(y: number): void {
    this.scrollTo(this.scrollOffsetX, y);
  }

  @api('(II)V') scrollBy(x: number, y: number): void {
    this.scrollTo(this.scrollOffsetX + x, this.scrollOffsetY + y);
  }

  @api('()V') computeScroll(): void {}

  @api('(II)V') scrollTo(x: number, y: number): void {
    const { scrollOffsetX: oldX, scrollOffsetY: oldY } = this;
    if (x === oldX && y === oldY) return;
    this.scrollOffsetX = x;
    this.scrollOffsetY = y;
    this.onScrollChanged(x, y, oldX, oldY);
    if (!this.awakenScrollBars()) this.invalidateArea();
  }

  @api('(IIII)V') onScrollChanged(x: number, y: number, oldX: number, oldY: number): void {
    if (this.viewRoot) this.viewRoot.scrolled = true;
    if (accessibility.isOn) sendSoon(this.self, EventType.SCROLLED);
    this.viewListeners?.scroll?.onScrollChange(this.self, x, y, oldX, oldY);
  }

  @api('(Landroid/view/View$OnScrollChangeListener;)V', { since: 23 }) setOnScrollChangeListener(
    listener: OnScrollChangeListener | null,
  ): void {
    this.ownListeners.scroll = listener;
  }

  @api('()I') computeHorizontalScrollRange(): number {
    return this.getWidth();
  }

  @api('()I') computeHorizontalScrollExtent(): number {
    return this.getWidth();
  }

  @api('()I') computeHorizontalScrollOffset(): number {
    return this.scrollOffsetX;
  }

  @api('()I') computeVerticalScrollRange(): number {
    return this.getHeight();
  }

  @api('()I') computeVerticalScrollExtent(): number {
    return this.getHeight();
  }

  @api('()I') computeVerticalScrollOffset(): number {
    return this.scrollOffsetY;
  }

  @api('(I)Z', { since: 14 }) canScrollHorizontally(direction: number): boolean {
    return canScroll(
      direction,
      this.computeHorizontalScrollOffset(),
      this.computeHorizontalScrollRange() - this.computeHorizontalScrollExtent(),
    );
  }

  @api('(I)Z', { since: 14 }) canScrollVertically(direction: number): boolean {
    return canScroll(
      direction,
      this.computeVerticalScrollOffset(),
      this.computeVerticalScrollRange() - this.computeVerticalScrollExtent(),
    );
  }

  @api('()Z', { since: 16 }) isScrollContainer(): boolean {
    return this.containsScrolling;
  }

  @api('(Z)V', { since: 3 }) setScrollContainer(contains: boolean): void {
    this.containsScrolling = contains;
  }

  @api('()I', { since: 9 }) getOverScrollMode(): number {
    return this.overScrollSetting;
  }

  @api('(I)V', { since: 9 }) setOverScrollMode(mode: number): void {
    this.overScrollSetting = mode;
  }

  @api('(IIZZ)V', { since: 9 }) onOverScrolled(
    _x: number,
    _y: number,
    _clampedX: boolean,
    _clampedY: boolean,
  ): void {}

  @api('(IIIIIIIIZ)Z', { since: 9 }) overScrollBy(
    deltaX: number,
    deltaY: number,
    x: number,
    y: number,
    rangeX: number,
    rangeY: number,
    beyondX: number,
    beyondY: number,
    _byTouch: boolean,
  ): boolean {
    const mode = this.overScrollSetting;
    const allows = (scrolls: boolean) =>
      mode === ViewDrawing.OVER_SCROLL_ALWAYS ||
      (mode !== ViewDrawing.OVER_SCROLL_NEVER && scrolls);
    if (!allows(this.computeHorizontalScrollRange() > this.computeHorizontalScrollExtent()))
      beyondX = 0;
    if (!allows(this.computeVerticalScrollRange() > this.computeVerticalScrollExtent()))
      beyondY = 0;
    const newX = Math.max(-beyondX, Math.min(x + deltaX, rangeX + beyondX)) | 0;
    const newY = Math.max(-beyondY, Math.min(y + deltaY, rangeY + beyondY)) | 0;
    this.onOverScrolled(newX, newY, newX !== x + deltaX, newY !== y + deltaY);
    return newX !== x + deltaX || newY !== y + deltaY;
  }

  @api('(Landroid/graphics/Rect;)Z') @api('(Landroid/graphics/Rect;Z)Z') requestRectangleOnScreen(
    rectangle: Rect,
    immediate = false,
  ): boolean {
    const rect = new Rect(rectangle.left, rectangle.top, rectangle.right, rectangle.bottom);
    let scrolled = false;
    for (let child: View = this.self; child.parentGroup; child = child.parentGroup) {
      const copy = new Rect(rect.left, rect.top, rect.right, rect.bottom);
      scrolled =
        child.parentGroup.requestChildRectangleOnScreen(child, copy, immediate) || scrolled;
      rect.offset(child.getLeft() - child.scrollOffsetX, child.getTop() - child.scrollOffsetY);
    }
    return scrolled;
  }

  @api('()Z', { since: 5 }) @api('(I)Z', { since: 5 }) @api('(IZ)Z', { since: 5 }) awakenScrollBars(
    delay?: number,
  ): boolean {
    return this.scrollSettings?.awaken(delay ?? this.scrollSettings.fadeDelay) ?? false;
  }

  @api('(Landroid/graphics/Canvas;)V', { since: 7 }) onDrawScrollBars(canvas: Canvas): void {
    this.scrollSettings?.draw(canvas);
  }

  @api('()Z') isHorizontalScrollBarEnabled(): boolean {
    return this.scrollSettings?.horizontal.enabled ?? false;
  }

  @api('()Z') isVerticalScrollBarEnabled(): boolean {
    return this.scrollSettings?.vertical.enabled ?? false;
  }

  @api('(Z)V') setHorizontalScrollBarEnabled(enabled: boolean): void {
    this.enableBar(this.ownScrollSettings.horizontal, enabled);
  }

  @api('(Z)V') setVerticalScrollBarEnabled(enabled: boolean): void {
    this.enableBar(this.ownScrollSettings.vertical, enabled);
  }

  private enableBar(bar: ScrollBar, enabled: boolean): void {
    bar.enabled = enabled;
    if (enabled && bar.thumb === null)
      this.ownScrollSettings.readBars(styledAttributes(this.viewContext, null));
    else this.ownScrollSettings.updateInsets();
  }

  @api('()I') getVerticalScrollbarWidth(): number {
    return this.scrollSettings?.thickness(this.scrollSettings.vertical) ?? 0;
  }

  @api('()I') getHorizontalScrollbarHeight(): number {
    return this.scrollSettings?.thickness(this.scrollSettings.horizontal) ?? 0;
  }

  @api('()I') getScrollBarStyle(): number {
    return this.scrollSettings?.style ?? 0;
  }

  @api('(I)V') setScrollBarStyle(style: number): void {
    this.changeScrollSettings({ style });
  }

  @api('()I', { since: 16 }) getScrollBarSize(): number {
    return this.ownScrollSettings.size;
  }

  @api('(I)V', { since: 16 }) setScrollBarSize(size: number): void {
    this.changeScrollSettings({ size });
  }

  @api('()Z', { since: 5 }) isScrollbarFadingEnabled(): boolean {
    return this.scrollSettings?.fades ?? false;
  }

  @api('(Z)V', { since: 5 }) setScrollbarFadingEnabled(fades: boolean): void {
    this.changeScrollSettings({ fades });
  }

  @api('()I', { since: 16 }) getScrollBarFadeDuration(): number {
    return this.ownScrollSettings.fadeDuration;
  }

  @api('(I)V', { since: 16 }) setScrollBarFadeDuration(fadeDuration: number): void {
    this.changeScrollSettings({ fadeDuration });
  }

  @api('()I', { since: 16 }) getScrollBarDefaultDelayBeforeFade(): number {
    return this.ownScrollSettings.fadeDelay;
  }

  @api('(I)V', { since: 16 }) setScrollBarDefaultDelayBeforeFade(fadeDelay: number): void {
    this.changeScrollSettings({ fadeDelay });
  }

  @api('()I', { since: 11 }) getVerticalScrollbarPosition(): number {
    return this.scrollSettings?.verticalPosition ?? 0;
  }

  @api('(I)V', { since: 11 }) setVerticalScrollbarPosition(verticalPosition: number): void {
    this.changeScrollSettings({ verticalPosition });
  }

  private changeScrollSettings(changes: Partial<ScrollSettings>): void {
    Object.assign(this.ownScrollSettings, changes).updateInsets();
  }

  @api('()Z') isVerticalFadingEdgeEnabled(): boolean {
    return ((this.scrollSettings?.fadingEdges ?? 0) & VERTICAL_EDGES) !== 0;
  }

  @api('()Z') isHorizontalFadingEdgeEnabled(): boolean {
    return ((this.scrollSettings?.fadingEdges ?? 0) & HORIZONTAL_EDGES) !== 0;
  }

  @api('(Z)V') setVerticalFadingEdgeEnabled(enabled: boolean): void {
    this.enableEdges(VERTICAL_EDGES, enabled);
  }

  @api('(Z)V') setHorizontalFadingEdgeEnabled(enabled: boolean): void {
    this.enableEdges(HORIZONTAL_EDGES, enabled);
  }

  @api('(I)V') setFadingEdgeLength(fadingEdgeLength: number): void {
    this.changeScrollSettings({ fadingEdgeLength });
  }

  @api('()I') getVerticalFadingEdgeLength(): number {
    return this.isVerticalFadingEdgeEnabled() ? this.ownScrollSettings.fadingEdgeLength : 0;
  }

  @api('()I') getHorizontalFadingEdgeLength(): number {
    return this.isHorizontalFadingEdgeEnabled() ? this.ownScrollSettings.fadingEdgeLength : 0;
  }

  @api('()I') getSolidColor(): number {
    return 0;
  }

  @api('()F') getTopFadingEdgeStrength(): number {
    return Number(this.canScrollVertically(-1));
  }

  @api('()F') getBottomFadingEdgeStrength(): number {
    return Number(this.canScrollVertically(1));
  }

  @api('()F') getLeftFadingEdgeStrength(): number {
    return Number(this.canScrollHorizontally(-1));
  }

  @api('()F') getRightFadingEdgeStrength(): number {
    return Number(this.canScrollHorizontally(1));
  }

  private enableEdges(edges: number, enabled: boolean): void {
    const old = this.ownScrollSettings.fadingEdges;
    this.changeScrollSettings({ fadingEdges: enabled ? old | edges : old & ~edges });
  }

  @api('()Z', { since: 21 }) isNestedScrollingEnabled(): boolean {
    return this.scrollsNested;
  }

  @api('()Z', { since: 21 }) hasNestedScrollingParent(): boolean {
    return this.nestedScrollPartner !== null;
  }

  @api('(Z)V', { since: 21 }) setNestedScrollingEnabled(enabled: boolean): void {
    if (!enabled) this.stopNestedScroll();
    this.scrollsNested = enabled;
  }

  @api('(I)Z', { since: 21 }) startNestedScroll(axes: number): boolean {
    if (this.nestedScrollPartner || !this.scrollsNested) return this.nestedScrollPartner !== null;
    for (let child: View = this.self; child.parentGroup; child = child.parentGroup) {
      if (!child.parentGroup.onStartNestedScroll(child, this.self, axes)) continue;
      this.nestedScrollPartner = child.parentGroup;
      child.parentGroup.onNestedScrollAccepted(child, this.self, axes);
      return true;
    }
    return false;
  }

  @api('()V', { since: 21 }) stopNestedScroll(): void {
    this.nestedScrollPartner?.onStopNestedScroll(this.self);
    this.nestedScrollPartner = null;
  }

  @api('(IIII[I)Z', { since: 21 }) dispatchNestedScroll(
    usedX: number,
    usedY: number,
    unusedX: number,
    unusedY: number,
    moved: Int32Array | null,
  ): boolean {
    moved?.fill(0);
    if (!(usedX || usedY || unusedX || unusedY)) return false;
    return this.withPartner(moved, (partner) =>
      partner.onNestedScroll(this.self, usedX, usedY, unusedX, unusedY),
    );
  }

  @api('(II[I[I)Z', { since: 21 }) dispatchNestedPreScroll(
    x: number,
    y: number,
    consumed: Int32Array | null,
    moved: Int32Array | null,
  ): boolean {
    moved?.fill(0);
    const taken = consumed?.fill(0) ?? new Int32Array(2);
    if (x || y)
      this.withPartner(moved, (partner) => partner.onNestedPreScroll(this.self, x, y, taken));
    return taken[0] !== 0 || taken[1] !== 0;
  }

  @api('(FFZ)Z', { since: 21 }) dispatchNestedFling(
    x: number,
    y: number,
    consumed: boolean,
  ): boolean {
    return this.nestedScrollPartner?.onNestedFling(this.self, x, y, consumed) ?? false;
  }

  @api('(FF)Z', { since: 21 }) dispatchNestedPreFling(x: number, y: number): boolean {
    return this.nestedScrollPartner?.onNestedPreFling(this.self, x, y) ?? false;
  }

  /** Lets the partner act, and reports in `moved` how far that shifted this view in its window. */
  private withPartner(moved: Int32Array | null, act: (partner: ViewGroup) => void): boolean {
    if (this.nestedScrollPartner === null) return false;
    const before = windowPosition(this.self);
    act(this.nestedScrollPartner);
    moved?.set(windowPosition(this.self).map((after, axis) => Math.round(after - before[axis])));
    return true;
  }

  @api('()I', { since: 23 }) getScrollIndicators(): number {
    return this.scrollSettings?.indicators ?? 0;
  }

  @api('(I)V', { since: 23 }) @api('(II)V', { since: 23 }) setScrollIndicators(
    indicators: number,
    mask = -1,
  ): void {
    this.changeScrollSettings({
      indicators: (this.getScrollIndicators() & ~mask) | (indicators & mask),
    });
  }

  /** Apps cannot name the styleable that the array is for, so the theme's bars are used. */
  @api('(Landroid/content/res/TypedArray;)V') initializeScrollbars(): void {
    this.ownScrollSettings.readBars(styledAttributes(this.viewContext, null));
  }

  @api('(Landroid/content/res/TypedArray;)V') initializeFadingEdge(): void {
    this.changeScrollSettings({});
  }
}
