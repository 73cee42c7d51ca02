import { IllegalStateException } from '@java/lang/exceptions';
import { currentThread, javaInterface, park, WaitQueue, type Steps, type VmThread } from '@vm';
import type { Cell } from '../cells';
import { Connection, OpenFlags, type Outcome } from './engine/Connection';
import { SQLiteDatabaseLockedException } from './exceptions';

export interface TransactionListener {
  onBegin(): void;
  onCommit(): void;
  onRollback(): void;
}

export const TransactionListener = javaInterface<TransactionListener>(
  'android.database.sqlite.SQLiteTransactionListener',
  { since: 5, methods: { onBegin: '()V', onCommit: '()V', onRollback: '()V' } },
);

interface Level {
  listener: TransactionListener | null;
  succeeded: boolean;
  innerFailed: boolean;
}

const BUSY_MILLIS = 2500;
const RETRY_MILLIS = 10;
const TRANSACTION_CONTROL = /^\s*(?:(begin)|(commit|end)|rollback(?!.*\bto\b))\b/is;

/** Waits for a lock that another connection holds, for as long as Android does. */
export function* patiently<T>(action: () => T): Steps<T> {
  for (let waited = 0; ; waited += RETRY_MILLIS) {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SQLiteDatabaseLockedException) || waited >= BUSY_MILLIS) throw error;
    }
    yield* park(RETRY_MILLIS);
  }
}

/** A database's connection among threads: one that is in a transaction has it, and the others wait. */
export class SharedConnection {
  /** With write-ahead logging, other threads read what was last committed instead of waiting. */
  readsConcurrently = false;
  private readonly primary: Connection;
  private reader: Connection | null = null;
  private locale: string | null = null;
  private holder: VmThread | null = null;
  private readonly levels: Level[] = [];
  private readonly waiting = new WaitQueue();
  private closed = false;

  constructor(
    private readonly path: string,
    flags: number,
  ) {
    this.primary = new Connection(path, flags);
  }

  get inTransaction(): boolean {
    return this.holder === currentThread();
  }
  get contended(): boolean {
    return this.waiting.length > 0;
  }

  setLocale(tag: string): void {
    this.locale = tag;
    for (const connection of [this.primary, this.reader]) connection?.setLocale(tag);
  }

  *using<T>(reads: boolean, action: (connection: Connection) => T): Steps<T> {
    if (!this.available && reads && this.readsConcurrently)
      return yield* patiently(() => action(this.openReader()));
    for (;;) {
      if (!this.available) yield* this.waiting.wait(() => this.available, false);
      // Another thread may begin a transaction while this one waits for another connection's lock.
      const done = yield* patiently(() => {
        if (this.closed && !this.inTransaction)
          throw new IllegalStateException(
            'Cannot perform this operation because the connection pool has been closed.',
          );
        return this.available ? { value: action(this.primary) } : null;
      });
      if (done) return done.value;
    }
  }

  *running(sql: string, args: readonly Cell[] = []): Steps<Outcome> {
    const control = TRANSACTION_CONTROL.exec(sql);
    if (!control) return yield* this.using(isQuery(sql), (connection) => connection.run(sql, args));
    if (control[1]) yield* this.beginning(null);
    else {
      if (control[2]) this.succeed();
      yield* this.ending();
    }
    return { columns: [], rows: [], changes: 0, lastRowId: -1n };
  }

  *beginning(listener: TransactionListener | null): Steps<void> {
    if (this.inTransaction) this.unmarkedLevel();
    else {
      yield* this.using(false, (connection) => connection.run('BEGIN IMMEDIATE'));
      this.holder = currentThread();
    }
    this.levels.push({ listener, succeeded: false, innerFailed: false });
    try {
      listener?.onBegin();
    } catch (error) {
      this.levels.pop();
      if (this.levels.length === 0) yield* this.finishing(false);
      throw error;
    }
  }

  succeed(): void {
    this.unmarkedLevel().succeeded = true;
  }

  *ending(): Steps<void> {
    const { listener, succeeded, innerFailed } = this.level();
    let commits = false;
    try {
      if (succeeded && !innerFailed) listener?.onCommit();
      else listener?.onRollback();
      commits = succeeded && !innerFailed;
    } finally {
      this.levels.pop();
      const outer = this.levels.at(-1);
      if (outer) outer.innerFailed ||= !commits;
      else yield* this.finishing(commits);
    }
  }

  /** Commits, lets the threads that wait have their turn, and begins again. */
  *yielding(pauseMillis: number): Steps<boolean> {
    const level = this.unmarkedLevel();
    if (this.levels.length > 1)
      throw new IllegalStateException(
        'Cannot perform this operation because a nested transaction is in progress.',
      );
    if (!this.contended || level.innerFailed) return false;
    level.succeeded = true;
    yield* this.ending();
    yield* park(Math.max(1, pauseMillis));
    yield* this.beginning(level.listener);
    return true;
  }

  /** A transaction that is under way may still finish. */
  close(): void {
    this.closed = true;
    if (this.holder) return;
    this.primary.close();
    this.reader?.close();
  }

  private get available(): boolean {
    return this.holder === null || this.inTransaction;
  }

  private openReader(): Connection {
    if (this.reader) return this.reader;
    this.reader = new Connection(this.path, OpenFlags.readOnly);
    if (this.locale) this.reader.setLocale(this.locale);
    return this.reader;
  }

  private *finishing(commits: boolean): Steps<void> {
    try {
      if (commits) yield* patiently(() => this.primary.run('COMMIT'));
    } finally {
      if (this.primary.inTransaction) this.primary.run('ROLLBACK');
      this.holder = null;
      if (this.closed) this.close();
      this.waiting.wakeAll();
    }
  }

  private level(): Level {
    const level = this.levels.at(-1);
    if (level && this.inTransaction) return level;
    throw new IllegalStateException(
      'Cannot perform this operation because there is no current transaction.',
    );
  }

  private unmarkedLevel(): Level {
    const level = this.level();
    if (!level.succeeded) return level;
    throw new IllegalStateException(
      'Cannot perform this operation because the transaction has already been marked successful.  The only thing you can do now is call endTransaction().',
    );
  }
}

export const isQuery = (sql: string) => /^\s*select/i.test(sql);
