import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { ContextMenuInfo } from '@android/view/ContextMenu';
import type { View } from '@android/view/View';
import { RuntimeException } from '@java/lang/exceptions';
import { api, field, java, javaInterface, JavaObject } from '@vm';
import type { ListAdapter } from './Adapter';
import { pack } from './BaseExpandableListAdapter';
import type { ExpandableListAdapter } from './ExpandableListAdapter';
import { FlattenedGroups, type GroupPlace } from './lists/FlattenedGroups';
import { SavedList } from './lists/SavedList';
import { ListView } from './ListView';

export interface OnGroupClickListener {
  onGroupClick(list: ExpandableListView, view: View | null, group: number, id: bigint): boolean;
}
export const OnGroupClickListener = javaInterface<OnGroupClickListener>(
  'android.widget.ExpandableListView$OnGroupClickListener',
  { methods: { onGroupClick: '(Landroid/widget/ExpandableListView;Landroid/view/View;IJ)Z' } },
);

export interface OnChildClickListener {
  onChildClick(
    list: ExpandableListView,
    view: View | null,
    group: number,
    child: number,
    id: bigint,
  ): boolean;
}
export const OnChildClickListener = javaInterface<OnChildClickListener>(
  'android.widget.ExpandableListView$OnChildClickListener',
  { methods: { onChildClick: '(Landroid/widget/ExpandableListView;Landroid/view/View;IIJ)Z' } },
);

export interface OnGroupExpandListener {
  onGroupExpand(group: number): void;
}
export const OnGroupExpandListener = javaInterface<OnGroupExpandListener>(
  'android.widget.ExpandableListView$OnGroupExpandListener',
  { methods: { onGroupExpand: '(I)V' } },
);

export interface OnGroupCollapseListener {
  onGroupCollapse(group: number): void;
}
export const OnGroupCollapseListener = javaInterface<OnGroupCollapseListener>(
  'android.widget.ExpandableListView$OnGroupCollapseListener',
  { methods: { onGroupCollapse: '(I)V' } },
);

@java('android.widget.ExpandableListView$ExpandableListContextMenuInfo', {
  implements: [ContextMenuInfo],
})
export class ExpandableListContextMenuInfo extends JavaObject {
  @field('Landroid/view/View;') targetView: View | null = null;
  @field('J') packedPosition = 0n;
  @field('J') id = 0n;

  @api('<init>(Landroid/view/View;JJ)V') initExpandableListContextMenuInfo(
    targetView: View | null,
    packedPosition: bigint,
    id: bigint,
  ): this {
    return Object.assign(this, { targetView, packedPosition, id });
  }
}

const NO_POSITION = 0xffffffffn;

/** A mark drawn over a row. Its edges are from the padding at the list's start. */
interface Indicator {
  drawable: Drawable | null;
  left: number;
  right: number;
}

@java('android.widget.ExpandableListView')
export class ExpandableListView extends ListView {
  private groups: FlattenedGroups | null = null;
  private readonly groupMark: Indicator = { drawable: null, left: 0, right: 0 };
  /** An edge of -1 is the group indicator's. */
  private readonly childMark: Indicator = { drawable: null, left: -1, right: -1 };
  private childDivider: Drawable | null = null;
  private groupClickListener: OnGroupClickListener | null = null;
  private childClickListener: OnChildClickListener | null = null;
  private expandListener: OnGroupExpandListener | null = null;
  private collapseListener: OnGroupCollapseListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initExpandableListView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.expandableListViewStyle,
    defStyleRes = 0,
  ): this {
    this.initListView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.setGroupIndicator(styled.drawable('groupIndicator'));
    this.setIndicatorBounds(
      styled.pixelSize('indicatorLeft', 0),
      styled.pixelSize('indicatorRight', 0),
    );
    this.setChildIndicator(styled.drawable('childIndicator'));
    this.setChildIndicatorBounds(
      styled.pixelSize('childIndicatorLeft', -1),
      styled.pixelSize('childIndicatorRight', -1),
    );
    this.childDivider = styled.drawable('childDivider');
    return this;
  }

  @api('(I)J') static getPackedPositionForGroup(group: number): bigint {
    return pack(BigInt(group), null);
  }
  @api('(II)J') static getPackedPositionForChild(group: number, child: number): bigint {
    return pack(BigInt(group), BigInt(child));
  }
  @api('(J)I') static getPackedPositionType(packed: bigint): number {
    return packed === NO_POSITION ? 2 : Number(packed < 0n);
  }
  @api('(J)I') static getPackedPositionGroup(packed: bigint): number {
    return packed === NO_POSITION ? -1 : Number(BigInt.asUintN(31, packed >> 32n));
  }
  @api('(J)I') static getPackedPositionChild(packed: bigint): number {
    return packed < 0n ? Number(BigInt.asIntN(32, packed)) : -1;
  }

  override setAdapter(_adapter: ListAdapter | null): void {
    throw new RuntimeException(
      'For ExpandableListView, use setAdapter(ExpandableListAdapter) instead of setAdapter(ListAdapter)',
    );
  }

  @api('setAdapter(Landroid/widget/ExpandableListAdapter;)V') setExpandableAdapter(
    adapter: ExpandableListAdapter | null,
  ): void {
    this.groups = adapter && new FlattenedGroups(adapter);
    super.setAdapter(this.groups);
  }

  @api('()Landroid/widget/ExpandableListAdapter;')
  getExpandableListAdapter(): ExpandableListAdapter | null {
    return this.groups?.source ?? null;
  }
  @api('(Landroid/widget/ExpandableListView$OnGroupClickListener;)V') setOnGroupClickListener(
    listener: OnGroupClickListener | null,
  ): void {
    this.groupClickListener = listener;
  }
  @api('(Landroid/widget/ExpandableListView$OnChildClickListener;)V') setOnChildClickListener(
    listener: OnChildClickListener | null,
  ): void {
    this.childClickListener = listener;
  }
  @api('(Landroid/widget/ExpandableListView$OnGroupExpandListener;)V') setOnGroupExpandListener(
    listener: OnGroupExpandListener | null,
  ): void {
    this.expandListener = listener;
  }
  @api('(Landroid/widget/ExpandableListView$OnGroupCollapseListener;)V') setOnGroupCollapseListener(
    listener: OnGroupCollapseListener | null,
  ): void {
    this.collapseListener = listener;
  }
  @api('(I)Z') isGroupExpanded(group: number): boolean {
    return this.groups?.isOpen(group) ?? false;
  }

  @api('(I)Z') @api('(IZ)Z', { since: 14 }) expandGroup(group: number, scrolls = false): boolean {
    const changed = this.groups?.setOpen(group, true) ?? false;
    this.expandListener?.onGroupExpand(group);
    const row = this.rowAt({ group, child: -1 });
    if (scrolls && this.groups?.isOpen(group))
      this.smoothScrollToPosition(row + this.groups.source.getChildrenCount(group), row);
    return changed;
  }

  @api('(I)Z') collapseGroup(group: number): boolean {
    const changed = this.groups?.setOpen(group, false) ?? false;
    this.collapseListener?.onGroupCollapse(group);
    return changed;
  }

  /** Null for a header or a footer. */
  private placeAt(position: number): GroupPlace | null {
    const row = position - this.getHeaderViewsCount();
    return this.groups && row >= 0 && position < this.itemTotal - this.getFooterViewsCount()
      ? this.groups.placeOf(row)
      : null;
  }

  private rowAt(place: GroupPlace): number {
    return this.getHeaderViewsCount() + (this.groups?.rowOf(place) ?? 0);
  }

  @api('(I)J') getExpandableListPosition(position: number): bigint {
    const place = this.placeAt(position);
    return place
      ? pack(BigInt(place.group), place.child < 0 ? null : BigInt(place.child))
      : NO_POSITION;
  }

  @api('(J)I') getFlatListPosition(packed: bigint): number {
    return this.rowAt({
      group: ExpandableListView.getPackedPositionGroup(packed),
      child: ExpandableListView.getPackedPositionChild(packed),
    });
  }

  @api('()J') getSelectedPosition(): bigint {
    return this.getExpandableListPosition(this.getSelectedItemPosition());
  }
  @api('(I)V') setSelectedGroup(group: number): void {
    this.setSelection(this.rowAt({ group, child: -1 }));
  }

  @api('()J') getSelectedId(): bigint {
    const place = this.placeAt(this.getSelectedItemPosition());
    return (place && this.groups?.idOf(place)) ?? -1n;
  }

  @api('(IIZ)Z') setSelectedChild(group: number, child: number, expands: boolean): boolean {
    if (expands && !this.isGroupExpanded(group)) this.expandGroup(group);
    if (!this.isGroupExpanded(group)) return false;
    this.setSelection(this.rowAt({ group, child }));
    return true;
  }

  override performItemClick(view: View | null, position: number, rowId: bigint): boolean {
    const place = this.placeAt(position);
    if (place === null || this.groups === null)
      return super.performItemClick(view, position, rowId);
    const { group, child } = place;
    const id = this.groups.idOf(place);
    if (child >= 0)
      return this.childClickListener?.onChildClick(this, view, group, child, id) ?? false;
    if (this.groupClickListener?.onGroupClick(this, view, group, id)) return true;
    if (this.isGroupExpanded(group)) this.collapseGroup(group);
    else this.expandGroup(group, true);
    return true;
  }

  protected override describeForMenu(view: View, position: number, id: bigint): ContextMenuInfo {
    const place = this.placeAt(position);
    if (place === null || this.groups === null) return super.describeForMenu(view, position, id);
    return new ExpandableListContextMenuInfo().initExpandableListContextMenuInfo(
      view,
      this.getExpandableListPosition(position),
      this.groups.idOf(place),
    );
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setGroupIndicator(
    drawable: Drawable | null,
  ): void {
    this.changeMark(this.groupMark, { drawable });
  }
  @api('(Landroid/graphics/drawable/Drawable;)V') setChildIndicator(
    drawable: Drawable | null,
  ): void {
    this.changeMark(this.childMark, { drawable });
  }
  @api('(II)V') @api('setIndicatorBoundsRelative(II)V', { since: 18 }) setIndicatorBounds(
    left: number,
    right: number,
  ): void {
    this.changeMark(this.groupMark, { left, right });
  }
  @api('(II)V') @api('setChildIndicatorBoundsRelative(II)V', { since: 18 }) setChildIndicatorBounds(
    left: number,
    right: number,
  ): void {
    this.changeMark(this.childMark, { left, right });
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setChildDivider(divider: Drawable | null): void {
    this.childDivider = divider;
    this.invalidate();
  }

  private changeMark(mark: Indicator, changes: Partial<Indicator>): void {
    Object.assign(mark, changes);
    this.invalidate();
  }

  protected override dividerAfter(position: number): Drawable | null {
    const usual = super.dividerAfter(position);
    const place = this.placeAt(position);
    return usual && place && this.isGroupExpanded(place.group) ? this.childDivider : usual;
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    if (this.itemsStale) return;
    this.withinPadding(canvas, () =>
      this.childViews().forEach((item, index) =>
        this.drawIndicator(canvas, item, this.placeAt(this.firstShown + index)),
      ),
    );
  }

  private drawIndicator(canvas: Canvas, item: View, place: GroupPlace | null): void {
    if (place === null || this.groups === null) return;
    const mark = place.child < 0 ? this.groupMark : this.childMark;
    if (mark.drawable === null) return;
    const last = this.groups.isLastChild(place);
    const open = this.groups.isOpen(place.group);
    const states =
      place.child < 0
        ? [open && R.attr.state_expanded, (last || !open) && R.attr.state_empty]
        : [last && R.attr.state_last];
    const left = mark.left < 0 ? this.groupMark.left : mark.left;
    const right =
      (mark.right < 0 ? this.groupMark.right : mark.right) ||
      left + mark.drawable.getIntrinsicWidth();
    mark.drawable.setState(Int32Array.from(states.filter((state) => state !== false)));
    const x = this.getLayoutDirection()
      ? this.getWidth() - this.getPaddingRight() - right
      : this.getPaddingLeft() + left;
    mark.drawable.setBounds(x, item.getTop(), x + right - left, item.getBottom());
    mark.drawable.draw(canvas);
  }

  override onSaveInstanceState(): Parcelable {
    return Object.assign(super.onSaveInstanceState(), { expanded: this.groups?.openGroups ?? [] });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedList) this.groups?.openOnly(state.expanded);
    super.onRestoreInstanceState(state);
  }
}
