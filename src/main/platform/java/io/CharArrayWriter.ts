import { api, java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { charsOf } from '@java/lang/strings';
import { checkArgument } from '@java/util/checks';
import { TextWriter, type Writer } from './Writer';

@java('java.io.CharArrayWriter', { newable: true })
export class CharArrayWriter extends TextWriter {
  private text = '';

  @api('<init>(I)V') initCharArrayWriter(size: number): this {
    checkArgument(size >= 0, `Negative initial size: ${size}`);
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Ljava/io/CharArrayWriter;') override append(
    text: CharSequence | null,
  ): this {
    return super.append(text);
  }
  @api('append(C)Ljava/io/CharArrayWriter;') override appendChar(char: number): this {
    return super.appendChar(char);
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/io/CharArrayWriter;') override appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return super.appendRange(text, start, end);
  }
  @api('(Ljava/io/Writer;)V') writeTo(target: Writer): void {
    target.writeRange(charsOf(this.text), 0, this.text.length);
  }
  @api('()[C') toCharArray(): Uint16Array {
    return charsOf(this.text);
  }
  @api('()I') size(): number {
    return this.text.length;
  }
  @api('()V') reset(): void {
    this.text = '';
  }
  override toString(): string {
    return this.text;
  }
  flush(): void {}
  close(): void {}
  protected take(text: string): void {
    this.text += text;
  }
}
