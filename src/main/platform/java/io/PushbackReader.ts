import { api, java } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { IOException } from './exceptions';
import { FilterReader } from './FilterReader';
import type { Reader } from './Reader';
import { andThen, forward } from './steps';

@java('java.io.PushbackReader')
export class PushbackReader extends FilterReader {
  /** What was pushed back lies from `pos` to the end. */
  private buf = new Uint16Array(1);
  private pos = 1;

  @api('<init>(Ljava/io/Reader;)V') @api('<init>(Ljava/io/Reader;I)V') initPushbackReader(
    source: Reader,
    size = 1,
  ): this {
    checkArgument(size > 0, 'size <= 0');
    this.buf = new Uint16Array(size);
    this.pos = size;
    return this.initFilterReader(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    return this.pos < this.buf.length ? this.buf[this.pos++] : forward(this.in, 'read');
  }

  @api('read([CII)I', { blocks: true }) override readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    const held = Math.min(count, this.buf.length - this.pos);
    buffer.set(this.buf.subarray(this.pos, (this.pos += held)), offset);
    if (held === count) return held;
    return andThen(forward(this.in, 'readRange', buffer, offset + held, count - held), (read) =>
      read < 0 ? held || -1 : held + read,
    );
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    const held = BigInt(Math.max(0, Math.min(Number(count), this.buf.length - this.pos)));
    this.pos += Number(held);
    return count > held
      ? andThen(forward(this.in, 'skip', count - held), (skipped) => held + skipped)
      : held;
  }

  @api('(I)V') unread(unit: number): void {
    this.unreadRange(Uint16Array.of(unit));
  }

  @api('unread([C)V') @api('unread([CII)V') unreadRange(
    source: Uint16Array,
    offset = 0,
    count = source.length,
  ): void {
    checkSlice(source.length, offset, count);
    if (count > this.pos) throw new IOException('Pushback buffer overflow');
    this.buf.set(source.subarray(offset, offset + count), (this.pos -= count));
  }

  override ready(): boolean {
    return this.pos < this.buf.length || super.ready();
  }
  override mark(): void {
    this.reset();
  }
  override markSupported(): boolean {
    return false;
  }
  override reset(): void {
    throw new IOException('mark/reset not supported');
  }
}
