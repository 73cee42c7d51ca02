import type { SparseBooleanArray } from '@android/util/SparseBooleanArray';
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { IllegalStateException } from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { headersMayComeLate } from '@rules/lists';
import { api, java } from '@vm';
import { AbsListView } from './AbsListView';
import type { ListAdapter } from './Adapter';
import { ArrayAdapter } from './ArrayAdapter';
import { FixedViewInfo, HeaderViewListAdapter, removeFixedView } from './HeaderViewListAdapter';
import { itemHeightSpec } from './lists/ListLayoutParams';

@java('android.widget.ListView')
export class ListView extends AbsListView {
  private readonly headerInfos = new ArrayList<FixedViewInfo>();
  private readonly footerInfos = new ArrayList<FixedViewInfo>();
  private dividerDrawable: Drawable | null = null;
  private dividesHeaders = true;
  private dividesFooters = true;
  private footerFill: Drawable | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initListView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.listViewStyle,
    defStyleRes = 0,
  ): this {
    this.initAbsListView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    const entries = styled.textArray('entries');
    if (entries)
      this.setAdapter(
        new ArrayAdapter().initArrayAdapter(context, R.layout.simple_list_item_1, entries),
      );
    this.setDivider(styled.drawable('divider'));
    this.rowGap = styled.pixelSize('dividerHeight', 0) || this.rowGap;
    this.dividesHeaders = styled.boolean('headerDividersEnabled', true);
    this.dividesFooters = styled.boolean('footerDividersEnabled', true);
    this.footerFill = styled.drawable('overScrollFooter');
    return this;
  }

  @api('()Landroid/widget/ListAdapter;') override getAdapter(): ListAdapter | null {
    return this.itemSource;
  }

  @api('(Landroid/widget/ListAdapter;)V') override setAdapter(adapter: ListAdapter | null): void {
    super.setAdapter(
      this.headerInfos.isEmpty() && this.footerInfos.isEmpty()
        ? adapter
        : this.withFixedViews(adapter),
    );
  }

  private withFixedViews(adapter: ListAdapter | null): ListAdapter {
    return new HeaderViewListAdapter().initHeaderViewListAdapter(
      this.headerInfos,
      this.footerInfos,
      adapter,
    );
  }

  @api('()I') getHeaderViewsCount(): number {
    return this.headerInfos.size();
  }
  @api('()I') getFooterViewsCount(): number {
    return this.footerInfos.size();
  }
  @api('(Landroid/view/View;)Z') removeHeaderView(view: View): boolean {
    return this.removeFixed(this.headerInfos, view);
  }
  @api('(Landroid/view/View;)Z') removeFooterView(view: View): boolean {
    return this.removeFixed(this.footerInfos, view);
  }
  @api('()V') setSelectionAfterHeaderView(): void {
    this.setSelection(this.headerInfos.size());
  }

  @api('(Landroid/view/View;)V') @api('(Landroid/view/View;Ljava/lang/Object;Z)V') addHeaderView(
    view: View,
    data: unknown = null,
    isSelectable = true,
  ): void {
    if (
      this.itemSource &&
      !(this.itemSource instanceof HeaderViewListAdapter) &&
      !headersMayComeLate()
    )
      throw new IllegalStateException(
        'Cannot add header view to list -- setAdapter has already been called.',
      );
    this.addFixed(this.headerInfos, { view, data, isSelectable });
  }

  @api('(Landroid/view/View;)V') @api('(Landroid/view/View;Ljava/lang/Object;Z)V') addFooterView(
    view: View,
    data: unknown = null,
    isSelectable = true,
  ): void {
    this.addFixed(this.footerInfos, { view, data, isSelectable });
  }

  private addFixed(infos: ArrayList<FixedViewInfo>, info: Partial<FixedViewInfo>): void {
    infos.add(Object.assign(new FixedViewInfo(), info));
    if (this.itemSource === null) return;
    if (!(this.itemSource instanceof HeaderViewListAdapter))
      this.itemSource = this.withFixedViews(this.itemSource);
    this.itemsChanged();
  }

  private removeFixed(infos: ArrayList<FixedViewInfo>, view: View): boolean {
    const removed = removeFixedView(infos, view);
    if (removed) this.itemsChanged();
    return removed;
  }

  /** Headers and footers are searched even while they are out of sight. */
  override findFirst(matches: (view: View) => boolean): View | null {
    let found = super.findFirst(matches);
    for (const { view } of [...this.headerInfos.items, ...this.footerInfos.items])
      found ??= view?.findFirst(matches) ?? null;
    return found;
  }

  /** Views declared inside a list in XML become its headers. */
  override onFinishInflate(): void {
    super.onFinishInflate();
    for (const child of this.childViews()) this.addHeaderView(child);
    this.removeAllViewsInLayout();
  }

  @api('()Z') getItemsCanFocus(): boolean {
    return this.focusEntersItems;
  }
  @api('()I') override getMaxScrollAmount(): number {
    return super.getMaxScrollAmount();
  }

  @api('(Z)V') setItemsCanFocus(canFocus: boolean): void {
    this.focusEntersItems = canFocus;
    if (!canFocus) this.setDescendantFocusability(ViewGroup.FOCUS_BLOCK_DESCENDANTS);
  }

  @api('()Landroid/graphics/drawable/Drawable;') getDivider(): Drawable | null {
    return this.dividerDrawable;
  }
  @api('()I') getDividerHeight(): number {
    return this.rowGap;
  }
  @api('()Z', { since: 19 }) areHeaderDividersEnabled(): boolean {
    return this.dividesHeaders;
  }
  @api('()Z', { since: 19 }) areFooterDividersEnabled(): boolean {
    return this.dividesFooters;
  }
  @api('()Landroid/graphics/drawable/Drawable;', { since: 9 })
  getOverscrollFooter(): Drawable | null {
    return this.footerFill;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setDivider(divider: Drawable | null): void {
    this.dividerDrawable = divider;
    this.setDividerHeight(Math.max(0, divider?.getIntrinsicHeight() ?? 0));
  }

  @api('(I)V') setDividerHeight(height: number): void {
    this.rowGap = height;
    this.requestLayout();
  }

  @api('(Z)V', { since: 3 }) setHeaderDividersEnabled(enabled: boolean): void {
    this.dividesHeaders = enabled;
    this.invalidate();
  }

  @api('(Z)V', { since: 3 }) setFooterDividersEnabled(enabled: boolean): void {
    this.dividesFooters = enabled;
    this.invalidate();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 9 }) setOverscrollFooter(
    fill: Drawable | null,
  ): void {
    this.footerFill = fill;
    this.invalidate();
  }

  // ListView had these long before AbsListView did.
  @api('()I') override getChoiceMode(): number {
    return super.getChoiceMode();
  }
  @api('(I)V') override setChoiceMode(mode: number): void {
    super.setChoiceMode(mode);
  }
  @api('()V') override clearChoices(): void {
    super.clearChoices();
  }
  @api('(I)Z') override isItemChecked(position: number): boolean {
    return super.isItemChecked(position);
  }
  @api('(IZ)V') override setItemChecked(position: number, checked: boolean): void {
    super.setItemChecked(position, checked);
  }
  @api('()I') override getCheckedItemPosition(): number {
    return super.getCheckedItemPosition();
  }
  @api('()Landroid/util/SparseBooleanArray;')
  override getCheckedItemPositions(): SparseBooleanArray | null {
    return super.getCheckedItemPositions();
  }
  @api('()[J', { since: 8 }) override getCheckedItemIds(): BigInt64Array {
    return super.getCheckedItemIds();
  }
  @api('(II)V') override setSelectionFromTop(position: number, offset: number): void {
    super.setSelectionFromTop(position, offset);
  }

  @api('()[J', { since: 4 }) getCheckItemIds(): BigInt64Array {
    return BigInt64Array.from(this.checkedPositions, (position) =>
      this.getItemIdAtPosition(position),
    );
  }

  /** With no bound on its height, a list is as tall as its first item. */
  override onMeasure(widthSpec: number, heightSpec: number): void {
    let width = MeasureSpec.getSize(widthSpec);
    if (isUnbounded(widthSpec)) {
      width =
        this.listPaddingAcross +
        this.sizeOfItem(0, (item) => item.measure(0, itemHeightSpec(item)))[0];
    }
    const height = isExact(heightSpec)
      ? MeasureSpec.getSize(heightSpec)
      : isUnbounded(heightSpec)
        ? this.heightOfItems(width, Infinity, 1) + 2 * this.getVerticalFadingEdgeLength()
        : this.heightOfItems(width, MeasureSpec.getSize(heightSpec), this.itemTotal);
    this.setMeasuredDimension(width, height);
  }

  private heightOfItems(width: number, limit: number, count: number): number {
    let height = this.listPaddingDown;
    for (let position = 0; position < count && height < limit; position++) {
      height +=
        (position && this.rowGap) +
        this.sizeOfItem(position, (item) =>
          this.measureItem(item, width - this.listPaddingAcross),
        )[1];
    }
    return Math.min(height, limit);
  }

  override dispatchDraw(canvas: Canvas): void {
    if (!this.itemsStale) this.withinPadding(canvas, () => this.drawDividers(canvas));
    super.dispatchDraw(canvas);
  }

  private drawDividers(canvas: Canvas): void {
    const paint = (drawable: Drawable | null, top: number, bottom: number) => {
      drawable?.setBounds(
        this.getPaddingLeft(),
        top,
        this.getWidth() - this.getPaddingRight(),
        bottom,
      );
      drawable?.draw(canvas);
    };
    if (this.rowsBottom < this.getHeight() && this.lastShown === this.itemTotal - 1)
      paint(this.footerFill, this.rowsBottom, this.getHeight());
    if (this.rowGap <= 0) return;
    this.childViews().forEach((item, index) => {
      const bottom = item.getBottom();
      if (bottom < this.contentBottom || !this.getClipToPadding())
        paint(this.dividerAfter(this.firstShown + index), bottom, bottom + this.rowGap);
    });
  }

  /** Dividers go between enabled items. */
  protected dividerAfter(position: number): Drawable | null {
    const source = this.itemSource;
    const count = source?.getCount() ?? 0;
    if (source === null || position >= count) return null;
    if (!this.dividesHeaders && position < this.headerInfos.size()) return null;
    if (!this.dividesFooters && position + 1 >= count - this.footerInfos.size()) return null;
    const enabled =
      source.areAllItemsEnabled() ||
      (source.isEnabled(position) && (position + 1 === count || source.isEnabled(position + 1)));
    return enabled ? this.dividerDrawable : null;
  }

  @api('(I)V', { since: 11 }) override smoothScrollByOffset(offset: number): void {
    super.smoothScrollByOffset(offset);
  }
}
