import { api, asThrowable, java, JavaObject } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { InputStreamReader } from '@java/io/InputStreamReader';
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { parseDouble, parseSingle } from '@java/lang/numbers/parse-float';
import { digitOf, isRadix, parseBig } from '@java/lang/numbers/parse-integer';
import type { Readable } from '@java/lang/Readable';
import { BigDecimal } from '@java/math/BigDecimal';
import { BigInteger } from '@java/math/BigInteger';
import { CharBuffer } from '@java/nio/CharBuffer';
import { NoSuchElementException } from './exceptions';
import { JavaIterator } from './Iterator';
import { Locale } from './Locale';
import { numberSymbols } from './locale/number-symbols';
import type { MatchResult } from './regex/MatchResult';
import { Pattern } from './regex/Pattern';
import type { MatchMode } from './regex/Program';

const WHITESPACE = '\\p{javaWhitespace}+';
const LINE_END = '\\r\\n|[\\n\\r\\u2028\\u2029\\u0085]';
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.|e|$)/i;
const DECIMAL = /^[+-]?(?=\.?\d)\d*(\.\d*)?(e[+-]?\d+)?$/i;
const READ_SIZE = 8192;

/** Gives null for a token that is not of its kind. `plain` is the token as an English number. */
type TokenReader<T> = (token: string, plain: string) => T | null;

function wholeNumber(radix: number, bits: number): TokenReader<bigint> {
  return (_token, plain) => {
    const digits = plain.replace(/^[+-]/, '');
    if (digits === '' || [...digits].some((char) => digitOf(char.charCodeAt(0), radix) < 0))
      return null;
    const value = parseBig(plain, radix);
    return bits === Infinity || BigInt.asIntN(bits, value) === value ? value : null;
  };
}

const decimalNumber: TokenReader<string> = (_token, plain) => (DECIMAL.test(plain) ? plain : null);
const realNumber: TokenReader<string> = (token, plain) =>
  /^[+-]?(NaN|Infinity)$/.test(token) ? token : decimalNumber(token, plain);
const truthValue: TokenReader<boolean> = (token) =>
  /^(true|false)$/i.test(token) ? token.length === 4 : null;

function compiled(pattern: string | Pattern): Pattern {
  return typeof pattern === 'string' ? Pattern.compile(pattern) : pattern;
}

function matching(pattern?: string | Pattern): TokenReader<string> {
  return (token) =>
    pattern === undefined || compiled(pattern).matcher(token).matches() ? token : null;
}

@java('java.util.InputMismatchException')
export class InputMismatchException extends NoSuchElementException {}

@java('java.util.Scanner', { final: true, implements: [JavaIterator, Closeable] })
export class Scanner extends JavaObject implements JavaIterator<string> {
  private source: Readable | null = null;
  private ended = true;
  private closed = false;
  private failure: IOException | null = null;
  private text = '';
  private position = 0;
  private delimiters = Pattern.compile(WHITESPACE);
  private ownLocale = Locale.forFormats();
  private ownRadix = 10;
  /** What `match` needs to repeat the last search. */
  private lastSearch: { pattern: Pattern; text: string; start: number; end: number } | null = null;

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/lang/Readable;)V') initScanner(
    source: string | Readable,
  ): this {
    if (source === null) throw new NullPointerException('source');
    if (typeof source === 'string') this.text = source;
    else this.source = source;
    this.ended = this.source === null;
    return this;
  }

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/lang/String;)V')
  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;Ljava/lang/String;)V')
  initWithBytes(source: InputStream | File, charset?: string): this {
    const stream =
      source instanceof File ? new FileInputStream().initFileInputStream(source) : source;
    return this.initScanner(new InputStreamReader().initInputStreamReader(stream, charset));
  }

  @api('()Ljava/util/regex/Pattern;') delimiter(): Pattern {
    return this.delimiters;
  }

  @api('(Ljava/lang/String;)Ljava/util/Scanner;')
  @api('(Ljava/util/regex/Pattern;)Ljava/util/Scanner;')
  useDelimiter(pattern: string | Pattern): this {
    this.delimiters = compiled(pattern);
    return this;
  }

  @api('()Ljava/util/Locale;') locale(): Locale {
    return this.ownLocale;
  }

  @api('(Ljava/util/Locale;)Ljava/util/Scanner;') useLocale(locale: Locale): this {
    this.ownLocale = locale;
    return this;
  }

  @api('()I') radix(): number {
    return this.ownRadix;
  }

  @api('(I)Ljava/util/Scanner;') useRadix(radix: number): this {
    if (!isRadix(radix)) throw new IllegalArgumentException(`radix:${radix}`);
    this.ownRadix = radix;
    return this;
  }

  @api('()Ljava/util/Scanner;', { since: 9 }) reset(): this {
    return this.useDelimiter(WHITESPACE).useLocale(Locale.forFormats()).useRadix(10);
  }

  @api('()Z') @api('(Ljava/lang/String;)Z') @api('(Ljava/util/regex/Pattern;)Z') hasNext(
    pattern?: string | Pattern,
  ): boolean {
    return this.peek(matching(pattern)) !== null;
  }

  @api('()Ljava/lang/String;')
  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/util/regex/Pattern;)Ljava/lang/String;')
  next(pattern?: string | Pattern): string {
    const token = this.take(matching(pattern));
    if (pattern !== undefined)
      this.remember(compiled(pattern), this.position - token.length, this.position);
    return token;
  }

  @api('()Z') @api('(I)Z') hasNextByte(radix = this.ownRadix): boolean {
    return this.peek(wholeNumber(radix, 8)) !== null;
  }

  @api('()B') @api('(I)B') nextByte(radix = this.ownRadix): number {
    return Number(this.take(wholeNumber(radix, 8)));
  }

  @api('()Z') @api('(I)Z') hasNextShort(radix = this.ownRadix): boolean {
    return this.peek(wholeNumber(radix, 16)) !== null;
  }

  @api('()S') @api('(I)S') nextShort(radix = this.ownRadix): number {
    return Number(this.take(wholeNumber(radix, 16)));
  }

  @api('()Z') @api('(I)Z') hasNextInt(radix = this.ownRadix): boolean {
    return this.peek(wholeNumber(radix, 32)) !== null;
  }

  @api('()I') @api('(I)I') nextInt(radix = this.ownRadix): number {
    return Number(this.take(wholeNumber(radix, 32)));
  }

  @api('()Z') @api('(I)Z') hasNextLong(radix = this.ownRadix): boolean {
    return this.peek(wholeNumber(radix, 64)) !== null;
  }

  @api('()J') @api('(I)J') nextLong(radix = this.ownRadix): bigint {
    return this.take(wholeNumber(radix, 64));
  }

  @api('()Z') @api('(I)Z') hasNextBigInteger(radix = this.ownRadix): boolean {
    return this.peek(wholeNumber(radix, Infinity)) !== null;
  }

  @api('()Ljava/math/BigInteger;') @api('(I)Ljava/math/BigInteger;') nextBigInteger(
    radix = this.ownRadix,
  ): BigInteger {
    return new BigInteger(this.take(wholeNumber(radix, Infinity)));
  }

  @api('()Z') @api('hasNextFloat()Z') hasNextDouble(): boolean {
    return this.peek(realNumber) !== null;
  }

  @api('()D') nextDouble(): number {
    return parseDouble(this.take(realNumber));
  }

  @api('()F') nextFloat(): number {
    return parseSingle(this.take(realNumber));
  }

  @api('()Z') hasNextBigDecimal(): boolean {
    return this.peek(decimalNumber) !== null;
  }

  @api('()Ljava/math/BigDecimal;') nextBigDecimal(): BigDecimal {
    return new BigDecimal().initBigDecimal(this.take(decimalNumber));
  }

  @api('()Z') hasNextBoolean(): boolean {
    return this.peek(truthValue) !== null;
  }

  @api('()Z') nextBoolean(): boolean {
    return this.take(truthValue);
  }

  @api('()Z') hasNextLine(): boolean {
    this.checkOpen();
    return this.position < this.text.length || this.readMore();
  }

  @api('()Ljava/lang/String;') nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException('No line found');
    const [end, after] = this.lineEnd();
    const line = this.text.slice(this.position, end);
    this.position = after;
    return line;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/util/regex/Pattern;)Ljava/lang/String;')
  findInLine(pattern: string | Pattern): string | null {
    this.checkOpen();
    return this.findBefore(compiled(pattern), this.lineEnd()[0]);
  }

  @api('(Ljava/lang/String;I)Ljava/lang/String;')
  @api('(Ljava/util/regex/Pattern;I)Ljava/lang/String;')
  findWithinHorizon(pattern: string | Pattern, horizon: number): string | null {
    this.checkOpen();
    if (horizon < 0) throw new IllegalArgumentException('horizon < 0');
    const end = this.position + (horizon || Infinity);
    while (this.text.length < end && this.readMore());
    return this.findBefore(compiled(pattern), Math.min(end, this.text.length));
  }

  @api('(Ljava/lang/String;)Ljava/util/Scanner;')
  @api('(Ljava/util/regex/Pattern;)Ljava/util/Scanner;')
  skip(pattern: string | Pattern): this {
    this.checkOpen();
    const found = this.search(compiled(pattern), this.position, 'prefix');
    if (!found) throw new NoSuchElementException();
    this.remember(compiled(pattern), ...found);
    this.position = found[1];
    return this;
  }

  @api('()Ljava/util/regex/MatchResult;') match(): MatchResult {
    if (this.lastSearch === null) throw new IllegalStateException('No match result available');
    const { pattern, text, start, end } = this.lastSearch;
    const matcher = pattern.matcher(text).region(start, end);
    matcher.matches();
    return matcher;
  }

  @api('()Ljava/io/IOException;') ioException(): IOException | null {
    return this.failure;
  }

  remove(): void {
    throw new UnsupportedOperationException();
  }

  @api('()V') close(): void {
    if (!this.closed && Closeable.is(this.source)) this.source.close();
    this.closed = true;
  }

  private checkOpen(): void {
    if (this.closed) throw new IllegalStateException('Scanner closed');
  }

  private remember(pattern: Pattern, start: number, end: number): void {
    this.lastSearch = { pattern, text: this.text, start, end };
  }

  /** False at the end of the input, which a failure to read also is. */
  private readMore(): boolean {
    if (this.ended || this.source === null) return false;
    // Reading in growing pieces keeps the cost of joining them linear.
    const buffer = CharBuffer.allocate(Math.max(READ_SIZE, this.text.length));
    try {
      this.ended = this.source.readBuffer(buffer) < 0;
    } catch (error) {
      const thrown = asThrowable(error);
      if (!(thrown instanceof IOException)) throw thrown;
      this.failure = thrown;
      this.ended = true;
    }
    this.text += buffer.flip().toString();
    return !this.ended;
  }

  /** Reads on for as long as more input could change the answer. */
  private search(
    pattern: Pattern,
    from: number,
    mode: MatchMode,
  ): [start: number, end: number] | null {
    for (;;) {
      const match = pattern.programFor(false).run(this.text, from, mode);
      const end = match ? match.index + match[0].length : mode === 'find' ? this.text.length : from;
      if (end < this.text.length || !this.readMore()) return match && [match.index, end];
    }
  }

  private lineEnd(): [start: number, end: number] {
    return (
      this.search(Pattern.compile(LINE_END), this.position, 'find') ?? [
        this.text.length,
        this.text.length,
      ]
    );
  }

  private findBefore(pattern: Pattern, end: number): string | null {
    const match = pattern.programFor(false).run(this.text.slice(0, end), this.position, 'find');
    if (!match) return null;
    this.position = match.index + match[0].length;
    this.remember(pattern, match.index, this.position);
    return match[0];
  }

  private nextToken(): [start: number, end: number] | null {
    this.checkOpen();
    if (this.position > READ_SIZE && !this.ended) {
      // One character stays, so that the pattern for the start of input does not match again.
      this.text = this.text.slice(this.position - 1);
      this.position = 1;
    }
    const start = this.search(this.delimiters, this.position, 'prefix')?.[1] ?? this.position;
    if (start === this.text.length) return null;
    let delimiter = this.search(this.delimiters, start, 'find');
    if (delimiter?.[1] === start) delimiter = this.search(this.delimiters, start + 1, 'find');
    return [start, delimiter?.[0] ?? this.text.length];
  }

  private read<T>(reader: TokenReader<T>, [start, end]: [number, number]): T | null {
    const token = this.text.slice(start, end);
    const { decimal, grouping } = numberSymbols(this.ownLocale);
    const english =
      decimal === '.'
        ? token
        : token.replace(/./g, (char) => (char === decimal ? '.' : char === grouping ? ',' : char));
    return reader(token, GROUPED.test(english) ? english.replaceAll(',', '') : english);
  }

  private peek<T>(reader: TokenReader<T>): T | null {
    const token = this.nextToken();
    return token && this.read(reader, token);
  }

  private take<T>(reader: TokenReader<T>): T {
    const token = this.nextToken();
    if (!token) throw new NoSuchElementException();
    const value = this.read(reader, token);
    this.position = token[value === null ? 0 : 1];
    if (value === null) throw new InputMismatchException();
    return value;
  }
}
