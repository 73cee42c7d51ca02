import { api, asThrowable, java, JavaObject, stringOf } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Double } from '@java/lang/Double';
import { JavaNumber } from '@java/lang/Number';
import { boxed, checked, NULL } from './coercion';
import { JsonContainer } from './JsonContainer';
import { JSONException } from './JSONException';

export function quote(text: string): string {
  const escape = (char: string) => (char === '/' ? '\\/' : JSON.stringify(char).slice(1, -1));
  return `"${text.replace(/["\\/]|[^ -\uffff]/g, escape)}"`;
}

/** A whole number is written without a fraction, whatever its type. */
export function numberText(number: JavaNumber | null): string {
  if (number === null) throw new JSONException('Number must be non-null');
  const value = checked(number).doubleValue();
  if (Object.is(value, -0)) return '-0';
  return value === Number(number.longValue()) ? String(number.longValue()) : number.toString();
}

/** A container's `toString`: null where it holds what JSON cannot. */
export function compactText(container: JsonContainer<never>): string {
  try {
    return new JSONStringer().value(container).toString();
  } catch (error) {
    if (asThrowable(error) instanceof JSONException) return null as unknown as string;
    throw error;
  }
}

/** An array or object that is still open. */
interface Level {
  closer: ']' | '}';
  empty: boolean;
  awaitsValue: boolean;
}

@java('org.json.JSONStringer', { newable: true })
export class JSONStringer extends JavaObject {
  private text = '';
  private readonly levels: Level[] = [];

  /** @param indent Spaces for each level, or null for compact text. */
  constructor(private readonly indent: number | null = null) {
    super();
  }

  @api('()Lorg/json/JSONStringer;') array(): this {
    return this.open('[', ']');
  }

  @api('()Lorg/json/JSONStringer;') endArray(): this {
    return this.close(']');
  }

  @api('()Lorg/json/JSONStringer;') object(): this {
    return this.open('{', '}');
  }

  @api('()Lorg/json/JSONStringer;') endObject(): this {
    return this.close('}');
  }

  @api('(Ljava/lang/String;)Lorg/json/JSONStringer;') key(name: string | null): this {
    if (name === null) throw new JSONException('Names must be non-null');
    const level = this.innermost();
    if (level.closer !== '}' || level.awaitsValue) throw new JSONException('Nesting problem');
    this.startEntry(level);
    this.text += quote(name) + (this.indent === null ? ':' : ': ');
    level.awaitsValue = true;
    return this;
  }

  @api('(Ljava/lang/Object;)Lorg/json/JSONStringer;')
  @api('(Z)Lorg/json/JSONStringer;')
  @api('(J)Lorg/json/JSONStringer;')
  value(argument: unknown): this {
    const value = boxed(argument);
    if (value instanceof JsonContainer) {
      value.writeTo(this);
      return this;
    }
    this.startValue(this.innermost());
    if (value instanceof JavaNumber) this.text += numberText(value);
    else if (value === null || value === NULL || value instanceof JavaBoolean)
      this.text += stringOf(value);
    else this.text += quote(stringOf(value));
    return this;
  }

  @api('value(D)Lorg/json/JSONStringer;') doubleValue(value: number): this {
    return this.value(new Double(value));
  }

  /** Null until something is written. */
  override toString(): string {
    return (this.text || null) as string;
  }

  private innermost(): Level {
    const level = this.levels.at(-1);
    if (!level) throw new JSONException('Nesting problem');
    return level;
  }

  private open(opener: string, closer: Level['closer']): this {
    if (this.levels.length > 0) this.startValue(this.innermost());
    else if (this.text !== '') throw new JSONException('Nesting problem: multiple top-level roots');
    this.levels.push({ closer, empty: true, awaitsValue: false });
    this.text += opener;
    return this;
  }

  private close(closer: Level['closer']): this {
    const level = this.innermost();
    if (level.closer !== closer || level.awaitsValue) throw new JSONException('Nesting problem');
    this.levels.pop();
    this.text += (level.empty ? '' : this.lineBreak()) + closer;
    return this;
  }

  private startValue(level: Level): void {
    if (level.closer === ']') this.startEntry(level);
    else if (!level.awaitsValue) throw new JSONException('Nesting problem');
    level.awaitsValue = false;
  }

  private startEntry(level: Level): void {
    this.text += (level.empty ? '' : ',') + this.lineBreak();
    level.empty = false;
  }

  private lineBreak(): string {
    return this.indent === null ? '' : `\n${' '.repeat(this.indent * this.levels.length)}`;
  }
}
