/** Reads what `pack` writes, from bytes that nobody vouches for. */
import { ARRAY_KINDS, DEEPEST_VALUE, Extension, MOST_VALUES } from './pack';

/** The bytes are not what the format allows. The message completes "is damaged: ". */
export class Malformed extends Error {}

const LONGEST_BIGINT = 1000;
/** Keys and names come again and again, and are found here by a hash of their bytes. */
const shortStrings = new Array<string>(4096).fill('');

export class Unpacker {
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private at = 0;
  private values = 0;

  constructor(
    { buffer, byteOffset, byteLength }: Uint8Array,
    private readonly blob?: (number: number) => Uint8Array,
  ) {
    this.bytes = Buffer.from(buffer, byteOffset, byteLength);
    this.view = new DataView(buffer, byteOffset, byteLength);
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  next(): unknown {
    this.values = 0;
    return this.value(0);
  }

  private value(depth: number): unknown {
    const { view } = this;
    const tag = this.bytes[this.pass(1)];
    if (tag < 0x80) return tag;
    if (tag < 0x90) return this.map(tag & 15, depth + 1);
    if (tag < 0xa0) return this.array(tag & 15, depth + 1);
    if (tag < 0xc0) return this.shortString(tag & 31);
    if (tag >= 0xe0) return tag - 256;
    switch (tag) {
      case 0xc0:
        return null;
      case 0xc2:
        return false;
      case 0xc3:
        return true;
      case 0xc6:
        return new Uint8Array(this.slice(this.size()));
      case 0xc9:
        return this.extension(this.size());
      case 0xca:
        return view.getFloat32(this.pass(4));
      case 0xcb:
        return view.getFloat64(this.pass(8));
      case 0xd1:
        return view.getInt16(this.pass(2));
      case 0xd2:
        return view.getInt32(this.pass(4));
      case 0xdb:
        return this.slice(this.size()).toString();
      case 0xdd:
        return this.array(this.size(), depth + 1);
      case 0xdf:
        return this.map(this.size(), depth + 1);
      default:
        throw new Malformed('a value is of an unknown kind');
    }
  }

  private array(count: number, depth: number): unknown[] {
    this.admit(count, depth);
    const array: unknown[] = [];
    while (count-- > 0) array.push(this.value(depth));
    return array;
  }

  private map(count: number, depth: number): object {
    this.admit(count, depth);
    const map: Record<string, unknown> = {};
    while (count-- > 0) {
      const key = this.value(depth);
      if (typeof key !== 'string') throw new Malformed('a field has no name');
      const value = this.value(depth);
      if (key !== '__proto__') map[key] = value;
      else Object.defineProperty(map, key, { value, enumerable: true, writable: true });
    }
    return map;
  }

  private shortString(size: number): string {
    const { bytes } = this;
    const start = this.pass(size);
    let hash = size;
    for (let index = 0; index < size; index++) hash = (hash * 31 + bytes[start + index]) & 4095;
    const known = shortStrings[hash];
    let same = 0;
    while (same < size && known.charCodeAt(same) === bytes[start + same]) same++;
    if (same === size && known.length === size) return known;
    return (shortStrings[hash] = bytes.toString('utf8', start, start + size));
  }

  private extension(size: number): unknown {
    const type = this.bytes[this.pass(1)];
    const data = this.slice(size);
    if (type === Extension.Undefined) return undefined;
    if (type === Extension.Utf16) return data.toString('utf16le');
    if (type === Extension.Blob && size === 4 && this.blob) return this.blob(data.readUInt32BE());
    if (type === Extension.BigInt && size <= LONGEST_BIGINT && /^-?\d+$/.test(data.toString()))
      return BigInt(data.toString());
    const Kind = type === Extension.TypedArray && size > 0 ? ARRAY_KINDS.at(data[0]) : undefined;
    if (Kind && (size - 1) % Kind.BYTES_PER_ELEMENT === 0)
      return new Kind(new Uint8Array(data.subarray(1)).buffer);
    throw new Malformed('a value is of an unknown kind');
  }

  private admit(count: number, depth: number): void {
    if (depth > DEEPEST_VALUE) throw new Malformed('a value is nested too deeply');
    if ((this.values += count) > MOST_VALUES) throw new Malformed('a record has too many values');
  }

  private size(): number {
    return this.view.getUint32(this.pass(4));
  }

  private slice(size: number): Buffer {
    return this.bytes.subarray(this.pass(size), this.at);
  }

  /** Gives the place of the next `size` bytes. */
  private pass(size: number): number {
    if ((this.at += size) > this.bytes.length) throw new Malformed('a value is cut short');
    return this.at - size;
  }
}

export function unpack(bytes: Uint8Array): unknown {
  return new Unpacker(bytes).next();
}
