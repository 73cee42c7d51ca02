import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';
import { Appendable } from '@java/lang/Appendable';
import { CharSequence, lengthOf, subSequence } from '@java/lang/CharSequence';
import { Readable } from '@java/lang/Readable';
import { charsOf, stringOfChars } from '@java/lang/strings';
import { checkIndex, checkSlice } from '@java/util/checks';

@java('java.nio.CharBuffer', {
  implements: [Comparable, Appendable, CharSequence, Readable],
  abstract: bufferMethods('CharBuffer', 'C'),
})
export class CharBuffer extends ElementBuffer<number, Uint16Array> {
  @api('(I)Ljava/nio/CharBuffer;') static allocate(capacity: number): CharBuffer {
    return CharBuffer.wrap(new Uint16Array(checkCapacity(capacity)));
  }

  @api('([C)Ljava/nio/CharBuffer;')
  @api('([CII)Ljava/nio/CharBuffer;')
  static wrap(array: Uint16Array, offset = 0, count = array.length): CharBuffer {
    return new CharBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 2;
  }
  protected load(offset: number): number {
    return this.memory.getUint16(offset, this.littleEndian);
  }
  protected store(offset: number, value: number): void {
    this.memory.setUint16(offset, value, this.littleEndian);
  }

  @api('wrap(Ljava/lang/CharSequence;)Ljava/nio/CharBuffer;')
  @api('wrap(Ljava/lang/CharSequence;II)Ljava/nio/CharBuffer;')
  static wrapText(text: CharSequence, start = 0, end = lengthOf(text)): CharBuffer {
    return CharBuffer.wrap(charsOf(text.toString()), start, end - start).asReadOnlyBuffer();
  }

  @api('put(Ljava/lang/String;)Ljava/nio/CharBuffer;')
  @api('put(Ljava/lang/String;II)Ljava/nio/CharBuffer;')
  putString(text: string, start = 0, end = text.length): this {
    return this.putArray(charsOf(text), start, end - start);
  }

  @api('(Ljava/lang/CharSequence;)Ljava/nio/CharBuffer;') append(text: CharSequence | null): this {
    return this.putString(text?.toString() ?? 'null');
  }
  @api('append(C)Ljava/nio/CharBuffer;') appendChar(char: number): this {
    return this.put(char);
  }
  @api('append(Ljava/lang/CharSequence;II)Ljava/nio/CharBuffer;') appendRange(
    text: CharSequence | null,
    start: number,
    end: number,
  ): this {
    return this.append(subSequence(text ?? 'null', start, end));
  }
  length(): number {
    return this.remaining();
  }
  charAt(index: number): number {
    return this.getAt(this.cursor + checkIndex(index, this.remaining()));
  }

  @api('(II)Ljava/nio/CharBuffer;', { since: 19 }) subSequence(
    start: number,
    end: number,
  ): CharBuffer {
    checkSlice(this.remaining(), start, end - start);
    return this.duplicate()
      .setLimit(this.cursor + end)
      .setPosition(this.cursor + start);
  }

  readBuffer(target: CharBuffer): number {
    if (!this.hasRemaining()) return -1;
    const count = Math.min(this.remaining(), target.remaining());
    target.putBuffer(this.subSequence(0, count));
    this.cursor += count;
    return count;
  }

  override toString(): string {
    const chars = new Uint16Array(this.remaining());
    this.duplicate().getArray(chars);
    return stringOfChars(chars);
  }
}
