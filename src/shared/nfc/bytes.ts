/** Small helpers for building and reading the frames that tags exchange. */
type Part = number | ArrayLike<number>;

export function frame(...parts: Part[]): Uint8Array {
  return Uint8Array.from(
    parts.flatMap((part) => (typeof part === 'number' ? part : Array.from(part))),
  );
}

export function fromHex(text: string): Uint8Array {
  return Uint8Array.from(text.match(/[0-9a-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
}

export function toHex(bytes: ArrayLike<number>, separator = ''): string {
  return Array.from(bytes, (byte) => (byte & 0xff).toString(16).padStart(2, '0'))
    .join(separator)
    .toUpperCase();
}

export function sameBytes(first: ArrayLike<number>, second: ArrayLike<number>): boolean {
  return (
    first.length === second.length && Array.from(first).every((byte, at) => byte === second[at])
  );
}

export function bigEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, at) => (value >>> (8 * (length - 1 - at))) & 0xff);
}

export function readBigEndian(bytes: Uint8Array, offset: number, length: number): number {
  return bytes.subarray(offset, offset + length).reduce((value, byte) => value * 256 + byte, 0);
}

export function padded(bytes: Uint8Array, length: number): Uint8Array {
  const whole = new Uint8Array(length);
  whole.set(bytes.subarray(0, length));
  return whole;
}

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
