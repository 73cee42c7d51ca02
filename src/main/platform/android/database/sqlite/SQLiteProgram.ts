import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, blocking, java, type Steps } from '@vm';
import { descriptorOver } from '../../content/res/AssetFileDescriptor';
import type { ParcelFileDescriptor } from '../../os/ParcelFileDescriptor';
import { cellBlob, cellLong, cellText, type Cell, type Texts } from '../cells';
import type { Outcome, Shape } from './engine/Connection';
import { SQLiteDoneException, SQLiteException } from './exceptions';
import { SQLiteClosable } from './SQLiteClosable';
import type { SQLiteDatabase } from './SQLiteDatabase';

export function withoutRows(outcome: Outcome): Outcome {
  if (outcome.rows.length === 0) return outcome;
  throw new SQLiteException(
    'unknown error (code 0): Queries can be performed using SQLiteDatabase query or rawQuery methods only.',
  );
}

export const insertedId = ({ changes, lastRowId }: Outcome) => (changes > 0 ? lastRowId : -1n);

@java('android.database.sqlite.SQLiteProgram', { abstract: {} })
export abstract class SQLiteProgram extends SQLiteClosable {
  private readonly args: Cell[];

  constructor(
    readonly database: SQLiteDatabase,
    readonly sql: string,
    readonly shape: Shape,
  ) {
    super();
    this.args = new Array<Cell>(shape.parameters).fill(null);
  }

  @api('bindLong(IJ)V')
  @api('bindDouble(ID)V')
  @api('bindString(ILjava/lang/String;)V')
  @api('bindBlob(I[B)V')
  bind(index: number, value: Cell): void {
    if (value === null)
      throw new IllegalArgumentException(`the bind value at index ${index} is null`);
    this.bindNull(index);
    this.args[index - 1] = value;
  }

  @api('(I)V') bindNull(index: number): void {
    if (index < 1 || index > this.args.length)
      throw new IllegalArgumentException(
        `Cannot bind argument at index ${index} because the index is out of range.  The statement has ${this.args.length} parameters.`,
      );
    this.args[index - 1] = null;
  }

  @api('([Ljava/lang/String;)V', { since: 11 }) bindAllArgsAsStrings(args: Texts | null): void {
    for (let index = args?.length ?? 0; args && index > 0; index--)
      this.bind(index, args[index - 1]);
  }

  @api('()V') clearBindings(): void {
    this.args.fill(null);
  }
  onAllReferencesReleased(): void {
    this.clearBindings();
  }

  *running<T>(take: (outcome: Outcome) => T): Steps<T> {
    this.checkOpen();
    return take(yield* this.database.running(this.sql, [...this.args]));
  }
}

@java('android.database.sqlite.SQLiteQuery')
export class SQLiteQuery extends SQLiteProgram {
  override toString(): string {
    return `SQLiteQuery: ${this.sql}`;
  }
}

export function firstCell({ rows }: Outcome): Cell {
  if (rows.length === 0) throw new SQLiteDoneException();
  return rows[0][0];
}

/** SQLite's own conversion, which keeps more digits than a cursor's. */
function textOf(cell: Cell): string | null {
  if (cell instanceof Int8Array) return Buffer.from(cell).toString();
  if (typeof cell !== 'number') return cellText(cell);
  return Number.isInteger(cell) ? cell.toFixed(1) : `${Number(cell.toPrecision(15))}`;
}

@java('android.database.sqlite.SQLiteStatement')
export class SQLiteStatement extends SQLiteProgram {
  @api('()V', { blocks: true }) execute(): void {
    return blocking(this.running((outcome) => void withoutRows(outcome)));
  }
  @api('()J', { blocks: true }) executeInsert(): bigint {
    return blocking(this.running((outcome) => insertedId(withoutRows(outcome))));
  }
  @api('()I', { since: 11, blocks: true }) executeUpdateDelete(): number {
    return blocking(this.running((outcome) => withoutRows(outcome).changes));
  }
  @api('()J', { blocks: true }) simpleQueryForLong(): bigint {
    return blocking(this.running((outcome) => cellLong(firstCell(outcome))));
  }
  @api('()Ljava/lang/String;', { blocks: true }) simpleQueryForString(): string | null {
    return blocking(this.running((outcome) => textOf(firstCell(outcome))));
  }

  @api('()Landroid/os/ParcelFileDescriptor;', { since: 11, blocks: true })
  simpleQueryForBlobFileDescriptor(): ParcelFileDescriptor | null {
    return blocking(
      this.running((outcome) => {
        const bytes = cellBlob(firstCell(outcome));
        return bytes && descriptorOver(bytes);
      }),
    );
  }

  override toString(): string {
    return `SQLiteProgram: ${this.sql}`;
  }
}
