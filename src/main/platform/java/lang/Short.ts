import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { JavaNumber } from './Number';
import { decodeNarrow, parseNarrow } from './numbers/parse-integer';

const cache = new Array<Short | undefined>(256).fill(undefined);

@java('java.lang.Short', { final: true, implements: [Comparable] })
export class Short extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = -32768;
  static readonly MAX_VALUE = 32767;

  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('S').mirror;
  }

  @api('<init>(S)V')
  @api('<init>(Ljava/lang/String;)V')
  initShort(value: number | string): this {
    this.value = typeof value === 'number' ? value : Short.parseShort(value);
    return this;
  }

  @api('(S)Ljava/lang/Short;') static override valueOf(value: number): Short {
    if (value < -128 || value > 127) return new Short(value);
    return (cache[value + 128] ??= new Short(value));
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Short;')
  @api('valueOf(Ljava/lang/String;I)Ljava/lang/Short;')
  static valueOfString(text: string | null, radix = 10): Short {
    return Short.valueOf(Short.parseShort(text, radix));
  }

  @api('(Ljava/lang/String;)S')
  @api('(Ljava/lang/String;I)S')
  static parseShort(text: string | null, radix = 10): number {
    return parseNarrow(text, radix, 16);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Short;') static decode(text: string): Short {
    return Short.valueOf(decodeNarrow(text, 16));
  }

  @api('toString(S)Ljava/lang/String;') static toText(value: number): string {
    return String(value);
  }

  @api('hashCode(S)I', { since: 24 }) static hashOf(value: number): number {
    return value;
  }

  @api('(SS)I', { since: 19 }) static compare(first: number, second: number): number {
    return first - second;
  }

  @api('(S)I', { since: 26 }) static toUnsignedInt(value: number): number {
    return value & 0xffff;
  }

  @api('(S)J', { since: 26 }) static toUnsignedLong(value: number): bigint {
    return BigInt(value & 0xffff);
  }

  @api('(S)S') static reverseBytes(value: number): number {
    return ((value << 24) >> 16) | ((value >> 8) & 0xff);
  }

  intValue(): number {
    return this.value;
  }

  longValue(): bigint {
    return BigInt(this.value);
  }

  floatValue(): number {
    return this.value;
  }

  doubleValue(): number {
    return this.value;
  }

  @api('(Ljava/lang/Short;)I') compareTo(other: unknown): number {
    if (!(other instanceof Short)) throw castFailure(other, 'java.lang.Short');
    return this.value - other.value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Short && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }
}
