import { api, classOf, equals, hashCode, java, platformConstructor } from '@vm';
import { Byte } from '@java/lang/Byte';
import { Character } from '@java/lang/Character';
import { JavaBoolean } from '@java/lang/Boolean';
import { Double } from '@java/lang/Double';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Short } from '@java/lang/Short';
import { Collection } from '@java/util/Collection';
import { elementsOf } from '@java/util/Iterator';
import { boxed, checked, mismatch, toText } from './coercion';
import { JsonContainer, typedGetters } from './JsonContainer';
import { JSONException } from './JSONException';
import type { JSONObject } from './JSONObject';
import { compactText, JSONStringer } from './JSONStringer';
import { JSONTokener } from './JSONTokener';
import { copied } from './wrap';

/** The element types that `boxed` cannot tell from an `int`. */
const BOXES: Record<string, (value: number) => unknown> = {
  Z: (value) => JavaBoolean.valueOf(value !== 0),
  B: Byte.valueOf,
  C: Character.valueOf,
  S: Short.valueOf,
  F: Float.valueOf,
  D: Double.valueOf,
};

function elementsOfArray(array: object): unknown[] {
  const component = classOf(array).componentType;
  if (!component) throw new JSONException(`Not a primitive array: class ${classOf(array).name}`);
  const box = BOXES[component.descriptor] ?? boxed;
  return Array.from(array as ArrayLike<number>, (element) => box(element));
}

@java('org.json.JSONArray', { newable: true })
@typedGetters('I')
export class JSONArray extends JsonContainer<number> {
  private values: unknown[] = [];

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Lorg/json/JSONTokener;)V') initJSONArray(
    source: string | JSONTokener,
  ): this {
    const value = (
      source instanceof JSONTokener ? source : new JSONTokener().initJSONTokener(source)
    ).nextValue();
    if (!(value instanceof JSONArray)) throw mismatch(value, 'JSONArray');
    this.values = value.values;
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V')
  @api('<init>(Ljava/lang/Object;)V', { since: 19 })
  initWithElements(source: object | null): this {
    if (source !== null)
      this.values = (Collection.is(source) ? elementsOf(source) : elementsOfArray(source)).map(
        copied,
      );
    return this;
  }

  get kind(): 'array' {
    return 'array';
  }

  @api('()I') length(): number {
    return this.values.length;
  }

  @api('put(Ljava/lang/Object;)Lorg/json/JSONArray;')
  @api('put(Z)Lorg/json/JSONArray;')
  @api('put(I)Lorg/json/JSONArray;')
  @api('put(J)Lorg/json/JSONArray;')
  add(value: unknown): this {
    this.values.push(boxed(value));
    return this;
  }

  @api('put(D)Lorg/json/JSONArray;') addDouble(value: number): this {
    return this.add(checked(new Double(value)));
  }

  @api('(ILjava/lang/Object;)Lorg/json/JSONArray;')
  @api('(IZ)Lorg/json/JSONArray;')
  @api('(II)Lorg/json/JSONArray;')
  @api('(IJ)Lorg/json/JSONArray;')
  put(index: number, value: unknown): this {
    if (index < 0)
      throw new ArrayIndexOutOfBoundsException(`length=${this.values.length}; index=${index}`);
    checked(value);
    while (this.values.length <= index) this.values.push(null);
    this.values[index] = boxed(value);
    return this;
  }

  @api('put(ID)Lorg/json/JSONArray;') putDouble(index: number, value: number): this {
    return this.put(index, new Double(value));
  }

  @api('(I)Ljava/lang/Object;') get(index: number): unknown {
    const value = this.values[index];
    if (value === undefined)
      throw new JSONException(`Index ${index} out of range [0..${this.values.length})`);
    if (value === null) throw new JSONException(`Value at ${index} is null.`);
    return value;
  }

  @api('(I)Ljava/lang/Object;') opt(index: number): unknown {
    return this.values[index] ?? null;
  }

  @api('(I)Ljava/lang/Object;', { since: 19 }) remove(index: number): unknown {
    return index < 0 ? null : (this.values.splice(index, 1)[0] ?? null);
  }

  @api('(Lorg/json/JSONArray;)Lorg/json/JSONObject;') toJSONObject(
    names: JSONArray,
  ): JSONObject | null {
    const length = Math.min(names.length(), this.values.length);
    if (length === 0) return null;
    const object = new (platformConstructor<typeof JSONObject>('org.json.JSONObject'))();
    for (let index = 0; index < length; index++)
      object.put(toText(names.opt(index)), this.opt(index));
    return object;
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') join(separator: string): string {
    return this.values
      .map((value) => new JSONStringer().array().value(value).toString().slice(1))
      .join(separator);
  }

  writeTo(stringer: JSONStringer): void {
    stringer.array();
    for (const value of this.values) stringer.value(value);
    stringer.endArray();
  }

  @api('toString(I)Ljava/lang/String;') toIndentedString(indent: number): string {
    return new JSONStringer(indent).value(this).toString();
  }

  override toString(): string {
    return compactText(this);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof JSONArray &&
      other.values.length === this.values.length &&
      this.values.every((value, index) => equals(value, other.values[index]))
    );
  }

  override hashCode(): number {
    return this.values.reduce<number>(
      (hash, value) => (Math.imul(hash, 31) + hashCode(value)) | 0,
      1,
    );
  }
}
