import { api, java, JavaObject, stringOf, hasBlockingString, withStringOf } from '@vm';
import { Appendable } from './Appendable';
import { CharSequence } from './CharSequence';
import * as codePoints from './code-points';
import {
  IndexOutOfBoundsException,
  NegativeArraySizeException,
  StringIndexOutOfBoundsException,
} from './exceptions';
import { doubleToString, floatToString } from './numbers/float-text';
import { badStringIndex, checkStringIndex, checkStringRegion } from './string-bounds';
import { copyChars, indexOf, lastIndexOf, stringOfChars } from './strings';

const NO_CHARS = new Uint16Array(0);
const SPARE_CAPACITY = 16;

function sliceOf(text: CharSequence | null, start: number, end: number): string {
  const whole = stringOf(text);
  if (start < 0 || start > end || end > whole.length) {
    throw new IndexOutOfBoundsException(`start ${start}, end ${end}, length ${whole.length}`);
  }
  return whole.slice(start, end);
}

function regionOf(chars: Uint16Array, offset: number, count: number): string {
  checkStringRegion(offset, count, chars.length);
  return stringOfChars(chars, offset, offset + count);
}

/**
 * The text is an array followed by a string. Appending extends the string, which V8 does without
 * copying; only reading or changing by index moves the string into the array.
 */
@java('java.lang.AbstractStringBuilder', { implements: [Appendable, CharSequence] })
export class AbstractStringBuilder extends JavaObject implements Appendable {
  private head = NO_CHARS;
  private headLength = 0;
  private tail: string;
  private size: number;
  /** What `capacity` reports; the array grows by itself. */
  private reserved: number;

  constructor(text = '') {
    super();
    this.tail = text;
    this.size = text.length;
    this.reserved = text.length + SPARE_CAPACITY;
  }

  initBuilder(start: CharSequence | number = SPARE_CAPACITY): this {
    if (typeof start === 'number') {
      if (start < 0) throw new NegativeArraySizeException(String(start));
      this.reserved = start;
    } else {
      this.tail = start.toString();
      this.size = this.tail.length;
      this.reserved = this.size + SPARE_CAPACITY;
    }
    return this;
  }

  /** An app's `toString` may return null. */
  append(value: unknown): this {
    const text = typeof value === 'string' ? value : (stringOf(value) ?? 'null');
    this.tail += text;
    this.size += text.length;
    if (this.size > this.reserved) this.ensureCapacity(this.size);
    return this;
  }

  appendObject(value: unknown): this {
    return hasBlockingString(value)
      ? withStringOf(value, (text) => this.append(text))
      : this.append(value);
  }

  appendChar(char: number): this {
    if (this.headLength !== this.size || this.size >= this.head.length) {
      return this.append(String.fromCharCode(char));
    }
    this.head[this.headLength++] = char;
    if (++this.size > this.reserved) this.ensureCapacity(this.size);
    return this;
  }

  /** An `int`, a `long` or a `boolean`. */
  appendPrimitive(value: number | bigint | boolean): this {
    return this.append(`${value}`);
  }

  appendFloat(value: number): this {
    return this.append(floatToString(value));
  }

  appendDouble(value: number): this {
    return this.append(doubleToString(value));
  }

  appendChars(chars: Uint16Array, offset = 0, count = chars.length): this {
    return this.append(regionOf(chars, offset, count));
  }

  appendRange(text: CharSequence | null, start: number, end: number): this {
    return this.append(sliceOf(text, start, end));
  }

  appendCodePoint(codePoint: number): this {
    return this.append(codePoints.stringOfCodePoint(codePoint));
  }

  insert(offset: number, value: unknown): this {
    if (offset < 0 || offset > this.size) {
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${this.size}`);
    }
    return this.replace(offset, offset, stringOf(value));
  }

  insertChar(offset: number, char: number): this {
    return this.insert(offset, String.fromCharCode(char));
  }

  insertPrimitive(offset: number, value: number | bigint | boolean): this {
    return this.insert(offset, `${value}`);
  }

  insertFloat(offset: number, value: number): this {
    return this.insert(offset, floatToString(value));
  }

  insertDouble(offset: number, value: number): this {
    return this.insert(offset, doubleToString(value));
  }

  insertChars(offset: number, chars: Uint16Array, start = 0, count = chars.length): this {
    return this.insert(offset, regionOf(chars, start, count));
  }

  insertRange(offset: number, text: CharSequence | null, start: number, end: number): this {
    return this.insert(offset, sliceOf(text, start, end));
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: number): this {
    checkStringIndex(index, this.size);
    return this.replace(index, index + 1, '');
  }

  replace(start: number, end: number, text: string): this {
    end = Math.min(end, this.size);
    this.checkRange(start, end);
    const size = this.size + text.length - (end - start);
    const chars = this.gather(size);
    if (end < this.size) chars.copyWithin(start + text.length, end, this.size);
    copyChars(text, 0, text.length, chars, start);
    this.size = this.headLength = size;
    this.ensureCapacity(size);
    return this;
  }

  reverse(): this {
    const chars = this.gather().subarray(0, this.size).reverse();
    for (let index = 0; index + 1 < chars.length; index++) {
      const low = chars[index];
      if (codePoints.isLowSurrogate(low) && codePoints.isHighSurrogate(chars[index + 1])) {
        chars[index] = chars[index + 1];
        chars[++index] = low;
      }
    }
    return this;
  }

  @api('()I', { final: true }) length(): number {
    return this.size;
  }

  @api('(I)V') setLength(length: number): void {
    if (length < 0) throw badStringIndex(length, this.size);
    if (length > this.size) {
      this.append('\0'.repeat(length - this.size));
      return;
    }
    if (length > this.headLength) this.gather();
    this.tail = '';
    this.size = this.headLength = length;
  }

  @api('()I') capacity(): number {
    return this.reserved;
  }

  @api('(I)V') ensureCapacity(least: number): void {
    if (least > this.reserved) this.reserved = Math.max(least, this.reserved * 2 + 2);
  }

  @api('()V') trimToSize(): void {
    this.reserved = this.size;
  }

  @api('(I)C', { final: true }) charAt(index: number): number {
    checkStringIndex(index, this.size);
    return (index < this.headLength ? this.head : this.gather())[index];
  }

  @api('(IC)V') setCharAt(index: number, char: number): void {
    checkStringIndex(index, this.size);
    this.gather()[index] = char;
  }

  @api('(II[CI)V') getChars(start: number, end: number, target: Uint16Array, offset: number): void {
    this.checkRange(start, end);
    checkStringRegion(offset, end - start, target.length);
    target.set(this.gather().subarray(start, end), offset);
  }

  @api('(I)Ljava/lang/String;')
  @api('(II)Ljava/lang/String;')
  substring(start: number, end = this.size): string {
    this.checkRange(start, end);
    return stringOfChars(this.gather(), start, end);
  }

  @api('(II)Ljava/lang/CharSequence;') subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  @api('(Ljava/lang/String;)I')
  @api('(Ljava/lang/String;I)I')
  indexOf(sought: string, from = 0): number {
    return indexOf(this.toString(), sought, from);
  }

  @api('(Ljava/lang/String;)I')
  @api('(Ljava/lang/String;I)I')
  lastIndexOf(sought: string, from = this.size): number {
    return lastIndexOf(this.toString(), sought, from);
  }

  @api('(I)I') codePointAt(index: number): number {
    return codePoints.codePointFrom(this, index);
  }

  @api('(I)I') codePointBefore(index: number): number {
    return codePoints.codePointBefore(this, index);
  }

  @api('(II)I') codePointCount(start: number, end: number): number {
    return codePoints.countCodePoints(this, start, end);
  }

  @api('(II)I') offsetByCodePoints(index: number, count: number): number {
    return codePoints.offsetByCodePoints(this, index, count);
  }

  @api('()Ljava/lang/String;', { final: true }) override toString(): string {
    if (this.headLength === 0) return this.tail;
    return stringOfChars(this.head, 0, this.headLength) + this.tail;
  }

  private checkRange(start: number, end: number): void {
    if (start < 0 || start > end || end > this.size) {
      throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${this.size}`);
    }
  }

  /** Moves all the text into the array, and sees that it has at least `room` places. */
  private gather(room = 0): Uint16Array {
    const needed = Math.max(room, this.size);
    if (needed > this.head.length) {
      const grown = new Uint16Array(Math.max(32, needed * 2));
      grown.set(this.head);
      this.head = grown;
    }
    copyChars(this.tail, 0, this.tail.length, this.head, this.headLength);
    this.headLength = this.size;
    this.tail = '';
    return this.head;
  }
}

/** The Java names and parameters of the methods that return the builder itself. */
const CHAINING = {
  append: ['String', 'StringBuffer', 'CharSequence'].map((type) => `append(Ljava/lang/${type};)`),
  appendChar: ['append(C)'],
  appendPrimitive: ['append(I)', 'append(J)', 'append(Z)'],
  appendFloat: ['append(F)'],
  appendDouble: ['append(D)'],
  appendChars: ['append([C)', 'append([CII)'],
  appendRange: ['append(Ljava/lang/CharSequence;II)'],
  appendCodePoint: ['appendCodePoint(I)'],
  insert: ['Object', 'String', 'CharSequence'].map((type) => `insert(ILjava/lang/${type};)`),
  insertChar: ['insert(IC)'],
  insertPrimitive: ['insert(II)', 'insert(IJ)', 'insert(IZ)'],
  insertFloat: ['insert(IF)'],
  insertDouble: ['insert(ID)'],
  insertChars: ['insert(I[C)', 'insert(I[CII)'],
  insertRange: ['insert(ILjava/lang/CharSequence;II)'],
  delete: ['delete(II)'],
  deleteCharAt: ['deleteCharAt(I)'],
  replace: ['replace(IILjava/lang/String;)'],
  reverse: ['reverse()'],
};

/**
 * Marks the constructors and chaining methods on a builder class. The two builders share their
 * bodies, but each has descriptors that name its own type.
 */
export function builderMethods(ownType: string) {
  return ({ prototype }: { prototype: AbstractStringBuilder }): void => {
    for (const parameter of ['', 'I', 'Ljava/lang/String;', 'Ljava/lang/CharSequence;']) {
      api(`<init>(${parameter})V`)(prototype, 'initBuilder', {});
    }
    api(`append(Ljava/lang/Object;)${ownType}`, { blocks: true })(prototype, 'appendObject', {
      value: prototype.appendObject,
    });
    for (const [property, heads] of Object.entries(CHAINING)) {
      for (const head of heads) api(head + ownType)(prototype, property, {});
    }
  };
}
