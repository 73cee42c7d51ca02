import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { JavaNumber } from './Number';
import {
  compareDoubles,
  doubleToInt,
  doubleToLong,
  floatFromBits,
  floatToBits,
} from './numbers/casts';
import { floatToString, toHexFloat } from './numbers/float-text';
import { parseSingle } from './numbers/parse-float';

@java('java.lang.Float', { final: true, implements: [Comparable] })
export class Float extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = 2 ** -149;
  static readonly MAX_VALUE = 3.4028234663852886e38;

  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('F').mirror;
  }

  @api('<init>(F)V')
  @api('<init>(D)V')
  @api('<init>(Ljava/lang/String;)V')
  initFloat(value: number | string): this {
    this.value = typeof value === 'number' ? Math.fround(value) : parseSingle(value);
    return this;
  }

  @api('(F)Ljava/lang/Float;') static override valueOf(value: number): Float {
    return new Float(Math.fround(value));
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Float;') static valueOfString(
    text: string | null,
  ): Float {
    return new Float(parseSingle(text));
  }

  @api('(Ljava/lang/String;)F') static parseFloat(text: string | null): number {
    return parseSingle(text);
  }

  @api('toString(F)Ljava/lang/String;') static toText(value: number): string {
    return floatToString(value);
  }

  @api('(F)Ljava/lang/String;') static toHexString(value: number): string {
    return toHexFloat(value, -126);
  }

  @api('hashCode(F)I', { since: 24 }) static hashOf(value: number): number {
    return floatToBits(value);
  }

  @api('(FF)I') static compare(first: number, second: number): number {
    return compareDoubles(first, second);
  }

  @api('(F)I') @api('floatToRawIntBits(F)I') static floatToIntBits(value: number): number {
    return floatToBits(value);
  }

  @api('(I)F') static intBitsToFloat(bits: number): number {
    return floatFromBits(bits);
  }

  @api('(F)Z') static isNaN(value: number): boolean {
    return Number.isNaN(value);
  }

  @api('(F)Z') static isInfinite(value: number): boolean {
    return Math.abs(value) === Infinity;
  }

  @api('(F)Z', { since: 24 }) static isFinite(value: number): boolean {
    return Number.isFinite(value);
  }

  @api('(FF)F', { since: 24 }) static sum(first: number, second: number): number {
    return first + second;
  }

  @api('(FF)F', { since: 24 }) static max(first: number, second: number): number {
    return Math.max(first, second);
  }

  @api('(FF)F', { since: 24 }) static min(first: number, second: number): number {
    return Math.min(first, second);
  }

  @api('()Z') isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  @api('()Z') isInfinite(): boolean {
    return Float.isInfinite(this.value);
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): bigint {
    return doubleToLong(this.value);
  }

  @api('()F') floatValue(): number {
    return this.value;
  }

  doubleValue(): number {
    return this.value;
  }

  @api('(Ljava/lang/Float;)I') compareTo(other: unknown): number {
    if (!(other instanceof Float)) throw castFailure(other, 'java.lang.Float');
    return compareDoubles(this.value, other.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Float && Object.is(other.value, this.value);
  }

  override hashCode(): number {
    return floatToBits(this.value);
  }

  override toString(): string {
    return floatToString(this.value);
  }
}
