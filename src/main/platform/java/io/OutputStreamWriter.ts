import { api, java } from '@vm';
import type { Charset } from '@java/nio/charset/Charset';
import { nonNull } from '@java/util/checks';
import { IOException } from './exceptions';
import type { File } from './File';
import type { FileDescriptor } from './FileDescriptor';
import { FileOutputStream } from './FileOutputStream';
import type { OutputStream } from './OutputStream';
import { andThen, forward } from './steps';
import { charsetOf, historicalName, type Encoding } from './text-encoding';
import { TextWriter } from './Writer';

const BUFFER_SIZE = 8192;

@java('java.io.OutputStreamWriter')
export class OutputStreamWriter extends TextWriter {
  private output: {
    stream: OutputStream;
    charset: Charset;
    encoder: ReturnType<Charset['streamEncoder']>;
  } | null = null;
  private held = '';

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/lang/String;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/nio/charset/Charset;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/nio/charset/CharsetEncoder;)V')
  initOutputStreamWriter(stream: OutputStream, encoding?: Encoding): this {
    const charset = charsetOf(encoding);
    this.output = { stream: nonNull(stream), charset, encoder: charset.streamEncoder() };
    return this.initWriter(stream);
  }

  @api('()Ljava/lang/String;') getEncoding(): string | null {
    return this.output && historicalName(this.output.charset);
  }

  @api('()V', { blocks: true }) flush(): void {
    const { stream } = this.open();
    return andThen(this.drain(false), () => forward(stream, 'flush'));
  }

  @api('()V', { blocks: true }) close(): void {
    if (!this.output) return;
    const { stream } = this.output;
    return andThen(this.drain(true), () => {
      this.output = null;
      return andThen(forward(stream, 'flush'), () => forward(stream, 'close'));
    });
  }

  protected take(text: string): void {
    this.open();
    this.held += text;
    if (this.held.length >= BUFFER_SIZE) return this.drain(false);
  }

  private open() {
    if (!this.output) throw new IOException('Stream closed');
    return this.output;
  }

  private drain(last: boolean): void {
    const { stream, encoder } = this.open();
    const bytes = encoder.encode(this.held, last);
    this.held = '';
    if (bytes.length > 0) return forward(stream, 'writeRange', bytes, 0, bytes.length);
  }
}

@java('java.io.FileWriter')
export class FileWriter extends OutputStreamWriter {
  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;Z)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Z)V')
  initFileWriter(file: File | string, append = false): this {
    return this.initWithCharset(file, undefined, append);
  }

  @api('<init>(Ljava/io/File;Ljava/nio/charset/Charset;)V', { since: 33 })
  @api('<init>(Ljava/io/File;Ljava/nio/charset/Charset;Z)V', { since: 33 })
  @api('<init>(Ljava/lang/String;Ljava/nio/charset/Charset;)V', { since: 33 })
  @api('<init>(Ljava/lang/String;Ljava/nio/charset/Charset;Z)V', { since: 33 })
  initWithCharset(file: File | string, charset: Encoding, append = false): this {
    return this.initOutputStreamWriter(
      new FileOutputStream().initFileOutputStream(file, append),
      charset,
    );
  }

  @api('<init>(Ljava/io/FileDescriptor;)V') initWithDescriptor(descriptor: FileDescriptor): this {
    return this.initOutputStreamWriter(new FileOutputStream().initWithDescriptor(descriptor));
  }
}
