import { damaged, type ApkError } from './ApkError';

/** Little-endian reads from one file, which report a read past its end as damage. */
export class ByteView {
  readonly bytes: Buffer;

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get length(): number {
    return this.bytes.length;
  }

  damaged(cause: string): ApkError {
    return damaged(this.file, cause);
  }

  require(offset: number, length: number): void {
    if (offset < 0 || offset + length > this.bytes.length) {
      throw this.damaged('it points past its own end');
    }
  }

  uint8(offset: number): number {
    this.require(offset, 1);
    return this.bytes[offset];
  }

  uint16(offset: number): number {
    this.require(offset, 2);
    return this.bytes[offset] | (this.bytes[offset + 1] << 8);
  }

  int32(offset: number): number {
    this.require(offset, 4);
    const { bytes } = this;
    return (
      bytes[offset] |
      (bytes[offset + 1] << 8) |
      (bytes[offset + 2] << 16) |
      (bytes[offset + 3] << 24)
    );
  }

  uint32(offset: number): number {
    return this.int32(offset) >>> 0;
  }

  slice(offset: number, length: number): Buffer {
    this.require(offset, length);
    return this.bytes.subarray(offset, offset + length);
  }

  text(offset: number, byteLength: number, encoding: 'utf8' | 'utf16le' | 'latin1'): string {
    this.require(offset, byteLength);
    return this.bytes.toString(encoding, offset, offset + byteLength);
  }
}
