import { api, java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { StringBuffer } from '@java/lang/StringBuffer';
import { checkArgument } from '@java/util/checks';
import { TextWriter } from './Writer';

@java('java.io.StringWriter', { newable: true })
export class StringWriter extends TextWriter {
  private readonly buffer = new StringBuffer();

  @api('<init>(I)V') initStringWriter(size = 16): this {
    checkArgument(size >= 0, 'Negative buffer size');
    return this;
  }

  override writeString(text: string | null): void {
    this.take(text ?? 'null');
  }
  @api('(Ljava/lang/CharSequence;)Ljava/io/StringWriter;') override append(
    text: CharSequence | null,
  ): this {
    return super.append(text);
  }
  @api('append(C)Ljava/io/StringWriter;') override appendChar(char: number): this {
    return super.appendChar(char);
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/io/StringWriter;') override appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return super.appendRange(text, start, end);
  }
  @api('()Ljava/lang/StringBuffer;') getBuffer(): StringBuffer {
    return this.buffer;
  }
  override toString(): string {
    return this.buffer.toString();
  }
  flush(): void {}
  close(): void {}
  protected take(text: string): void {
    this.buffer.append(text);
  }
}
