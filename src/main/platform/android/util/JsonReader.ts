import { api, field, java, JavaObject } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { IOException, EOFException } from '@java/io/exceptions';
import type { Reader } from '@java/io/Reader';
import { Double } from '@java/lang/Double';
import { Enum } from '@java/lang/Enum';
import { IllegalStateException, NumberFormatException } from '@java/lang/exceptions';
import { nonNull } from '@java/util/checks';

@java('android.util.JsonToken', { since: 11 })
export class JsonToken extends Enum {
  @field('Landroid/util/JsonToken;') static readonly BEGIN_ARRAY = new JsonToken().initEnum(
    'BEGIN_ARRAY',
    0,
  );
  @field('Landroid/util/JsonToken;') static readonly END_ARRAY = new JsonToken().initEnum(
    'END_ARRAY',
    1,
  );
  @field('Landroid/util/JsonToken;') static readonly BEGIN_OBJECT = new JsonToken().initEnum(
    'BEGIN_OBJECT',
    2,
  );
  @field('Landroid/util/JsonToken;') static readonly END_OBJECT = new JsonToken().initEnum(
    'END_OBJECT',
    3,
  );
  @field('Landroid/util/JsonToken;') static readonly NAME = new JsonToken().initEnum('NAME', 4);
  @field('Landroid/util/JsonToken;') static readonly STRING = new JsonToken().initEnum('STRING', 5);
  @field('Landroid/util/JsonToken;') static readonly NUMBER = new JsonToken().initEnum('NUMBER', 6);
  @field('Landroid/util/JsonToken;') static readonly BOOLEAN = new JsonToken().initEnum(
    'BOOLEAN',
    7,
  );
  @field('Landroid/util/JsonToken;') static readonly NULL = new JsonToken().initEnum('NULL', 8);
  @field('Landroid/util/JsonToken;') static readonly END_DOCUMENT = new JsonToken().initEnum(
    'END_DOCUMENT',
    9,
  );
}

@java('android.util.MalformedJsonException', { since: 11 })
export class MalformedJsonException extends IOException {}

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** An open array or object, or the document. Names and values are counted alike. */
interface Scope {
  closer: ']' | '}' | '';
  count: number;
}

@java('android.util.JsonReader', { since: 11, implements: [Closeable] })
export class JsonReader extends JavaObject implements Closeable {
  private source: Reader | null = null;
  private readonly chunk = new Uint16Array(1024);
  private at = 0;
  private end = 0;
  private line = 1;
  private column = 1;
  private readonly scopes: Scope[] = [{ closer: '', count: 0 }];
  private token: JsonToken | null = null;
  private text = '';
  private lenient = false;

  @api('<init>(Ljava/io/Reader;)V') initJsonReader(source: Reader | null): this {
    this.source = nonNull(source, 'in == null');
    return this;
  }

  @api('(Z)V') setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  @api('()Z') isLenient(): boolean {
    return this.lenient;
  }

  @api('()V') beginArray(): void {
    this.take(JsonToken.BEGIN_ARRAY);
  }

  @api('()V') endArray(): void {
    this.take(JsonToken.END_ARRAY);
  }

  @api('()V') beginObject(): void {
    this.take(JsonToken.BEGIN_OBJECT);
  }

  @api('()V') endObject(): void {
    this.take(JsonToken.END_OBJECT);
  }

  @api('()Z') hasNext(): boolean {
    return this.peek() !== JsonToken.END_ARRAY && this.peek() !== JsonToken.END_OBJECT;
  }

  @api('()Landroid/util/JsonToken;') peek(): JsonToken {
    if (!this.source) throw new IllegalStateException('JsonReader is closed');
    return (this.token ??= this.scan());
  }

  @api('()Ljava/lang/String;') nextName(): string {
    return this.take(JsonToken.NAME, 'a name');
  }

  @api('()Ljava/lang/String;') nextString(): string {
    return this.convert('a string', (text) => text);
  }

  @api('()Z') nextBoolean(): boolean {
    return this.take(JsonToken.BOOLEAN, 'a boolean').toLowerCase() === 'true';
  }

  @api('()V') nextNull(): void {
    this.take(JsonToken.NULL, 'null');
  }

  @api('()D') nextDouble(): number {
    return this.convert('a double', (text) => Double.parseDouble(text));
  }

  @api('()J') nextLong(): bigint {
    return this.whole('a long', 64);
  }

  @api('()I') nextInt(): number {
    return Number(this.whole('an int', 32));
  }

  @api('()V') skipValue(): void {
    if (!this.hasNext() || this.peek() === JsonToken.END_DOCUMENT)
      throw new IllegalStateException('No element left to skip');
    let depth = 0;
    do {
      const token = this.peek();
      if (token === JsonToken.BEGIN_ARRAY || token === JsonToken.BEGIN_OBJECT) depth++;
      else if (token === JsonToken.END_ARRAY || token === JsonToken.END_OBJECT) depth--;
      this.token = null;
    } while (depth > 0);
  }

  close(): void {
    this.source?.close();
    this.source = null;
  }

  private take(token: JsonToken, wanted = token.name()): string {
    if (this.peek() !== token)
      throw new IllegalStateException(`Expected ${wanted} but was ${this.peek().name()}`);
    this.token = null;
    return this.text;
  }

  /** A value that does not convert stays, to be read another way. */
  private convert<T>(wanted: string, conversion: (text: string) => T): T {
    if (this.peek() !== JsonToken.NUMBER && this.peek() !== JsonToken.STRING)
      this.take(JsonToken.STRING, wanted);
    const value = conversion(this.text);
    this.token = null;
    return value;
  }

  private whole(wanted: string, bits: number): bigint {
    return this.convert(wanted, (text) => {
      const rough = Double.parseDouble(text);
      const exact = Number.isInteger(rough) ? BigInt(/^-?\d+$/.test(text) ? text : rough) : null;
      if (exact === null || BigInt.asIntN(bits, exact) !== exact)
        throw new NumberFormatException(text);
      return exact;
    });
  }

  private scan(): JsonToken {
    const scope = this.scopes[this.scopes.length - 1];
    const wantsName = scope.closer === '}' && scope.count % 2 === 0;
    const first = this.skipSpace();
    if (scope.closer === '') {
      if (scope.count > 0 && first === '') return JsonToken.END_DOCUMENT;
      if (scope.count > 0) this.needLeniency('Expected EOF');
      else if (first !== '' && !'[{'.includes(first))
        this.needLeniency("Expected JSON document to start with '[' or '{'");
    } else if (scope.closer === '}' && !wantsName) {
      if (first === '=') this.needLeniency();
      else if (first !== ':') this.fail("Expected ':'");
      this.next();
      if (first === '=' && this.look() === '>') this.next();
    } else if (first === scope.closer) {
      this.next();
      this.scopes.pop();
      return wantsName ? JsonToken.END_OBJECT : JsonToken.END_ARRAY;
    } else if (scope.count > 0) {
      if (first === ';') this.needLeniency();
      else if (first !== ',' && first !== '')
        this.fail(`Unterminated ${wantsName ? 'object' : 'array'}`);
      this.next();
    }
    scope.count++;
    return this.scanItem(wantsName);
  }

  private scanItem(isName: boolean): JsonToken {
    const first = this.skipSpace();
    if (first === '"' || first === "'") {
      if (first === "'") this.needLeniency();
      this.text = this.quoted(this.next());
      return isName ? JsonToken.NAME : JsonToken.STRING;
    }
    if (!isName && (first === '[' || first === '{')) {
      this.scopes.push({ closer: this.next() === '[' ? ']' : '}', count: 0 });
      return first === '[' ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT;
    }
    if (first === '') throw new EOFException('End of input');
    this.text = '';
    while (/[^\s{}[\]:,;=#/\\]/.test(this.look())) this.text += this.next();
    if (this.text === '') this.fail(isName ? 'Expected name' : 'Expected literal value');
    if (!isName && NUMBER.test(this.text)) return JsonToken.NUMBER;
    if (!isName && /^(true|false)$/i.test(this.text)) return JsonToken.BOOLEAN;
    if (!isName && /^null$/i.test(this.text)) return JsonToken.NULL;
    this.needLeniency();
    return isName ? JsonToken.NAME : JsonToken.STRING;
  }

  private quoted(quote: string): string {
    let text = '';
    for (let char = this.next(); char !== quote; char = this.next()) {
      if (char === '') this.fail('Unterminated string');
      if (char !== '\\') text += char;
      else if ((char = this.next()) !== 'u') text += ESCAPES[char] ?? char;
      else {
        const digits = this.next() + this.next() + this.next() + this.next();
        if (!/^[\da-f]{4}$/i.test(digits)) throw new NumberFormatException(`\\u${digits}`);
        text += String.fromCharCode(Number.parseInt(digits, 16));
      }
    }
    return text;
  }

  /** Gives the next character that counts, without taking it. */
  private skipSpace(): string {
    for (;;) {
      const char = this.look();
      if (char === '' || !' \t\r\n\ufeff#/'.includes(char)) return char;
      this.next();
      if (char !== '#' && char !== '/') continue;
      this.needLeniency();
      const closer = char === '/' && this.next() === '*' ? '*/' : '\n';
      for (let seen = ''; !seen.endsWith(closer) && this.look() !== '';)
        seen = seen.slice(-1) + this.next();
    }
  }

  private look(): string {
    if (this.at >= this.end) {
      this.end = this.source?.readRange(this.chunk, 0, this.chunk.length) ?? -1;
      this.at = 0;
    }
    return this.at < this.end ? String.fromCharCode(this.chunk[this.at]) : '';
  }

  private next(): string {
    const char = this.look();
    this.at++;
    this.column = char === '\n' ? 1 : this.column + 1;
    if (char === '\n') this.line++;
    return char;
  }

  private needLeniency(problem = 'Use JsonReader.setLenient(true) to accept malformed JSON'): void {
    if (!this.lenient) this.fail(problem);
  }

  private fail(problem: string): never {
    throw new MalformedJsonException(`${problem} at line ${this.line} column ${this.column}`);
  }
}
