import { api, blocking, call, java, type Steps } from '@vm';
import { checkSlice, nonNull } from '@java/util/checks';
import { SnapshotIterator, type Enumeration } from '@java/util/Iterator';
import { InputStream } from './InputStream';

@java('java.io.SequenceInputStream')
export class SequenceInputStream extends InputStream {
  private rest: Enumeration<InputStream> | null = null;
  private current: InputStream | null = null;

  @api('<init>(Ljava/util/Enumeration;)V') initSequenceInputStream(
    streams: Enumeration<InputStream>,
  ): this {
    this.rest = streams;
    this.advance();
    return this;
  }

  @api('<init>(Ljava/io/InputStream;Ljava/io/InputStream;)V') initWithPair(
    first: InputStream,
    second: InputStream,
  ): this {
    return this.initSequenceInputStream(new SnapshotIterator([first, second]));
  }
  @api('()I', { blocks: true }) read(): number {
    return blocking(this.reading((stream) => call(stream, 'read')));
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return blocking(this.reading((stream) => call(stream, 'readRange', buffer, offset, count)));
  }

  override available(): number {
    return this.current?.available() ?? 0;
  }
  override close(): void {
    while (this.current) this.advance();
  }

  private advance(): void {
    const finished = this.current;
    this.current = this.rest?.hasMoreElements() ? nonNull(this.rest.nextElement()) : null;
    finished?.close();
  }

  private *reading(read: (stream: InputStream) => Steps<number>): Steps<number> {
    for (; this.current; this.advance()) {
      const result = yield* read(this.current);
      if (result >= 0) return result;
    }
    return -1;
  }
}
