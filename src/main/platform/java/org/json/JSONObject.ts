import { api, field, java } from '@vm';
import { castFailure } from '@java/lang/Comparable';
import { Double } from '@java/lang/Double';
import { NullPointerException } from '@java/lang/exceptions';
import type { JavaNumber } from '@java/lang/Number';
import type { JavaIterator } from '@java/util/Iterator';
import { LinkedHashMap } from '@java/util/LinkedHashMap';
import { entriesOf, type JavaMap } from '@java/util/Map';
import { boxed, checked, mismatch, NULL, toText } from './coercion';
import { JSONArray } from './JSONArray';
import { JsonContainer, typedGetters } from './JsonContainer';
import { JSONException } from './JSONException';
import { compactText, JSONStringer, numberText, quote } from './JSONStringer';
import { JSONTokener } from './JSONTokener';
import { copied, wrap } from './wrap';

@java('org.json.JSONObject', { newable: true })
@typedGetters('Ljava/lang/String;')
export class JSONObject extends JsonContainer<string> {
  @field('Ljava/lang/Object;') static readonly NULL = NULL;

  private members = new LinkedHashMap<string, unknown>();

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Lorg/json/JSONTokener;)V') initJSONObject(
    source: string | JSONTokener,
  ): this {
    const value = (
      source instanceof JSONTokener ? source : new JSONTokener().initJSONTokener(source)
    ).nextValue();
    if (!(value instanceof JSONObject)) throw mismatch(value, 'JSONObject');
    this.members = value.members;
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap): this {
    for (const [name, value] of entriesOf(source)) {
      if (name === null) throw new NullPointerException('key == null');
      if (typeof name !== 'string') throw castFailure(name, 'java.lang.String');
      this.members.put(name, copied(value));
    }
    return this;
  }

  @api('<init>(Lorg/json/JSONObject;[Ljava/lang/String;)V') initWithNames(
    source: JSONObject,
    names: string[],
  ): this {
    for (const name of names) this.putOpt(name, source.opt(name));
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static quote(text: string | null): string {
    return quote(text ?? '');
  }

  @api('(Ljava/lang/Number;)Ljava/lang/String;') static numberToString(
    number: JavaNumber | null,
  ): string {
    return numberText(number);
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;', { since: 19 }) static wrap(
    value: unknown,
  ): unknown {
    return wrap(value);
  }

  get kind(): 'object' {
    return 'object';
  }

  @api('()I') length(): number {
    return this.members.size();
  }

  @api('(Ljava/lang/String;Ljava/lang/Object;)Lorg/json/JSONObject;')
  @api('(Ljava/lang/String;Z)Lorg/json/JSONObject;')
  @api('(Ljava/lang/String;I)Lorg/json/JSONObject;')
  @api('(Ljava/lang/String;J)Lorg/json/JSONObject;')
  put(name: string | null, value: unknown): this {
    if (value === null) this.members.remove(name);
    else if (name === null) throw new JSONException('Names must be non-null');
    else this.members.put(name, boxed(checked(value)));
    return this;
  }

  @api('put(Ljava/lang/String;D)Lorg/json/JSONObject;') putDouble(
    name: string | null,
    value: number,
  ): this {
    return this.put(name, new Double(value));
  }

  @api('(Ljava/lang/String;Ljava/lang/Object;)Lorg/json/JSONObject;') putOpt(
    name: string | null,
    value: unknown,
  ): this {
    return name === null || value === null ? this : this.put(name, value);
  }

  @api('(Ljava/lang/String;Ljava/lang/Object;)Lorg/json/JSONObject;') accumulate(
    name: string | null,
    value: unknown,
  ): this {
    const present = this.opt(name);
    if (present === null) return this.put(name, value);
    return this.put(
      name,
      (present instanceof JSONArray ? present : new JSONArray().add(present)).add(checked(value)),
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/Object;') remove(name: string | null): unknown {
    return this.members.remove(name);
  }

  @api('(Ljava/lang/String;)Z') has(name: string | null): boolean {
    return this.members.containsKey(name);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Object;') get(name: string | null): unknown {
    const value = this.members.get(name);
    if (value === null) throw new JSONException(`No value for ${name}`);
    return value;
  }

  @api('(Ljava/lang/String;)Ljava/lang/Object;') opt(name: string | null): unknown {
    return this.members.get(name);
  }

  @api('()Ljava/util/Iterator;') keys(): JavaIterator<string> {
    return this.members.keySet().iterator();
  }

  @api('()Lorg/json/JSONArray;') names(): JSONArray | null {
    return this.members.isEmpty() ? null : new JSONArray().initWithElements(this.members.keySet());
  }

  @api('(Lorg/json/JSONArray;)Lorg/json/JSONArray;') toJSONArray(
    names: JSONArray | null,
  ): JSONArray | null {
    if (!names?.length()) return null;
    const values = new JSONArray();
    for (let index = 0; index < names.length(); index++)
      values.add(this.opt(toText(names.opt(index))));
    return values;
  }

  writeTo(stringer: JSONStringer): void {
    stringer.object();
    for (const [name, value] of entriesOf(this.members)) stringer.key(name).value(value);
    stringer.endObject();
  }

  @api('toString(I)Ljava/lang/String;') toIndentedString(indent: number): string {
    return new JSONStringer(indent).value(this).toString();
  }

  override toString(): string {
    return compactText(this);
  }
}
