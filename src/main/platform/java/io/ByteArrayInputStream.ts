import { api, field, java } from '@vm';
import { checkSlice } from '@java/util/checks';
import { signedBytes } from './bytes';
import { InputStream } from './InputStream';

@java('java.io.ByteArrayInputStream')
export class ByteArrayInputStream extends InputStream {
  @field('[B') buf: Int8Array = new Int8Array(0);
  @field('I') pos = 0;
  @field('I') count = 0;
  @field('I', { name: 'mark' }) marked = 0;

  @api('<init>([B)V')
  @api('<init>([BII)V')
  initByteArrayInputStream(bytes: Int8Array, offset = 0, count = bytes.length): this {
    this.buf = bytes;
    this.pos = this.marked = offset;
    this.count = Math.min(offset + count, bytes.length);
    return this;
  }

  read(): number {
    return this.pos < this.count ? this.buf[this.pos++] & 0xff : -1;
  }

  override readRange(buffer: Int8Array, offset: number, count: number): number {
    checkSlice(buffer.length, offset, count);
    if (this.pos >= this.count) return -1;
    const taken = Math.min(count, this.count - this.pos);
    buffer.set(this.buf.subarray(this.pos, (this.pos += taken)), offset);
    return taken;
  }

  override skip(count: bigint): bigint {
    const skipped = Math.max(0, Math.min(Number(count), this.count - this.pos));
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): number {
    return this.count - this.pos;
  }
  override markSupported(): boolean {
    return true;
  }
  override mark(): void {
    this.marked = this.pos;
  }
  override reset(): void {
    this.pos = this.marked;
  }
}

/** A stream over bytes that the platform holds. It does not copy them. */
export function streamOfBytes(bytes: Uint8Array | Int8Array): ByteArrayInputStream {
  return new ByteArrayInputStream().initByteArrayInputStream(
    bytes instanceof Int8Array ? bytes : signedBytes(bytes),
  );
}
