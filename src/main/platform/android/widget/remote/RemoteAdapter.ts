import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { Handler } from '@android/os/Handler';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { call, java, type Steps } from '@vm';
import { BaseAdapter } from '../BaseAdapter';
import { FrameLayout } from '../FrameLayout';
import type { RemoteViews } from '../RemoteViews';
import type { FactoryJob, RemoteViewsFactory } from '../RemoteViewsService';
import { TextView } from '../TextView';

const PAGE_ROWS = 20;
const LOADING_DP = 50;

interface Row {
  views: RemoteViews | null;
  id: bigint;
}

export interface RowSource {
  context: Context;
  withFactory(job: FactoryJob): void;
  inflate(views: RemoteViews, parent: ViewGroup): View;
}

const pageOf = (position: number) => Math.floor(position / PAGE_ROWS);

function* readingPage(factory: RemoteViewsFactory, page: number, count: number): Steps<Row[]> {
  const rows: Row[] = [];
  for (let at = page * PAGE_ROWS; at < count && rows.length < PAGE_ROWS; at++) {
    const views = yield* call(factory, 'getViewAt', at);
    rows.push({ views: views?.clone() ?? null, id: yield* call(factory, 'getItemId', at) });
  }
  return rows;
}

/** The rows of a collection, which it fetches from the provider a page at a time. */
@java('android.widget.RemoteViewsAdapter', { hidden: true })
export class RemoteAdapter extends BaseAdapter {
  private readonly handler = new Handler().initHandler();
  private count = 0;
  private loadingViews: RemoteViews | null = null;
  /** A page that is on its way is empty. */
  private pages = new Map<number, Row[]>();

  constructor(
    readonly intent: Intent,
    private readonly source: RowSource,
  ) {
    super();
  }

  reload(): void {
    this.source.withFactory((factory) => this.reloading(factory));
  }

  getCount(): number {
    return this.count;
  }

  getItem(): null {
    return null;
  }

  getItemId(position: number): bigint {
    return this.rowAt(position)?.id ?? BigInt(position);
  }

  getView(position: number, recycled: View | null): View {
    const { context } = this.source;
    const frame =
      recycled instanceof FrameLayout ? recycled : new FrameLayout().initFrameLayout(context);
    this.fetch(pageOf(position));
    const views = this.rowAt(position)?.views ?? this.loadingViews;
    frame.removeAllViews();
    frame.addView(views ? this.source.inflate(views, frame) : this.plainLoadingView());
    return frame;
  }

  private rowAt(position: number): Row | undefined {
    return this.pages.get(pageOf(position))?.[position % PAGE_ROWS];
  }

  private *reloading(factory: RemoteViewsFactory): Steps<void> {
    yield* call(factory, 'onDataSetChanged');
    const count = Math.max(0, yield* call(factory, 'getCount'));
    const loadingViews = (yield* call(factory, 'getLoadingView'))?.clone() ?? null;
    const first = yield* readingPage(factory, 0, count);
    this.handler.schedule(() => {
      this.count = count;
      this.loadingViews = loadingViews;
      this.pages = new Map([[0, first]]);
      this.notifyDataSetChanged();
    });
  }

  private fetch(page: number): void {
    const { pages } = this;
    if (pages.has(page)) return;
    pages.set(page, []);
    this.source.withFactory((factory, isNew) =>
      isNew ? this.reloading(factory) : this.fetching(factory, page, pages),
    );
  }

  private *fetching(
    factory: RemoteViewsFactory,
    page: number,
    pages: Map<number, Row[]>,
  ): Steps<void> {
    const rows = yield* readingPage(factory, page, yield* call(factory, 'getCount'));
    this.handler.schedule(() => {
      pages.set(page, rows);
      this.notifyDataSetChanged();
    });
  }

  private plainLoadingView(): View {
    const { context } = this.source;
    const view = new TextView().initTextView(context);
    view.setText('Loading…');
    view.setGravity(Gravity.CENTER);
    view.setMinHeight(Math.round(LOADING_DP * context.getResources().getDisplayMetrics().density));
    return view;
  }
}
