import { Handler } from '@android/os/Handler';
import { Log } from '@android/util/Log';
import type { CharSequence } from '@java/lang/CharSequence';
import { Exception } from '@java/lang/exceptions';
import { Thread } from '@java/lang/Thread';
import {
  api,
  asThrowable,
  blocking,
  call,
  field,
  java,
  javaInterface,
  JavaObject,
  type Steps,
  stringOf,
} from '@vm';

export interface Filterable {
  getFilter(): Filter | null;
}
export const Filterable = javaInterface<Filterable>('android.widget.Filterable', {
  methods: { getFilter: '()Landroid/widget/Filter;' },
});

export interface FilterListener {
  onFilterComplete(count: number): void;
}
export const FilterListener = javaInterface<FilterListener>(
  'android.widget.Filter$FilterListener',
  { methods: { onFilterComplete: '(I)V' } },
);

@java('android.widget.Filter$FilterResults', { newable: true })
export class FilterResults extends JavaObject {
  @field('I') count = 0;
  @field('Ljava/lang/Object;') values: unknown = null;
}

@java('dreamlab.FilterThread', { hidden: true })
class FilterThread extends Thread {
  constructor(private readonly work: Steps<void>) {
    super();
  }

  @api('()V', { blocks: true, hidden: true }) override run(): void {
    return blocking(this.work);
  }
}

/** Filters on a thread of its own. A request that has not begun gives way to a newer one. */
@java('android.widget.Filter', {
  abstract: {
    performFiltering: '(Ljava/lang/CharSequence;)Landroid/widget/Filter$FilterResults;',
    publishResults: '(Ljava/lang/CharSequence;Landroid/widget/Filter$FilterResults;)V',
  },
})
export abstract class Filter extends JavaObject {
  declare private resultHandler: Handler;
  private waiting: { constraint: string | null; listener: FilterListener | null } | null = null;
  private working = false;

  abstract performFiltering(constraint: CharSequence | null): FilterResults | null;
  abstract publishResults(constraint: CharSequence | null, results: FilterResults | null): void;

  @api('<init>()V') initFilter(): this {
    this.resultHandler = new Handler().initOnThisThread();
    return this;
  }

  @api('(Ljava/lang/Object;)Ljava/lang/CharSequence;') convertResultToString(
    result: unknown,
  ): CharSequence {
    return result === null ? '' : stringOf(result);
  }

  @api('(Ljava/lang/CharSequence;)V')
  @api('(Ljava/lang/CharSequence;Landroid/widget/Filter$FilterListener;)V')
  filter(constraint: CharSequence | null, listener: FilterListener | null = null): void {
    this.waiting = { constraint: constraint === null ? null : stringOf(constraint), listener };
    if (this.working) return;
    this.working = true;
    new FilterThread(this.serving()).initNamed('Filter').start();
  }

  private *serving(): Steps<void> {
    while (this.waiting) {
      const { constraint, listener } = this.waiting;
      this.waiting = null;
      let results: FilterResults | null = new FilterResults();
      try {
        results = yield* call(this as Filter, 'performFiltering', constraint);
      } catch (error) {
        const thrown = asThrowable(error);
        if (!(thrown instanceof Exception)) throw error;
        Log.w('Filter', `An exception occured during performFiltering()! ${stringOf(thrown)}`);
      }
      this.resultHandler.schedule(() => {
        this.publishResults(constraint, results);
        listener?.onFilterComplete(results?.count ?? -1);
      });
    }
    this.working = false;
  }
}
