import type { PrintStream } from '@java/io/PrintStream';
import { JavaBoolean } from '@java/lang/Boolean';
import { Double } from '@java/lang/Double';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { Short } from '@java/lang/Short';
import type { StringBuilder } from '@java/lang/StringBuilder';
import { System } from '@java/lang/System';
import { api, blocking, call, java, JavaObject, stringOf, type Steps } from '@vm';
import type { ContentValues } from '../content/ContentValues';
import type { Context } from '../content/Context';
import type { ParcelFileDescriptor } from '../os/ParcelFileDescriptor';
import { cellOf, FieldType, type Texts } from './cells';
import type { Cursor } from './Cursor';
import type { SQLiteDatabase } from './sqlite/SQLiteDatabase';
import type { SQLiteProgram, SQLiteStatement } from './sqlite/SQLiteProgram';
import { bothOf, quoted, selectText, type Clause } from './sqlite/statement-text';

type Simple = 'simpleQueryForLong' | 'simpleQueryForString' | 'simpleQueryForBlobFileDescriptor';

/** `DatabaseUtils.STATEMENT_*`, by a statement's first three letters. */
const STATEMENT_TYPES: Record<string, number> = {
  SEL: 1,
  INS: 2,
  UPD: 2,
  REP: 2,
  DEL: 2,
  ATT: 3,
  BEG: 4,
  COM: 5,
  END: 5,
  ROL: 6,
  PRA: 7,
  CRE: 8,
  DRO: 8,
  ALT: 8,
  ANA: 9,
  DET: 9,
};
const STATEMENT_OTHER = 99;

function* simply<T>(
  query: Simple,
  database: SQLiteDatabase,
  sql: string,
  args: Texts | null,
): Steps<T> {
  const statement = yield* call(database, 'compileStatement', sql);
  return yield* bound(query, statement, args);
}

function bound<T>(query: Simple, statement: SQLiteStatement, args: Texts | null): Steps<T> {
  statement.bindAllArgsAsStrings(args);
  return call(statement, query) as Steps<T>;
}

function rowText(cursor: Cursor): string {
  const lines = Array.from(
    cursor.getColumnNames(),
    (name, column) =>
      `   ${name}=${cursor.getType(column) === FieldType.blob ? '<unprintable>' : cursor.getString(column)}\n`,
  );
  return `${cursor.getPosition()} {\n${lines.join('')}}\n`;
}

function copy(
  cursor: Cursor,
  name: string,
  values: ContentValues,
  key: string,
  read: (column: number) => unknown,
): void {
  const column = cursor.getColumnIndexOrThrow(name);
  values.put(key, cursor.isNull(column) ? null : read(column));
}

function copyIfPresent(
  cursor: Cursor,
  values: ContentValues,
  name: string,
  read: (column: number) => unknown,
): void {
  const column = cursor.getColumnIndex(name);
  if (column >= 0 && !cursor.isNull(column)) values.put(name, read(column));
}

@java('android.database.DatabaseUtils', { newable: true })
export class DatabaseUtils extends JavaObject {
  @api('(Ljava/lang/String;)Ljava/lang/String;') static sqlEscapeString(text: string): string {
    return quoted(text);
  }
  @api('(Ljava/lang/StringBuilder;Ljava/lang/String;)V') static appendEscapedSQLString(
    target: StringBuilder,
    text: string,
  ): void {
    target.append(quoted(text));
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;', { since: 11 })
  static concatenateWhere(first: Clause, second: Clause): Clause {
    return bothOf(first, second);
  }
  @api('([Ljava/lang/String;[Ljava/lang/String;)[Ljava/lang/String;', { since: 11 })
  static appendSelectionArgs(first: Texts | null, second: Texts): Texts {
    return first?.length ? [...first, ...second] : second;
  }
  @api('(Ljava/lang/String;)I', { since: 11 }) static getSqlStatementType(sql: string): number {
    return STATEMENT_TYPES[sql.trim().slice(0, 3).toUpperCase()] ?? STATEMENT_OTHER;
  }

  @api('(Ljava/lang/StringBuilder;Ljava/lang/Object;)V') static appendValueToSql(
    target: StringBuilder,
    value: object | null,
  ): void {
    if (value instanceof JavaBoolean) target.append(value.value ? '1' : '0');
    else target.append(value === null ? 'NULL' : quoted(stringOf(value)));
  }

  @api('(Landroid/database/sqlite/SQLiteProgram;ILjava/lang/Object;)V') static bindObjectToProgram(
    program: SQLiteProgram,
    index: number,
    value: unknown,
  ): void {
    if (value === null) program.bindNull(index);
    else program.bind(index, cellOf(value));
  }

  @api('(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;)J', { blocks: true })
  @api('(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;Ljava/lang/String;)J', {
    since: 11,
    blocks: true,
  })
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;)J',
    { since: 11, blocks: true },
  )
  static queryNumEntries(
    database: SQLiteDatabase,
    table: string,
    where: Clause = null,
    args: Texts | null = null,
  ): bigint {
    return blocking(
      simply('simpleQueryForLong', database, selectText(false, table, ['count(*)'], where), args),
    );
  }

  @api('(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;[Ljava/lang/String;)J', {
    blocks: true,
  })
  static longForQuery(database: SQLiteDatabase, sql: string, args: Texts | null): bigint {
    return blocking(simply('simpleQueryForLong', database, sql, args));
  }
  @api('longForQuery(Landroid/database/sqlite/SQLiteStatement;[Ljava/lang/String;)J', {
    blocks: true,
  })
  static longForStatement(statement: SQLiteStatement, args: Texts | null): bigint {
    return blocking(bound('simpleQueryForLong', statement, args));
  }
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;[Ljava/lang/String;)Ljava/lang/String;',
    { blocks: true },
  )
  static stringForQuery(database: SQLiteDatabase, sql: string, args: Texts | null): string | null {
    return blocking(simply('simpleQueryForString', database, sql, args));
  }
  @api(
    'stringForQuery(Landroid/database/sqlite/SQLiteStatement;[Ljava/lang/String;)Ljava/lang/String;',
    { blocks: true },
  )
  static stringForStatement(statement: SQLiteStatement, args: Texts | null): string | null {
    return blocking(bound('simpleQueryForString', statement, args));
  }
  @api(
    '(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;[Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;',
    { since: 11, blocks: true },
  )
  static blobFileDescriptorForQuery(
    database: SQLiteDatabase,
    sql: string,
    args: Texts | null,
  ): ParcelFileDescriptor | null {
    return blocking(simply('simpleQueryForBlobFileDescriptor', database, sql, args));
  }

  @api('(Landroid/content/Context;Ljava/lang/String;ILjava/lang/String;)V')
  static createDbFromSqlStatements(
    context: Context,
    name: string,
    version: number,
    statements: string,
  ): void {
    const database = context.openOrCreateDatabase(name, 0, null);
    for (const sql of statements.split(';\n')) if (sql) database.execSQL(sql);
    database.setVersion(version);
    database.close();
  }

  @api('(Landroid/database/Cursor;)Ljava/lang/String;') static dumpCurrentRowToString(
    cursor: Cursor,
  ): string {
    return rowText(cursor);
  }

  @api('(Landroid/database/Cursor;)Ljava/lang/String;') static dumpCursorToString(
    cursor: Cursor | null,
  ): string {
    let text = `>>>>> Dumping cursor ${cursor ? stringOf(cursor) : null}\n`;
    const before = cursor?.getPosition() ?? -1;
    for (cursor?.moveToPosition(-1); cursor?.moveToNext();) text += rowText(cursor);
    cursor?.moveToPosition(before);
    return `${text}<<<<<\n`;
  }

  @api('(Landroid/database/Cursor;)V')
  @api('(Landroid/database/Cursor;Ljava/io/PrintStream;)V')
  static dumpCursor(cursor: Cursor | null, stream: PrintStream = System.out): void {
    stream.append(DatabaseUtils.dumpCursorToString(cursor));
  }
  @api('dumpCursor(Landroid/database/Cursor;Ljava/lang/StringBuilder;)V') static dumpCursorInto(
    cursor: Cursor | null,
    target: StringBuilder,
  ): void {
    target.append(DatabaseUtils.dumpCursorToString(cursor));
  }
  @api('(Landroid/database/Cursor;)V')
  @api('(Landroid/database/Cursor;Ljava/io/PrintStream;)V')
  static dumpCurrentRow(cursor: Cursor, stream: PrintStream = System.out): void {
    stream.append(rowText(cursor));
  }
  @api('dumpCurrentRow(Landroid/database/Cursor;Ljava/lang/StringBuilder;)V')
  static dumpCurrentRowInto(cursor: Cursor, target: StringBuilder): void {
    target.append(rowText(cursor));
  }

  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;)V')
  static cursorRowToContentValues(cursor: Cursor, values: ContentValues): void {
    cursor
      .getColumnNames()
      .forEach((name, column) =>
        values.put(
          name,
          cursor.getType(column) === FieldType.blob
            ? cursor.getBlob(column)
            : cursor.getString(column),
        ),
      );
  }

  @api('(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;)V')
  @api(
    '(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;)V',
  )
  static cursorStringToContentValues(
    cursor: Cursor,
    name: string,
    values: ContentValues,
    key = name,
  ): void {
    copy(cursor, name, values, key, (column) => cursor.getString(column));
  }

  @api('(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;)V')
  @api(
    '(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;)V',
  )
  static cursorIntToContentValues(
    cursor: Cursor,
    name: string,
    values: ContentValues,
    key = name,
  ): void {
    copy(cursor, name, values, key, (column) => Integer.valueOf(cursor.getInt(column)));
  }

  @api('(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;)V')
  @api(
    '(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;)V',
  )
  static cursorLongToContentValues(
    cursor: Cursor,
    name: string,
    values: ContentValues,
    key = name,
  ): void {
    copy(cursor, name, values, key, (column) => Long.valueOf(cursor.getLong(column)));
  }

  @api(
    '(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;Ljava/lang/String;)V',
  )
  @api(
    'cursorDoubleToCursorValues(Landroid/database/Cursor;Ljava/lang/String;Landroid/content/ContentValues;)V',
  )
  static cursorDoubleToContentValues(
    cursor: Cursor,
    name: string,
    values: ContentValues,
    key = name,
  ): void {
    copy(cursor, name, values, key, (column) => new Double(cursor.getDouble(column)));
  }

  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorStringToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => cursor.getString(column));
  }
  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorLongToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => Long.valueOf(cursor.getLong(column)));
  }
  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorIntToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => Integer.valueOf(cursor.getInt(column)));
  }
  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorShortToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => Short.valueOf(cursor.getShort(column)));
  }
  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorFloatToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => new Float(cursor.getFloat(column)));
  }
  @api('(Landroid/database/Cursor;Landroid/content/ContentValues;Ljava/lang/String;)V', {
    since: 8,
  })
  static cursorDoubleToContentValuesIfPresent(
    cursor: Cursor,
    values: ContentValues,
    name: string,
  ): void {
    copyIfPresent(cursor, values, name, (column) => new Double(cursor.getDouble(column)));
  }
}
