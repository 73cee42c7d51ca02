/**
 * Writes MessagePack from which every value comes back as it went in. The MessagePack library turns
 * undefined into null, -0 into 0, typed arrays into bytes and lone surrogates into U+FFFD.
 */
export enum Extension {
  Undefined,
  BigInt,
  Utf16,
  TypedArray,
  Blob,
}

/** A file names a kind by its place here. */
export const ARRAY_KINDS = [
  Int8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const;

export const DEEPEST_VALUE = 1000;
/** In one record. A byte of a file can stand for an object, so its size alone is no bound. */
export const MOST_VALUES = 1 << 23;

const SMALLEST_BLOB = 2048;
const FIRST_SIZE = 4096;
const LARGEST_KEPT_BUFFER = 1 << 20;
const LONE_SURROGATE = /\p{Surrogate}/u;

export class Packer {
  length = 0;
  private bytes = Buffer.allocUnsafeSlow(FIRST_SIZE);
  private view = new DataView(this.bytes.buffer);
  private values = 0;

  /** @param setAside Takes a large byte array, and gives the number that stands for it. */
  constructor(private readonly setAside?: (bytes: Uint8Array) => number) {}

  /** Adds a value, or throws and adds nothing. */
  add(value: unknown): void {
    const { length } = this;
    this.values = 0;
    try {
      this.value(value, 0);
    } catch (error) {
      this.length = length;
      throw error;
    }
  }

  /** What was added. The next `add` writes over it. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    if (this.bytes.length > LARGEST_KEPT_BUFFER) this.resize(FIRST_SIZE);
    return taken;
  }

  private value(value: unknown, depth: number): void {
    this.reserve(40);
    if (typeof value === 'number') return this.number(value);
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'boolean') return this.byte(value ? 0xc3 : 0xc2);
    if (value === null) return this.byte(0xc0);
    if (typeof value === 'object') return this.object(value, depth + 1);
    if (value === undefined) return this.extension(Extension.Undefined, 0);
    if (typeof value !== 'bigint') throw new Error(`it holds a ${typeof value}`);
    const digits = Buffer.from(String(value));
    this.extension(Extension.BigInt, digits.length);
    this.raw(digits);
  }

  private object(value: object, depth: number): void {
    if (depth > DEEPEST_VALUE) throw new Error('it is nested too deeply');
    if (Array.isArray(value)) {
      this.count(0x90, 0xdd, value.length);
      for (let index = 0; index < value.length; index++) this.value(value[index], depth);
    } else if (ArrayBuffer.isView(value)) this.typedArray(value);
    else {
      if (Symbol.toStringTag in value) throw new Error(`it holds ${String(value)}`);
      const keys = Object.keys(value);
      this.count(0x80, 0xdf, keys.length);
      for (const key of keys) {
        this.reserve(40);
        this.string(key);
        this.value((value as Record<string, unknown>)[key], depth);
      }
    }
  }

  private number(value: number): void {
    const { view } = this;
    if ((value | 0) === value && (value !== 0 || 1 / value > 0)) {
      if (value >= -32 && value < 128) return this.byte(value);
      if (value >= -0x8000 && value < 0x8000) view.setInt16(this.tag(0xd1, 2), value);
      else view.setInt32(this.tag(0xd2, 4), value);
    } else if (Math.fround(value) === value) view.setFloat32(this.tag(0xca, 4), value);
    else view.setFloat64(this.tag(0xcb, 8), value);
  }

  private string(text: string): void {
    if (text.length < 32 && this.shortAscii(text)) return;
    if (LONE_SURROGATE.test(text)) {
      this.extension(Extension.Utf16, text.length * 2);
      return this.raw(Buffer.from(text, 'utf16le'));
    }
    const size = Buffer.byteLength(text);
    this.view.setUint32(this.tag(0xdb, 4), size);
    this.reserve(size);
    this.length += this.bytes.write(text, this.length);
  }

  private shortAscii(text: string): boolean {
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = 0xa0 | text.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return false;
      bytes[at++] = code;
    }
    this.length = at;
    return true;
  }

  private typedArray(array: ArrayBufferView): void {
    if (!(array instanceof Uint8Array)) {
      const kind = ARRAY_KINDS.findIndex((each) => array instanceof each);
      if (kind < 0) throw new Error(`it holds ${String(array)}`);
      this.extension(Extension.TypedArray, 1 + array.byteLength);
      this.byte(kind);
      this.raw(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    } else if (this.setAside && array.length >= SMALLEST_BLOB) {
      this.extension(Extension.Blob, 4);
      this.view.setUint32(this.length, this.setAside(array));
      this.length += 4;
    } else {
      this.view.setUint32(this.tag(0xc6, 4), array.length);
      this.raw(array);
    }
  }

  private count(shortTag: number, longTag: number, count: number): void {
    if ((this.values += count) > MOST_VALUES) throw new Error('it holds too many values');
    if (count < 16) this.byte(shortTag | count);
    else this.view.setUint32(this.tag(longTag, 4), count);
  }

  private extension(type: Extension, size: number): void {
    this.view.setUint32(this.tag(0xc9, 4), size);
    this.byte(type);
  }

  /** Gives the place of the `size` bytes that follow the tag. */
  private tag(tag: number, size: number): number {
    this.byte(tag);
    return (this.length += size) - size;
  }

  private byte(value: number): void {
    this.bytes[this.length++] = value;
  }

  private raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  private reserve(size: number): void {
    if (this.length + size > this.bytes.length) this.resize(2 * (this.length + size));
  }

  private resize(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size);
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

export function pack(value: unknown): Uint8Array {
  const packer = new Packer();
  packer.add(value);
  return packer.take();
}
