import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, blocking, java, javaInterface, JavaObject, type Steps } from '@vm';
import { AbstractWindowedCursor } from '../AbstractWindowedCursor';
import type { Texts } from '../cells';
import type { Cursor } from '../Cursor';
import { CursorWindow } from '../CursorWindow';
import type { SQLiteDatabase } from './SQLiteDatabase';
import type { SQLiteQuery } from './SQLiteProgram';

export interface CursorFactory {
  newCursor(
    database: SQLiteDatabase,
    driver: CursorDriver,
    editTable: string | null,
    query: SQLiteQuery,
  ): Cursor;
}

export const CursorFactory = javaInterface<CursorFactory>(
  'android.database.sqlite.SQLiteDatabase$CursorFactory',
  {
    methods: {
      newCursor:
        '(Landroid/database/sqlite/SQLiteDatabase;Landroid/database/sqlite/SQLiteCursorDriver;Ljava/lang/String;Landroid/database/sqlite/SQLiteQuery;)Landroid/database/Cursor;',
    },
  },
);

export interface CursorDriver {
  query(factory: CursorFactory | null, args: Texts | null): Cursor;
  setBindArguments(args: Texts | null): void;
  cursorDeactivated(): void;
  cursorRequeried(cursor: Cursor): void;
  cursorClosed(): void;
}

export const CursorDriver = javaInterface<CursorDriver>(
  'android.database.sqlite.SQLiteCursorDriver',
  {
    methods: {
      query:
        '(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;[Ljava/lang/String;)Landroid/database/Cursor;',
      setBindArguments: '([Ljava/lang/String;)V',
      cursorDeactivated: '()V',
      cursorRequeried: '(Landroid/database/Cursor;)V',
      cursorClosed: '()V',
    },
  },
);

@java('dreamlab.QueryDriver', { hidden: true, implements: [CursorDriver] })
export class QueryDriver extends JavaObject implements CursorDriver {
  constructor(
    private readonly compiled: SQLiteQuery,
    private readonly editTable: string | null,
  ) {
    super();
  }

  query(factory: CursorFactory | null, args: Texts | null): Cursor {
    const { compiled, editTable } = this;
    compiled.bindAllArgsAsStrings(args);
    return factory
      ? factory.newCursor(compiled.database, this, editTable, compiled)
      : new SQLiteCursor().initSQLiteCursor(this, editTable, compiled);
  }

  setBindArguments(args: Texts | null): void {
    this.compiled.bindAllArgsAsStrings(args);
  }
  cursorDeactivated(): void {}
  cursorRequeried(): void {}
  cursorClosed(): void {}
}

/** Its query runs when it is first counted or moved. */
@java('android.database.sqlite.SQLiteCursor')
export class SQLiteCursor extends AbstractWindowedCursor {
  declare private driver: CursorDriver | null;
  declare private query: SQLiteQuery;
  private count = -1;

  @api(
    '<init>(Landroid/database/sqlite/SQLiteCursorDriver;Ljava/lang/String;Landroid/database/sqlite/SQLiteQuery;)V',
    { since: 11 },
  )
  initSQLiteCursor(
    driver: CursorDriver | null,
    _editTable: string | null,
    query: SQLiteQuery | null,
  ): this {
    if (!query) throw new IllegalArgumentException('query object cannot be null');
    this.driver = driver;
    this.query = query;
    return this;
  }

  @api(
    '<init>(Landroid/database/sqlite/SQLiteDatabase;Landroid/database/sqlite/SQLiteCursorDriver;Ljava/lang/String;Landroid/database/sqlite/SQLiteQuery;)V',
  )
  initWithDatabase(
    _database: unknown,
    driver: CursorDriver | null,
    editTable: string | null,
    query: SQLiteQuery | null,
  ): this {
    return this.initSQLiteCursor(driver, editTable, query);
  }

  @api('()Landroid/database/sqlite/SQLiteDatabase;') getDatabase(): SQLiteDatabase {
    return this.query.database;
  }
  @api('([Ljava/lang/String;)V') setSelectionArguments(args: Texts | null): void {
    this.driver?.setBindArguments(args);
  }
  getColumnNames(): string[] {
    return this.query.shape.columns;
  }

  @api('()I', { blocks: true }) getCount(): number {
    return this.count >= 0 ? this.count : blocking(this.filling());
  }

  @api('()Z', { blocks: true }) override moveToFirst(): boolean {
    return this.moveOnceFilled(0);
  }
  @api('()Z', { blocks: true }) override moveToNext(): boolean {
    return this.moveOnceFilled(this.mPos + 1);
  }

  override onMove(): boolean {
    if (this.mWindow) return true;
    this.count = -1;
    return this.getCount() > 0;
  }

  override setWindow(window: CursorWindow | null): void {
    super.setWindow(window);
    this.count = -1;
  }

  override requery(): boolean {
    if (this.mClosed || !this.getDatabase().isOpen()) return false;
    this.mPos = this.count = -1;
    this.driver?.cursorRequeried(this);
    return super.requery();
  }

  override deactivate(): void {
    super.deactivate();
    this.driver?.cursorDeactivated();
  }

  override close(): void {
    super.close();
    this.query.close();
    this.driver?.cursorClosed();
  }

  /** The first move may wait for another thread's transaction, and must not pin this one. */
  private moveOnceFilled(position: number): boolean {
    return this.count >= 0 ? this.moveToPosition(position) : blocking(this.fillingToMove(position));
  }

  private *fillingToMove(position: number): Steps<boolean> {
    yield* this.filling();
    return this.moveToPosition(position);
  }

  private filling(): Steps<number> {
    return this.query.running(({ rows, columns }) => {
      (this.mWindow ??= new CursorWindow()).adopt(rows, columns.length);
      return (this.count = rows.length);
    });
  }
}
