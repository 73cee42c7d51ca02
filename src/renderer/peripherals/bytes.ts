/** Bytes as people write and read them. */
import { fromHex, toHex } from '@shared/nfc/bytes';

/** Takes pairs of digits, with or without `0x` and separators. Null for anything else. */
export function parseHex(text: string): Uint8Array | null {
  const groups = text.split(/[\s,:-]+/).map((group) => group.replace(/^0x(?=.)/i, ''));
  return groups.every((group) => /^([\da-f]{2})*$/i.test(group)) ? fromHex(groups.join('')) : null;
}

export function shortHex(bytes: Uint8Array, most: number): string {
  return toHex(bytes.subarray(0, most), ' ') + (bytes.length > most ? ' …' : '');
}

/** Rows of an offset, bytes in hex, and the same in ASCII. */
export function hexDump(bytes: Uint8Array, width = 16): string {
  const rows = [];
  for (let at = 0; at < bytes.length; at += width) {
    const row = bytes.subarray(at, at + width);
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, '·');
    const offset = at.toString(16).toUpperCase().padStart(4, '0');
    rows.push(`${offset}  ${toHex(row, ' ').padEnd(3 * width)} ${text}`);
  }
  return rows.join('\n');
}

export const NUMBER_FORMATS = {
  uint8: (view, at) => view.getUint8(at),
  int8: (view, at) => view.getInt8(at),
  'uint16 LE': (view, at) => view.getUint16(at, true),
  'int16 LE': (view, at) => view.getInt16(at, true),
  'uint32 LE': (view, at) => view.getUint32(at, true),
  'int32 LE': (view, at) => view.getInt32(at, true),
  'float32 LE': (view, at) => view.getFloat32(at, true),
  'uint16 BE': (view, at) => view.getUint16(at),
  'int16 BE': (view, at) => view.getInt16(at),
  text: (view, at) =>
    parseFloat(
      new TextDecoder().decode(
        new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(at),
      ),
    ),
} satisfies Record<string, (view: DataView, at: number) => number>;
export type NumberFormat = keyof typeof NUMBER_FORMATS;

/** NaN where the bytes hold no such number. */
export function readNumber(bytes: Uint8Array, format: NumberFormat, offset: number): number {
  try {
    return NUMBER_FORMATS[format](
      new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
      offset,
    );
  } catch (error) {
    if (error instanceof RangeError) return NaN;
    throw error;
  }
}
