import { api, currentThread, hasBlockingString, java, stringOf, withStringOf } from '@vm';
import { Appendable } from '@java/lang/Appendable';
import { subSequence, type CharSequence } from '@java/lang/CharSequence';
import type { Charset } from '@java/nio/charset/Charset';
import { doubleToString, floatToString } from '@java/lang/numbers/float-text';
import { stringOfChars } from '@java/lang/strings';
import { nonNull } from '@java/util/checks';
import { formatString } from '@java/util/Formatter';
import type { Locale } from '@java/util/Locale';
import { InterruptedIOException, IOException } from './exceptions';
import type { File } from './File';
import { FileOutputStream } from './FileOutputStream';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { charsetOf, type Encoding } from './text-encoding';

@java('java.io.PrintStream', { implements: [Appendable] })
export class PrintStream extends FilterOutputStream implements Appendable {
  private autoFlush = false;
  private failed = false;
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
  @api('print(Ljava/lang/String;)V') printString(text: string | null): void {
    this.emit(text ?? 'null');
  }
  @api('print(Ljava/lang/Object;)V', { blocks: true }) printObject(value: unknown): void {
    if (hasBlockingString(value)) return withStringOf(value, (text) => this.printObject(text));
    this.emit(stringOf(value));
  }
  @api('print(Z)V') @api('print(I)V') @api('print(J)V') printPrimitive(
    value: boolean | number | bigint,
  ): void {
    this.emit(String(value));
  }
  @api('print(C)V') printChar(char: number): void {
    this.emit(String.fromCharCode(char));
  }
  @api('print([C)V') printChars(chars: Uint16Array): void {
    this.emit(stringOfChars(chars));
  }
  @api('print(F)V') printFloat(value: number): void {
    this.emit(floatToString(value));
  }
  @api('print(D)V') printDouble(value: number): void {
    this.emit(doubleToString(value));
  }
  @api('println(Ljava/lang/Object;)V', { blocks: true }) printlnObject(value: unknown): void {
    if (hasBlockingString(value)) return withStringOf(value, (text) => this.printlnObject(text));
    this.printLine(stringOf(value));
  }
  @api('println(Ljava/lang/String;)V') printlnString(line: string | null): void {
    this.printLine(line ?? 'null');
  }
  @api('println(Z)V') @api('println(I)V') @api('println(J)V') printlnPrimitive(
    value: boolean | number | bigint,
  ): void {
    this.printLine(String(value));
  }
  @api('println(C)V') printlnChar(char: number): void {
    this.printLine(String.fromCharCode(char));
  }
  @api('println([C)V') printlnChars(chars: Uint16Array): void {
    this.printLine(stringOfChars(chars));
  }
  @api('println(F)V') printlnFloat(value: number): void {
    this.printLine(floatToString(value));
  }
  @api('println(D)V') printlnDouble(value: number): void {
    this.printLine(doubleToString(value));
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

  @api('()V') setError(): void {
    this.failed = true;
  }
  @api('()V', { since: 9 }) clearError(): void {
    this.failed = false;
  }

  /** Printing never throws an `IOException`: it sets the error flag. */
  private attempt(action: (target: OutputStream) => void): void {
    try {
      if (this.closed || !this.out) this.failed = true;
      else action(this.out);
    } catch (error) {
      if (error instanceof InterruptedIOException) currentThread().interrupt();
      else if (error instanceof IOException) this.failed = true;
      else throw error;
    }
  }

  private printFormatted(text: string): this {
    this.printString(text);
    return this;
  }

  private printLine(line: string): void {
    if (this.printString === PrintStream.prototype.printString) return this.emit(`${line}\n`);
    this.printString(line);
    this.emit('\n');
  }

  /** Text goes through `write`, which is where an app's subclass listens. */
  private emit(text: string): void {
    const bytes = nonNull(this.encoder).encode(text, false);
    if (bytes.length > 0) this.writeRange(bytes, 0, bytes.length);
  }
}
