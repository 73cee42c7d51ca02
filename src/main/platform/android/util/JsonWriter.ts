import { api, java, JavaObject, stringOf } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import type { Writer } from '@java/io/Writer';
import { Double } from '@java/lang/Double';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument, nonNull, present } from '@java/util/checks';

const quoted = (text: string) =>
  JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );

@java('android.util.JsonWriter', { since: 11, implements: [Closeable] })
export class JsonWriter extends JavaObject implements Closeable {
  private out: Writer | null = null;
  private readonly open: { closer: string; empty: boolean }[] = [];
  private named = false;
  private begun = false;
  private indent = '';
  private lenient = false;

  @api('<init>(Ljava/io/Writer;)V') initJsonWriter(out: Writer | null): this {
    this.out = nonNull(out, 'out == null');
    return this;
  }

  @api('(Ljava/lang/String;)V') setIndent(indent: string): void {
    this.indent = indent;
  }

  @api('(Z)V') setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  @api('()Z') isLenient(): boolean {
    return this.lenient;
  }

  @api('()Landroid/util/JsonWriter;') beginArray(): this {
    return this.begin('[', ']');
  }

  @api('()Landroid/util/JsonWriter;') endArray(): this {
    return this.finish(']');
  }

  @api('()Landroid/util/JsonWriter;') beginObject(): this {
    return this.begin('{', '}');
  }

  @api('()Landroid/util/JsonWriter;') endObject(): this {
    return this.finish('}');
  }

  @api('(Ljava/lang/String;)Landroid/util/JsonWriter;') name(name: string | null): this {
    const text = quoted(nonNull(name, 'name == null'));
    if (this.named || this.open.at(-1)?.closer !== '}')
      throw new IllegalStateException('Nesting problem.');
    this.named = true;
    return this.emit(`${this.separator()}${text}${this.indent ? ': ' : ':'}`);
  }

  @api('(Ljava/lang/String;)Landroid/util/JsonWriter;') value(text: string | null): this {
    return this.literal(text === null ? 'null' : quoted(text));
  }

  @api('()Landroid/util/JsonWriter;') nullValue(): this {
    return this.literal('null');
  }

  @api('value(Z)Landroid/util/JsonWriter;') @api('value(J)Landroid/util/JsonWriter;') plainValue(
    value: boolean | bigint,
  ): this {
    return this.literal(String(value));
  }

  @api('value(D)Landroid/util/JsonWriter;')
  @api('value(Ljava/lang/Number;)Landroid/util/JsonWriter;')
  numberValue(value: number | JavaObject | null): this {
    const text = stringOf(typeof value === 'number' ? Double.valueOf(value) : value);
    checkArgument(
      this.lenient || !/Infinity|NaN/.test(text),
      `Numeric values must be finite, but was ${text}`,
    );
    return this.literal(text);
  }

  @api('()V') flush(): void {
    this.out?.flush();
  }

  close(): void {
    this.out?.close();
    if (!this.begun || this.open.length > 0) throw new IOException('Incomplete document');
  }

  private begin(opener: string, closer: string): this {
    this.literal(opener, true).open.push({ closer, empty: true });
    return this;
  }

  private finish(closer: string): this {
    if (this.named || this.open.at(-1)?.closer !== closer)
      throw new IllegalStateException('Nesting problem.');
    return this.emit((this.open.pop()?.empty ? '' : this.lineBreak()) + closer);
  }

  private literal(text: string, opens = false): this {
    const closer = this.open.at(-1)?.closer;
    if (!closer && this.begun)
      throw new IllegalStateException('JSON must have only one top-level value.');
    if (!closer && !opens && !this.lenient)
      throw new IllegalStateException('JSON must start with an array or an object.');
    if (closer === '}' && !this.named) throw new IllegalStateException('Nesting problem.');
    this.begun = true;
    this.named = false;
    return this.emit((closer === ']' ? this.separator() : '') + text);
  }

  private separator(): string {
    const scope = this.open[this.open.length - 1];
    const comma = scope.empty ? '' : ',';
    scope.empty = false;
    return comma + this.lineBreak();
  }

  private lineBreak(): string {
    return this.indent && `\n${this.indent.repeat(this.open.length)}`;
  }

  private emit(text: string): this {
    present(this.out).writeString(text);
    return this;
  }
}
