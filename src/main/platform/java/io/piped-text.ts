import { api, blocking, java } from '@vm';
import { Reader } from './Reader';
import { Writer } from './Writer';
import { Pipe } from './Pipe';
import { andThen } from './steps';

@java('java.io.PipedReader', { newable: true })
export class PipedReader extends Reader {
  readonly pipe = new Pipe();

  @api('<init>(I)V', { since: 9 }) initWithSize(size: number): this {
    this.pipe.limit(size);
    return this;
  }

  @api('<init>(Ljava/io/PipedWriter;)V')
  @api('<init>(Ljava/io/PipedWriter;I)V', { since: 9 })
  initPipedReader(source: PipedWriter, size = 1024): this {
    this.initWithSize(size).connect(source);
    return this;
  }

  @api('(Ljava/io/PipedWriter;)V') connect(source: PipedWriter): void {
    source.connect(this);
  }

  @api('()I', { blocks: true }) override read(): number {
    const single = new Uint16Array(1);
    return andThen(blocking(this.pipe.reading(single, 0, 1)), (count) =>
      count < 0 ? -1 : single[0],
    );
  }

  @api('read([CII)I', { blocks: true }) override readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    return blocking(this.pipe.reading(buffer, offset, count));
  }
  override ready(): boolean {
    return this.pipe.size > 0;
  }
  override close(): void {
    this.pipe.closeReader();
  }
}

@java('java.io.PipedWriter', { newable: true })
export class PipedWriter extends Writer {
  private pipe = new Pipe();

  @api('<init>(Ljava/io/PipedReader;)V') initPipedWriter(sink: PipedReader): this {
    this.connect(sink);
    return this;
  }

  @api('(Ljava/io/PipedReader;)V') connect(sink: PipedReader): void {
    this.pipe = sink.pipe.joining(this.pipe);
  }
  @api('(I)V', { blocks: true }) override write(unit: number): void {
    return blocking(this.pipe.writing(Uint16Array.of(unit), 0, 1));
  }
  @api('write([CII)V', { blocks: true }) override writeRange(
    source: Uint16Array,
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
