import { floatOfBits, isIntegerType, ValueType, type ResourceValue } from '@apk/resources/values';
import { unresolvedAttributesThrow } from '@rules/resources';
import type { CharSequence } from '@java/lang/CharSequence';
import { NumberFormatException, UnsupportedOperationException } from '@java/lang/exceptions';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Typeface } from '@android/graphics/Typeface';
import { TypedValue } from '@android/util/TypedValue';
import type { ColorStateList } from './ColorStateList';
import { hex } from './required-values';
import type { Resources } from './Resources';
import { isSystemId, missingSystemResource } from './system-resources';
import type { Theme } from './Theme';

/** Turns resolved values into what their reader wants, as `TypedArray` does. */
export abstract class AttributeValues<Key extends string | number> {
  constructor(
    readonly resources: Resources,
    readonly theme: Theme | null,
  ) {}

  abstract get positionDescription(): string;

  /** The resolved value, or null where there is none or it is `@null`. */
  abstract peek(key: Key): ResourceValue | null;

  has(key: Key): boolean {
    return this.peek(key) !== null;
  }

  /** As `peek`, for one who will use the value: what only the lab lacks is then a gap. */
  value(key: Key): ResourceValue | null {
    const value = this.peek(key);
    if (value === null || value.type > ValueType.attribute) return value;
    const dangling = value.type === ValueType.attribute || value.data !== value.resourceId;
    if (dangling && isSystemId(value.data)) {
      if (value.type === ValueType.reference) missingSystemResource(value.data);
      this.theme?.reportIfLabLacks(value.data);
    }
    return value.type === ValueType.attribute && !unresolvedAttributesThrow.noted() ? null : value;
  }

  resourceId(key: Key, otherwise = 0): number {
    const value = this.peek(key);
    if (value?.type === ValueType.attribute) this.theme?.reportIfLabLacks(value.data);
    return (value?.type === ValueType.reference ? value.data : value?.resourceId) || otherwise;
  }

  boolean(key: Key, otherwise: boolean): boolean {
    const value = this.value(key);
    if (!value) return otherwise;
    if (isIntegerType(value.type)) return value.data !== 0;
    return /^(1|true|TRUE)$/.test(this.string(key) ?? '');
  }

  int(key: Key, otherwise: number): number {
    const value = this.value(key);
    if (!value) return otherwise;
    if (isIntegerType(value.type)) return value.data;
    const text = this.string(key) ?? '';
    const number = Number(text.replace(/^#/, '0x'));
    if (text === '' || !Number.isInteger(number))
      throw new NumberFormatException(`For input string: "${text}"`);
    return number | 0;
  }

  /** As `int`, but text is not parsed. */
  integer(key: Key, otherwise: number): number {
    const value = this.value(key);
    if (!value) return otherwise;
    return isIntegerType(value.type) ? value.data : this.unconvertible(key, value, 'integer');
  }

  float(key: Key, otherwise: number): number {
    const value = this.value(key);
    if (!value) return otherwise;
    if (value.type === ValueType.float) return floatOfBits(value.data);
    if (isIntegerType(value.type)) return value.data;
    const text = this.string(key) ?? '';
    const number = Number(text.replace(/[fd]$/i, ''));
    if (text === '' || Number.isNaN(number))
      throw new NumberFormatException(`For input string: "${text}"`);
    return Math.fround(number);
  }

  dimension(key: Key, otherwise: number): number {
    const value = this.dimensionValue(key);
    return value ? TypedValue.complexToDimension(value.data, this.resources.metrics) : otherwise;
  }

  pixelSize(key: Key, otherwise: number): number {
    const value = this.dimensionValue(key);
    return value
      ? TypedValue.complexToDimensionPixelSize(value.data, this.resources.metrics)
      : otherwise;
  }

  pixelOffset(key: Key, otherwise: number): number {
    const value = this.dimensionValue(key);
    return value
      ? TypedValue.complexToDimensionPixelOffset(value.data, this.resources.metrics)
      : otherwise;
  }

  /** A size in pixels, or a constant such as `MATCH_PARENT`. */
  layoutDimension(key: Key, otherwise: number): number {
    const value = this.value(key);
    if (value && isIntegerType(value.type)) return value.data;
    if (value?.type !== ValueType.dimension) return otherwise;
    return TypedValue.complexToDimensionPixelSize(value.data, this.resources.metrics);
  }

  fraction(key: Key, base: number, parentBase: number, otherwise: number): number {
    const value = this.value(key);
    if (!value) return otherwise;
    if (value.type !== ValueType.fraction) this.unconvertible(key, value, 'fraction');
    return TypedValue.complexToFraction(value.data, base, parentBase);
  }

  color(key: Key, otherwise: number): number {
    const value = this.value(key);
    if (!value) return otherwise;
    if (isIntegerType(value.type)) return value.data;
    if (value.type !== ValueType.string) this.unconvertible(key, value, 'color');
    return this.resources.loadColors(value, this.theme).getDefaultColor();
  }

  colorStateList(key: Key): ColorStateList | null {
    const value = this.value(key);
    if (value?.type === ValueType.attribute) this.unconvertible(key, value, 'color');
    return value && this.resources.loadColors(value, this.theme);
  }

  drawable(key: Key): Drawable | null {
    const value = this.value(key);
    if (value?.type === ValueType.attribute) this.unconvertible(key, value, 'drawable');
    return value && this.resources.loadDrawable(value, this.theme);
  }

  /** Null where the value is the name of a family, which `string` gives. */
  font(key: Key): Typeface | null {
    const value = this.value(key);
    return value && this.resources.loadFont(value);
  }

  string(key: Key): string | null {
    const value = this.value(key);
    if (!value) return null;
    const { type, data } = value;
    return type === ValueType.string
      ? this.resources.loadString(value)
      : TypedValue.describe(type, data);
  }

  text(key: Key): CharSequence | null {
    const value = this.value(key);
    return value && this.resources.loadText(value);
  }

  textArray(key: Key): (CharSequence | null)[] | null {
    return this.has(key) ? this.resources.getTextArray(this.resourceId(key)) : null;
  }

  private dimensionValue(key: Key): ResourceValue | null {
    const value = this.value(key);
    return value && value.type !== ValueType.dimension
      ? this.unconvertible(key, value, 'dimension')
      : value;
  }

  private unconvertible(key: Key, { type, data }: ResourceValue, wanted: string): never {
    const where = typeof key === 'number' ? `at index ${key}` : `of android:${key}`;
    throw new UnsupportedOperationException(
      type === ValueType.attribute
        ? `Failed to resolve attribute ${where}: TypedValue{t=0x2/d=${hex(data)}}`
        : `Can't convert value ${where} to ${wanted}: type=${hex(type)}`,
    );
  }
}
