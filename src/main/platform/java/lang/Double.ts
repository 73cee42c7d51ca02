import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { JavaNumber } from './Number';
import {
  compareDoubles,
  doubleFromBits,
  doubleToBits,
  doubleToInt,
  doubleToLong,
  hashOfDouble,
} from './numbers/casts';
import { doubleToString, toHexFloat } from './numbers/float-text';
import { parseDouble } from './numbers/parse-float';

@java('java.lang.Double', { final: true, implements: [Comparable] })
export class Double extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = Number.MIN_VALUE;
  static readonly MAX_VALUE = Number.MAX_VALUE;

  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('D').mirror;
  }

  @api('<init>(D)V')
  @api('<init>(Ljava/lang/String;)V')
  initDouble(value: number | string): this {
    this.value = typeof value === 'number' ? value : parseDouble(value);
    return this;
  }

  @api('(D)Ljava/lang/Double;') static override valueOf(value: number): Double {
    return new Double(value);
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Double;') static valueOfString(
    text: string | null,
  ): Double {
    return new Double(parseDouble(text));
  }

  @api('(Ljava/lang/String;)D') static parseDouble(text: string | null): number {
    return parseDouble(text);
  }

  @api('toString(D)Ljava/lang/String;') static toText(value: number): string {
    return doubleToString(value);
  }

  @api('(D)Ljava/lang/String;') static toHexString(value: number): string {
    return toHexFloat(value, -1022);
  }

  @api('hashCode(D)I', { since: 24 }) static hashOf(value: number): number {
    return hashOfDouble(value);
  }

  @api('(DD)I') static compare(first: number, second: number): number {
    return compareDoubles(first, second);
  }

  @api('(D)J') @api('doubleToRawLongBits(D)J') static doubleToLongBits(value: number): bigint {
    return doubleToBits(value);
  }

  @api('(J)D') static longBitsToDouble(bits: bigint): number {
    return doubleFromBits(bits);
  }

  @api('(D)Z') static isNaN(value: number): boolean {
    return Number.isNaN(value);
  }

  @api('(D)Z') static isInfinite(value: number): boolean {
    return Math.abs(value) === Infinity;
  }

  @api('(D)Z', { since: 24 }) static isFinite(value: number): boolean {
    return Number.isFinite(value);
  }

  @api('(DD)D', { since: 24 }) static sum(first: number, second: number): number {
    return first + second;
  }

  @api('(DD)D', { since: 24 }) static max(first: number, second: number): number {
    return Math.max(first, second);
  }

  @api('(DD)D', { since: 24 }) static min(first: number, second: number): number {
    return Math.min(first, second);
  }

  @api('()Z') isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  @api('()Z') isInfinite(): boolean {
    return Double.isInfinite(this.value);
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): bigint {
    return doubleToLong(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  @api('()D') doubleValue(): number {
    return this.value;
  }

  @api('(Ljava/lang/Double;)I') compareTo(other: unknown): number {
    if (!(other instanceof Double)) throw castFailure(other, 'java.lang.Double');
    return compareDoubles(this.value, other.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Double && Object.is(other.value, this.value);
  }

  override hashCode(): number {
    return hashOfDouble(this.value);
  }

  override toString(): string {
    return doubleToString(this.value);
  }
}
