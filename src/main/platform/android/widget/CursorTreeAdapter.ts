import type { CharSequence } from '@java/lang/CharSequence';
import { api, blocking, call, java, stringOf } from '@vm';
import type { Context } from '../content/Context';
import type { Cursor } from '../database/Cursor';
import type { View } from '../view/View';
import type { ViewGroup } from '../view/ViewGroup';
import { BaseExpandableListAdapter } from './BaseExpandableListAdapter';
import { CursorFilter, type FilterQueryProvider } from './cursors/CursorFilter';
import { WatchedCursor } from './cursors/WatchedCursor';
import { Filterable, type Filter } from './Filter';

@java('android.widget.CursorTreeAdapter', {
  implements: [Filterable],
  abstract: {
    getChildrenCursor: '(Landroid/database/Cursor;)Landroid/database/Cursor;',
    newGroupView:
      '(Landroid/content/Context;Landroid/database/Cursor;ZLandroid/view/ViewGroup;)Landroid/view/View;',
    bindGroupView: '(Landroid/view/View;Landroid/content/Context;Landroid/database/Cursor;Z)V',
    newChildView:
      '(Landroid/content/Context;Landroid/database/Cursor;ZLandroid/view/ViewGroup;)Landroid/view/View;',
    bindChildView: '(Landroid/view/View;Landroid/content/Context;Landroid/database/Cursor;Z)V',
  },
})
export abstract class CursorTreeAdapter extends BaseExpandableListAdapter implements Filterable {
  declare protected context: Context;
  declare private groups: WatchedCursor;
  private readonly children = new Map<number, WatchedCursor>();
  private requeries = true;
  private filter: Filter | null = null;
  private queryProvider: FilterQueryProvider | null = null;

  abstract getChildrenCursor(group: Cursor): Cursor | null;
  abstract newGroupView(
    context: Context,
    cursor: Cursor,
    expanded: boolean,
    parent: ViewGroup,
  ): View;
  abstract bindGroupView(view: View, context: Context, cursor: Cursor, expanded: boolean): void;
  abstract newChildView(context: Context, cursor: Cursor, last: boolean, parent: ViewGroup): View;
  abstract bindChildView(view: View, context: Context, cursor: Cursor, last: boolean): void;

  @api('<init>(Landroid/database/Cursor;Landroid/content/Context;)V')
  @api('<init>(Landroid/database/Cursor;Landroid/content/Context;Z)V')
  initCursorTreeAdapter(cursor: Cursor | null, context: Context, requeries = true): this {
    this.context = context;
    this.requeries = requeries;
    this.groups = this.watch(cursor, true);
    return this;
  }

  @api('(Landroid/database/Cursor;)V') setGroupCursor(cursor: Cursor | null): void {
    this.replace(this.groups, cursor, false);
  }

  @api('(ILandroid/database/Cursor;)V') setChildrenCursor(
    group: number,
    cursor: Cursor | null,
  ): void {
    const children = this.children.get(group) ?? this.watch(null, false);
    this.children.set(group, children);
    this.replace(children, cursor, false);
  }

  getGroupCount(): number {
    return this.groups.count;
  }
  getChildrenCount(group: number): number {
    return this.childrenOf(group).count;
  }
  @api('(I)Landroid/database/Cursor;') getGroup(group: number): Cursor | null {
    return this.groups.at(group);
  }
  @api('(II)Landroid/database/Cursor;') getChild(group: number, child: number): Cursor | null {
    return this.childrenOf(group).at(child);
  }
  getGroupId(group: number): bigint {
    return this.groups.idAt(group);
  }
  getChildId(group: number, child: number): bigint {
    return this.childrenOf(group).idAt(child);
  }
  hasStableIds(): boolean {
    return true;
  }
  isChildSelectable(_group: number, _child: number): boolean {
    return true;
  }

  getGroupView(group: number, expanded: boolean, recycled: View | null, parent: ViewGroup): View {
    const cursor = this.groups.required(group);
    const view = recycled ?? this.newGroupView(this.context, cursor, expanded, parent);
    this.bindGroupView(view, this.context, cursor, expanded);
    return view;
  }

  getChildView(
    group: number,
    child: number,
    last: boolean,
    recycled: View | null,
    parent: ViewGroup,
  ): View {
    const cursor = this.childrenOf(group).required(child);
    const view = recycled ?? this.newChildView(this.context, cursor, last, parent);
    this.bindChildView(view, this.context, cursor, last);
    return view;
  }

  override notifyDataSetChanged(): void {
    this.notifyChangedReleasing(true);
  }

  @api('notifyDataSetChanged(Z)V') notifyChangedReleasing(releasesChildren: boolean): void {
    if (releasesChildren) this.releaseChildren();
    super.notifyDataSetChanged();
  }

  override notifyDataSetInvalidated(): void {
    this.releaseChildren();
    super.notifyDataSetInvalidated();
  }

  override onGroupCollapsed(group: number): void {
    this.children.get(group)?.close();
    this.children.delete(group);
  }

  @api('()Landroid/database/Cursor;') getCursor(): Cursor | null {
    return this.groups.cursor;
  }
  @api('(Landroid/database/Cursor;)V') changeCursor(cursor: Cursor | null): void {
    this.replace(this.groups, cursor, true);
  }
  @api('(Landroid/database/Cursor;)Ljava/lang/String;') convertToString(
    cursor: Cursor | null,
  ): string {
    return cursor ? stringOf(cursor) : '';
  }

  @api('(Ljava/lang/CharSequence;)Landroid/database/Cursor;', { blocks: true })
  runQueryOnBackgroundThread(constraint: CharSequence | null): Cursor | null {
    return this.queryProvider
      ? blocking(call(this.queryProvider, 'runQuery', constraint))
      : this.groups.cursor;
  }

  getFilter(): Filter {
    return (this.filter ??= new CursorFilter(this).initFilter());
  }
  @api('()Landroid/widget/FilterQueryProvider;')
  getFilterQueryProvider(): FilterQueryProvider | null {
    return this.queryProvider;
  }
  @api('(Landroid/widget/FilterQueryProvider;)V') setFilterQueryProvider(
    provider: FilterQueryProvider | null,
  ): void {
    this.queryProvider = provider;
  }

  /** A change among one group's children leaves every group's cursor open. */
  private watch(cursor: Cursor | null, isGroups: boolean): WatchedCursor {
    const changed = () => this.notifyChangedReleasing(false);
    const told = isGroups
      ? this
      : { notifyDataSetChanged: changed, notifyDataSetInvalidated: changed };
    const watched: WatchedCursor = new WatchedCursor(
      told,
      () => this.requeries && watched.requery(),
    );
    watched.take(cursor);
    return watched;
  }

  private childrenOf(group: number): WatchedCursor {
    const known = this.children.get(group);
    if (known) return known;
    const parent = this.groups.at(group);
    const children = this.watch(parent && this.getChildrenCursor(parent), false);
    if (parent && !this.children.has(group)) this.children.set(group, children);
    return this.children.get(group) ?? children;
  }

  private replace(watched: WatchedCursor, cursor: Cursor | null, releasesChildren: boolean): void {
    if (cursor === watched.cursor) return;
    watched.close();
    watched.take(cursor);
    if (cursor || watched !== this.groups) this.notifyChangedReleasing(releasesChildren);
    else this.notifyDataSetInvalidated();
  }

  private releaseChildren(): void {
    for (const children of this.children.values()) children.close();
    this.children.clear();
  }
}
