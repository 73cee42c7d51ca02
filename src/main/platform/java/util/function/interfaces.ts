/** The interfaces of `java.util.function` that take and give objects. */
import { javaInterface } from '@vm';

export interface JavaFunction<T = unknown, R = unknown> {
  apply(value: T): R;
}
export const JavaFunction = javaInterface<JavaFunction>('java.util.function.Function', {
  since: 24,
  methods: { apply: '(Ljava/lang/Object;)Ljava/lang/Object;' },
});

export interface BiFunction<T = unknown, U = unknown, R = unknown> {
  apply(first: T, second: U): R;
}
export const BiFunction = javaInterface<BiFunction>('java.util.function.BiFunction', {
  since: 24,
  methods: { apply: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;' },
});

export interface Consumer<T = unknown> {
  accept(value: T): void;
}
export const Consumer = javaInterface<Consumer>('java.util.function.Consumer', {
  since: 24,
  methods: { accept: '(Ljava/lang/Object;)V' },
});

export interface BiConsumer<T = unknown, U = unknown> {
  accept(first: T, second: U): void;
}
export const BiConsumer = javaInterface<BiConsumer>('java.util.function.BiConsumer', {
  since: 24,
  methods: { accept: '(Ljava/lang/Object;Ljava/lang/Object;)V' },
});

export interface Predicate<T = unknown> {
  test(value: T): boolean;
}
export const Predicate = javaInterface<Predicate>('java.util.function.Predicate', {
  since: 24,
  methods: { test: '(Ljava/lang/Object;)Z' },
});

export interface BiPredicate<T = unknown, U = unknown> {
  test(first: T, second: U): boolean;
}
export const BiPredicate = javaInterface<BiPredicate>('java.util.function.BiPredicate', {
  since: 24,
  methods: { test: '(Ljava/lang/Object;Ljava/lang/Object;)Z' },
});

export interface Supplier<T = unknown> {
  get(): T;
}
export const Supplier = javaInterface<Supplier>('java.util.function.Supplier', {
  since: 24,
  methods: { get: '()Ljava/lang/Object;' },
});

export type UnaryOperator<T = unknown> = JavaFunction<T, T>;
export const UnaryOperator = javaInterface<UnaryOperator>('java.util.function.UnaryOperator', {
  since: 24,
  extends: [JavaFunction],
});

export type BinaryOperator<T = unknown> = BiFunction<T, T, T>;
export const BinaryOperator = javaInterface<BinaryOperator>('java.util.function.BinaryOperator', {
  since: 24,
  extends: [BiFunction],
});
