import { damaged, type ApkError } from '../ApkError';

export function damagedDex(detail: string): ApkError {
  return damaged('The DEX file', detail);
}

/** Reads a DEX file's little-endian and variable-length numbers in sequence. */
export class DexCursor {
  constructor(
    private readonly bytes: Uint8Array,
    public offset: number,
  ) {}

  byte(): number {
    if (this.offset >= this.bytes.length) throw damagedDex('an item runs past the end');
    return this.bytes[this.offset++];
  }

  short(): number {
    return this.byte() | (this.byte() << 8);
  }

  int(): number {
    return (this.short() | (this.short() << 16)) >>> 0;
  }

  unsigned(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value >>> 0;
  }

  signed(): number {
    const start = this.offset;
    const value = this.unsigned();
    const spare = Math.max(0, 32 - 7 * (this.offset - start));
    return (value << spare) >> spare;
  }

  /** Reads `count` items, each of which takes at least a byte. */
  list<T>(count: number, read: () => T): T[] {
    if (count > this.bytes.length - this.offset) throw damagedDex('a list runs past the end');
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  /** A string in modified UTF-8, after its length. */
  string(): string {
    const length = this.unsigned();
    const { bytes, offset } = this;
    // A string that ends after a byte for each character is all ASCII.
    if (bytes[offset + length] === 0) {
      this.offset += length;
      return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length).toString('latin1');
    }
    let text = '';
    for (let remaining = length; remaining > 0; remaining--) {
      let unit = this.byte();
      if (unit >= 0xe0)
        unit = ((unit & 0xf) << 12) | ((this.byte() & 0x3f) << 6) | (this.byte() & 0x3f);
      else if (unit >= 0xc0) unit = ((unit & 0x1f) << 6) | (this.byte() & 0x3f);
      text += String.fromCharCode(unit);
    }
    return text;
  }
}
