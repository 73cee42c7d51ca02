import { api, field, java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { nonNull } from '@java/util/checks';
import { formatString } from '@java/util/Formatter';
import type { Locale } from '@java/util/Locale';
import type { File } from './File';
import { FileOutputStream } from './FileOutputStream';
import { OutputStream } from './OutputStream';
import { OutputStreamWriter } from './OutputStreamWriter';
import { withPrinting } from './printing';
import { charsetOf, type Encoding } from './text-encoding';
import { Writer } from './Writer';

@java('java.io.PrintWriter')
export class PrintWriter extends withPrinting(Writer) {
  @field('Ljava/io/Writer;') out: Writer | null = null;
  private autoFlush = false;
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

  private attempt(action: (target: Writer) => void): void {
    this.attemptOn(this.closed ? null : this.out, action);
  }

  private printFormatted(text: string): this {
    this.emit(text);
    if (this.autoFlush) this.flush();
    return this;
  }

  protected printLine(line: string): void {
    this.printString(line);
    this.println();
  }

  protected emit(text: string): void {
    this.writeString(text);
  }
}
