import { api, field, java, JavaObject, stringOf } from '@vm';
import { Appendable } from '@java/lang/Appendable';
import { subSequence, type CharSequence } from '@java/lang/CharSequence';
import { charsOf, stringOfChars } from '@java/lang/strings';
import { checkSlice, nonNull } from '@java/util/checks';
import { Closeable, Flushable } from './Closeable';
import { andThen, forward, mayBlock } from './steps';

@java('java.io.Writer', {
  newable: true,
  implements: [Appendable, Closeable, Flushable],
  abstract: {
    writeRange: ['write([CII)V', { blocks: true }],
    flush: ['()V', { blocks: true }],
    close: ['()V', { blocks: true }],
  },
})
export abstract class Writer extends JavaObject implements Appendable, Closeable, Flushable {
  @field('Ljava/lang/Object;') lock: object | string = this;

  @api('<init>(Ljava/lang/Object;)V') initWriter(lock: object | string): this {
    this.lock = nonNull(lock);
    return this;
  }

  abstract writeRange(chars: Uint16Array, offset: number, count: number): void;
  abstract flush(): void;
  abstract close(): void;

  @api('(I)V', { blocks: true }) write(char: number): void {
    return forward(this as Writer, 'writeRange', Uint16Array.of(char), 0, 1);
  }
  @api('write([C)V', { blocks: true }) writeArray(chars: Uint16Array): void {
    return forward(this as Writer, 'writeRange', chars, 0, chars.length);
  }
  @api('write(Ljava/lang/String;)V', { blocks: true }) writeString(text: string): void {
    return forward(this as Writer, 'writeSubstring', text, 0, text.length);
  }

  @api('write(Ljava/lang/String;II)V', { blocks: true }) writeSubstring(
    text: string,
    offset: number,
    count: number,
  ): void {
    return forward(
      this as Writer,
      'writeRange',
      charsOf(subSequence(text, offset, offset + count).toString()),
      0,
      count,
    );
  }

  @api('(Ljava/lang/CharSequence;)Ljava/io/Writer;', { blocks: true }) append(
    text: CharSequence | null,
  ): this {
    return andThen(forward(this as Writer, 'writeString', stringOf(text)), () => this);
  }
  @api('append(C)Ljava/io/Writer;', { blocks: true }) appendChar(char: number): this {
    return andThen(forward(this as Writer, 'write', char), () => this);
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/io/Writer;') appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return this.append(subSequence(text ?? 'null', start, end));
  }
}

/** A writer that takes strings whole, since that is how the lab holds text. Java does not see this class. */
export abstract class TextWriter extends Writer {
  /** A tail call: it may give steps. */
  protected abstract take(text: string): void;

  override write(char: number): void {
    return this.take(String.fromCharCode(char));
  }

  writeRange(chars: Uint16Array, offset: number, count: number): void {
    checkSlice(chars.length, offset, count);
    return this.take(stringOfChars(chars, offset, count));
  }

  override writeSubstring(text: string, offset: number, count: number): void {
    return this.take(subSequence(text, offset, offset + count).toString());
  }
}

for (const name of ['write', 'writeRange', 'writeSubstring'] as const)
  mayBlock(TextWriter.prototype, name);
