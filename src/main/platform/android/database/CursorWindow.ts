import { IllegalStateException } from '@java/lang/exceptions';
import { api, field, java } from '@vm';
import type { Parcel } from '../os/Parcel';
import { readTagged, writeTagged } from '../os/parcel-values';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import {
  boxed,
  cellBlob,
  cellDouble,
  cellLong,
  cellOf,
  cellText,
  FieldType,
  typeOfCell,
  type Cell,
} from './cells';
import type { CharArrayBuffer } from './CharArrayBuffer';
import { SQLiteClosable } from './sqlite/SQLiteClosable';

/** Unlike Android's, it has no size limit, so one window holds a whole result. */
@java('android.database.CursorWindow', { implements: [Parcelable] })
export class CursorWindow extends SQLiteClosable implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    CursorWindow.newFromParcel(parcel),
  );
  private rows: Cell[][] = [];
  private columns = 0;
  private start = 0;

  @api('<init>(Z)V')
  @api('<init>(Ljava/lang/String;)V', { since: 15 })
  @api('<init>(Ljava/lang/String;J)V', { since: 28 })
  initCursorWindow(): this {
    return this;
  }

  @api('(Landroid/os/Parcel;)Landroid/database/CursorWindow;') static newFromParcel(
    parcel: Parcel,
  ): CursorWindow {
    const [start, columns, count] = [parcel.readInt(), parcel.readInt(), parcel.readInt()];
    const row = () => Array.from({ length: columns }, () => cellOf(readTagged(parcel)));
    return new CursorWindow().adopt(Array.from({ length: count }, row), columns, start);
  }

  adopt(rows: Cell[][], columns: number, start = 0): this {
    this.rows = rows;
    this.columns = columns;
    this.start = start;
    return this;
  }

  cell(row: number, column: number): Cell {
    const cell = this.rows[row - this.start]?.[column];
    if (cell !== undefined) return cell;
    this.checkOpen();
    throw new IllegalStateException(
      `Couldn't read row ${row - this.start}, col ${column} from CursorWindow.  Make sure the Cursor is initialized correctly before accessing data from it.`,
    );
  }

  @api('()V') clear(): void {
    this.adopt([], 0);
  }
  @api('()I') getStartPosition(): number {
    return this.start;
  }
  @api('(I)V') setStartPosition(start: number): void {
    this.start = start;
  }
  @api('()I') getNumRows(): number {
    return this.rows.length;
  }

  @api('(I)Z') setNumColumns(count: number): boolean {
    if ((this.columns > 0 || this.rows.length > 0) && count !== this.columns) return false;
    this.columns = count;
    return true;
  }

  @api('()Z') allocRow(): boolean {
    this.rows.push(new Array<Cell>(this.columns).fill(null));
    return true;
  }

  @api('()V') freeLastRow(): void {
    this.rows.pop();
  }

  @api('(II)I', { since: 11 }) getType(row: number, column: number): number {
    return typeOfCell(this.rows[row - this.start]?.[column] ?? null);
  }
  @api('(II)Z') isNull(row: number, column: number): boolean {
    return this.getType(row, column) === FieldType.null;
  }
  @api('(II)Z') isBlob(row: number, column: number): boolean {
    return this.isNull(row, column) || this.getType(row, column) === FieldType.blob;
  }
  @api('(II)Z', { since: 5 }) isString(row: number, column: number): boolean {
    return this.isNull(row, column) || this.getType(row, column) === FieldType.string;
  }
  @api('(II)Z', { since: 5 }) isLong(row: number, column: number): boolean {
    return this.getType(row, column) === FieldType.integer;
  }
  @api('(II)Z', { since: 5 }) isFloat(row: number, column: number): boolean {
    return this.getType(row, column) === FieldType.float;
  }
  @api('(II)[B') getBlob(row: number, column: number): Int8Array | null {
    return cellBlob(this.cell(row, column));
  }
  @api('(II)Ljava/lang/String;') getString(row: number, column: number): string | null {
    return cellText(this.cell(row, column));
  }
  @api('(II)J') getLong(row: number, column: number): bigint {
    return cellLong(this.cell(row, column));
  }
  @api('(II)I') @api('getShort(II)S') getInt(row: number, column: number): number {
    return Number(BigInt.asIntN(32, this.getLong(row, column)));
  }
  @api('(II)D') @api('getFloat(II)F') getDouble(row: number, column: number): number {
    return cellDouble(this.cell(row, column));
  }
  @api('(IILandroid/database/CharArrayBuffer;)V') copyStringToBuffer(
    row: number,
    column: number,
    buffer: CharArrayBuffer,
  ): void {
    buffer.fill(this.getString(row, column) ?? '');
  }

  @api('putBlob([BII)Z')
  @api('putString(Ljava/lang/String;II)Z')
  @api('putLong(JII)Z')
  @api('putDouble(DII)Z')
  put(value: Cell, row: number, column: number): boolean {
    const cells = this.rows[row - this.start];
    if (cells?.[column] === undefined) return false;
    cells[column] = value instanceof Int8Array ? value.slice() : value;
    return true;
  }

  @api('(II)Z') putNull(row: number, column: number): boolean {
    return this.put(null, row, column);
  }

  onAllReferencesReleased(): void {
    this.clear();
  }
  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    for (const size of [this.start, this.columns, this.rows.length]) parcel.writeInt(size);
    for (const cell of this.rows.flat()) writeTagged(parcel, boxed(cell));
  }
}
