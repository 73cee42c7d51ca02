import type { CharSequence } from '@java/lang/CharSequence';
import { api, blocking, call, java, javaInterface, type Steps } from '@vm';
import type { Cursor } from '../../database/Cursor';
import { Filter, FilterResults } from '../Filter';

export interface FilterQueryProvider {
  runQuery(constraint: CharSequence | null): Cursor | null;
}
export const FilterQueryProvider = javaInterface<FilterQueryProvider>(
  'android.widget.FilterQueryProvider',
  { methods: { runQuery: '(Ljava/lang/CharSequence;)Landroid/database/Cursor;' } },
);

interface Filtered {
  convertToString(cursor: Cursor | null): CharSequence | null;
  runQueryOnBackgroundThread(constraint: CharSequence | null): Cursor | null;
  getCursor(): Cursor | null;
  changeCursor(cursor: Cursor | null): void;
}

@java('android.widget.CursorFilter', { hidden: true })
export class CursorFilter extends Filter {
  constructor(private readonly adapter: Filtered) {
    super();
  }

  override convertResultToString(result: unknown): CharSequence {
    return this.adapter.convertToString(result as Cursor | null) ?? '';
  }

  @api('(Ljava/lang/CharSequence;)Landroid/widget/Filter$FilterResults;', {
    blocks: true,
    hidden: true,
  })
  performFiltering(constraint: CharSequence | null): FilterResults {
    return blocking(this.querying(constraint));
  }

  publishResults(_constraint: CharSequence | null, results: FilterResults | null): void {
    if (results?.values && results.values !== this.adapter.getCursor())
      this.adapter.changeCursor(results.values as Cursor);
  }

  private *querying(constraint: CharSequence | null): Steps<FilterResults> {
    const cursor = yield* call(this.adapter, 'runQueryOnBackgroundThread', constraint);
    return Object.assign(new FilterResults(), { values: cursor, count: cursor?.getCount() ?? 0 });
  }
}
