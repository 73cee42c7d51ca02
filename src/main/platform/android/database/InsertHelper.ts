import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { ContentValues } from '../content/ContentValues';
import type { Cell } from './cells';
import type { SQLiteDatabase } from './sqlite/SQLiteDatabase';

@java('android.database.DatabaseUtils$InsertHelper')
export class InsertHelper extends JavaObject {
  declare private database: SQLiteDatabase;
  private table = '';
  private columns: string[] | null = null;
  private prepared: { way: 'insert' | 'replace'; cells: Record<string, Cell> } | null = null;

  @api('<init>(Landroid/database/sqlite/SQLiteDatabase;Ljava/lang/String;)V') initInsertHelper(
    database: SQLiteDatabase,
    table: string,
  ): this {
    this.database = database;
    this.table = table;
    return this;
  }

  @api('(Ljava/lang/String;)I') getColumnIndex(name: string): number {
    const index = this.names.indexOf(name);
    if (index < 0) throw new IllegalArgumentException(`column '${name}' is invalid`);
    return index + 1;
  }

  @api('()V') prepareForInsert(): void {
    this.prepared = { way: 'insert', cells: {} };
  }
  @api('()V') prepareForReplace(): void {
    this.prepared = { way: 'replace', cells: {} };
  }

  /** A column that is bound to null takes its default. */
  @api('(ID)V')
  @api('(IF)V')
  @api('(IJ)V')
  @api('(ILjava/lang/String;)V')
  @api('(I[B)V')
  @api('bindNull(I)V')
  bind(index: number, value: Cell = null): void {
    const { cells } = this.pending;
    if (value === null) Reflect.deleteProperty(cells, this.names[index - 1]);
    else cells[this.names[index - 1]] = value;
  }

  @api('bind(II)V') @api('bind(IZ)V') bindInteger(index: number, value: number | boolean): void {
    this.bind(index, BigInt(value));
  }

  @api('()J') execute(): bigint {
    const { way, cells } = this.pending;
    this.prepared = null;
    return this[way](ContentValues.of(cells));
  }

  @api('(Landroid/content/ContentValues;)J') insert(values: ContentValues): bigint {
    return this.database.insert(this.table, this.names[0], values);
  }
  @api('(Landroid/content/ContentValues;)J') replace(values: ContentValues): bigint {
    return this.database.replace(this.table, this.names[0], values);
  }
  @api('()V') close(): void {
    this.prepared = this.columns = null;
  }

  private get names(): string[] {
    return (this.columns ??= this.database
      .rawQuery(`SELECT * FROM ${this.table}`, null)
      .getColumnNames());
  }

  private get pending() {
    if (!this.prepared)
      throw new IllegalStateException('you must prepare this inserter before calling execute');
    return this.prepared;
  }
}
