/** The first layer of `AbsListView`: which items have views, and where. A list is a grid of one column. */
import { Rect } from '@android/graphics/Rect';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { exactly } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, classOf, javaPart } from '@vm';
import type { ListAdapter } from '../Adapter';
import { AdapterView } from '../AdapterView';
import { itemHeightSpec, ListLayoutParams } from './ListLayoutParams';
import { Recycler, type RecyclerListener } from './Recycler';

/** Where a layout starts: an item, and how far its top or bottom is in from that end of the list. */
export interface Anchor {
  position: number;
  offset: number;
  fromBottom?: boolean;
}

const TRANSCRIPT_NORMAL = 1;
const TRANSCRIPT_ALWAYS = 2;

@javaPart('android.widget.AbsListView')
export abstract class ListRows extends AdapterView<ListAdapter> {
  protected readonly recycler: Recycler = new Recycler(this);
  /** The room that the selector needs around an item. */
  protected readonly selectorPadding = new Rect();
  protected itemsPerRow = 1;
  protected rowGap = 0;
  protected pendingAnchor: Anchor | null = null;
  private stacksFromBottom = false;
  private transcript = 0;
  private showedLastItem = true;
  /** Views that a layout in progress may put back as they are. */
  private readonly unchanged = new Map<number, View>();

  getAdapter(): ListAdapter | null {
    return this.itemSource;
  }
  getSelectedView(): View | null {
    return this.itemViewAt(this.selectedItemPosition);
  }

  @api('()I') getListPaddingLeft(): number {
    return this.getPaddingLeft() + this.selectorPadding.left;
  }
  @api('()I') getListPaddingTop(): number {
    return this.getPaddingTop() + this.selectorPadding.top;
  }
  @api('()I') getListPaddingRight(): number {
    return this.getPaddingRight() + this.selectorPadding.right;
  }
  @api('()I') getListPaddingBottom(): number {
    return this.getPaddingBottom() + this.selectorPadding.bottom;
  }
  @api('()Z') isStackFromBottom(): boolean {
    return this.stacksFromBottom;
  }
  @api('()I') getTranscriptMode(): number {
    return this.transcript;
  }
  @api('(I)V') setTranscriptMode(mode: number): void {
    this.transcript = mode;
  }
  @api('(Landroid/widget/AbsListView$RecyclerListener;)V') setRecyclerListener(
    listener: RecyclerListener | null,
  ): void {
    this.recycler.listener = listener;
  }
  @api('()V') invalidateViews(): void {
    this.itemsChanged();
  }

  @api('(Z)V') setStackFromBottom(stacks: boolean): void {
    if (stacks === this.stacksFromBottom) return;
    this.stacksFromBottom = stacks;
    this.discardItemViews();
    this.requestLayout();
  }

  @api('(II)I') pointToPosition(x: number, y: number): number {
    return this.positionUnder(x, y);
  }

  @api('(II)J') pointToRowId(x: number, y: number): bigint {
    return this.getItemIdAtPosition(this.pointToPosition(x, y));
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof ListLayoutParams;
  }
  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new ListLayoutParams(params.width, params.height);
  }
  override generateDefaultLayoutParams(): LayoutParams {
    return new ListLayoutParams(LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT);
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/AbsListView$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new ListLayoutParams().initListLayoutParamsFromXml(this.viewContext, attrs);
  }

  /** Sizes an item for a list whose rows are `room` wide. */
  protected measureItem(item: View, room: number): void {
    item.measure(
      ViewGroup.getChildMeasureSpec(
        exactly(room),
        0,
        item.getLayoutParams()?.width ?? LayoutParams.MATCH_PARENT,
      ),
      itemHeightSpec(item),
    );
  }

  protected itemLeft(_item: View, _column: number): number {
    return this.getListPaddingLeft();
  }

  /** Gives an item's view the states that the list keeps for it. */
  protected abstract dressItem(item: View, position: number): void;
  /** The rows have moved, or have been laid out again. */
  protected abstract rowsChanged(): void;

  protected get listPaddingAcross(): number {
    return this.getListPaddingLeft() + this.getListPaddingRight();
  }
  protected get listPaddingDown(): number {
    return this.getListPaddingTop() + this.getListPaddingBottom();
  }
  protected get contentTop(): number {
    return this.getListPaddingTop();
  }
  protected get contentBottom(): number {
    return this.getHeight() - this.getListPaddingBottom();
  }
  protected get lastShown(): number {
    return this.firstShown + this.childViews().length - 1;
  }
  protected get rowsTop(): number {
    return this.childViews()[0]?.getTop() ?? this.contentTop;
  }
  protected get rowsBottom(): number {
    return this.childViews().at(-1)?.getBottom() ?? this.contentTop;
  }
  protected get rowCount(): number {
    return this.rowOf(this.itemTotal - 1) + 1;
  }
  private get sightTop(): number {
    return this.getClipToPadding() ? this.contentTop : 0;
  }
  private get sightBottom(): number {
    return this.getClipToPadding() ? this.contentBottom : this.getHeight();
  }

  /** Stacked from the bottom, a grid's short row is its first, and these cells of it are empty. */
  private get leadingBlanks(): number {
    return this.stacksFromBottom
      ? (this.itemsPerRow - (this.itemTotal % this.itemsPerRow)) % this.itemsPerRow
      : 0;
  }

  protected rowOf(position: number): number {
    return Math.floor((position + this.leadingBlanks) / this.itemsPerRow);
  }

  /** The first position in a row, and the one after its last. */
  private rowSpan(row: number): [number, number] {
    const start = row * this.itemsPerRow - this.leadingBlanks;
    return [Math.max(0, start), Math.min(this.itemTotal, start + this.itemsPerRow)];
  }

  /** Measures an item that need not be shown, and gives its width and height. */
  protected sizeOfItem(position: number, measure: (item: View) => void): [number, number] {
    if (
      this.itemSource === null ||
      position >= Math.min(this.itemTotal, this.itemSource.getCount())
    )
      return [0, 0];
    const source = this.itemSource;
    return this.whilePlacing(() => {
      const item = this.recycler.obtain(source, position);
      item.viewBox.params ??= this.generateDefaultLayoutParams();
      measure(item);
      item.forceLayout();
      this.recycler.release(item);
      return [item.getMeasuredWidth(), item.getMeasuredHeight()];
    });
  }

  override onLayout(
    _changed: boolean,
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {
    this.layoutChildren();
  }

  @api('()V') layoutChildren(): void {
    if (this.placingItems) return;
    this.whilePlacing(() => {
      const stale = this.itemsStale;
      if (stale) this.handleDataChanged();
      else this.checkCount();
      const anchor = this.pendingAnchor ?? this.presentAnchor();
      const children = this.childViews();
      this.detachAllViewsFromParent();
      children.forEach((child, index) => {
        if (stale) this.recycler.release(child);
        else this.unchanged.set(this.firstShown + index, child);
      });
      this.itemsStale = false;
      this.firstShown = 0;
      if (this.itemTotal > 0) {
        this.pendingAnchor = null;
        this.layOutFrom(anchor);
      }
      for (const unused of this.unchanged.values()) this.recycler.release(unused);
      this.unchanged.clear();
      this.finishPlacing();
      this.reportSelection();
    });
    this.rowsChanged();
  }

  @api('()V') handleDataChanged(): void {
    this.checkCount();
    const follows =
      this.transcript === TRANSCRIPT_ALWAYS ||
      (this.transcript === TRANSCRIPT_NORMAL && this.showedLastItem);
    if (follows && this.itemTotal > 0)
      this.pendingAnchor ??= { position: this.itemTotal - 1, offset: 0, fromBottom: true };
    const top = this.getSelectedView()?.getTop();
    const before = this.selectedItemPosition;
    this.markSelected(this.selectionAfterChange());
    if (top !== undefined && this.selectedItemPosition !== before && this.itemTotal > 0)
      this.pendingAnchor ??= { position: this.selectedItemPosition, offset: top - this.contentTop };
  }

  private checkCount(): void {
    if (
      this.itemTotal === 0 ||
      this.itemSource === null ||
      this.itemSource.getCount() === this.itemTotal
    )
      return;
    throw new IllegalStateException(
      'The content of the adapter has changed but ListView did not receive a notification. Make sure the content of your adapter is not modified from a background thread, but only from the UI thread. ' +
        `[in ListView(${this.getId()}, class ${this.$class.name}) with Adapter(class ${classOf(this.itemSource).name})]`,
    );
  }

  private presentAnchor(): Anchor {
    const shown = this.childViews().length > 0;
    if (!this.stacksFromBottom)
      return { position: this.firstShown, offset: this.rowsTop - this.contentTop };
    return {
      position: shown ? this.lastShown : Infinity,
      offset: shown ? this.contentBottom - this.rowsBottom : 0,
      fromBottom: true,
    };
  }

  private layOutFrom({ position, offset, fromBottom = false }: Anchor): void {
    const row = this.rowOf(Math.max(0, Math.min(position, this.itemTotal - 1)));
    const [start, end] = this.rowSpan(row);
    this.firstShown = fromBottom ? end : start;
    this.addRow(
      row,
      fromBottom ? this.contentBottom - offset : this.contentTop + offset,
      fromBottom,
    );
    this.fill();
    // The end that the items are stacked from goes last, so that a short list rests against it.
    for (const top of [this.stacksFromBottom, !this.stacksFromBottom]) {
      if (top && this.firstShown === 0) this.shiftRows(Math.min(0, this.contentTop - this.rowsTop));
      if (!top && this.lastShown === this.itemTotal - 1)
        this.shiftRows(Math.max(0, this.contentBottom - this.rowsBottom));
      this.fill();
    }
    this.trim();
  }

  /** Adds a row before the others with its bottom at `edge`, or after them with its top there. */
  private addRow(row: number, edge: number, before: boolean): void {
    const source = this.itemSource;
    if (source === null) return;
    const [start, end] = this.rowSpan(row);
    const room = this.getWidth() - this.listPaddingAcross;
    if (before) this.firstShown = start;
    for (let position = start; position < end; position++) {
      const item = this.unchanged.get(position) ?? this.recycler.obtain(source, position);
      this.unchanged.delete(position);
      this.recycler.attach(item, before ? position - start : -1);
      this.dressItem(item, position);
      this.measureItem(item, room);
      const left = this.itemLeft(item, (position + this.leadingBlanks) % this.itemsPerRow);
      const top = before ? edge - item.getMeasuredHeight() : edge;
      item.layout(left, top, left + item.getMeasuredWidth(), top + item.getMeasuredHeight());
    }
  }

  /** False at that end of the data. */
  private extend(down: boolean): boolean {
    if (down ? this.lastShown >= this.itemTotal - 1 : this.firstShown === 0) return false;
    if (down) this.addRow(this.rowOf(this.lastShown) + 1, this.rowsBottom + this.rowGap, false);
    else this.addRow(this.rowOf(this.firstShown) - 1, this.rowsTop - this.rowGap, true);
    return true;
  }

  private fill(): void {
    while (this.rowsBottom + this.rowGap < this.sightBottom && this.extend(true));
    while (this.rowsTop - this.rowGap > this.sightTop && this.extend(false));
  }

  /** Recycles the rows that are out of sight, but for one, which holds the list's place. */
  private trim(): void {
    while (this.rowOf(this.firstShown) < this.rowOf(this.lastShown)) {
      const firstEnd = this.rowSpan(this.rowOf(this.firstShown))[1];
      const [lastStart] = this.rowSpan(this.rowOf(this.lastShown));
      const children = this.childViews();
      let leaving: View[];
      if (
        children[firstEnd - 1 - this.firstShown].getBottom() <= this.sightTop &&
        children[firstEnd - this.firstShown].getTop() - this.rowGap <= this.sightTop &&
        this.rowsTop < this.sightTop
      ) {
        leaving = children.slice(0, firstEnd - this.firstShown);
        this.firstShown = firstEnd;
      } else if (
        children[lastStart - this.firstShown].getTop() >= this.sightBottom &&
        this.rowsBottom > this.sightBottom
      ) {
        leaving = children.slice(lastStart - this.firstShown);
      } else return;
      for (const item of leaving) {
        this.detachViewFromParent(item);
        this.recycler.release(item);
      }
    }
  }

  private shiftRows(distance: number): void {
    if (distance !== 0) for (const child of this.childViews()) child.offsetTopAndBottom(distance);
  }

  private finishPlacing(): void {
    this.recycler.settle();
    this.showedLastItem =
      this.lastShown >= this.itemTotal - 1 && this.rowsBottom <= this.contentBottom;
    this.invalidate();
  }

  /** Scrolls toward the later items, or the earlier if negative. Gives how far there was room to. */
  protected scrollRows(distance: number): number {
    if (this.itemsStale) this.layoutChildren();
    if (this.placingItems || distance === 0 || this.childViews().length === 0) return 0;
    const down = distance > 0;
    const sign = Math.sign(distance);
    let remaining = Math.abs(distance);
    this.whilePlacing(() => {
      do {
        const overhang = down
          ? this.rowsBottom - this.contentBottom
          : this.contentTop - this.rowsTop;
        const step = Math.max(0, Math.min(remaining, overhang));
        this.shiftRows(-sign * step);
        remaining -= step;
        this.trim();
      } while (remaining > 0 && this.extend(down));
      this.fill();
      this.trim();
      this.finishPlacing();
    });
    const moved = distance - sign * remaining;
    if (moved !== 0) this.rowsChanged();
    return moved;
  }

  protected discardItemViews(): void {
    this.detachAllViewsFromParent();
    this.recycler.dropSpares();
    this.firstShown = 0;
    this.showedLastItem = true;
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.recycler.dropSpares();
  }
}
