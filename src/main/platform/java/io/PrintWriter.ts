import { api, currentThread, field, hasBlockingString, java, stringOf, withStringOf } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { doubleToString, floatToString } from '@java/lang/numbers/float-text';
import { stringOfChars } from '@java/lang/strings';
import { nonNull } from '@java/util/checks';
import { formatString } from '@java/util/Formatter';
import type { Locale } from '@java/util/Locale';
import { InterruptedIOException, IOException } from './exceptions';
import type { File } from './File';
import { FileOutputStream } from './FileOutputStream';
import { OutputStream } from './OutputStream';
import { OutputStreamWriter } from './OutputStreamWriter';
import { charsetOf, type Encoding } from './text-encoding';
import { Writer } from './Writer';

@java('java.io.PrintWriter')
export class PrintWriter extends Writer {
  @field('Ljava/io/Writer;') out: Writer | null = null;
  private autoFlush = false;
  private failed = false;
  private closed = false;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;Z)V')
  @api('<init>(Ljava/io/Writer;)V')
  @api('<init>(Ljava/io/Writer;Z)V')
  @api('<init>(Ljava/io/OutputStream;ZLjava/nio/charset/Charset;)V', { since: 33 })
  initPrintWriter(target: Writer | OutputStream, autoFlush = false, encoding?: Encoding): this {
    this.out =
      target instanceof OutputStream
        ? new OutputStreamWriter().initOutputStreamWriter(target, encoding)
        : nonNull(target);
    this.autoFlush = autoFlush;
    return this.initWriter(this.out);
  }

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initWithFile(file: File | string, encoding?: Encoding): this {
    const charset = charsetOf(encoding);
    return this.initPrintWriter(new FileOutputStream().initFileOutputStream(file), false, charset);
  }

  override write(char: number): void {
    this.attempt((target) => target.write(char));
  }
  writeRange(chars: Uint16Array, offset: number, count: number): void {
    this.attempt((target) => target.writeRange(chars, offset, count));
  }
  override writeSubstring(text: string, offset: number, count: number): void {
    this.attempt((target) => target.writeSubstring(text, offset, count));
  }
  flush(): void {
    this.attempt((target) => target.flush());
  }

  close(): void {
    if (this.closed) return;
    this.attempt((target) => target.close());
    this.closed = true;
  }

  @api('(Ljava/lang/CharSequence;)Ljava/io/PrintWriter;') override append(
    text: CharSequence | null,
  ): this {
    return super.append(text);
  }
  @api('append(C)Ljava/io/PrintWriter;') override appendChar(char: number): this {
    return super.appendChar(char);
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/io/PrintWriter;') override appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return super.appendRange(text, start, end);
  }

  @api('()V') println(): void {
    this.attempt((target) => {
      target.writeString('\n');
      if (this.autoFlush) target.flush();
    });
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

  @api('(Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintWriter;')
  @api('printf(Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintWriter;')
  format(format: string, args: unknown[] | null): this {
    return this.printFormatted(formatString(format, args));
  }

  @api('format(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintWriter;')
  @api('printf(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/io/PrintWriter;')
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
  private attempt(action: (target: Writer) => void): void {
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
    this.emit(text);
    if (this.autoFlush) this.flush();
    return this;
  }

  private printLine(line: string): void {
    this.printString(line);
    this.println();
  }

  private emit(text: string): void {
    this.writeString(text);
  }
}
