import { pathOf, type File } from '@java/io/File';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, blocking, java, type Steps } from '@vm';
import type { ContentValues } from '../../content/ContentValues';
import type { Signal } from '../../content/provider-calls';
import { Log } from '../../util/Log';
import { cellOf, type Cell, type Texts } from '../cells';
import type { Cursor } from '../Cursor';
import type { DatabaseErrorHandler } from '../DatabaseErrorHandler';
import { SQLException } from '../exceptions';
import { deleteDatabaseFiles, IN_MEMORY } from './database-files';
import { DatabaseState } from './DatabaseState';
import type { Outcome, Shape } from './engine/Connection';
import { SQLiteBindOrColumnIndexOutOfRangeException } from './exceptions';
import { DatabaseFlags, OpenParams } from './OpenParams';
import { isQuery } from './SharedConnection';
import { QueryDriver, type CursorFactory } from './SQLiteCursor';
import { insertedId, SQLiteQuery, SQLiteStatement, withoutRows } from './SQLiteProgram';
import {
  Conflict,
  deleteText,
  insertText,
  selectText,
  updateText,
  type Clause,
} from './statement-text';

type Factory = CursorFactory | null;

@java('android.database.sqlite.SQLiteDatabase')
export class SQLiteDatabase extends DatabaseState {
  @api(
    '(Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;I)Landroid/database/sqlite/SQLiteDatabase;',
    { blocks: true },
  )
  @api(
    '(Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;ILandroid/database/DatabaseErrorHandler;)Landroid/database/sqlite/SQLiteDatabase;',
    { since: 11, blocks: true },
  )
  static openDatabase(
    path: string | null,
    factory: Factory,
    flags: number,
    handler: DatabaseErrorHandler | null = null,
  ): SQLiteDatabase {
    if (path === null) throw new IllegalArgumentException('path must not be null.');
    return blocking(new SQLiteDatabase(path, new OpenParams(flags, factory, handler)).opening());
  }

  @api(
    'openDatabase(Ljava/io/File;Landroid/database/sqlite/SQLiteDatabase$OpenParams;)Landroid/database/sqlite/SQLiteDatabase;',
    { since: 27, blocks: true },
  )
  static openWithParams(file: File, params: OpenParams): SQLiteDatabase {
    return blocking(new SQLiteDatabase(pathOf(file), params).opening());
  }

  @api(
    '(Ljava/io/File;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;)Landroid/database/sqlite/SQLiteDatabase;',
    { blocks: true },
  )
  @api(
    '(Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;)Landroid/database/sqlite/SQLiteDatabase;',
    { blocks: true },
  )
  @api(
    '(Ljava/lang/String;Landroid/database/sqlite/SQLiteDatabase$CursorFactory;Landroid/database/DatabaseErrorHandler;)Landroid/database/sqlite/SQLiteDatabase;',
    { since: 11, blocks: true },
  )
  static openOrCreateDatabase(
    file: File | string,
    factory: Factory,
    handler: DatabaseErrorHandler | null = null,
  ): SQLiteDatabase {
    return blocking(
      new SQLiteDatabase(
        pathOf(file),
        new OpenParams(DatabaseFlags.create, factory, handler),
      ).opening(),
    );
  }

  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;)Landroid/database/sqlite/SQLiteDatabase;',
  )
  static create(factory: Factory): SQLiteDatabase {
    return SQLiteDatabase.openOrCreateDatabase(IN_MEMORY, factory);
  }
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$OpenParams;)Landroid/database/sqlite/SQLiteDatabase;',
    { since: 27, blocks: true },
  )
  static createInMemory(params: OpenParams): SQLiteDatabase {
    return blocking(new SQLiteDatabase(IN_MEMORY, params).opening());
  }
  @api('(Ljava/io/File;)Z', { since: 16 }) static deleteDatabase(file: File): boolean {
    return deleteDatabaseFiles(file);
  }
  @api('()I', { inert: true }) static releaseMemory(): number {
    return 0;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static findEditTable(
    tables: string | null,
  ): string {
    if (!tables) throw new IllegalStateException('Invalid tables');
    return tables.split(/[ ,]/)[0] || tables;
  }

  @api('(Ljava/lang/String;)V', { blocks: true })
  @api('(Ljava/lang/String;[Ljava/lang/Object;)V', { blocks: true })
  execSQL(sql: string, args: unknown[] | null = []): void {
    if (args === null) throw new IllegalArgumentException('Empty bindArgs');
    return blocking(this.executing(sql, args.map(cellOf), () => {}));
  }

  @api('(Ljava/lang/String;)Landroid/database/sqlite/SQLiteStatement;', { blocks: true })
  compileStatement(sql: string): SQLiteStatement {
    return blocking(this.compiling(sql, (shape) => new SQLiteStatement(this, sql, shape)));
  }

  @api('(Ljava/lang/String;Landroid/os/CancellationSignal;)V', { since: 24, blocks: true })
  validateSql(sql: string, _signal: Signal): void {
    return blocking(this.compiling(sql, () => {}));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/content/ContentValues;)J', { blocks: true })
  insert(table: string, nullColumn: Clause, values: ContentValues | null): bigint {
    return blocking(this.tryingInsert(table, nullColumn, values, Conflict.none));
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/content/ContentValues;)J', { blocks: true })
  replace(table: string, nullColumn: Clause, values: ContentValues | null): bigint {
    return blocking(this.tryingInsert(table, nullColumn, values, Conflict.replace));
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/content/ContentValues;)J', { blocks: true })
  replaceOrThrow(table: string, nullColumn: Clause, values: ContentValues | null): bigint {
    return blocking(this.inserting(table, nullColumn, values, Conflict.replace));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/content/ContentValues;I)J', {
    since: 8,
    blocks: true,
  })
  @api('insertOrThrow(Ljava/lang/String;Ljava/lang/String;Landroid/content/ContentValues;)J', {
    blocks: true,
  })
  insertWithOnConflict(
    table: string,
    nullColumn: Clause,
    values: ContentValues | null,
    conflict = Conflict.none,
  ): bigint {
    return blocking(this.inserting(table, nullColumn, values, conflict));
  }

  @api(
    '(Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;)I',
    { blocks: true },
  )
  @api(
    'updateWithOnConflict(Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;I)I',
    { since: 8, blocks: true },
  )
  update(
    table: string,
    values: ContentValues | null,
    where: Clause,
    args: Texts | null,
    conflict = Conflict.none,
  ): number {
    const cells = values?.cells() ?? new Map<string, Cell>();
    const sql = updateText(table, [...cells.keys()], where, conflict);
    return blocking(
      this.executing(sql, [...cells.values(), ...(args ?? [])], ({ changes }) => changes),
    );
  }

  @api('(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;)I', { blocks: true }) delete(
    table: string,
    where: Clause,
    args: Texts | null,
  ): number {
    return blocking(this.executing(deleteText(table, where), args ?? [], ({ changes }) => changes));
  }

  @api(
    '(Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  query(
    table: string,
    columns: Texts | null,
    where: Clause,
    args: Texts | null,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause = null,
  ): Cursor {
    return blocking(
      this.querying(
        null,
        selectText(false, table, columns, where, groupBy, having, order, limit),
        args,
        SQLiteDatabase.findEditTable(table),
      ),
    );
  }

  @api(
    'query(ZLjava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    'query(ZLjava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  queryDistinct(
    distinct: boolean,
    table: string,
    columns: Texts | null,
    where: Clause,
    args: Texts | null,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause,
    signal: Signal = null,
  ): Cursor {
    return blocking(
      this.querying(
        null,
        selectText(distinct, table, columns, where, groupBy, having, order, limit),
        args,
        SQLiteDatabase.findEditTable(table),
        signal,
      ),
    );
  }

  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;ZLjava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;ZLjava/lang/String;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  queryWithFactory(
    factory: Factory,
    distinct: boolean,
    table: string,
    columns: Texts | null,
    where: Clause,
    args: Texts | null,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause,
    signal: Signal = null,
  ): Cursor {
    return blocking(
      this.querying(
        factory,
        selectText(distinct, table, columns, where, groupBy, having, order, limit),
        args,
        SQLiteDatabase.findEditTable(table),
        signal,
      ),
    );
  }

  @api('(Ljava/lang/String;[Ljava/lang/String;)Landroid/database/Cursor;', { blocks: true })
  @api(
    '(Ljava/lang/String;[Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  rawQuery(sql: string, args: Texts | null, signal: Signal = null): Cursor {
    return blocking(this.querying(null, sql, args, null, signal));
  }

  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  rawQueryWithFactory(
    factory: Factory,
    sql: string,
    args: Texts | null,
    editTable: Clause,
    signal: Signal = null,
  ): Cursor {
    return blocking(this.querying(factory, sql, args, editTable, signal));
  }

  *querying(
    factory: Factory,
    sql: string,
    args: Texts | null,
    editTable: Clause,
    signal: Signal = null,
  ): Steps<Cursor> {
    signal?.throwIfCanceled();
    const query = yield* this.compiling(sql, (shape) => new SQLiteQuery(this, sql, shape));
    return new QueryDriver(query, editTable).query(factory ?? this.params.factory, args);
  }

  private *compiling<T>(sql: string, take: (shape: Shape) => T): Steps<T> {
    return take(
      yield* this.connection.using(isQuery(sql), (connection) => connection.describe(sql)),
    );
  }

  private *executing<T>(sql: string, args: Cell[], take: (outcome: Outcome) => T): Steps<T> {
    try {
      return take(withoutRows(yield* this.running(sql, args)));
    } catch (error) {
      if (!(error instanceof SQLiteBindOrColumnIndexOutOfRangeException)) throw error;
      const needed = yield* this.compiling(sql, ({ parameters }) => parameters);
      throw new IllegalArgumentException(
        `Too many bind arguments.  ${args.length} arguments were provided but the statement needs ${needed} arguments.`,
      );
    }
  }

  private inserting(
    table: string,
    nullColumn: Clause,
    values: ContentValues | null,
    conflict: number,
  ): Steps<bigint> {
    const cells = values?.cells() ?? new Map<string, Cell>();
    return this.executing(
      insertText(table, [...cells.keys()], conflict, nullColumn),
      [...cells.values()],
      insertedId,
    );
  }

  private *tryingInsert(
    table: string,
    nullColumn: Clause,
    values: ContentValues | null,
    conflict: number,
  ): Steps<bigint> {
    try {
      return yield* this.inserting(table, nullColumn, values, conflict);
    } catch (error) {
      if (!(error instanceof SQLException)) throw error;
      Log.e('SQLiteDatabase', `Error inserting ${values}\n${error.stackTraceText()}`);
      return -1n;
    }
  }
}
