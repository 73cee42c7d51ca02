import { api, blocking, call, field, java, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import { FilterOutputStream } from '@java/io/FilterOutputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen, forward } from '@java/io/steps';
import { checkArgument, nonNull } from '../checks';
import { Deflater } from './Deflater';
import { Flush } from './zlib';

@java('java.util.zip.DeflaterOutputStream')
export class DeflaterOutputStream extends FilterOutputStream {
  @field('Ljava/util/zip/Deflater;') def!: Deflater;
  @field('[B') buf = new Int8Array(0);
  private syncFlush = false;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/util/zip/Deflater;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/util/zip/Deflater;I)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/util/zip/Deflater;IZ)V', { since: 19 })
  initDeflaterOutputStream(
    target: OutputStream,
    deflater = new Deflater().initDeflater(),
    size = 512,
    syncFlush = false,
  ): this {
    checkArgument(size > 0, 'buffer size <= 0');
    this.def = nonNull(deflater);
    this.buf = new Int8Array(size);
    this.syncFlush = syncFlush;
    return this.initFilterOutputStream(nonNull(target));
  }

  @api('<init>(Ljava/io/OutputStream;Z)V', { since: 19 }) initFlushing(
    target: OutputStream,
    syncFlush: boolean,
  ): this {
    return this.initDeflaterOutputStream(target, undefined, undefined, syncFlush);
  }
  @api('<init>(Ljava/io/OutputStream;Ljava/util/zip/Deflater;Z)V', { since: 19 }) initFlushingWith(
    target: OutputStream,
    deflater: Deflater,
    syncFlush: boolean,
  ): this {
    return this.initDeflaterOutputStream(target, deflater, undefined, syncFlush);
  }
  @api('(I)V', { blocks: true }) override write(byte: number): void {
    return forward(this as OutputStream, 'writeRange', Int8Array.of(byte), 0, 1);
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    return blocking(this.writing(bytes, offset, count));
  }
  @api('()V', { blocks: true }) deflate(): void {
    return andThen(blocking(this.draining(Flush.NONE)), () => {});
  }
  @api('()V', { blocks: true }) finish(): void {
    return blocking(this.finishing());
  }
  @api('()V', { blocks: true }) override flush(): void {
    return blocking(this.flushing());
  }

  @api('()V', { blocks: true }) override close(): void {
    if (this.closed) return;
    return andThen(forward(this as DeflaterOutputStream, 'finish'), () => {
      this.closed = true;
      return forward(this.target, 'close');
    });
  }

  protected *writing(bytes: Int8Array, offset: number, count: number): Steps<void> {
    if (this.def.finished()) throw new IOException('write beyond end of stream');
    this.def.setInput(bytes, offset, count);
    while (!this.def.needsInput()) yield* this.draining(Flush.NONE);
  }

  protected *finishing(): Steps<void> {
    this.def.finish();
    while (!this.def.finished()) yield* this.draining(Flush.NONE);
  }

  protected emitting(bytes: Int8Array): Steps<void> {
    return call(this.target, 'writeRange', bytes, 0, bytes.length);
  }

  private *flushing(): Steps<void> {
    if (this.syncFlush && !this.def.finished())
      while ((yield* this.draining(Flush.SYNC)) === this.buf.length);
    yield* call(this.target, 'flush');
  }

  private *draining(flush: number): Steps<number> {
    const count = this.def.deflate(this.buf, 0, this.buf.length, flush);
    if (count > 0) yield* call(this.target, 'writeRange', this.buf, 0, count);
    return count;
  }
}
