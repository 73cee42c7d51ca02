/** Flings, smooth scrolling, the wheel, the scroll bar's measures and the scroll listener. */
import type { Rect } from '@android/graphics/Rect';
import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { api, javaInterface, javaPart } from '@vm';
import { Glide } from './Glide';
import { ListChoice } from './ListChoice';

export interface OnScrollListener {
  onScroll(list: View, first: number, visibleCount: number, total: number): void;
  onScrollStateChanged(list: View, state: number): void;
}
export const OnScrollListener = javaInterface<OnScrollListener>(
  'android.widget.AbsListView$OnScrollListener',
  {
    methods: {
      onScroll: '(Landroid/widget/AbsListView;III)V',
      onScrollStateChanged: '(Landroid/widget/AbsListView;I)V',
    },
  },
);

export enum ScrollState {
  Idle,
  Dragged,
  Flung,
}

const SEEK_MILLIS = 300;
const FRAME_MILLIS = 16;
/** The scroll bar counts in these parts of a row, since the heights of unseen rows are unknown. */
const ROW_PARTS = 100;

@javaPart('android.widget.AbsListView')
export abstract class ListScrolling extends ListChoice {
  protected readonly glide: Glide = new Glide(
    this,
    (distance) => this.scrollRows(distance),
    () => this.enterScrollState(ScrollState.Idle),
  );
  protected flingScale = 1;
  private scrollState = ScrollState.Idle;
  private listScrollListener: OnScrollListener | null = null;
  private smoothBar = true;

  @api('(Landroid/widget/AbsListView$OnScrollListener;)V') setOnScrollListener(
    listener: OnScrollListener | null,
  ): void {
    this.listScrollListener = listener;
    listener?.onScroll(this, this.firstShown, this.getChildCount(), this.itemTotal);
  }

  protected rowsChanged(): void {
    this.listScrollListener?.onScroll(this, this.firstShown, this.getChildCount(), this.itemTotal);
    this.onScrollChanged(0, 0, 0, 0);
  }

  protected enterScrollState(state: ScrollState): void {
    if (state === this.scrollState) return;
    this.scrollState = state;
    this.listScrollListener?.onScrollStateChanged(this, state);
  }

  protected stopScrolling(): void {
    if (this.glide.stop()) this.enterScrollState(ScrollState.Idle);
  }

  @api('(I)V', { since: 19 }) scrollListBy(distance: number): void {
    this.scrollRows(distance);
  }
  @api('(F)V', { since: 11 }) setFriction(friction: number): void {
    this.glide.motion.setFriction(friction);
  }
  @api('(F)V', { since: 11 }) setVelocityScale(scale: number): void {
    this.flingScale = scale;
  }

  @api('(I)Z', { since: 19 }) canScrollList(direction: number): boolean {
    if (this.childViews().length === 0) return false;
    return direction > 0
      ? this.lastShown < this.itemTotal - 1 || this.rowsBottom > this.contentBottom
      : this.firstShown > 0 || this.rowsTop < this.contentTop;
  }

  @api('(I)V', { since: 21 }) fling(velocity: number): void {
    this.glide.fling(velocity);
    this.enterScrollState(ScrollState.Flung);
  }

  @api('(II)V', { since: 8 }) smoothScrollBy(distance: number, duration: number): void {
    if (distance === 0 || !this.canScrollList(distance)) return this.stopScrolling();
    this.glide.by(distance, duration);
    this.enterScrollState(ScrollState.Flung);
  }

  smoothScrollByOffset(offset: number): void {
    if (offset !== 0)
      this.smoothScrollToPosition((offset < 0 ? this.firstShown : this.lastShown) + offset);
  }

  /** @param bound An item that must not be scrolled out of sight on the way. */
  @api('(I)V', { since: 8 }) @api('(II)V', { since: 8 }) smoothScrollToPosition(
    position: number,
    bound = -1,
  ): void {
    this.seek(position, SEEK_MILLIS, (top, bottom) => {
      const distance = this.distanceToShow(top, bottom);
      const kept = this.itemViewAt(bound);
      if (kept === null) return distance;
      return distance > 0
        ? Math.min(distance, Math.max(0, kept.getTop() - this.contentTop))
        : Math.max(distance, Math.min(0, kept.getBottom() - this.contentBottom));
    });
  }

  @api('(II)V', { since: 11 }) @api('(III)V', { since: 11 }) smoothScrollToPositionFromTop(
    position: number,
    offset: number,
    duration = SEEK_MILLIS,
  ): void {
    this.seek(position, duration, (top) => top - this.contentTop - offset);
  }

  /** Each frame covers its share of the way, which is a guess until the item is in sight. */
  private seek(
    position: number,
    duration: number,
    distanceFor: (top: number, bottom: number) => number,
  ): void {
    let frames = Math.max(1, Math.round(duration / FRAME_MILLIS));
    this.glide.run(() => {
      if (this.itemsStale || this.pendingAnchor) this.layoutChildren();
      if (this.childViews().length === 0) return false;
      const distance = distanceFor(
        ...this.expectedSpan(Math.max(0, Math.min(position, this.itemTotal - 1))),
      );
      if (distance === 0) return false;
      this.enterScrollState(ScrollState.Flung);
      const share = Math.sign(distance) * Math.ceil(Math.abs(distance) / Math.max(1, frames--));
      return this.scrollRows(share) !== 0 && frames > -FRAME_MILLIS;
    });
  }

  private expectedSpan(position: number): [top: number, bottom: number] {
    const item = this.itemViewAt(position);
    if (item) return [item.getTop(), item.getBottom()];
    const pitch = Math.ceil((this.rowsBottom - this.rowsTop + this.rowGap) / this.shownRows);
    const top =
      position < this.firstShown
        ? this.rowsTop - pitch * (this.rowOf(this.firstShown) - this.rowOf(position))
        : this.rowsBottom +
          this.rowGap +
          pitch * (this.rowOf(position) - this.rowOf(this.lastShown) - 1);
    return [top, top + pitch - this.rowGap];
  }

  private get shownRows(): number {
    return this.rowOf(this.lastShown) - this.rowOf(this.firstShown) + 1;
  }

  override setSelectionFromTop(position: number, offset: number): void {
    this.stopScrolling();
    super.setSelectionFromTop(position, offset);
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() !== MotionEvent.ACTION_SCROLL) return false;
    const notch = ViewConfiguration.get(this.viewContext).getScaledVerticalScrollFactor();
    this.stopScrolling();
    return this.scrollRows(Math.round(-event.getAxisValue(MotionEvent.AXIS_VSCROLL) * notch)) !== 0;
  }

  override requestChildRectangleOnScreen(child: View, rect: Rect, _immediate: boolean): boolean {
    const offset = child.getTop() - child.getScrollY();
    return (
      !this.itemsStale &&
      this.scrollRows(this.distanceToShow(rect.top + offset, rect.bottom + offset)) !== 0
    );
  }

  override onDetachedFromWindow(): void {
    this.stopScrolling();
    super.onDetachedFromWindow();
  }

  @api('()Z', { since: 3 }) isSmoothScrollbarEnabled(): boolean {
    return this.smoothBar;
  }
  @api('(Z)V', { since: 3 }) setSmoothScrollbarEnabled(enabled: boolean): void {
    this.smoothBar = enabled;
  }

  /** How many parts of a row lie beyond the list's edge. */
  private hiddenParts(row: View | undefined, overhang: number): number {
    if (!row || !this.smoothBar || overhang <= 0) return 0;
    return Math.ceil((overhang * ROW_PARTS) / Math.max(overhang, row.getHeight()));
  }

  override computeVerticalScrollRange(): number {
    return this.childViews().length && this.rowCount * ROW_PARTS;
  }

  override computeVerticalScrollOffset(): number {
    return (
      this.rowOf(this.firstShown) * ROW_PARTS +
      this.hiddenParts(this.childViews()[0], this.contentTop - this.rowsTop)
    );
  }

  override computeVerticalScrollExtent(): number {
    if (this.childViews().length === 0) return 0;
    const end =
      (this.rowOf(this.lastShown) + 1) * ROW_PARTS -
      this.hiddenParts(this.childViews().at(-1), this.rowsBottom - this.contentBottom);
    return end - this.computeVerticalScrollOffset();
  }

  override canScrollVertically(direction: number): boolean {
    return this.canScrollList(direction);
  }
}
