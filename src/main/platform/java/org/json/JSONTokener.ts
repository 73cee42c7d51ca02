import { api, classOf, java, JavaObject, platformConstructor, stringOf } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { digitOf } from '@java/lang/numbers/parse-integer';
import { trim } from '@java/lang/strings';
import { NULL, toBoolean, toNumber } from './coercion';
import type { JSONArray } from './JSONArray';
import { JSONException } from './JSONException';
import type { JSONObject } from './JSONObject';

const BLANKS_AND_COMMENTS = /(?:[ \t\r\n]+|(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\/)*/y;
const BARE_WORD = /[^{}[\]/\\:,=;# \t\f\r\n]*/y;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

function wholeNumber(word: string): bigint | null {
  if (/^0x[\da-f]+$/i.test(word)) return BigInt(word);
  if (/^0[0-7]+$/.test(word)) return BigInt(`0o${word}`);
  return /^[+-]?\d+$/.test(word) && !/^0./.test(word) ? BigInt(word) : null;
}

function valueOfWord(word: string): unknown {
  const whole = wholeNumber(word);
  if (whole !== null && BigInt.asIntN(32, whole) === whole) return Integer.valueOf(Number(whole));
  if (whole !== null && BigInt.asIntN(64, whole) === whole) return Long.valueOf(whole);
  const truth = toBoolean(word);
  if (truth !== null) return JavaBoolean.valueOf(truth);
  return word.toLowerCase() === 'null' ? NULL : (toNumber(word) ?? word);
}

/**
 * As lenient as Android documents: comments, bare and single-quoted strings, octal and hexadecimal
 * numbers, `;` between elements, `=` and `=>` after names, and omitted array elements.
 */
@java('org.json.JSONTokener')
export class JSONTokener extends JavaObject {
  private text = '';
  private position = 0;

  @api('<init>(Ljava/lang/String;)V') initJSONTokener(text: string): this {
    this.text = text.startsWith('\ufeff') ? text.slice(1) : text;
    return this;
  }

  @api('(C)I') static dehexchar(char: number): number {
    return char < 128 ? digitOf(char, 16) : -1;
  }

  @api('()Ljava/lang/Object;') nextValue(): unknown {
    const first = this.nextToken();
    if (first === '') throw this.syntaxError('End of input');
    if (first === '{') return this.restOfObject();
    if (first === '[') return this.restOfArray();
    if (first === '"' || first === "'") return this.nextString(first.charCodeAt(0));
    this.position--;
    const word = this.take(BARE_WORD);
    if (word === '') throw this.syntaxError('Expected literal value');
    return valueOfWord(word);
  }

  @api('(C)Ljava/lang/String;') nextString(quote: number): string {
    const { text } = this;
    let result = '';
    for (let start = this.position; this.position < text.length;) {
      const char = text.charCodeAt(this.position++);
      if (char !== quote && char !== 0x5c) continue;
      result += text.slice(start, this.position - 1);
      if (char === quote) return result;
      result += this.escaped();
      start = this.position;
    }
    throw this.syntaxError('Unterminated string');
  }

  @api('()Z') more(): boolean {
    return this.position < this.text.length;
  }

  @api('()C') next(): number {
    return this.more() ? this.text.charCodeAt(this.position++) : 0;
  }

  @api('next(C)C') nextExpecting(expected: number): number {
    const found = this.next();
    if (found === expected) return found;
    throw this.syntaxError(
      `Expected ${String.fromCharCode(expected)} but was ${String.fromCharCode(found)}`,
    );
  }

  @api('next(I)Ljava/lang/String;') nextChars(length: number): string {
    if (this.position + length > this.text.length)
      throw this.syntaxError(`${length} is out of bounds`);
    return this.text.slice(this.position, (this.position += length));
  }

  @api('()C') nextClean(): number {
    return this.nextToken().charCodeAt(0) || 0;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') @api('(C)Ljava/lang/String;') nextTo(
    excluded: string | number,
  ): string {
    const stops = `\r\n${typeof excluded === 'number' ? String.fromCharCode(excluded) : excluded.toString()}`;
    const start = this.position;
    while (this.more() && !stops.includes(this.text[this.position])) this.position++;
    return trim(this.text.slice(start, this.position));
  }

  @api('(Ljava/lang/String;)V') skipPast(sought: string): void {
    const found = this.text.indexOf(sought, this.position);
    this.position = found < 0 ? this.text.length : found + sought.length;
  }

  @api('(C)C') skipTo(char: number): number {
    const found = this.text.indexOf(String.fromCharCode(char), this.position);
    if (found < 0) return 0;
    this.position = found;
    return char;
  }

  @api('()V') back(): void {
    this.position = Math.max(0, this.position - 1);
  }

  @api('(Ljava/lang/String;)Lorg/json/JSONException;') syntaxError(message: string): JSONException {
    return new JSONException(message + this.toString());
  }

  override toString(): string {
    return ` at character ${this.position} of ${this.text}`;
  }

  private take(sticky: RegExp): string {
    sticky.lastIndex = this.position;
    sticky.test(this.text);
    return this.text.slice(this.position, (this.position = sticky.lastIndex));
  }

  /** The next character that means something, or an empty string at the end. */
  private nextToken(): string {
    this.take(BLANKS_AND_COMMENTS);
    if (!this.more()) return '';
    const char = this.text[this.position++];
    if (char === '/' && this.text[this.position] === '*')
      throw this.syntaxError('Unterminated comment');
    return char;
  }

  private escaped(): string {
    const unicode = this.text[this.position] === 'u';
    if (this.position + (unicode ? 5 : 1) > this.text.length)
      throw this.syntaxError('Unterminated escape sequence');
    const letter = this.text[this.position++];
    if (!unicode) return ESCAPES[letter] ?? letter;
    const hex = this.nextChars(4);
    if (!/^[\da-f]+$/i.test(hex)) throw this.syntaxError(`Invalid escape sequence: ${hex}`);
    return String.fromCharCode(parseInt(hex, 16));
  }

  private restOfObject(): JSONObject {
    const object = new (platformConstructor<typeof JSONObject>('org.json.JSONObject'))();
    let token = this.nextToken();
    if (token !== '}' && token !== '') this.position--;
    while (token !== '}') {
      const name = this.nextValue();
      if (typeof name !== 'string') {
        throw this.syntaxError(
          `Names must be strings, but ${stringOf(name)} is of type ${classOf(name as object).name}`,
        );
      }
      if (!/[:=]/.test(this.nextToken())) throw this.syntaxError(`Expected ':' after ${name}`);
      if (this.text[this.position] === '>') this.position++;
      object.put(name, this.nextValue());
      token = this.nextToken();
      if (!/[},;]/.test(token)) throw this.syntaxError('Unterminated object');
    }
    return object;
  }

  private restOfArray(): JSONArray {
    const array = new (platformConstructor<typeof JSONArray>('org.json.JSONArray'))();
    let token = this.nextToken();
    if (token === ']') return array;
    for (; ; token = this.nextToken()) {
      const omitted = /^$|[\],;]/.test(token);
      if (!omitted) this.position--;
      array.add(omitted ? null : this.nextValue());
      if (!omitted) token = this.nextToken();
      if (token === ']') return array;
      if (token !== ',' && token !== ';') throw this.syntaxError('Unterminated array');
    }
  }
}
