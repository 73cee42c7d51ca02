import { api, blocking, call, field, java, type Steps } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { withRoom } from './bytes';
import { IOException } from './exceptions';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { andThen, forward } from './steps';

@java('java.io.BufferedInputStream')
export class BufferedInputStream extends FilterInputStream {
  @field('[B') buf: Int8Array = new Int8Array(0);
  @field('I') count = 0;
  @field('I') pos = 0;
  @field('I') markpos = -1;
  @field('I') marklimit = 0;

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;I)V')
  initBufferedInputStream(source: InputStream, size = 8192): this {
    checkArgument(size > 0, 'Buffer size <= 0');
    this.buf = new Int8Array(size);
    return this.initFilterInputStream(source);
  }

  protected override get source(): InputStream {
    if (!this.in) throw new IOException('Stream closed');
    return this.in;
  }

  @api('()I', { blocks: true }) override read(): number {
    if (this.pos < this.count) return this.buf[this.pos++] & 0xff;
    return andThen(blocking(this.filling()), (held) =>
      held > 0 ? this.buf[this.pos++] & 0xff : -1,
    );
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    if (count > this.count - this.pos) return blocking(this.reading(buffer, offset, count));
    return this.copyOut(buffer, offset, count);
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    if (count <= 0n) return 0n;
    if (this.pos >= this.count && this.markpos < 0) return forward(this.source, 'skip', count);
    return andThen(blocking(this.filling()), (held) => {
      const skipped = Math.min(held, Number(count));
      this.pos += skipped;
      return BigInt(skipped);
    });
  }

  override available(): number {
    return Math.min(this.count - this.pos + this.source.available(), 0x7fffffff);
  }
  override markSupported(): boolean {
    return true;
  }

  override mark(limit: number): void {
    this.marklimit = limit;
    this.markpos = this.pos;
  }

  override reset(): void {
    if (!this.in) throw new IOException('Stream closed');
    if (this.markpos < 0) throw new IOException('Resetting to invalid mark');
    this.pos = this.markpos;
  }

  @api('()V', { blocks: true }) override close(): void {
    const source = this.in;
    this.in = null;
    this.pos = this.count = 0;
    if (source) return forward(source, 'close');
  }

  private copyOut(buffer: Int8Array, offset: number, count: number): number {
    if (count > 16) buffer.set(this.buf.subarray(this.pos, this.pos + count), offset);
    else
      for (let index = 0; index < count; index++)
        buffer[offset + index] = this.buf[this.pos + index];
    this.pos += count;
    return count;
  }

  /** Gives how many bytes are held, which is none only at the end. */
  private *filling(): Steps<number> {
    if (this.pos < this.count) return this.count - this.pos;
    if (this.markpos === 0 && this.pos === this.buf.length && this.pos >= this.marklimit)
      this.markpos = -1;
    const keptFrom = this.markpos < 0 ? this.pos : this.markpos;
    this.buf.copyWithin(0, keptFrom, this.pos);
    this.count = this.pos -= keptFrom;
    this.markpos = Math.min(this.markpos, 0);
    this.buf = withRoom(this.buf, this.pos + 1);
    const read = Math.max(
      0,
      yield* call(this.source, 'readRange', this.buf, this.pos, this.buf.length - this.pos),
    );
    this.count += read;
    return read;
  }

  private *reading(buffer: Int8Array, offset: number, count: number): Steps<number> {
    let done = 0;
    do {
      const direct = this.pos >= this.count && this.markpos < 0 && count - done >= this.buf.length;
      const read = direct
        ? yield* call(this.source, 'readRange', buffer, offset + done, count - done)
        : this.copyOut(buffer, offset + done, Math.min(count - done, yield* this.filling()));
      if (read <= 0) return done || -1;
      done += read;
    } while (done < count && this.source.available() > 0);
    return done;
  }
}
