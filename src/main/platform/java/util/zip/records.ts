/** The little-endian records of the zip and gzip formats. */
import { viewOf } from '@java/io/bytes';

export const LOCAL_HEADER = 0x04034b50;
export const DATA_DESCRIPTOR = 0x08074b50;
export const DIRECTORY_HEADER = 0x02014b50;
export const DIRECTORY_END = 0x06054b50;
export const HAS_DESCRIPTOR = 0x8;
export const UTF8_NAMES = 0x800;

/** A number goes as 16 bits, a `bigint` as 32, and bytes as they are. */
export function record(...fields: (number | bigint | Int8Array)[]): Int8Array {
  const sizeOf = (field: (typeof fields)[number]) =>
    typeof field === 'number' ? 2 : typeof field === 'bigint' ? 4 : field.length;
  const bytes = new Int8Array(fields.reduce<number>((sum, field) => sum + sizeOf(field), 0));
  const view = viewOf(bytes);
  let offset = 0;
  for (const field of fields) {
    if (typeof field === 'number') view.setUint16(offset, field, true);
    else if (typeof field === 'bigint') view.setUint32(offset, Number(field), true);
    else bytes.set(field, offset);
    offset += sizeOf(field);
  }
  return bytes;
}

export function longAt(view: DataView, offset: number): bigint {
  return BigInt(view.getUint32(offset, true));
}
