/** The interfaces of `java.util.function` that take or give primitives. */
import { javaInterface } from '@vm';

export interface BooleanSupplier {
  getAsBoolean(): boolean;
}
export const BooleanSupplier = javaInterface<BooleanSupplier>(
  'java.util.function.BooleanSupplier',
  { since: 24, methods: { getAsBoolean: '()Z' } },
);

export interface IntConsumer {
  accept(value: number): void;
}
export const IntConsumer = javaInterface<IntConsumer>('java.util.function.IntConsumer', {
  since: 24,
  methods: { accept: '(I)V' },
});

export interface IntFunction<R = unknown> {
  apply(value: number): R;
}
export const IntFunction = javaInterface<IntFunction>('java.util.function.IntFunction', {
  since: 24,
  methods: { apply: '(I)Ljava/lang/Object;' },
});

export interface IntPredicate {
  test(value: number): boolean;
}
export const IntPredicate = javaInterface<IntPredicate>('java.util.function.IntPredicate', {
  since: 24,
  methods: { test: '(I)Z' },
});

export interface IntSupplier {
  getAsInt(): number;
}
export const IntSupplier = javaInterface<IntSupplier>('java.util.function.IntSupplier', {
  since: 24,
  methods: { getAsInt: '()I' },
});

export interface IntUnaryOperator {
  applyAsInt(value: number): number;
}
export const IntUnaryOperator = javaInterface<IntUnaryOperator>(
  'java.util.function.IntUnaryOperator',
  { since: 24, methods: { applyAsInt: '(I)I' } },
);

export interface IntBinaryOperator {
  applyAsInt(first: number, second: number): number;
}
export const IntBinaryOperator = javaInterface<IntBinaryOperator>(
  'java.util.function.IntBinaryOperator',
  { since: 24, methods: { applyAsInt: '(II)I' } },
);

export interface ToIntFunction<T = unknown> {
  applyAsInt(value: T): number;
}
export const ToIntFunction = javaInterface<ToIntFunction>('java.util.function.ToIntFunction', {
  since: 24,
  methods: { applyAsInt: '(Ljava/lang/Object;)I' },
});

export interface ToIntBiFunction<T = unknown, U = unknown> {
  applyAsInt(first: T, second: U): number;
}
export const ToIntBiFunction = javaInterface<ToIntBiFunction>(
  'java.util.function.ToIntBiFunction',
  { since: 24, methods: { applyAsInt: '(Ljava/lang/Object;Ljava/lang/Object;)I' } },
);

export interface ObjIntConsumer<T = unknown> {
  accept(first: T, second: number): void;
}
export const ObjIntConsumer = javaInterface<ObjIntConsumer>('java.util.function.ObjIntConsumer', {
  since: 24,
  methods: { accept: '(Ljava/lang/Object;I)V' },
});

export interface IntToLongFunction {
  applyAsLong(value: number): bigint;
}
export const IntToLongFunction = javaInterface<IntToLongFunction>(
  'java.util.function.IntToLongFunction',
  { since: 24, methods: { applyAsLong: '(I)J' } },
);

export interface IntToDoubleFunction {
  applyAsDouble(value: number): number;
}
export const IntToDoubleFunction = javaInterface<IntToDoubleFunction>(
  'java.util.function.IntToDoubleFunction',
  { since: 24, methods: { applyAsDouble: '(I)D' } },
);

export interface LongConsumer {
  accept(value: bigint): void;
}
export const LongConsumer = javaInterface<LongConsumer>('java.util.function.LongConsumer', {
  since: 24,
  methods: { accept: '(J)V' },
});

export interface LongFunction<R = unknown> {
  apply(value: bigint): R;
}
export const LongFunction = javaInterface<LongFunction>('java.util.function.LongFunction', {
  since: 24,
  methods: { apply: '(J)Ljava/lang/Object;' },
});

export interface LongPredicate {
  test(value: bigint): boolean;
}
export const LongPredicate = javaInterface<LongPredicate>('java.util.function.LongPredicate', {
  since: 24,
  methods: { test: '(J)Z' },
});

export interface LongSupplier {
  getAsLong(): bigint;
}
export const LongSupplier = javaInterface<LongSupplier>('java.util.function.LongSupplier', {
  since: 24,
  methods: { getAsLong: '()J' },
});

export interface LongUnaryOperator {
  applyAsLong(value: bigint): bigint;
}
export const LongUnaryOperator = javaInterface<LongUnaryOperator>(
  'java.util.function.LongUnaryOperator',
  { since: 24, methods: { applyAsLong: '(J)J' } },
);

export interface LongBinaryOperator {
  applyAsLong(first: bigint, second: bigint): bigint;
}
export const LongBinaryOperator = javaInterface<LongBinaryOperator>(
  'java.util.function.LongBinaryOperator',
  { since: 24, methods: { applyAsLong: '(JJ)J' } },
);

export interface ToLongFunction<T = unknown> {
  applyAsLong(value: T): bigint;
}
export const ToLongFunction = javaInterface<ToLongFunction>('java.util.function.ToLongFunction', {
  since: 24,
  methods: { applyAsLong: '(Ljava/lang/Object;)J' },
});

export interface ToLongBiFunction<T = unknown, U = unknown> {
  applyAsLong(first: T, second: U): bigint;
}
export const ToLongBiFunction = javaInterface<ToLongBiFunction>(
  'java.util.function.ToLongBiFunction',
  { since: 24, methods: { applyAsLong: '(Ljava/lang/Object;Ljava/lang/Object;)J' } },
);

export interface ObjLongConsumer<T = unknown> {
  accept(first: T, second: bigint): void;
}
export const ObjLongConsumer = javaInterface<ObjLongConsumer>(
  'java.util.function.ObjLongConsumer',
  { since: 24, methods: { accept: '(Ljava/lang/Object;J)V' } },
);

export interface LongToIntFunction {
  applyAsInt(value: bigint): number;
}
export const LongToIntFunction = javaInterface<LongToIntFunction>(
  'java.util.function.LongToIntFunction',
  { since: 24, methods: { applyAsInt: '(J)I' } },
);

export interface LongToDoubleFunction {
  applyAsDouble(value: bigint): number;
}
export const LongToDoubleFunction = javaInterface<LongToDoubleFunction>(
  'java.util.function.LongToDoubleFunction',
  { since: 24, methods: { applyAsDouble: '(J)D' } },
);

export interface DoubleConsumer {
  accept(value: number): void;
}
export const DoubleConsumer = javaInterface<DoubleConsumer>('java.util.function.DoubleConsumer', {
  since: 24,
  methods: { accept: '(D)V' },
});

export interface DoubleFunction<R = unknown> {
  apply(value: number): R;
}
export const DoubleFunction = javaInterface<DoubleFunction>('java.util.function.DoubleFunction', {
  since: 24,
  methods: { apply: '(D)Ljava/lang/Object;' },
});

export interface DoublePredicate {
  test(value: number): boolean;
}
export const DoublePredicate = javaInterface<DoublePredicate>(
  'java.util.function.DoublePredicate',
  { since: 24, methods: { test: '(D)Z' } },
);

export interface DoubleSupplier {
  getAsDouble(): number;
}
export const DoubleSupplier = javaInterface<DoubleSupplier>('java.util.function.DoubleSupplier', {
  since: 24,
  methods: { getAsDouble: '()D' },
});

export interface DoubleUnaryOperator {
  applyAsDouble(value: number): number;
}
export const DoubleUnaryOperator = javaInterface<DoubleUnaryOperator>(
  'java.util.function.DoubleUnaryOperator',
  { since: 24, methods: { applyAsDouble: '(D)D' } },
);

export interface DoubleBinaryOperator {
  applyAsDouble(first: number, second: number): number;
}
export const DoubleBinaryOperator = javaInterface<DoubleBinaryOperator>(
  'java.util.function.DoubleBinaryOperator',
  { since: 24, methods: { applyAsDouble: '(DD)D' } },
);

export interface ToDoubleFunction<T = unknown> {
  applyAsDouble(value: T): number;
}
export const ToDoubleFunction = javaInterface<ToDoubleFunction>(
  'java.util.function.ToDoubleFunction',
  { since: 24, methods: { applyAsDouble: '(Ljava/lang/Object;)D' } },
);

export interface ToDoubleBiFunction<T = unknown, U = unknown> {
  applyAsDouble(first: T, second: U): number;
}
export const ToDoubleBiFunction = javaInterface<ToDoubleBiFunction>(
  'java.util.function.ToDoubleBiFunction',
  { since: 24, methods: { applyAsDouble: '(Ljava/lang/Object;Ljava/lang/Object;)D' } },
);

export interface ObjDoubleConsumer<T = unknown> {
  accept(first: T, second: number): void;
}
export const ObjDoubleConsumer = javaInterface<ObjDoubleConsumer>(
  'java.util.function.ObjDoubleConsumer',
  { since: 24, methods: { accept: '(Ljava/lang/Object;D)V' } },
);

export interface DoubleToIntFunction {
  applyAsInt(value: number): number;
}
export const DoubleToIntFunction = javaInterface<DoubleToIntFunction>(
  'java.util.function.DoubleToIntFunction',
  { since: 24, methods: { applyAsInt: '(D)I' } },
);

export interface DoubleToLongFunction {
  applyAsLong(value: number): bigint;
}
export const DoubleToLongFunction = javaInterface<DoubleToLongFunction>(
  'java.util.function.DoubleToLongFunction',
  { since: 24, methods: { applyAsLong: '(D)J' } },
);
