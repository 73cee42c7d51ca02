import { api, blocking, call, field, java, type Steps } from '@vm';
import { viewOf } from '@java/io/bytes';
import { EOFException, IOException } from '@java/io/exceptions';
import { FilterInputStream } from '@java/io/FilterInputStream';
import { skipping, type InputStream } from '@java/io/InputStream';
import { andThen, forward } from '@java/io/steps';
import { checkArgument, checkSlice, nonNull } from '../checks';
import { DataFormatException, ZipException } from './exceptions';
import { Inflater } from './Inflater';

@java('java.util.zip.InflaterInputStream')
export class InflaterInputStream extends FilterInputStream {
  @field('Ljava/util/zip/Inflater;') inf!: Inflater;
  @field('[B') buf = new Int8Array(0);
  @field('I') len = 0;
  protected ended = false;
  /** How much of `buf` the headers and the inflater have used. */
  private used = 0;
  private closed = false;

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/util/zip/Inflater;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/util/zip/Inflater;I)V')
  initInflaterInputStream(
    source: InputStream,
    inflater = new Inflater().initInflater(),
    size = 512,
  ): this {
    checkArgument(size > 0, 'buffer size <= 0');
    this.inf = nonNull(inflater);
    this.buf = new Int8Array(size);
    return this.initFilterInputStream(nonNull(source));
  }

  @api('()I', { blocks: true }) override read(): number {
    const single = new Int8Array(1);
    return andThen(forward(this as InputStream, 'readRange', single, 0, 1), (count) =>
      count < 0 ? -1 : single[0] & 0xff,
    );
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    this.checkOpen();
    checkSlice(buffer.length, offset, count);
    return count === 0 ? 0 : blocking(this.reading(buffer, offset, count));
  }

  @api('()V', { blocks: true }) fill(): void {
    return andThen(blocking(this.buffering()), (held) => {
      if (!held) throw new EOFException('Unexpected end of ZLIB input stream');
      this.inf.setInput(this.buf, this.used, this.len - this.used);
      this.used = this.len;
    });
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return blocking(skipping(this, Number(count)));
  }

  override available(): number {
    this.checkOpen();
    return this.ended ? 0 : 1;
  }

  override markSupported(): boolean {
    return false;
  }
  override mark(): void {}
  override reset(): void {
    throw new IOException('mark/reset not supported');
  }

  override close(): void {
    if (!this.closed) this.source.close();
    this.closed = true;
  }

  protected checkOpen(): void {
    if (this.closed) throw new IOException('Stream closed');
  }

  protected *reading(buffer: Int8Array, offset: number, count: number): Steps<number> {
    const read = yield* this.inflating(buffer, offset, count);
    this.ended = read < 0;
    return read;
  }

  protected *inflating(buffer: Int8Array, offset: number, count: number): Steps<number> {
    try {
      for (;;) {
        const read = this.inf.inflate(buffer, offset, count);
        if (read > 0) return read;
        if (this.inf.finished() || this.inf.needsDictionary()) return -1;
        if (this.inf.needsInput()) yield* call(this as InflaterInputStream, 'fill');
      }
    } catch (error) {
      throw error instanceof DataFormatException ? new ZipException(error.getMessage()) : error;
    }
  }

  /** Takes back the input that lay beyond the compressed data, and readies the inflater for more. */
  protected reclaimInput(): void {
    this.used = this.len - this.inf.getRemaining();
    this.inf.reset();
  }

  /** Reads bytes that are not compressed. It gives fewer only at the end. */
  protected *readingRaw(count: number): Steps<Int8Array> {
    const bytes = new Int8Array(count);
    let done = 0;
    while (done < count && (yield* this.buffering())) {
      const part = this.buf.subarray(this.used, Math.min(this.len, this.used + count - done));
      bytes.set(part, done);
      done += part.length;
      this.used += part.length;
    }
    return bytes.subarray(0, done);
  }

  protected *readingRecord(size: number): Steps<DataView> {
    const bytes = yield* this.readingRaw(size);
    if (bytes.length < size) throw new EOFException();
    return viewOf(bytes);
  }

  protected hasRawInput(): boolean {
    return this.used < this.len || this.source.available() > 0;
  }

  private *buffering(): Steps<boolean> {
    if (this.used < this.len) return true;
    this.len = yield* call(this.source, 'readRange', this.buf, 0, this.buf.length);
    this.used = 0;
    return this.len >= 0;
  }
}
