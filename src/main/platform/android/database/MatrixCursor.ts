import { Double } from '@java/lang/Double';
import { ClassCastException, IllegalArgumentException } from '@java/lang/exceptions';
import type { JavaIterable } from '@java/lang/Iterable';
import { Long } from '@java/lang/Long';
import { JavaNumber } from '@java/lang/Number';
import { JavaBoolean } from '@java/lang/Boolean';
import { api, classOf, java, JavaObject, stringOf } from '@vm';
import { AbstractCursor } from './AbstractCursor';
import { cellOf, FieldType, typeOfCell } from './cells';
import { CursorIndexOutOfBoundsException } from './exceptions';

@java('android.database.MatrixCursor$RowBuilder')
export class RowBuilder extends JavaObject {
  private next = 0;

  constructor(
    private readonly columns: string[] = [],
    private readonly row: unknown[] = [],
  ) {
    super();
  }

  @api('(Ljava/lang/Object;)Landroid/database/MatrixCursor$RowBuilder;') add(value: unknown): this {
    if (this.next === this.row.length)
      throw new CursorIndexOutOfBoundsException('No more columns left.');
    this.row[this.next++] = value;
    return this;
  }

  @api('add(Ljava/lang/String;Ljava/lang/Object;)Landroid/database/MatrixCursor$RowBuilder;', {
    since: 19,
  })
  addNamed(name: string, value: unknown): this {
    this.columns.forEach((each, column) => {
      if (each === name) this.row[column] = value;
    });
    return this;
  }
}

@java('android.database.MatrixCursor')
export class MatrixCursor extends AbstractCursor {
  private columns: string[] = [];
  private readonly rows: unknown[][] = [];

  @api('<init>([Ljava/lang/String;)V') @api('<init>([Ljava/lang/String;I)V') initMatrixCursor(
    columns: string[],
  ): this {
    this.columns = columns;
    return this;
  }

  @api('()Landroid/database/MatrixCursor$RowBuilder;') newRow(): RowBuilder {
    const row = new Array<unknown>(this.columns.length).fill(null);
    this.rows.push(row);
    return new RowBuilder(this.columns, row);
  }

  @api('([Ljava/lang/Object;)V') addRow(values: unknown[]): void {
    if (values.length !== this.columns.length)
      throw new IllegalArgumentException(
        `columnNames.length = ${this.columns.length}, columnValues.length = ${values.length}`,
      );
    this.rows.push([...values]);
  }

  @api('addRow(Ljava/lang/Iterable;)V') addRowOf(values: JavaIterable<unknown>): void {
    const row: unknown[] = [];
    for (const each = values.iterator(); each.hasNext();) row.push(each.next());
    this.addRow(row);
  }

  getCount(): number {
    return this.rows.length;
  }
  getColumnNames(): string[] {
    return this.columns;
  }

  getString(column: number): string | null {
    const value = this.value(column);
    return value === null ? null : stringOf(value as object);
  }

  getShort(column: number): number {
    return this.number(column, Long.valueOfString).shortValue();
  }
  getInt(column: number): number {
    return this.number(column, Long.valueOfString).intValue();
  }
  getLong(column: number): bigint {
    return this.number(column, Long.valueOfString).longValue();
  }
  getFloat(column: number): number {
    return this.number(column, Double.valueOfString).floatValue();
  }
  getDouble(column: number): number {
    return this.number(column, Double.valueOfString).doubleValue();
  }
  isNull(column: number): boolean {
    return this.value(column) === null;
  }

  override getBlob(column: number): Int8Array | null {
    const value = this.value(column);
    if (value === null || value instanceof Int8Array) return value;
    throw new ClassCastException(`${classOf(value as object).name} cannot be cast to byte[]`);
  }

  override getType(column: number): number {
    const value = this.value(column);
    return value instanceof JavaBoolean ? FieldType.string : typeOfCell(cellOf(value));
  }

  private number(column: number, parse: (text: string) => JavaNumber): JavaNumber {
    const value = this.value(column) ?? Long.valueOf(0n);
    return value instanceof JavaNumber ? value : parse(stringOf(value as object));
  }

  private value(column: number): unknown {
    const { length } = this.columns;
    if (column < 0 || column >= length)
      throw new CursorIndexOutOfBoundsException(
        `Requested column: ${column}, # of columns: ${length}`,
      );
    if (this.mPos < 0) throw new CursorIndexOutOfBoundsException('Before first row.');
    if (this.mPos >= this.rows.length) throw new CursorIndexOutOfBoundsException('After last row.');
    return this.rows[this.mPos][column];
  }
}
