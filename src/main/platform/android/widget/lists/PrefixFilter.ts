import type { CharSequence } from '@java/lang/CharSequence';
import { copyOfElements } from '@java/util/ArrayBackedList';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { java, stringOf } from '@vm';
import type { BaseAdapter } from '../BaseAdapter';
import { Filter, FilterResults } from '../Filter';

/** The rows of an adapter: all of them, and those that its filter lets through. */
export class FilteredItems<T> {
  /** Null until the first filtering, when `shown` is still the app's own list. */
  unfiltered: List<T> | null = null;

  constructor(public shown: List<T>) {}

  /** The list that changes go to. */
  get all(): List<T> {
    return this.unfiltered ?? this.shown;
  }
}

/** Keeps the items that have a word starting with the constraint, in any case. */
@java('dreamlab.PrefixFilter', { hidden: true })
export class PrefixFilter<T> extends Filter {
  constructor(
    private readonly adapter: BaseAdapter,
    private readonly items: FilteredItems<T>,
    private readonly textsOf: (item: T) => unknown[],
  ) {
    super();
    this.initFilter();
  }

  performFiltering(constraint: CharSequence | null): FilterResults {
    const all = copyOfElements(
      (this.items.unfiltered ??= listOf(copyOfElements(this.items.shown))),
    );
    const prefix = constraint === null ? '' : stringOf(constraint).toLowerCase();
    const matches = (value: unknown) => {
      const text = value === null ? '' : stringOf(value).toLowerCase();
      return text.startsWith(prefix) || text.split(' ').some((word) => word.startsWith(prefix));
    };
    const kept = prefix ? all.filter((item) => this.textsOf(item).some(matches)) : all;
    return Object.assign(new FilterResults(), { count: kept.length, values: listOf(kept) });
  }

  publishResults(_constraint: CharSequence | null, results: FilterResults): void {
    this.items.shown = (results.values as List<T> | null) ?? listOf([]);
    if (results.count > 0) this.adapter.notifyDataSetChanged();
    else this.adapter.notifyDataSetInvalidated();
  }
}
