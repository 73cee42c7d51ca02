/** Little-endian wire formats, each declared once: its type, reader and writer follow. */

export class ByteReader {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Throws a `RangeError` where the data ends early. */
  take(count: number): Uint8Array {
    if (this.offset + count > this.bytes.length) throw new RangeError('The data ends early');
    return this.bytes.subarray(this.offset, (this.offset += count));
  }
}

export interface Layout<T> {
  read(reader: ByteReader): T;
  write(value: T): number[];
}

export type ValueOf<L> = L extends Layout<infer T> ? T : never;

/** An unsigned integer of `size` bytes. Beyond 53 bits it is rounded. */
function unsigned(size: number): Layout<number> {
  return {
    read: (reader) => reader.take(size).reduceRight((sum, byte) => sum * 256 + byte, 0),
    write: (value) => Array.from({ length: size }, (_, at) => Math.floor(value / 256 ** at) & 0xff),
  };
}

export const u8 = unsigned(1);
export const u16 = unsigned(2);
export const u32 = unsigned(4);
export const u64 = unsigned(8);

export function listOf<T>(count: Layout<number>, element: Layout<T>): Layout<T[]> {
  return {
    read(reader) {
      const values: T[] = [];
      for (let left = count.read(reader); left > 0; left--) values.push(element.read(reader));
      return values;
    },
    write: (values) => [...count.write(values.length), ...values.flatMap(element.write)],
  };
}

export function record<T extends object>(fields: {
  [Name in keyof T]: Layout<T[Name]>;
}): Layout<T> {
  const names = Object.keys(fields) as (keyof T)[];
  return {
    read: (reader) =>
      Object.fromEntries(names.map((name) => [name, fields[name].read(reader)])) as T,
    write: (value) => names.flatMap((name) => fields[name].write(value[name])),
  };
}

/** Null where the bytes are too few. */
export function decode<T>(layout: Layout<T>, bytes: Uint8Array): T | null {
  try {
    return layout.read(new ByteReader(bytes));
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

export function encode<T>(layout: Layout<T>, value: T): Uint8Array {
  return Uint8Array.from(layout.write(value));
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export const hexDigits = (value: number, width: number) => value.toString(16).padStart(width, '0');
