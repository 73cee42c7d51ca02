import { api, blocking, java, type Steps } from '@vm';
import { InputStream } from '@java/io/InputStream';
import { OutputStream } from '@java/io/OutputStream';
import { checkSlice } from '@java/util/checks';

export interface ByteSource {
  /** Waits for at least one byte. Gives how many were read, or -1 at the end. */
  read(target: Int8Array): Steps<number>;
  available(): number;
  close(): void;
}

export interface ByteSink {
  write(bytes: Int8Array): Steps<void>;
  close(): Steps<void> | void;
}

@java('java.net.SocketInputStream', { hidden: true })
export class SourceStream extends InputStream {
  constructor(private readonly source: ByteSource) {
    super();
  }

  @api('()I', { blocks: true }) read(): number {
    return blocking(this.readingOne());
  }
  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return count === 0 ? 0 : blocking(this.source.read(buffer.subarray(offset, offset + count)));
  }
  override available(): number {
    return this.source.available();
  }
  override close(): void {
    this.source.close();
  }

  private *readingOne(): Steps<number> {
    const one = new Int8Array(1);
    return (yield* this.source.read(one)) < 0 ? -1 : one[0] & 255;
  }
}

@java('java.net.SocketOutputStream', { hidden: true })
export class SinkStream extends OutputStream {
  constructor(private readonly sink: ByteSink) {
    super();
  }

  @api('(I)V', { blocks: true }) write(byte: number): void {
    return blocking(this.sink.write(Int8Array.of(byte)));
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    checkSlice(bytes.length, offset, count);
    return blocking(this.sink.write(bytes.subarray(offset, offset + count)));
  }
  @api('()V', { blocks: true }) override close(): void {
    const steps = this.sink.close();
    return steps ? blocking(steps) : undefined;
  }
}
