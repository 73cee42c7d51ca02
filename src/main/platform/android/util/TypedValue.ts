import { api, field, java, JavaObject, stringOf } from '@vm';
import {
  complexNumber,
  complexUnit,
  floatOfBits,
  isColorType,
  isIntegerType,
} from '@apk/resources/values';
import type { CharSequence } from '@java/lang/CharSequence';
import { floatToString } from '@java/lang/numbers/float-text';
import type { DisplayMetrics } from './DisplayMetrics';

const { fround } = Math;
const DIMENSION_UNITS = ['px', 'dip', 'sp', 'pt', 'in', 'mm'];
const FRACTION_UNITS = ['%', '%p'];

@java('android.util.TypedValue', { newable: true })
export class TypedValue extends JavaObject {
  static readonly TYPE_NULL = 0;
  static readonly TYPE_REFERENCE = 1;
  static readonly TYPE_ATTRIBUTE = 2;
  static readonly TYPE_STRING = 3;
  static readonly TYPE_FLOAT = 4;
  static readonly TYPE_DIMENSION = 5;
  static readonly TYPE_FRACTION = 6;
  static readonly TYPE_FIRST_INT = 16;
  static readonly TYPE_INT_DEC = 16;
  static readonly TYPE_INT_HEX = 17;
  static readonly TYPE_INT_BOOLEAN = 18;
  static readonly TYPE_FIRST_COLOR_INT = 28;
  static readonly TYPE_INT_COLOR_ARGB8 = 28;
  static readonly TYPE_LAST_COLOR_INT = 31;
  static readonly TYPE_LAST_INT = 31;
  static readonly COMPLEX_UNIT_PX = 0;
  static readonly COMPLEX_UNIT_DIP = 1;
  static readonly COMPLEX_UNIT_SP = 2;
  static readonly COMPLEX_UNIT_PT = 3;
  static readonly COMPLEX_UNIT_IN = 4;
  static readonly COMPLEX_UNIT_MM = 5;
  static readonly COMPLEX_UNIT_MASK = 15;
  static readonly COMPLEX_UNIT_FRACTION = 0;
  static readonly COMPLEX_UNIT_FRACTION_PARENT = 1;
  static readonly DENSITY_DEFAULT = 0;
  static readonly DENSITY_NONE = 0xffff;

  @field('I') type = 0;
  @field('I') data = 0;
  @field('Ljava/lang/CharSequence;') string: CharSequence | null = null;
  @field('I') assetCookie = 0;
  @field('I') resourceId = 0;
  @field('I') changingConfigurations = -1;
  @field('I', { since: 4 }) density = 0;

  @api('(I)F') static complexToFloat(data: number): number {
    return complexNumber(data);
  }

  @api('(IFLandroid/util/DisplayMetrics;)F') static applyDimension(
    unit: number,
    value: number,
    metrics: DisplayMetrics,
  ): number {
    switch (unit) {
      case TypedValue.COMPLEX_UNIT_PX:
        return value;
      case TypedValue.COMPLEX_UNIT_DIP:
        return fround(value * metrics.density);
      case TypedValue.COMPLEX_UNIT_SP:
        return fround(value * metrics.scaledDensity);
      case TypedValue.COMPLEX_UNIT_PT:
        return fround((value * metrics.xdpi) / 72);
      case TypedValue.COMPLEX_UNIT_IN:
        return fround(value * metrics.xdpi);
      case TypedValue.COMPLEX_UNIT_MM:
        return fround((value * metrics.xdpi) / 25.4);
      default:
        return 0;
    }
  }

  @api('(ILandroid/util/DisplayMetrics;)F') static complexToDimension(
    data: number,
    metrics: DisplayMetrics,
  ): number {
    return TypedValue.applyDimension(complexUnit(data), complexNumber(data), metrics);
  }

  @api('(ILandroid/util/DisplayMetrics;)I') static complexToDimensionPixelOffset(
    data: number,
    metrics: DisplayMetrics,
  ): number {
    return TypedValue.complexToDimension(data, metrics) | 0;
  }

  /** Rounds, but never to 0 from a size that is not. */
  @api('(ILandroid/util/DisplayMetrics;)I') static complexToDimensionPixelSize(
    data: number,
    metrics: DisplayMetrics,
  ): number {
    const pixels = TypedValue.complexToDimension(data, metrics);
    return Math.sign(pixels) * Math.max(1, Math.round(Math.abs(pixels)));
  }

  @api('(IFF)F') static complexToFraction(data: number, base: number, parentBase: number): number {
    const ofParent = complexUnit(data) === TypedValue.COMPLEX_UNIT_FRACTION_PARENT;
    return fround(complexNumber(data) * (ofParent ? parentBase : base));
  }

  @api('coerceToString(II)Ljava/lang/String;') static describe(
    type: number,
    data: number,
  ): string | null {
    switch (type) {
      case TypedValue.TYPE_REFERENCE:
        return `@${data}`;
      case TypedValue.TYPE_ATTRIBUTE:
        return `?${data}`;
      case TypedValue.TYPE_FLOAT:
        return floatToString(floatOfBits(data));
      case TypedValue.TYPE_DIMENSION:
        return floatToString(complexNumber(data)) + DIMENSION_UNITS[complexUnit(data)];
      case TypedValue.TYPE_FRACTION:
        return floatToString(fround(complexNumber(data) * 100)) + FRACTION_UNITS[complexUnit(data)];
      case TypedValue.TYPE_INT_HEX:
        return `0x${(data >>> 0).toString(16)}`;
      case TypedValue.TYPE_INT_BOOLEAN:
        return String(data !== 0);
      default:
        if (isColorType(type)) return `#${(data >>> 0).toString(16)}`;
        return isIntegerType(type) ? String(data) : null;
    }
  }

  @api('()Ljava/lang/CharSequence;') coerceToString(): CharSequence | null {
    const { type } = this;
    return type === TypedValue.TYPE_STRING ? this.string : TypedValue.describe(type, this.data);
  }

  @api('()F') getFloat(): number {
    return floatOfBits(this.data);
  }

  @api('()I', { since: 22 }) getComplexUnit(): number {
    return complexUnit(this.data);
  }

  @api('(Landroid/util/DisplayMetrics;)F') getDimension(metrics: DisplayMetrics): number {
    return TypedValue.complexToDimension(this.data, metrics);
  }

  @api('(FF)F') getFraction(base: number, parentBase: number): number {
    return TypedValue.complexToFraction(this.data, base, parentBase);
  }

  @api('()Z', { since: 29 }) isColorType(): boolean {
    return isColorType(this.type);
  }

  @api('(Landroid/util/TypedValue;)V') setTo(other: TypedValue): void {
    this.type = other.type;
    this.data = other.data;
    this.string = other.string;
    this.assetCookie = other.assetCookie;
    this.resourceId = other.resourceId;
    this.density = other.density;
  }

  override toString(): string {
    const hex = (value: number) => `0x${(value >>> 0).toString(16)}`;
    const text = this.type === TypedValue.TYPE_STRING ? ` "${stringOf(this.string)}"` : '';
    const cookie = this.assetCookie === 0 ? '' : ` a=${this.assetCookie}`;
    const resource = this.resourceId === 0 ? '' : ` r=${hex(this.resourceId)}`;
    return `TypedValue{t=${hex(this.type)}/d=${hex(this.data)}${text}${cookie}${resource}}`;
  }
}
