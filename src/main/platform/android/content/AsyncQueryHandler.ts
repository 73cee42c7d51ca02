import { Exception } from '@java/lang/exceptions';
import { Thread } from '@java/lang/Thread';
import { api, call, currentProcess, java, processLocal, WaitQueue, type Steps } from '@vm';
import type { Texts } from '../database/cells';
import type { Cursor } from '../database/Cursor';
import type { Uri } from '../net/Uri';
import { Handler } from '../os/Handler';
import { Log } from '../util/Log';
import type { ContentResolver } from './ContentResolver';
import type { ContentValues } from './ContentValues';

interface Operation {
  owner: AsyncQueryHandler;
  token: number;
  run(): Steps<void>;
}

/** All of a process's handlers share one thread, so operations finish in the order they were started. */
const workerOf = processLocal(() => {
  const worker = { queue: [] as Operation[], waiting: new WaitQueue() };
  Thread.startMain(
    currentProcess(),
    function* () {
      for (;;) {
        yield* worker.waiting.wait(() => worker.queue.length > 0, false);
        yield* (worker.queue.shift() as Operation).run();
      }
    },
    'AsyncQueryWorker',
  );
  return worker;
});

function* orNull(query: Steps<Cursor | null>): Steps<Cursor | null> {
  try {
    return yield* query;
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    Log.w('AsyncQuery', `Exception thrown during a query\n${error.stackTraceText()}`);
    return null;
  }
}

@java('android.content.AsyncQueryHandler', { abstract: {} })
export class AsyncQueryHandler extends Handler {
  declare private resolver: ContentResolver;

  @api('<init>(Landroid/content/ContentResolver;)V') initAsyncQueryHandler(
    resolver: ContentResolver,
  ): this {
    this.resolver = resolver;
    return this.initOnThisThread();
  }

  @api(
    '(ILjava/lang/Object;Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)V',
  )
  startQuery(
    token: number,
    cookie: unknown,
    uri: Uri,
    projection: string[] | null,
    selection: string | null,
    args: Texts | null,
    order: string | null,
  ): void {
    this.begin(
      token,
      orNull(call(this.resolver, 'query', uri, projection, selection, args, order)),
      (cursor) => this.onQueryComplete(token, cookie, cursor),
    );
  }

  @api('(ILjava/lang/Object;Landroid/net/Uri;Landroid/content/ContentValues;)V') startInsert(
    token: number,
    cookie: unknown,
    uri: Uri,
    values: ContentValues | null,
  ): void {
    this.begin(token, call(this.resolver, 'insert', uri, values), (inserted) =>
      this.onInsertComplete(token, cookie, inserted),
    );
  }

  @api(
    '(ILjava/lang/Object;Landroid/net/Uri;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;)V',
  )
  startUpdate(
    token: number,
    cookie: unknown,
    uri: Uri,
    values: ContentValues | null,
    selection: string | null,
    args: Texts | null,
  ): void {
    this.begin(token, call(this.resolver, 'update', uri, values, selection, args), (count) =>
      this.onUpdateComplete(token, cookie, count),
    );
  }

  @api('(ILjava/lang/Object;Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)V') startDelete(
    token: number,
    cookie: unknown,
    uri: Uri,
    selection: string | null,
    args: Texts | null,
  ): void {
    this.begin(token, call(this.resolver, 'delete', uri, selection, args), (count) =>
      this.onDeleteComplete(token, cookie, count),
    );
  }

  @api('(I)V') cancelOperation(token: number): void {
    workerOf().queue = workerOf().queue.filter(
      (each) => each.owner !== this || each.token !== token,
    );
  }

  @api('(ILjava/lang/Object;Landroid/database/Cursor;)V') onQueryComplete(
    _token: number,
    _cookie: unknown,
    _cursor: Cursor | null,
  ): void {}
  @api('(ILjava/lang/Object;Landroid/net/Uri;)V') onInsertComplete(
    _token: number,
    _cookie: unknown,
    _uri: Uri | null,
  ): void {}
  @api('(ILjava/lang/Object;I)V') onUpdateComplete(
    _token: number,
    _cookie: unknown,
    _count: number,
  ): void {}
  @api('(ILjava/lang/Object;I)V') onDeleteComplete(
    _token: number,
    _cookie: unknown,
    _count: number,
  ): void {}

  private begin<T>(token: number, work: Steps<T>, done: (result: T) => void): void {
    const answer = (result: T) => this.schedule(() => done(result));
    workerOf().queue.push({
      owner: this,
      token,
      *run() {
        answer(yield* work);
      },
    });
    workerOf().waiting.wakeAll();
  }
}
