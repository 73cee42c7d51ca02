import type { DataSetObserver } from '@android/database/DataSetObserver';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { ArrayList } from '@java/util/ArrayList';
import { api, field, java, JavaObject } from '@vm';
import { ListAdapter, WrapperListAdapter } from './Adapter';
import { AdapterView } from './AdapterView';
import { type Filter, Filterable } from './Filter';

@java('android.widget.ListView$FixedViewInfo')
export class FixedViewInfo extends JavaObject {
  @field('Landroid/view/View;') view: View | null = null;
  @field('Ljava/lang/Object;') data: unknown = null;
  @field('Z') isSelectable = false;

  @api('<init>(Landroid/widget/ListView;)V') initFixedViewInfo(_list: View): this {
    return this;
  }
}

/** True if `view` was among them. */
export function removeFixedView(infos: ArrayList<FixedViewInfo>, view: View): boolean {
  return infos.discardWhere((info) => info.view === view);
}

/** An adapter with a list's headers before its items and the footers after them. */
@java('android.widget.HeaderViewListAdapter', { implements: [WrapperListAdapter, Filterable] })
export class HeaderViewListAdapter extends JavaObject implements WrapperListAdapter, Filterable {
  private headers = new ArrayList<FixedViewInfo>();
  private footers = new ArrayList<FixedViewInfo>();
  private inner: ListAdapter | null = null;

  @api('<init>(Ljava/util/ArrayList;Ljava/util/ArrayList;Landroid/widget/ListAdapter;)V')
  initHeaderViewListAdapter(
    headers: ArrayList<FixedViewInfo> | null,
    footers: ArrayList<FixedViewInfo> | null,
    inner: ListAdapter | null,
  ): this {
    this.headers = headers ?? this.headers;
    this.footers = footers ?? this.footers;
    this.inner = inner;
    return this;
  }

  @api('()I') getHeadersCount(): number {
    return this.headers.size();
  }
  @api('()I') getFootersCount(): number {
    return this.footers.size();
  }
  @api('(Landroid/view/View;)Z') removeHeader(view: View): boolean {
    return removeFixedView(this.headers, view);
  }
  @api('(Landroid/view/View;)Z') removeFooter(view: View): boolean {
    return removeFixedView(this.footers, view);
  }
  getWrappedAdapter(): ListAdapter | null {
    return this.inner;
  }
  getFilter(): Filter | null {
    return Filterable.is(this.inner) ? this.inner.getFilter() : null;
  }
  getCount(): number {
    return this.headers.size() + (this.inner?.getCount() ?? 0) + this.footers.size();
  }
  getViewTypeCount(): number {
    return this.inner?.getViewTypeCount() ?? 1;
  }
  hasStableIds(): boolean {
    return this.inner?.hasStableIds() ?? false;
  }
  isEmpty(): boolean {
    return this.inner?.isEmpty() ?? true;
  }
  registerDataSetObserver(observer: DataSetObserver): void {
    this.inner?.registerDataSetObserver(observer);
  }
  unregisterDataSetObserver(observer: DataSetObserver): void {
    this.inner?.unregisterDataSetObserver(observer);
  }

  areAllItemsEnabled(): boolean {
    return (
      [...this.headers.items, ...this.footers.items].every((info) => info.isSelectable) &&
      (this.inner?.areAllItemsEnabled() ?? true)
    );
  }

  isEnabled(position: number): boolean {
    return this.route(
      position,
      (inner, index) => inner.isEnabled(index),
      (info) => info.isSelectable,
    );
  }

  getItem(position: number): unknown {
    return this.route(
      position,
      (inner, index) => inner.getItem(index),
      (info) => info.data,
    );
  }

  getItemId(position: number): bigint {
    if (position < 0 || position >= this.getCount()) return -1n;
    return this.route(
      position,
      (inner, index) => inner.getItemId(index),
      () => -1n,
    );
  }

  getItemViewType(position: number): number {
    return this.route(
      position,
      (inner, index) => inner.getItemViewType(index),
      () => AdapterView.ITEM_VIEW_TYPE_HEADER_OR_FOOTER,
    );
  }

  getView(position: number, recycled: View | null, parent: ViewGroup): View {
    return this.route(
      position,
      (inner, index) => inner.getView(index, recycled, parent),
      (info) => info.view as View,
    );
  }

  private route<T>(
    position: number,
    item: (inner: ListAdapter, index: number) => T,
    fixed: (info: FixedViewInfo) => T,
  ): T {
    const index = position - this.headers.size();
    if (index < 0) return fixed(this.headers.get(position));
    const count = this.inner?.getCount() ?? 0;
    return this.inner && index < count
      ? item(this.inner, index)
      : fixed(this.footers.get(index - count));
  }
}
