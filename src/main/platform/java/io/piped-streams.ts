import { api, blocking, java } from '@vm';
import { InputStream } from './InputStream';
import { OutputStream } from './OutputStream';
import { Pipe } from './Pipe';
import { andThen } from './steps';

@java('java.io.PipedInputStream', { newable: true })
export class PipedInputStream extends InputStream {
  readonly pipe = new Pipe();

  @api('<init>(I)V', { since: 9 }) initWithSize(size: number): this {
    this.pipe.limit(size);
    return this;
  }

  @api('<init>(Ljava/io/PipedOutputStream;)V')
  @api('<init>(Ljava/io/PipedOutputStream;I)V', { since: 9 })
  initPipedInputStream(source: PipedOutputStream, size = 1024): this {
    this.initWithSize(size).connect(source);
    return this;
  }

  @api('(Ljava/io/PipedOutputStream;)V') connect(source: PipedOutputStream): void {
    source.connect(this);
  }

  @api('()I', { blocks: true }) override read(): number {
    const single = new Int8Array(1);
    return andThen(blocking(this.pipe.reading(single, 0, 1)), (count) =>
      count < 0 ? -1 : single[0] & 0xff,
    );
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return blocking(this.pipe.reading(buffer, offset, count));
  }
  override available(): number {
    return this.pipe.size;
  }
  override close(): void {
    this.pipe.closeReader();
  }
}

@java('java.io.PipedOutputStream', { newable: true })
export class PipedOutputStream extends OutputStream {
  private pipe = new Pipe();

  @api('<init>(Ljava/io/PipedInputStream;)V') initPipedOutputStream(sink: PipedInputStream): this {
    this.connect(sink);
    return this;
  }

  @api('(Ljava/io/PipedInputStream;)V') connect(sink: PipedInputStream): void {
    this.pipe = sink.pipe.joining(this.pipe);
  }
  @api('(I)V', { blocks: true }) override write(unit: number): void {
    return blocking(this.pipe.writing(Int8Array.of(unit), 0, 1));
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    source: Int8Array,
    offset: number,
    count: number,
  ): void {
    return blocking(this.pipe.writing(source, offset, count));
  }
  override flush(): void {}
  override close(): void {
    this.pipe.closeWriter();
  }
}
