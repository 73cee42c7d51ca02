import { api, blocking, call, java, type Steps } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import { CancellationSignal } from '../os/CancellationSignal';
import { AsyncTaskLoader } from './AsyncTaskLoader';
import type { Context } from './Context';
import { ForceLoadContentObserver } from './Loader';

function close(cursor: Cursor | null): void {
  if (cursor && !cursor.isClosed()) cursor.close();
}

/** An app's override of a method that takes a `Cursor` is reached through its bridge for `Object`. */
@java('android.content.CursorLoader', { since: 11 })
export class CursorLoader extends AsyncTaskLoader {
  declare private observer: ForceLoadContentObserver;
  declare private uri: Uri;
  private projection: string[] | null = null;
  private selection: string | null = null;
  private args: Texts | null = null;
  private order: string | null = null;
  private cursor: Cursor | null = null;
  private signal: CancellationSignal | null = null;

  @api('<init>(Landroid/content/Context;)V') initCursorLoader(context: Context): this {
    this.observer = new ForceLoadContentObserver().initForceLoadContentObserver(this);
    return this.initLoader(context);
  }

  @api(
    '<init>(Landroid/content/Context;Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)V',
  )
  initWithQuery(
    context: Context,
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
  ): this {
    return Object.assign(this.initCursorLoader(context), {
      uri,
      projection,
      selection,
      args,
      order,
    });
  }

  @api('()Landroid/net/Uri;') getUri(): Uri | null {
    return this.uri ?? null;
  }
  @api('(Landroid/net/Uri;)V') setUri(uri: Uri): void {
    this.uri = uri;
  }
  @api('()[Ljava/lang/String;') getProjection(): string[] | null {
    return this.projection;
  }
  @api('([Ljava/lang/String;)V') setProjection(projection: string[] | null): void {
    this.projection = projection;
  }
  @api('()Ljava/lang/String;') getSelection(): string | null {
    return this.selection;
  }
  @api('(Ljava/lang/String;)V') setSelection(selection: string | null): void {
    this.selection = selection;
  }
  @api('()[Ljava/lang/String;') getSelectionArgs(): Texts | null {
    return this.args;
  }
  @api('([Ljava/lang/String;)V') setSelectionArgs(args: Texts | null): void {
    this.args = args;
  }
  @api('()Ljava/lang/String;') getSortOrder(): string | null {
    return this.order;
  }
  @api('(Ljava/lang/String;)V') setSortOrder(order: string | null): void {
    this.order = order;
  }

  @api('()Ljava/lang/Object;', { blocks: true }) loadInBackground(): unknown {
    return blocking(call(this as CursorLoader, 'loadCursor'));
  }
  @api('loadInBackground()Landroid/database/Cursor;', { blocks: true })
  loadCursor(): Cursor | null {
    return blocking(this.querying());
  }
  override deliverResult(data: unknown): void {
    this.deliverCursor(data as Cursor | null);
  }
  override onCanceled(data: unknown): void {
    this.onCursorCanceled(data as Cursor | null);
  }
  @api('onCanceled(Landroid/database/Cursor;)V') onCursorCanceled(cursor: Cursor | null): void {
    close(cursor);
  }

  @api('deliverResult(Landroid/database/Cursor;)V') deliverCursor(cursor: Cursor | null): void {
    if (this.isReset()) return close(cursor);
    const before = this.cursor;
    this.cursor = cursor;
    if (this.isStarted()) super.deliverResult(cursor);
    if (before !== cursor) close(before);
  }

  override cancelLoadInBackground(): void {
    this.signal?.cancel();
  }

  override onStartLoading(): void {
    if (this.cursor) this.deliverResult(this.cursor);
    if (this.takeContentChanged() || !this.cursor) this.forceLoad();
  }

  override onStopLoading(): void {
    this.cancelLoad();
  }

  override onReset(): void {
    this.onStopLoading();
    close(this.cursor);
    this.cursor = null;
  }

  private *querying(): Steps<Cursor | null> {
    this.signal = new CancellationSignal();
    if (this.isLoadInBackgroundCanceled()) this.signal.cancel();
    const cursor = yield* call(
      this.getContext().getContentResolver(),
      'query',
      this.uri,
      this.projection,
      this.selection,
      this.args,
      this.order,
      this.signal,
    );
    this.signal = null;
    cursor?.registerContentObserver(this.observer);
    return cursor;
  }
}
