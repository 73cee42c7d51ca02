import { api, field, java } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { IOException } from './exceptions';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { andThen, forward } from './steps';

@java('java.io.PushbackInputStream')
export class PushbackInputStream extends FilterInputStream {
  /** What was pushed back lies from `pos` to the end. */
  @field('[B') buf = new Int8Array(1);
  @field('I') pos = 1;

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;I)V')
  initPushbackInputStream(source: InputStream, size = 1): this {
    checkArgument(size > 0, 'size <= 0');
    this.buf = new Int8Array(size);
    this.pos = size;
    return this.initFilterInputStream(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    return this.pos < this.buf.length ? this.buf[this.pos++] & 0xff : forward(this.source, 'read');
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    const held = Math.min(count, this.buf.length - this.pos);
    buffer.set(this.buf.subarray(this.pos, (this.pos += held)), offset);
    if (held === count) return held;
    return andThen(
      forward(this.source, 'readRange', buffer, offset + held, count - held),
      (read) => (read < 0 ? held || -1 : held + read),
    );
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    const held = BigInt(Math.max(0, Math.min(Number(count), this.buf.length - this.pos)));
    this.pos += Number(held);
    return count > held
      ? andThen(forward(this.source, 'skip', count - held), (skipped) => held + skipped)
      : held;
  }

  @api('(I)V') unread(unit: number): void {
    this.unreadRange(Int8Array.of(unit));
  }

  @api('unread([B)V') @api('unread([BII)V') unreadRange(
    source: Int8Array,
    offset = 0,
    count = source.length,
  ): void {
    checkSlice(source.length, offset, count);
    if (count > this.pos) throw new IOException('Push back buffer is full');
    this.buf.set(source.subarray(offset, offset + count), (this.pos -= count));
  }

  override available(): number {
    return this.buf.length - this.pos + super.available();
  }
  override mark(): void {}
  override markSupported(): boolean {
    return false;
  }
  override reset(): void {
    throw new IOException('mark/reset not supported');
  }
}
