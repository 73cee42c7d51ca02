import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { JavaNumber } from './Number';
import { decodeNarrow, parseNarrow } from './numbers/parse-integer';

const cache = new Array<Byte | undefined>(256).fill(undefined);

@java('java.lang.Byte', { final: true, implements: [Comparable] })
export class Byte extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = -128;
  static readonly MAX_VALUE = 127;

  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('B').mirror;
  }

  @api('<init>(B)V')
  @api('<init>(Ljava/lang/String;)V')
  initByte(value: number | string): this {
    this.value = typeof value === 'number' ? value : Byte.parseByte(value);
    return this;
  }

  @api('(B)Ljava/lang/Byte;') static override valueOf(value: number): Byte {
    return (cache[value + 128] ??= new Byte(value));
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Byte;')
  @api('valueOf(Ljava/lang/String;I)Ljava/lang/Byte;')
  static valueOfString(text: string | null, radix = 10): Byte {
    return Byte.valueOf(Byte.parseByte(text, radix));
  }

  @api('(Ljava/lang/String;)B')
  @api('(Ljava/lang/String;I)B')
  static parseByte(text: string | null, radix = 10): number {
    return parseNarrow(text, radix, 8);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Byte;') static decode(text: string): Byte {
    return Byte.valueOf(decodeNarrow(text, 8));
  }

  @api('toString(B)Ljava/lang/String;') static toText(value: number): string {
    return String(value);
  }

  @api('hashCode(B)I', { since: 24 }) static hashOf(value: number): number {
    return value;
  }

  @api('(BB)I', { since: 19 }) static compare(first: number, second: number): number {
    return first - second;
  }

  @api('(B)I', { since: 26 }) static toUnsignedInt(value: number): number {
    return value & 0xff;
  }

  @api('(B)J', { since: 26 }) static toUnsignedLong(value: number): bigint {
    return BigInt(value & 0xff);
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

  @api('(Ljava/lang/Byte;)I') compareTo(other: unknown): number {
    if (!(other instanceof Byte)) throw castFailure(other, 'java.lang.Byte');
    return this.value - other.value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Byte && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }
}
