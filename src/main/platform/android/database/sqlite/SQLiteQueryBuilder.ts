import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { StringBuilder } from '@java/lang/StringBuilder';
import type { JavaMap } from '@java/util/Map';
import type { JavaSet } from '@java/util/Set';
import { api, blocking, java, JavaObject, stringOf } from '@vm';
import type { ContentValues } from '../../content/ContentValues';
import type { Signal } from '../../content/provider-calls';
import { itemsOf } from '../../os/java-values';
import type { Texts } from '../cells';
import type { Cursor } from '../Cursor';
import type { CursorFactory } from './SQLiteCursor';
import { SQLiteDatabase } from './SQLiteDatabase';
import { bothOf, orderText, quoted, selectText, type Clause } from './statement-text';

@java('android.database.sqlite.SQLiteQueryBuilder', { newable: true })
export class SQLiteQueryBuilder extends JavaObject {
  private tables: Clause = '';
  private where = '';
  private distinct = false;
  private strict = false;
  private projections: JavaMap<string, string> | null = null;
  private factory: CursorFactory | null = null;

  @api(
    '(ZLjava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
  )
  static buildQueryString(
    distinct: boolean,
    tables: Clause,
    columns: Texts | null,
    where: Clause,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause,
  ): string {
    return selectText(distinct, tables, columns, where, groupBy, having, order, limit);
  }

  @api('(Ljava/lang/StringBuilder;[Ljava/lang/String;)V') static appendColumns(
    target: StringBuilder,
    columns: Texts,
  ): void {
    target.append(`${columns.filter((column) => column !== null).join(', ')} `);
  }

  @api('(Ljava/lang/String;)V') setTables(tables: Clause): void {
    this.tables = tables;
  }
  @api('()Ljava/lang/String;') getTables(): Clause {
    return this.tables;
  }
  @api('(Z)V') setDistinct(distinct: boolean): void {
    this.distinct = distinct;
  }
  @api('(Z)V', { since: 14 }) setStrict(strict: boolean): void {
    this.strict = strict;
  }
  @api('(Ljava/util/Map;)V') setProjectionMap(map: JavaMap<string, string> | null): void {
    this.projections = map;
  }
  @api('(Landroid/database/sqlite/SQLiteDatabase$CursorFactory;)V') setCursorFactory(
    factory: CursorFactory | null,
  ): void {
    this.factory = factory;
  }
  @api('(Ljava/lang/CharSequence;)V') appendWhere(text: CharSequence): void {
    this.where += stringOf(text);
  }
  @api('(Ljava/lang/String;)V') appendWhereEscapeString(text: string): void {
    this.where += quoted(text);
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 29 }) appendWhereStandalone(
    text: CharSequence,
  ): void {
    this.where += `${this.where && ' AND '}(${stringOf(text)})`;
  }

  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
    { blocks: true },
  )
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;[Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/os/CancellationSignal;)Landroid/database/Cursor;',
    { since: 16, blocks: true },
  )
  query(
    database: SQLiteDatabase,
    projection: string[] | null,
    selection: Clause,
    args: Texts | null,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause = null,
    signal: Signal = null,
  ): Cursor | null {
    if (this.tables === null) return null;
    // A selection that closes the bracket around it cannot be valid both with one and with two.
    if (this.strict && selection)
      database.validateSql(
        this.buildQuery(projection, `(${selection})`, groupBy, having, order, limit),
        signal,
      );
    const sql = this.buildQuery(projection, selection, groupBy, having, order, limit);
    return blocking(
      database.querying(this.factory, sql, args, SQLiteDatabase.findEditTable(this.tables), signal),
    );
  }

  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;Landroid/content/ContentValues;Ljava/lang/String;[Ljava/lang/String;)I',
    { since: 29 },
  )
  update(
    database: SQLiteDatabase,
    values: ContentValues,
    selection: Clause,
    args: Texts | null,
  ): number {
    return database.update(`${this.tables}`, values, this.condition(selection), args);
  }

  @api('(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;[Ljava/lang/String;)I', {
    since: 29,
  })
  delete(database: SQLiteDatabase, selection: Clause, args: Texts | null): number {
    return database.delete(`${this.tables}`, this.condition(selection), args);
  }

  @api(
    '([Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    { since: 11 },
  )
  buildQuery(
    projection: string[] | null,
    selection: Clause,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause,
  ): string {
    return selectText(
      this.distinct,
      this.tables,
      this.project(projection),
      this.condition(selection),
      groupBy,
      having,
      order,
      limit,
    );
  }

  @api(
    'buildQuery([Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
  )
  buildQueryWithArguments(
    projection: string[] | null,
    selection: Clause,
    _args: Texts | null,
    groupBy: Clause,
    having: Clause,
    order: Clause,
    limit: Clause,
  ): string {
    return this.buildQuery(projection, selection, groupBy, having, order, limit);
  }

  @api(
    '(Ljava/lang/String;[Ljava/lang/String;Ljava/util/Set;ILjava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    { since: 11 },
  )
  buildUnionSubQuery(
    typeColumn: string,
    columns: string[],
    present: JavaSet<string>,
    computed: number,
    type: string,
    selection: Clause,
    groupBy: Clause,
    having: Clause,
  ): string {
    const projection = Array.from(columns, (column, index) => {
      if (column === typeColumn) return `'${type}' AS ${column}`;
      return index <= computed || present.contains(column) ? column : `NULL AS ${column}`;
    });
    return this.buildQuery(projection, selection, groupBy, having, null, null);
  }

  @api('([Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;')
  buildUnionQuery(queries: string[], order: Clause, limit: Clause): string {
    return queries.join(this.distinct ? ' UNION ' : ' UNION ALL ') + orderText(order, limit);
  }

  private condition(selection: Clause): Clause {
    const alone = this.where || selection;
    return this.where && selection ? bothOf(this.where, selection) : alone && `(${alone})`;
  }

  private project(projection: string[] | null): Texts | null {
    const map = this.projections;
    if (!map) return projection;
    if (!projection?.length)
      return itemsOf(map.keySet())
        .filter((name) => name !== '_count')
        .map((name) => map.get(name));
    return Array.from(projection, (name) => {
      const mapped = map.get(name) ?? (!this.strict && / as /i.test(name) ? name : null);
      if (mapped === null) throw new IllegalArgumentException(`Invalid column ${name}`);
      return mapped;
    });
  }
}
