import { Rect } from '@android/graphics/Rect';
import type { Context } from '@android/content/Context';
import { DataWatcher } from '@android/database/DataSetObserver';
import type { Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import { ContextMenuInfo } from '@android/view/ContextMenu';
import type { LayoutParams } from '@android/view/LayoutParams';
import type { OnClickListener } from '@android/view/listeners';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { RuntimeException, UnsupportedOperationException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { api, field, java, javaInterface, JavaObject } from '@vm';
import type { Adapter } from './Adapter';
import { EventType } from '@android/view/accessibility/channel';

export interface OnItemClickListener {
  onItemClick(parent: AdapterView, view: View | null, position: number, id: bigint): void;
}
export const OnItemClickListener = javaInterface<OnItemClickListener>(
  'android.widget.AdapterView$OnItemClickListener',
  { methods: { onItemClick: '(Landroid/widget/AdapterView;Landroid/view/View;IJ)V' } },
);

export interface OnItemLongClickListener {
  onItemLongClick(parent: AdapterView, view: View, position: number, id: bigint): boolean;
}
export const OnItemLongClickListener = javaInterface<OnItemLongClickListener>(
  'android.widget.AdapterView$OnItemLongClickListener',
  { methods: { onItemLongClick: '(Landroid/widget/AdapterView;Landroid/view/View;IJ)Z' } },
);

export interface OnItemSelectedListener {
  onItemSelected(parent: AdapterView, view: View | null, position: number, id: bigint): void;
  onNothingSelected(parent: AdapterView): void;
}
export const OnItemSelectedListener = javaInterface<OnItemSelectedListener>(
  'android.widget.AdapterView$OnItemSelectedListener',
  {
    methods: {
      onItemSelected: '(Landroid/widget/AdapterView;Landroid/view/View;IJ)V',
      onNothingSelected: '(Landroid/widget/AdapterView;)V',
    },
  },
);

@java('android.widget.AdapterView$AdapterContextMenuInfo', { implements: [ContextMenuInfo] })
export class AdapterContextMenuInfo extends JavaObject {
  @field('Landroid/view/View;') targetView: View | null = null;
  @field('I') position = 0;
  @field('J') id = 0n;

  @api('<init>(Landroid/view/View;IJ)V') initAdapterContextMenuInfo(
    targetView: View | null,
    position: number,
    id: bigint,
  ): this {
    return Object.assign(this, { targetView, position, id });
  }
}

export const INVALID_ROW_ID = -(2n ** 63n);

/** How far from its old position an item is looked for by its id. */
const SEARCH_RADIUS = 1000;

function unsupported(method: string): never {
  throw new UnsupportedOperationException(`${method} is not supported in AdapterView`);
}

/** What lists, grids and spinners share: an adapter to watch, a selection and the listeners. */
@java('android.widget.AdapterView', {
  abstract: {
    getAdapter: '()Landroid/widget/Adapter;',
    setAdapter: '(Landroid/widget/Adapter;)V',
    getSelectedView: '()Landroid/view/View;',
    setSelection: '(I)V',
  },
})
export abstract class AdapterView<Source extends Adapter = Adapter> extends ViewGroup {
  static readonly INVALID_POSITION = -1;
  static readonly ITEM_VIEW_TYPE_HEADER_OR_FOOTER = -2;

  /** The adapter, as the platform's own subclasses hold it. */
  protected itemSource: Source | null = null;
  /** What the adapter said when it last gave notice. */
  protected itemTotal = 0;
  protected firstShown = 0;
  protected selectedItemPosition = -1;
  protected selectedItemId = INVALID_ROW_ID;
  /** The children show data that has changed since. */
  protected itemsStale = false;
  /** Children are being placed, so their requests for layout are already being met. */
  protected placingItems = false;
  protected itemMenuInfo: ContextMenuInfo | null = null;
  private reportedPosition = -1;
  private reportedId = INVALID_ROW_ID;
  private placeholder: View | null = null;
  private itemClickListener: OnItemClickListener | null = null;
  private itemLongClickListener: OnItemLongClickListener | null = null;
  private itemSelectedListener: OnItemSelectedListener | null = null;
  private watchedSource: Source | null = null;
  private readonly sourceWatcher = new DataWatcher(
    () => this.itemsChanged(),
    () => this.itemsInvalidated(),
  );
  private readonly selectionNotice: Runnable = { run: () => this.announceSelection() };

  abstract getAdapter(): Source | null;
  abstract setAdapter(adapter: Source | null): void;
  abstract getSelectedView(): View | null;
  abstract setSelection(position: number): void;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAdapterView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()I') getCount(): number {
    return this.itemTotal;
  }
  @api('()I') getFirstVisiblePosition(): number {
    return this.firstShown;
  }
  @api('()I') getLastVisiblePosition(): number {
    return this.firstShown + this.getChildCount() - 1;
  }
  @api('()I') getSelectedItemPosition(): number {
    return this.selectedItemPosition;
  }
  @api('()J') getSelectedItemId(): bigint {
    return this.selectedItemId;
  }

  @api('()Ljava/lang/Object;') getSelectedItem(): unknown {
    return this.itemTotal > 0 ? this.getItemAtPosition(this.getSelectedItemPosition()) : null;
  }

  @api('(I)Ljava/lang/Object;') getItemAtPosition(position: number): unknown {
    return position < 0 ? null : (this.getAdapter()?.getItem(position) ?? null);
  }

  @api('(I)J') getItemIdAtPosition(position: number): bigint {
    return position < 0
      ? INVALID_ROW_ID
      : (this.getAdapter()?.getItemId(position) ?? INVALID_ROW_ID);
  }

  @api('(Landroid/view/View;)I') getPositionForView(view: View): number {
    let item: View | null = view;
    while (item && item.parentGroup !== this) item = item.parentGroup;
    return item ? this.firstShown + this.indexOfChild(item) : -1;
  }

  protected positionUnder(x: number, y: number): number {
    const hit = new Rect();
    const index = this.childViews().findLastIndex((child) => {
      child.getHitRect(hit);
      return child.getVisibility() === View.VISIBLE && hit.contains(x, y);
    });
    return index < 0 ? -1 : this.firstShown + index;
  }

  /** Null for a position that is out of sight. */
  itemViewAt(position: number): View | null {
    return this.childViews()[position - this.firstShown] ?? null;
  }

  @api('()Landroid/widget/AdapterView$OnItemClickListener;')
  getOnItemClickListener(): OnItemClickListener | null {
    return this.itemClickListener;
  }
  @api('(Landroid/widget/AdapterView$OnItemClickListener;)V') setOnItemClickListener(
    listener: OnItemClickListener | null,
  ): void {
    this.itemClickListener = listener;
  }
  @api('()Landroid/widget/AdapterView$OnItemSelectedListener;')
  getOnItemSelectedListener(): OnItemSelectedListener | null {
    return this.itemSelectedListener;
  }
  @api('(Landroid/widget/AdapterView$OnItemSelectedListener;)V') setOnItemSelectedListener(
    listener: OnItemSelectedListener | null,
  ): void {
    this.itemSelectedListener = listener;
  }
  @api('()Landroid/widget/AdapterView$OnItemLongClickListener;')
  getOnItemLongClickListener(): OnItemLongClickListener | null {
    return this.itemLongClickListener;
  }

  @api('(Landroid/widget/AdapterView$OnItemLongClickListener;)V') setOnItemLongClickListener(
    listener: OnItemLongClickListener | null,
  ): void {
    this.setLongClickable(true);
    this.itemLongClickListener = listener;
  }

  @api('(Landroid/view/View;IJ)Z') performItemClick(
    view: View | null,
    position: number,
    id: bigint,
  ): boolean {
    const listener = this.itemClickListener;
    listener?.onItemClick(this, view, position, id);
    view?.sendAccessibilityEvent(EventType.CLICKED);
    return listener !== null;
  }

  /** Offers a long press to the listener, and then shows the item's context menu. */
  protected performItemLongClick(view: View, position: number): boolean {
    const id = this.getItemIdAtPosition(position);
    if (this.itemLongClickListener?.onItemLongClick(this, view, position, id)) return true;
    this.itemMenuInfo = this.describeForMenu(view, position, id);
    return super.showContextMenuForChild(this);
  }

  protected describeForMenu(view: View, position: number, id: bigint): ContextMenuInfo {
    return new AdapterContextMenuInfo().initAdapterContextMenuInfo(view, position, id);
  }

  override getContextMenuInfo(): ContextMenuInfo | null {
    return this.itemMenuInfo;
  }

  override showContextMenuForChild(original: View): boolean {
    const position = this.getPositionForView(original);
    const view = this.itemViewAt(position);
    if (view === null) return super.showContextMenuForChild(original);
    const id = this.getItemIdAtPosition(position);
    if (this.itemLongClickListener?.onItemLongClick(this, original, position, id)) return true;
    this.itemMenuInfo = this.describeForMenu(view, position, id);
    return super.showContextMenuForChild(original);
  }

  @api('()Landroid/view/View;') getEmptyView(): View | null {
    return this.placeholder;
  }

  @api('(Landroid/view/View;)V') setEmptyView(view: View | null): void {
    this.placeholder = view;
    this.updateEmptyView();
  }

  /** A list that a typed filter has emptied stays, so that the typing can be undone. */
  isInFilterMode(): boolean {
    return false;
  }

  protected updateEmptyView(): void {
    if (this.placeholder === null) return;
    const empty = !this.isInFilterMode() && (this.getAdapter()?.isEmpty() ?? true);
    this.placeholder.setVisibility(empty ? View.VISIBLE : View.GONE);
    this.setVisibility(empty ? View.GONE : View.VISIBLE);
  }

  override isFocusable(): boolean {
    return (
      super.isFocusable() &&
      (this.itemSource === null || this.itemTotal > 0 || this.isInFilterMode())
    );
  }

  protected useSource(source: Source | null): void {
    this.itemSource = source;
    this.watch(source);
    this.firstShown = 0;
    this.markSelected(-1);
    this.itemsChanged();
  }

  private watch(source: Source | null): void {
    this.watchedSource?.unregisterDataSetObserver(this.sourceWatcher);
    this.watchedSource = source;
    source?.registerDataSetObserver(this.sourceWatcher);
  }

  protected itemsChanged(total = this.itemSource?.getCount() ?? 0): void {
    const wasEmpty = this.itemTotal === 0;
    this.itemTotal = total;
    this.itemsStale = true;
    this.updateEmptyView();
    if (wasEmpty && this.isFocusable()) this.viewParent?.focusableViewAvailable(this);
    this.requestLayout();
  }

  private itemsInvalidated(): void {
    this.markSelected(-1);
    this.itemsChanged(0);
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    if (this.watchedSource === this.itemSource) return;
    this.watch(this.itemSource);
    this.itemsChanged();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.removeCallbacks(this.selectionNotice);
    this.watch(null);
  }

  override requestLayout(): void {
    if (!this.placingItems) super.requestLayout();
  }

  /** Runs `place` as one change of the children. */
  protected whilePlacing<T>(place: () => T): T {
    const before = this.placingItems;
    this.placingItems = true;
    try {
      return place();
    } finally {
      this.placingItems = before;
    }
  }

  protected markSelected(position: number): void {
    this.selectedItemPosition = position;
    this.selectedItemId =
      position < this.itemTotal ? this.getItemIdAtPosition(position) : INVALID_ROW_ID;
  }

  /** Where the item with a stable id has moved to, or -1. */
  protected positionOfId(id: bigint, near: number): number {
    const source = this.itemSource;
    if (!source?.hasStableIds() || id === INVALID_ROW_ID) return -1;
    const start = Math.max(0, Math.min(near, this.itemTotal - 1));
    for (let distance = 0; distance < Math.min(this.itemTotal, SEARCH_RADIUS); distance++) {
      for (const position of [start + distance, start - distance - 1]) {
        if (position >= 0 && position < this.itemTotal && source.getItemId(position) === id)
          return position;
      }
    }
    return -1;
  }

  /** Where the selection belongs now that the data has changed. */
  protected selectionAfterChange(): number {
    const moved = this.positionOfId(this.selectedItemId, this.selectedItemPosition);
    return moved >= 0 ? moved : Math.min(this.selectedItemPosition, this.itemTotal - 1);
  }

  /** Tells the listener of a new selection: later if in a layout, so that it may change views. */
  protected reportSelection(): void {
    if (
      this.selectedItemPosition === this.reportedPosition &&
      this.selectedItemId === this.reportedId
    )
      return;
    this.reportedPosition = this.selectedItemPosition;
    this.reportedId = this.selectedItemId;
    if (this.itemSelectedListener === null) return;
    this.removeCallbacks(this.selectionNotice);
    if (this.placingItems || this.isInLayout()) this.post(this.selectionNotice);
    else this.announceSelection();
  }

  protected forgetReportedSelection(): void {
    this.reportedPosition = -1;
    this.reportedId = INVALID_ROW_ID;
  }

  private announceSelection(): void {
    const position = this.selectedItemPosition;
    if (position < 0 || position >= this.itemTotal)
      this.itemSelectedListener?.onNothingSelected(this);
    else
      this.itemSelectedListener?.onItemSelected(
        this,
        this.getSelectedView(),
        position,
        this.getItemIdAtPosition(position),
      );
  }

  override onLayout(
    _changed: boolean,
    _left: number,
    _top: number,
    _right: number,
    _bottom: number,
  ): void {}
  override canAnimate(): boolean {
    return super.canAnimate() && this.itemTotal > 0;
  }
  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchFreezeSelfOnly(container);
  }
  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchThawSelfOnly(container);
  }

  override setOnClickListener(_listener: OnClickListener | null): void {
    throw new RuntimeException(
      "Don't call setOnClickListener for an AdapterView. You probably want setOnItemClickListener instead",
    );
  }

  override addView(_child: View): void {
    unsupported('addView(View)');
  }
  override addViewAt(_child: View, _index: number): void {
    unsupported('addView(View, int)');
  }
  override addViewWithParams(_child: View, _params: LayoutParams | null): void {
    unsupported('addView(View, LayoutParams)');
  }
  override addViewAtWithParams(_child: View, _index: number, _params: LayoutParams | null): void {
    unsupported('addView(View, int, LayoutParams)');
  }
  override removeView(_child: View | null): void {
    unsupported('removeView(View)');
  }
  override removeViewAt(_index: number): void {
    unsupported('removeViewAt(int)');
  }
  override removeAllViews(): void {
    unsupported('removeAllViews()');
  }
}
