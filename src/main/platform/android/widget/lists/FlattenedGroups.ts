import { DataWatcher } from '@android/database/DataSetObserver';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { java } from '@vm';
import { BaseAdapter } from '../BaseAdapter';
import { type ExpandableListAdapter, HeterogeneousExpandableList } from '../ExpandableListAdapter';
import { type Filter, Filterable } from '../Filter';

/** A group's own row has -1 as its `child`. */
export interface GroupPlace {
  group: number;
  child: number;
}

interface OpenGroup {
  group: number;
  id: bigint;
  size: number;
}

/** Groups, and the children of the open ones, as the rows of one list. */
@java('android.widget.ExpandableListConnector', { hidden: true, implements: [Filterable] })
export class FlattenedGroups extends BaseAdapter implements Filterable {
  /** In order. */
  private open: OpenGroup[] = [];

  constructor(readonly source: ExpandableListAdapter) {
    super();
    source.registerDataSetObserver(
      new DataWatcher(
        () => this.followSource(),
        () => this.notifyDataSetInvalidated(),
      ),
    );
  }

  get openGroups(): number[] {
    return this.open.map(({ group }) => group);
  }
  isOpen(group: number): boolean {
    return this.open.some((each) => each.group === group);
  }

  /** False if it was so already. */
  setOpen(group: number, open: boolean): boolean {
    if (open === this.isOpen(group)) return false;
    const others = this.openGroups.filter((each) => each !== group);
    this.openOnly(open ? [...others, group] : others);
    if (open) this.source.onGroupExpanded(group);
    else this.source.onGroupCollapsed(group);
    return true;
  }

  openOnly(groups: number[]): void {
    const { source } = this;
    this.open = [...new Set(groups)]
      .filter((group) => group >= 0 && group < source.getGroupCount())
      .sort((first, second) => first - second)
      .map((group) => ({
        group,
        id: source.getGroupId(group),
        size: source.getChildrenCount(group),
      }));
    this.notifyDataSetChanged();
  }

  /** Groups stay open as they move, going by their ids. */
  private followSource(): void {
    const ids =
      this.open.length === 0
        ? []
        : Array.from({ length: this.source.getGroupCount() }, (_, group) =>
            this.source.getGroupId(group),
          );
    this.openOnly(this.open.map(({ group, id }) => (ids[group] === id ? group : ids.indexOf(id))));
  }

  placeOf(row: number): GroupPlace {
    for (const { group, size } of this.open) {
      if (row <= group) break;
      if (row <= group + size) return { group, child: row - group - 1 };
      row -= size;
    }
    return { group: row, child: -1 };
  }

  rowOf({ group, child }: GroupPlace): number {
    return this.open.reduce(
      (row, each) => row + (each.group < group ? each.size : 0),
      group + child + 1,
    );
  }

  isLastChild({ group, child }: GroupPlace): boolean {
    return this.open.some((each) => each.group === group && each.size === child + 1);
  }
  idOf({ group, child }: GroupPlace): bigint {
    return child < 0 ? this.source.getGroupId(group) : this.source.getChildId(group, child);
  }
  getCount(): number {
    return this.rowOf({ group: this.source.getGroupCount(), child: -1 });
  }
  getFilter(): Filter | null {
    return Filterable.is(this.source) ? this.source.getFilter() : null;
  }
  override isEmpty(): boolean {
    return this.source.isEmpty();
  }
  override hasStableIds(): boolean {
    return this.source.hasStableIds();
  }
  override areAllItemsEnabled(): boolean {
    return this.source.areAllItemsEnabled();
  }

  override isEnabled(row: number): boolean {
    const { group, child } = this.placeOf(row);
    return child < 0 || this.source.isChildSelectable(group, child);
  }

  getItem(row: number): unknown {
    const { group, child } = this.placeOf(row);
    return child < 0 ? this.source.getGroup(group) : this.source.getChild(group, child);
  }

  getItemId(row: number): bigint {
    const place = this.placeOf(row);
    const groupId = this.source.getGroupId(place.group);
    return place.child < 0
      ? this.source.getCombinedGroupId(groupId)
      : this.source.getCombinedChildId(groupId, this.idOf(place));
  }

  getView(row: number, recycled: View | null, parent: ViewGroup): View {
    const place = this.placeOf(row);
    const { group, child } = place;
    return child < 0
      ? this.source.getGroupView(group, this.isOpen(group), recycled, parent)
      : this.source.getChildView(group, child, this.isLastChild(place), recycled, parent);
  }

  override getItemViewType(row: number): number {
    const { source } = this;
    const { group, child } = this.placeOf(row);
    if (!HeterogeneousExpandableList.is(source)) return Number(child >= 0);
    return child < 0
      ? source.getGroupType(group)
      : source.getGroupTypeCount() + source.getChildType(group, child);
  }

  override getViewTypeCount(): number {
    const { source } = this;
    return HeterogeneousExpandableList.is(source)
      ? source.getGroupTypeCount() + source.getChildTypeCount()
      : 2;
  }
}
