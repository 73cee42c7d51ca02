/** The five kinds of value that a row holds, and Android's conversions between them. */
import { JavaBoolean } from '@java/lang/Boolean';
import { Byte } from '@java/lang/Byte';
import { Double } from '@java/lang/Double';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { Short } from '@java/lang/Short';
import { stringOf } from '@vm';
import { SQLiteException } from './sqlite/exceptions';

/** An integer is a `bigint`, and a `number` is always a float. */
export type Cell = null | bigint | number | string | Int8Array;
export type Texts = (string | null)[];

export interface Rows {
  columns: string[];
  rows: Cell[][];
}

/** `Cursor.FIELD_TYPE_*`. */
export const FieldType = { null: 0, integer: 1, float: 2, string: 3, blob: 4 } as const;

const LONG_LIMIT = 2n ** 63n;

export function typeOfCell(cell: Cell): number {
  if (cell === null) return FieldType.null;
  if (typeof cell === 'bigint') return FieldType.integer;
  if (typeof cell === 'number') return FieldType.float;
  return typeof cell === 'string' ? FieldType.string : FieldType.blob;
}

/** A Java object as it is bound to a statement. */
export function cellOf(value: unknown): Cell {
  if (value === null || typeof value === 'string' || value instanceof Int8Array) return value;
  if (value instanceof Long) return value.value;
  if (value instanceof Integer || value instanceof Short || value instanceof Byte)
    return value.longValue();
  if (value instanceof Double || value instanceof Float) return value.doubleValue();
  if (value instanceof JavaBoolean) return value.value ? 1n : 0n;
  return stringOf(value);
}

export function boxed(cell: Cell): unknown {
  if (typeof cell === 'bigint') return Long.valueOf(cell);
  return typeof cell === 'number' ? new Double(cell) : cell;
}

function refuse(from: string, to: string): never {
  throw new SQLiteException(`unknown error (code 0): Unable to convert ${from} to ${to}`);
}

/** C's `%g`, which is why a float read as text has only six digits. */
function sixDigits(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-inf' : 'inf';
  const [digits, power] = value.toExponential(5).split('e');
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 6) return `${Number(value.toPrecision(6))}`;
  return `${Number(digits)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
}

export function cellText(cell: Cell): string | null {
  if (cell === null || typeof cell === 'string') return cell;
  if (cell instanceof Int8Array) refuse('BLOB', 'string');
  return typeof cell === 'number' ? sixDigits(cell) : `${cell}`;
}

function saturated(value: bigint): bigint {
  if (value >= LONG_LIMIT) return LONG_LIMIT - 1n;
  return value < -LONG_LIMIT ? -LONG_LIMIT : value;
}

export function cellLong(cell: Cell): bigint {
  if (typeof cell === 'bigint') return cell;
  if (cell instanceof Int8Array) refuse('BLOB', 'long');
  if (typeof cell === 'number') return new Double(cell).longValue();
  const [, sign, digits] = /^\s*([+-]?)(0x[\da-f]+|0[0-7]*|\d+)/i.exec(cell ?? '') ?? ['', '', '0'];
  const size = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  return saturated(sign === '-' ? -size : size);
}

export function cellDouble(cell: Cell): number {
  if (cell instanceof Int8Array) refuse('BLOB', 'double');
  return typeof cell === 'string' ? Number.parseFloat(cell) || 0 : Number(cell);
}

/** Text comes with the zero that ends it. */
export function cellBlob(cell: Cell): Int8Array | null {
  if (cell === null) return null;
  if (cell instanceof Int8Array) return cell.slice();
  if (typeof cell === 'string') return new Int8Array(Buffer.from(`${cell}\0`));
  return refuse(typeof cell === 'bigint' ? 'INTEGER' : 'FLOAT', 'blob');
}
