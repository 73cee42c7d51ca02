import { api, field, java } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { andThen, forward } from './steps';

@java('java.io.BufferedOutputStream')
export class BufferedOutputStream extends FilterOutputStream {
  @field('[B') buf = new Int8Array(0);
  @field('I') count = 0;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;I)V')
  initBufferedOutputStream(target: OutputStream, size = 8192): this {
    checkArgument(size > 0, 'Buffer size <= 0');
    this.buf = new Int8Array(size);
    return this.initFilterOutputStream(target);
  }

  @api('(I)V', { blocks: true }) override write(byte: number): void {
    if (this.count < this.buf.length) this.buf[this.count++] = byte;
    else return andThen(this.drain(), () => void (this.buf[this.count++] = byte));
  }

  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    checkSlice(bytes.length, offset, count);
    if (count >= this.buf.length)
      return andThen(this.drain(), () => forward(this.target, 'writeRange', bytes, offset, count));
    if (count > this.buf.length - this.count)
      return andThen(this.drain(), () => this.hold(bytes, offset, count));
    this.hold(bytes, offset, count);
  }

  @api('()V', { blocks: true }) override flush(): void {
    return andThen(this.drain(), () => forward(this.target, 'flush'));
  }

  private hold(bytes: Int8Array, offset: number, count: number): void {
    this.buf.set(bytes.subarray(offset, offset + count), this.count);
    this.count += count;
  }

  private drain(): void {
    if (this.count > 0)
      return andThen(
        forward(this.target, 'writeRange', this.buf, 0, this.count),
        () => void (this.count = 0),
      );
  }
}
