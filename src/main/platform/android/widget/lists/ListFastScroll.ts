/** The thumb that drags a long list, by sections where the adapter has them. */
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { MotionEvent } from '@android/view/MotionEvent';
import type { Runnable } from '@java/lang/Runnable';
import { api, javaPart, stringOf } from '@vm';
import { HeaderViewListAdapter } from '../HeaderViewListAdapter';
import { SectionIndexer } from '../SectionIndexer';
import { drawCaption } from './draw-caption';
import { ListScrolling, ScrollState } from './ListScrolling';

/** A list has the thumb when it is at least this many screens long. */
const MINIMUM_PAGES = 4;
const LINGER_MILLIS = 1500;
const THUMB_DP = { width: 8, height: 48, reach: 32 };

@javaPart('android.widget.AbsListView')
export abstract class ListFastScroll extends ListScrolling {
  private fastScrolls = false;
  private thumbStays = false;
  private thumbAwake = false;
  /** While the thumb is held: how far along it is, and the section that it has reached. */
  private thumbGrip: { fraction: number; section: string | null } | null = null;

  private readonly hideThumb: Runnable = {
    run: () => {
      this.thumbAwake = false;
      this.invalidate();
    },
  };

  @api('()Z', { since: 3 }) isFastScrollEnabled(): boolean {
    return this.fastScrolls;
  }
  @api('()Z', { since: 11 }) isFastScrollAlwaysVisible(): boolean {
    return this.fastScrolls && this.thumbStays;
  }

  @api('(Z)V', { since: 3 }) setFastScrollEnabled(enabled: boolean): void {
    this.fastScrolls = enabled;
    this.invalidate();
  }

  @api('(Z)V', { since: 11 }) setFastScrollAlwaysVisible(stays: boolean): void {
    this.thumbStays = stays;
    this.setFastScrollEnabled(this.fastScrolls || stays);
  }

  protected override enterScrollState(state: ScrollState): void {
    super.enterScrollState(state);
    if (!this.fastScrolls) return;
    this.thumbAwake = true;
    this.removeCallbacks(this.hideThumb);
    if (state === ScrollState.Idle) this.postDelayed(this.hideThumb, BigInt(LINGER_MILLIS));
  }

  private get showsThumb(): boolean {
    return (
      this.fastScrolls &&
      (this.thumbStays ||
        (this.thumbAwake && this.itemTotal >= MINIMUM_PAGES * this.getChildCount()))
    );
  }

  private thumbSize(part: keyof typeof THUMB_DP): number {
    return THUMB_DP[part] * this.getResources().getDisplayMetrics().density;
  }

  private get thumbTop(): number {
    const range = this.computeVerticalScrollRange() - this.computeVerticalScrollExtent();
    const fraction =
      this.thumbGrip?.fraction ?? this.computeVerticalScrollOffset() / Math.max(1, range);
    return fraction * (this.getHeight() - this.thumbSize('height'));
  }

  protected isOnThumb(event: MotionEvent): boolean {
    if (!this.showsThumb || event.getActionMasked() !== MotionEvent.ACTION_DOWN) return false;
    const y = event.getY() - this.thumbTop;
    return (
      event.getX() >= this.getWidth() - this.thumbSize('reach') &&
      y >= 0 &&
      y <= this.thumbSize('height')
    );
  }

  /** True if the event belongs to the thumb. */
  protected dragThumb(event: MotionEvent): boolean {
    if (this.thumbGrip === null && !this.isOnThumb(event)) return false;
    const action = event.getActionMasked();
    const ends = action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL;
    const height = this.thumbSize('height');
    const fraction = Math.max(
      0,
      Math.min(1, (event.getY() - height / 2) / (this.getHeight() - height)),
    );
    this.thumbGrip = ends ? null : { fraction, section: this.jumpTo(fraction) };
    this.getParent()?.requestDisallowInterceptTouchEvent(!ends);
    this.enterScrollState(ends ? ScrollState.Idle : ScrollState.Dragged);
    this.invalidate();
    return true;
  }

  /** Gives the name of the section there. */
  private jumpTo(fraction: number): string | null {
    const source = this.itemSource;
    const [indexer, headers] =
      source instanceof HeaderViewListAdapter
        ? [source.getWrappedAdapter(), source.getHeadersCount()]
        : [source, 0];
    const sections = SectionIndexer.is(indexer) ? indexer.getSections() : null;
    if (!SectionIndexer.is(indexer) || !sections?.length) {
      this.setSelectionFromTop(Math.floor(fraction * this.itemTotal), 0);
      return null;
    }
    const section = Math.min(sections.length - 1, Math.floor(fraction * sections.length));
    this.setSelectionFromTop(headers + indexer.getPositionForSection(section), 0);
    return stringOf(sections[section]);
  }

  override onDrawScrollBars(canvas: Canvas): void {
    if (!this.showsThumb) return super.onDrawScrollBars(canvas);
    const paint = new Paint().initPaint(0);
    paint.setColor(this.thumbGrip ? 0xff909090 | 0 : 0xb0808080 | 0);
    canvas.drawRect(
      this.getWidth() - this.thumbSize('width'),
      this.thumbTop,
      this.getWidth(),
      this.thumbTop + this.thumbSize('height'),
      paint,
    );
    if (this.thumbGrip?.section)
      drawCaption(canvas, this, this.thumbGrip.section, this.getHeight() / 5);
  }
}
