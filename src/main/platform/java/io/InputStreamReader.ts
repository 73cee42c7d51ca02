import { api, blocking, call, callWith, java, type Steps } from '@vm';
import type { Charset } from '@java/nio/charset/Charset';
import { checkSlice, nonNull } from '@java/util/checks';
import { IOException } from './exceptions';
import type { File } from './File';
import type { FileDescriptor } from './FileDescriptor';
import { FileInputStream } from './FileInputStream';
import type { InputStream } from './InputStream';
import { Reader } from './Reader';
import { forward } from './steps';
import { charsetOf, historicalName, type Encoding } from './text-encoding';

@java('java.io.InputStreamReader')
export class InputStreamReader extends Reader {
  private input: {
    stream: InputStream;
    charset: Charset;
    decoder: ReturnType<Charset['streamDecoder']>;
    bytes: Int8Array;
  } | null = null;
  private decoded = '';
  private position = 0;

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/lang/String;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/nio/charset/Charset;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/nio/charset/CharsetDecoder;)V')
  initInputStreamReader(stream: InputStream, encoding?: Encoding): this {
    const charset = charsetOf(encoding);
    this.input = {
      stream: nonNull(stream),
      charset,
      decoder: charset.streamDecoder(),
      bytes: new Int8Array(8192),
    };
    return this.initReader(stream);
  }

  @api('()Ljava/lang/String;') getEncoding(): string | null {
    return this.input && historicalName(this.input.charset);
  }

  @api('()I', { blocks: true }) override read(): number {
    if (this.position < this.decoded.length) return this.decoded.charCodeAt(this.position++);
    return blocking(callWith(super.read, this));
  }

  @api('read([CII)I', { blocks: true }) readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    this.open();
    checkSlice(buffer.length, offset, count);
    return count === 0 ? 0 : blocking(this.reading(buffer, offset, count));
  }

  override ready(): boolean {
    return this.position < this.decoded.length || this.open().stream.available() > 0;
  }

  @api('()V', { blocks: true }) close(): void {
    const { input } = this;
    this.input = null;
    this.decoded = '';
    if (input) return forward(input.stream, 'close');
  }

  private open() {
    if (!this.input) throw new IOException('Stream closed');
    return this.input;
  }

  private *reading(buffer: Uint16Array, offset: number, count: number): Steps<number> {
    const { stream, decoder, bytes } = this.open();
    let done = 0;
    while (done < count) {
      if (this.position >= this.decoded.length) {
        if (done > 0 && stream.available() <= 0) break;
        const read = yield* call(stream, 'readRange', bytes, 0, bytes.length);
        if (read === 0) throw new IOException('Underlying input stream returned zero bytes');
        this.decoded = decoder.decode(bytes.subarray(0, Math.max(read, 0)), read < 0);
        this.position = 0;
        if (read < 0 && this.decoded === '') return done || -1;
      }
      while (done < count && this.position < this.decoded.length)
        buffer[offset + done++] = this.decoded.charCodeAt(this.position++);
    }
    return done;
  }
}

@java('java.io.FileReader')
export class FileReader extends InputStreamReader {
  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/io/File;Ljava/nio/charset/Charset;)V', { since: 33 })
  @api('<init>(Ljava/lang/String;Ljava/nio/charset/Charset;)V', { since: 33 })
  initFileReader(file: File | string, charset?: Charset): this {
    return this.initInputStreamReader(new FileInputStream().initFileInputStream(file), charset);
  }

  @api('<init>(Ljava/io/FileDescriptor;)V') initWithDescriptor(descriptor: FileDescriptor): this {
    return this.initInputStreamReader(new FileInputStream().initWithDescriptor(descriptor));
  }
}
