import { AutoCloseable } from '@java/lang/AutoCloseable';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import {
  api,
  blocking,
  call,
  currentThread,
  java,
  JavaObject,
  WaitQueue,
  type Steps,
  type VmThread,
} from '@vm';
import type { Context } from '../../content/Context';
import type { DatabaseErrorHandler } from '../DatabaseErrorHandler';
import { IN_MEMORY } from './database-files';
import { SQLiteException } from './exceptions';
import { DatabaseFlags, OpenParams } from './OpenParams';
import type { CursorFactory } from './SQLiteCursor';
import { SQLiteDatabase } from './SQLiteDatabase';

@java('android.database.sqlite.SQLiteOpenHelper', {
  implements: [AutoCloseable],
  abstract: {
    onCreate: '(Landroid/database/sqlite/SQLiteDatabase;)V',
    onUpgrade: '(Landroid/database/sqlite/SQLiteDatabase;II)V',
  },
})
export abstract class SQLiteOpenHelper extends JavaObject {
  declare private context: Context;
  private databaseName: string | null = null;
  private version = 1;
  private params = new OpenParams();
  private logsAhead = false;
  private database: SQLiteDatabase | null = null;
  private opener: VmThread | null = null;
  private readonly waiting = new WaitQueue();

  abstract onCreate(database: SQLiteDatabase): void;
  abstract onUpgrade(database: SQLiteDatabase, from: number, to: number): void;

  @api(
    '<init>(Landroid/content/Context;Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;I)V',
  )
  @api(
    '<init>(Landroid/content/Context;Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;ILandroid/database/DatabaseErrorHandler;)V',
    { since: 11 },
  )
  initSQLiteOpenHelper(
    context: Context,
    name: string | null,
    factory: CursorFactory | null,
    version: number,
    handler: DatabaseErrorHandler | null = null,
  ): this {
    return this.initWithParams(context, name, version, new OpenParams(0, factory, handler));
  }

  @api(
    '<init>(Landroid/content/Context;Ljava/lang/String;ILandroid/database/sqlite/SQLiteDatabase$OpenParams;)V',
    { since: 28 },
  )
  initWithParams(context: Context, name: string | null, version: number, params: OpenParams): this {
    if (version < 1) throw new IllegalArgumentException(`Version must be >= 1, was ${version}`);
    this.context = context;
    this.databaseName = name;
    this.version = version;
    this.setOpenParams(params);
    return this;
  }

  @api('()Ljava/lang/String;', { since: 14 }) getDatabaseName(): string | null {
    return this.databaseName;
  }

  @api('(Landroid/database/sqlite/SQLiteDatabase$OpenParams;)V', { since: 28 }) setOpenParams(
    params: OpenParams,
  ): void {
    if (this.database?.isOpen())
      throw new IllegalStateException('OpenParams cannot be set after opening the database');
    this.params = params;
    this.logsAhead = (params.flags & DatabaseFlags.writeAheadLogging) !== 0;
  }

  @api('(Z)V', { since: 16 }) setWriteAheadLoggingEnabled(enabled: boolean): void {
    this.logsAhead = enabled;
    if (!this.database?.isOpen()) return;
    if (enabled) this.database.enableWriteAheadLogging();
    else this.database.disableWriteAheadLogging();
  }

  @api('setLookasideConfig(II)V', { since: 27, inert: true })
  @api('setIdleConnectionTimeout(J)V', { since: 27, inert: true })
  tune(): void {}

  @api('()Landroid/database/sqlite/SQLiteDatabase;', { blocks: true })
  getWritableDatabase(): SQLiteDatabase {
    return this.database?.isOpen() ? this.database : blocking(this.opening());
  }
  @api('()Landroid/database/sqlite/SQLiteDatabase;', { blocks: true })
  getReadableDatabase(): SQLiteDatabase {
    return this.database?.isOpen() ? this.database : blocking(this.opening());
  }

  @api('(Landroid/database/sqlite/SQLiteDatabase;)V', { since: 16 }) onConfigure(
    _database: SQLiteDatabase,
  ): void {}
  @api('(Landroid/database/sqlite/SQLiteDatabase;)V') onOpen(_database: SQLiteDatabase): void {}

  @api('(Landroid/database/sqlite/SQLiteDatabase;II)V', { since: 11 }) onDowngrade(
    _database: SQLiteDatabase,
    from: number,
    to: number,
  ): void {
    throw new SQLiteException(`Can't downgrade database from version ${from} to ${to}`);
  }

  @api('()V') close(): void {
    if (this.opener === currentThread())
      throw new IllegalStateException('Closed during initialization');
    if (this.database?.isOpen()) this.database.close();
    this.database = null;
  }

  private *opening(): Steps<SQLiteDatabase> {
    if (this.opener === currentThread())
      throw new IllegalStateException('getDatabase called recursively');
    yield* this.waiting.wait(() => this.opener === null, false);
    if (this.database?.isOpen()) return this.database;
    this.opener = currentThread();
    let database: SQLiteDatabase | null = null;
    try {
      const { factory, errorHandler, flags } = this.params;
      const path =
        this.databaseName === null
          ? IN_MEMORY
          : this.context.getDatabasePath(this.databaseName).getPath();
      database = yield* new SQLiteDatabase(
        path,
        new OpenParams(flags | DatabaseFlags.create, factory, errorHandler),
      ).opening();
      if (this.logsAhead) database.enableWriteAheadLogging();
      yield* call(this as SQLiteOpenHelper, 'onConfigure', database);
      yield* this.migrating(database);
      yield* call(this as SQLiteOpenHelper, 'onOpen', database);
      return (this.database = database);
    } finally {
      if (database !== this.database) database?.close();
      this.opener = null;
      this.waiting.wakeAll();
    }
  }

  private *migrating(database: SQLiteDatabase): Steps<void> {
    const helper: SQLiteOpenHelper = this as SQLiteOpenHelper;
    const found = yield* call(database, 'getVersion');
    if (found === this.version) return;
    yield* call(database, 'beginTransaction');
    try {
      if (found === 0) yield* call(helper, 'onCreate', database);
      else
        yield* call(
          helper,
          found < this.version ? 'onUpgrade' : 'onDowngrade',
          database,
          found,
          this.version,
        );
      database.setVersion(this.version);
      database.setTransactionSuccessful();
    } finally {
      yield* call(database, 'endTransaction');
    }
  }
}
