/** The conversions between types that `JSONObject` documents. Each gives null where there is none. */
import { asThrowable, classOf, java, JavaObject, stringOf } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { Double } from '@java/lang/Double';
import { NumberFormatException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { JavaNumber } from '@java/lang/Number';
import { doubleToString } from '@java/lang/numbers/float-text';
import { JSONException } from './JSONException';

@java('org.json.JSONObject$1', { hidden: true })
class JsonNull extends JavaObject {
  override equals(other: unknown): boolean {
    return other === this || other === null;
  }

  override hashCode(): number {
    return 0;
  }

  override toString(): string {
    return 'null';
  }
}

export const NULL: JavaObject = new JsonNull();

export function toNumber(value: unknown): JavaNumber | null {
  if (typeof value !== 'string') return value instanceof JavaNumber ? value : null;
  try {
    return Double.valueOfString(value);
  } catch (error) {
    if (asThrowable(error) instanceof NumberFormatException) return null;
    throw error;
  }
}

export function toBoolean(value: unknown): boolean | null {
  if (value instanceof JavaBoolean) return value.value;
  return typeof value === 'string' && /^(true|false)$/i.test(value) ? value.length === 4 : null;
}

export function toText(value: unknown): string | null {
  return value === null ? null : stringOf(value);
}

/** The error for a value of the wrong type. `place` is its name or index, where it has one. */
export function mismatch(value: unknown, wanted: string, place?: string | number): JSONException {
  const where = place === undefined ? '' : ` at ${place}`;
  if (value === null) return new JSONException(`Value${where} is null.`);
  return new JSONException(
    `Value ${stringOf(value)}${where} of type ${classOf(value as object).name} cannot be converted to ${wanted}`,
  );
}

/** Refuses the numbers that JSON cannot hold. */
export function checked<T>(value: T): T {
  if (value instanceof JavaNumber && !Number.isFinite(value.doubleValue())) {
    throw new JSONException(`Forbidden numeric value: ${doubleToString(value.doubleValue())}`);
  }
  return value;
}

/** Boxes a `boolean`, `long` or `int` argument; a reference stays as it is. */
export function boxed(value: unknown): unknown {
  if (typeof value === 'boolean') return JavaBoolean.valueOf(value);
  if (typeof value === 'bigint') return Long.valueOf(value);
  return typeof value === 'number' ? Integer.valueOf(value) : value;
}
