import { api, JavaObject } from '@vm';
import { mismatch, NULL, toBoolean, toNumber, toText } from './coercion';
import type { JSONStringer } from './JSONStringer';

/** The typed getters, which objects have by name and arrays by index. Each marks them as its own. */
export abstract class JsonContainer<Key extends string | number> extends JavaObject {
  abstract get(key: Key): unknown;
  abstract opt(key: Key): unknown;
  abstract writeTo(stringer: JSONStringer): void;

  isNull(key: Key): boolean {
    const value = this.opt(key);
    return value === null || value === NULL;
  }

  getBoolean(key: Key): boolean {
    return this.converted(key, 'boolean', toBoolean);
  }

  getDouble(key: Key): number {
    return this.converted(key, 'double', toNumber).doubleValue();
  }

  getInt(key: Key): number {
    return this.converted(key, 'int', toNumber).intValue();
  }

  getLong(key: Key): bigint {
    return this.converted(key, 'long', toNumber).longValue();
  }

  getString(key: Key): string {
    return this.converted(key, 'String', toText);
  }

  getJSONArray(key: Key): JsonContainer<number> {
    return this.converted(key, 'JSONArray', () => this.optJSONArray(key));
  }

  getJSONObject(key: Key): JsonContainer<string> {
    return this.converted(key, 'JSONObject', () => this.optJSONObject(key));
  }

  optBoolean(key: Key, fallback = false): boolean {
    return toBoolean(this.opt(key)) ?? fallback;
  }

  optDouble(key: Key, fallback = NaN): number {
    return toNumber(this.opt(key))?.doubleValue() ?? fallback;
  }

  optInt(key: Key, fallback = 0): number {
    return toNumber(this.opt(key))?.intValue() ?? fallback;
  }

  optLong(key: Key, fallback = 0n): bigint {
    return toNumber(this.opt(key))?.longValue() ?? fallback;
  }

  optString(key: Key, fallback: string | null = ''): string | null {
    return toText(this.opt(key)) ?? fallback;
  }

  optJSONArray(key: Key): JsonContainer<number> | null {
    const value = this.opt(key);
    return value instanceof JsonContainer && value.kind === 'array' ? value : null;
  }

  optJSONObject(key: Key): JsonContainer<string> | null {
    const value = this.opt(key);
    return value instanceof JsonContainer && value.kind === 'object' ? value : null;
  }

  abstract get kind(): 'array' | 'object';

  private converted<T>(key: Key, wanted: string, convert: (value: unknown) => T | null): T {
    const value = this.get(key);
    const result = convert(value);
    if (result === null) throw mismatch(value, wanted, key);
    return result;
  }
}

const SCALARS = { Boolean: 'Z', Double: 'D', Int: 'I', Long: 'J', String: 'Ljava/lang/String;' };

/** Marks the typed getters on a container whose keys have the Java type given. */
export function typedGetters(key: string) {
  return ({ prototype }: { prototype: object }): void => {
    const mark = (name: string, descriptor: string) => api(descriptor)(prototype, name, {});
    const types = {
      ...SCALARS,
      JSONArray: 'Lorg/json/JSONArray;',
      JSONObject: 'Lorg/json/JSONObject;',
    };
    mark('isNull', `(${key})Z`);
    for (const [name, type] of Object.entries(types)) {
      mark(`get${name}`, `(${key})${type}`);
      mark(`opt${name}`, `(${key})${type}`);
      if (name in SCALARS) mark(`opt${name}`, `(${key}${type})${type}`);
    }
  };
}
