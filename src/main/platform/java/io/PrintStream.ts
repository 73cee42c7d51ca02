import { api, java, stringOf } from '@vm';
import { Appendable } from '@java/lang/Appendable';
import { subSequence, type CharSequence } from '@java/lang/CharSequence';
import type { Charset } from '@java/nio/charset/Charset';
import { nonNull } from '@java/util/checks';
import { formatString } from '@java/util/Formatter';
import type { Locale } from '@java/util/Locale';
import type { File } from './File';
import { FileOutputStream } from './FileOutputStream';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { withPrinting } from './printing';
import { charsetOf, type Encoding } from './text-encoding';

@java('java.io.PrintStream', { implements: [Appendable] })
export class PrintStream extends withPrinting(FilterOutputStream) implements Appendable {
  private autoFlush = false;
  private encoder: ReturnType<Charset['streamEncoder']> | null = null;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;Z)V')
  @api('<init>(Ljava/io/OutputStream;ZLjava/lang/String;)V')
  @api('<init>(Ljava/io/OutputStream;ZLjava/nio/charset/Charset;)V', { since: 33 })
  initPrintStream(target: OutputStream, autoFlush = false, encoding?: Encoding): this {
    this.autoFlush = autoFlush;
    this.encoder = charsetOf(encoding).streamEncoder();
    return this.initFilterOutputStream(nonNull(target, 'Null output stream'));
  }

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initWithFile(file: File | string, encoding?: Encoding): this {
    const charset = charsetOf(encoding);
    return this.initPrintStream(new FileOutputStream().initFileOutputStream(file), false, charset);
  }

  override write(byte: number): void {
    this.attempt((target) => {
      target.write(byte);
      if (this.autoFlush && byte === 0x0a) target.flush();
    });
  }

  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    this.attempt((target) => {
      target.writeRange(bytes, offset, count);
      if (this.autoFlush) target.flush();
    });
  }

  override flush(): void {
    this.attempt((target) => target.flush());
  }

  override close(): void {
    if (this.closed) return;
    this.attempt((target) => {
      target.flush();
      target.close();
    });
    this.closed = true;
  }

  @api('(Ljava/lang/CharSequence;)Ljava/io/PrintStream;') append(text: CharSequence | null): this {
    return this.printFormatted(stringOf(text));
  }
  @api('append(C)Ljava/io/PrintStream;') appendChar(char: number): this {
    return this.append(String.fromCharCode(char));
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/io/PrintStream;') appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return this.append(subSequence(text ?? 'null', start, end));
  }
  @api('()V') println(): void {
    this.emit('\n');
  }

  @api('(Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintStream;')
  @api('printf(Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintStream;')
  format(format: string, args: unknown[] | null): this {
    return this.printFormatted(formatString(format, args));
  }

  @api('format(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintStream;')
  @api('printf(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintStream;')
  formatIn(locale: Locale | null, format: string, args: unknown[] | null): this {
    return this.printFormatted(formatString(format, args, locale));
  }

  @api('()Z') checkError(): boolean {
    if (!this.closed) this.flush();
    return this.failed;
  }

  private attempt(action: (target: OutputStream) => void): void {
    this.attemptOn(this.closed ? null : this.out, action);
  }

  private printFormatted(text: string): this {
    this.printString(text);
    return this;
  }

  protected printLine(line: string): void {
    if (this.printString === PrintStream.prototype.printString) return this.emit(`${line}\n`);
    this.printString(line);
    this.emit('\n');
  }

  /** Text goes through `write`, which is where an app's subclass listens. */
  protected emit(text: string): void {
    const bytes = nonNull(this.encoder).encode(text, false);
    if (bytes.length > 0) this.writeRange(bytes, 0, bytes.length);
  }
}
