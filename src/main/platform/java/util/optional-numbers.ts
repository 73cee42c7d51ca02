/** `OptionalInt`, `OptionalLong` and `OptionalDouble`. */
import { api, java, JavaObject } from '@vm';
import { Double } from '@java/lang/Double';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { NoSuchElementException } from './exceptions';
import type {
  DoubleConsumer,
  DoubleSupplier,
  IntConsumer,
  IntSupplier,
  LongConsumer,
  LongSupplier,
} from './function/primitive-interfaces';

function absent(): never {
  throw new NoSuchElementException('No value present');
}

@java('java.util.OptionalInt', { since: 24, final: true })
export class OptionalInt extends JavaObject {
  constructor(private readonly value: number | null) {
    super();
  }

  @api('empty()Ljava/util/OptionalInt;') @api('(I)Ljava/util/OptionalInt;') static of(
    value: number | null = null,
  ): OptionalInt {
    return new OptionalInt(value);
  }
  @api('()Z') isPresent(): boolean {
    return this.value !== null;
  }
  @api('()I') getAsInt(): number {
    return this.value ?? absent();
  }
  @api('(I)I') orElse(fallback: number): number {
    return this.value ?? fallback;
  }
  @api('(Ljava/util/function/IntSupplier;)I') orElseGet(fallback: IntSupplier): number {
    return this.value ?? fallback.getAsInt();
  }
  @api('(Ljava/util/function/IntConsumer;)V') ifPresent(action: IntConsumer): void {
    if (this.value !== null) action.accept(this.value);
  }
  override equals(other: unknown): boolean {
    return other instanceof OptionalInt && Object.is(this.value, other.value);
  }
  override hashCode(): number {
    return this.value === null ? 0 : Integer.valueOf(this.value).hashCode();
  }
  override toString(): string {
    return this.value === null
      ? 'OptionalInt.empty'
      : `OptionalInt[${Integer.valueOf(this.value).toString()}]`;
  }
}

@java('java.util.OptionalLong', { since: 24, final: true })
export class OptionalLong extends JavaObject {
  constructor(private readonly value: bigint | null) {
    super();
  }

  @api('empty()Ljava/util/OptionalLong;') @api('(J)Ljava/util/OptionalLong;') static of(
    value: bigint | null = null,
  ): OptionalLong {
    return new OptionalLong(value);
  }
  @api('()Z') isPresent(): boolean {
    return this.value !== null;
  }
  @api('()J') getAsLong(): bigint {
    return this.value ?? absent();
  }
  @api('(J)J') orElse(fallback: bigint): bigint {
    return this.value ?? fallback;
  }
  @api('(Ljava/util/function/LongSupplier;)J') orElseGet(fallback: LongSupplier): bigint {
    return this.value ?? fallback.getAsLong();
  }
  @api('(Ljava/util/function/LongConsumer;)V') ifPresent(action: LongConsumer): void {
    if (this.value !== null) action.accept(this.value);
  }
  override equals(other: unknown): boolean {
    return other instanceof OptionalLong && Object.is(this.value, other.value);
  }
  override hashCode(): number {
    return this.value === null ? 0 : Long.valueOf(this.value).hashCode();
  }
  override toString(): string {
    return this.value === null
      ? 'OptionalLong.empty'
      : `OptionalLong[${Long.valueOf(this.value).toString()}]`;
  }
}

@java('java.util.OptionalDouble', { since: 24, final: true })
export class OptionalDouble extends JavaObject {
  constructor(private readonly value: number | null) {
    super();
  }

  @api('empty()Ljava/util/OptionalDouble;') @api('(D)Ljava/util/OptionalDouble;') static of(
    value: number | null = null,
  ): OptionalDouble {
    return new OptionalDouble(value);
  }
  @api('()Z') isPresent(): boolean {
    return this.value !== null;
  }
  @api('()D') getAsDouble(): number {
    return this.value ?? absent();
  }
  @api('(D)D') orElse(fallback: number): number {
    return this.value ?? fallback;
  }
  @api('(Ljava/util/function/DoubleSupplier;)D') orElseGet(fallback: DoubleSupplier): number {
    return this.value ?? fallback.getAsDouble();
  }
  @api('(Ljava/util/function/DoubleConsumer;)V') ifPresent(action: DoubleConsumer): void {
    if (this.value !== null) action.accept(this.value);
  }
  override equals(other: unknown): boolean {
    return other instanceof OptionalDouble && Object.is(this.value, other.value);
  }
  override hashCode(): number {
    return this.value === null ? 0 : Double.valueOf(this.value).hashCode();
  }
  override toString(): string {
    return this.value === null
      ? 'OptionalDouble.empty'
      : `OptionalDouble[${Double.valueOf(this.value).toString()}]`;
  }
}
