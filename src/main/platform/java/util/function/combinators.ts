/** The default and static methods of `java.util.function`, and the platform's own functions. */
import { api, equals, java, javaDefaults, JavaObject } from '@vm';
import { nonNull } from '../checks';
import type { Comparator } from '../Comparator';
import {
  BiConsumer,
  BiFunction,
  BinaryOperator,
  BiPredicate,
  Consumer,
  JavaFunction,
  Predicate,
  Supplier,
  UnaryOperator,
} from './interfaces';
import { IntConsumer, IntPredicate, IntUnaryOperator } from './primitive-interfaces';

type Body<R> = (...args: never[]) => R;

/** The interfaces differ only in their method's name, so one class serves each name. */
@java('dreamlab.PlatformFunction', {
  hidden: true,
  implements: [UnaryOperator, BinaryOperator, Supplier, IntUnaryOperator],
})
export class PlatformFunction<R> extends JavaObject {
  constructor(private readonly body: Body<R>) {
    super();
  }
  apply(...args: unknown[]): R {
    return this.body(...(args as never[]));
  }
  applyAsInt(value: number): R {
    return this.apply(value);
  }
  get(): R {
    return this.body();
  }
}

@java('dreamlab.PlatformConsumer', {
  hidden: true,
  implements: [Consumer, BiConsumer, IntConsumer],
})
export class PlatformConsumer extends JavaObject {
  constructor(private readonly body: Body<unknown>) {
    super();
  }
  accept(...args: unknown[]): void {
    this.body(...(args as never[]));
  }
}

@java('dreamlab.PlatformPredicate', {
  hidden: true,
  implements: [Predicate, BiPredicate, IntPredicate],
})
class PlatformPredicate extends JavaObject {
  constructor(private readonly body: Body<boolean>) {
    super();
  }
  test(...args: unknown[]): boolean {
    return this.body(...(args as never[]));
  }
}

const IDENTITY = new PlatformFunction((value: unknown) => value);

type Applying = { apply(...args: unknown[]): unknown };
type Accepting = { accept(...args: unknown[]): void };
type Testing = { test(...args: unknown[]): boolean };

function composed(first: Applying, second: Applying): Applying {
  nonNull(first && second);
  return new PlatformFunction((...args: unknown[]) => second.apply(first.apply(...args)));
}

function sequenced(first: Accepting, second: Accepting): Accepting {
  nonNull(second);
  return new PlatformConsumer((...args: unknown[]) =>
    [first, second].forEach((each) => each.accept(...args)),
  );
}

function both(first: Testing, second: Testing): Testing {
  return new PlatformPredicate((...args: unknown[]) => first.test(...args) && second.test(...args));
}
function either(first: Testing, second: Testing): Testing {
  return new PlatformPredicate((...args: unknown[]) => first.test(...args) || second.test(...args));
}
function negated(test: Testing): Testing {
  return new PlatformPredicate((...args: unknown[]) => !test.test(...args));
}

@javaDefaults(JavaFunction)
export class FunctionDefaults {
  @api('()Ljava/util/function/Function;') static identity(): Applying {
    return IDENTITY;
  }
  @api('(Ljava/util/function/Function;)Ljava/util/function/Function;') andThen(
    this: Applying,
    after: Applying,
  ): Applying {
    return composed(this, after);
  }
  @api('(Ljava/util/function/Function;)Ljava/util/function/Function;') compose(
    this: Applying,
    before: Applying,
  ): Applying {
    return composed(before, this);
  }
}

@javaDefaults(UnaryOperator)
export class UnaryOperatorDefaults {
  @api('()Ljava/util/function/UnaryOperator;') static identity(): Applying {
    return IDENTITY;
  }
}

@javaDefaults(BiFunction)
export class BiFunctionDefaults {
  @api('andThen(Ljava/util/function/Function;)Ljava/util/function/BiFunction;') andThenApply(
    this: Applying,
    after: Applying,
  ): Applying {
    return composed(this, after);
  }
}

@javaDefaults(BinaryOperator)
export class BinaryOperatorDefaults {
  @api('(Ljava/util/Comparator;)Ljava/util/function/BinaryOperator;') static minBy(
    order: Comparator,
  ): Applying {
    return new PlatformFunction((first: unknown, second: unknown) =>
      order.compare(first, second) <= 0 ? first : second,
    );
  }
  @api('(Ljava/util/Comparator;)Ljava/util/function/BinaryOperator;') static maxBy(
    order: Comparator,
  ): Applying {
    return new PlatformFunction((first: unknown, second: unknown) =>
      order.compare(first, second) >= 0 ? first : second,
    );
  }
}

@javaDefaults(IntUnaryOperator)
export class IntUnaryOperatorDefaults {
  @api('()Ljava/util/function/IntUnaryOperator;') static identity(): Applying {
    return IDENTITY;
  }
  @api('(Ljava/util/function/IntUnaryOperator;)Ljava/util/function/IntUnaryOperator;') andThen(
    this: IntUnaryOperator,
    after: IntUnaryOperator,
  ): Applying {
    return new PlatformFunction((value: number) => after.applyAsInt(this.applyAsInt(value)));
  }
  @api('(Ljava/util/function/IntUnaryOperator;)Ljava/util/function/IntUnaryOperator;') compose(
    this: IntUnaryOperator,
    before: IntUnaryOperator,
  ): Applying {
    return new PlatformFunction((value: number) => this.applyAsInt(before.applyAsInt(value)));
  }
}

@javaDefaults(Consumer)
export class ConsumerDefaults {
  @api('(Ljava/util/function/Consumer;)Ljava/util/function/Consumer;') andThen(
    this: Accepting,
    after: Accepting,
  ): Accepting {
    return sequenced(this, after);
  }
}

@javaDefaults(BiConsumer)
export class BiConsumerDefaults {
  @api('(Ljava/util/function/BiConsumer;)Ljava/util/function/BiConsumer;') andThen(
    this: Accepting,
    after: Accepting,
  ): Accepting {
    return sequenced(this, after);
  }
}

@javaDefaults(IntConsumer)
export class IntConsumerDefaults {
  @api('(Ljava/util/function/IntConsumer;)Ljava/util/function/IntConsumer;') andThen(
    this: Accepting,
    after: Accepting,
  ): Accepting {
    return sequenced(this, after);
  }
}

@javaDefaults(Predicate)
export class PredicateDefaults {
  @api('(Ljava/lang/Object;)Ljava/util/function/Predicate;') static isEqual(
    target: unknown,
  ): Testing {
    return new PlatformPredicate((value: unknown) => equals(target, value));
  }
  @api('(Ljava/util/function/Predicate;)Ljava/util/function/Predicate;', { since: 33 }) static not(
    test: Testing,
  ): Testing {
    return negated(nonNull(test));
  }
  @api('(Ljava/util/function/Predicate;)Ljava/util/function/Predicate;') and(
    this: Testing,
    other: Testing,
  ): Testing {
    return both(this, nonNull(other));
  }
  @api('(Ljava/util/function/Predicate;)Ljava/util/function/Predicate;') or(
    this: Testing,
    other: Testing,
  ): Testing {
    return either(this, nonNull(other));
  }
  @api('()Ljava/util/function/Predicate;') negate(this: Testing): Testing {
    return negated(this);
  }
}

@javaDefaults(BiPredicate)
export class BiPredicateDefaults {
  @api('(Ljava/util/function/BiPredicate;)Ljava/util/function/BiPredicate;') and(
    this: Testing,
    other: Testing,
  ): Testing {
    return both(this, nonNull(other));
  }
  @api('(Ljava/util/function/BiPredicate;)Ljava/util/function/BiPredicate;') or(
    this: Testing,
    other: Testing,
  ): Testing {
    return either(this, nonNull(other));
  }
  @api('()Ljava/util/function/BiPredicate;') negate(this: Testing): Testing {
    return negated(this);
  }
}

@javaDefaults(IntPredicate)
export class IntPredicateDefaults {
  @api('(Ljava/util/function/IntPredicate;)Ljava/util/function/IntPredicate;') and(
    this: Testing,
    other: Testing,
  ): Testing {
    return both(this, nonNull(other));
  }
  @api('(Ljava/util/function/IntPredicate;)Ljava/util/function/IntPredicate;') or(
    this: Testing,
    other: Testing,
  ): Testing {
    return either(this, nonNull(other));
  }
  @api('()Ljava/util/function/IntPredicate;') negate(this: Testing): Testing {
    return negated(this);
  }
}
