/** The default and static methods of `Comparator` and `Map.Entry`. */
import { api, java, javaDefaults, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { compare } from '@java/lang/Comparable';
import { compareDoubles } from '@java/lang/numbers/casts';
import { nonNull } from './checks';
import { Comparator, comparator } from './Comparator';
import type { JavaFunction } from './function/interfaces';
import type {
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
} from './function/primitive-interfaces';
import { MapEntry } from './Map';

const NATURAL = comparator(compare);

@java('java.util.Collections$ReverseComparator', {
  hidden: true,
  implements: [Comparator, Serializable],
})
class ReverseComparator<T> extends JavaObject implements Comparator<T> {
  constructor(readonly forward: Comparator<T> = NATURAL) {
    super();
  }
  compare(first: T, second: T): number {
    return this.forward.compare(second, first);
  }
}

const REVERSE = new ReverseComparator<unknown>();

/** Null stands for the natural order. */
export function reversed<T>(order: Comparator<T> | null): Comparator<T> {
  if (order === null || order === NATURAL) return REVERSE;
  return order instanceof ReverseComparator ? order.forward : new ReverseComparator(order);
}

function sign<T extends number | bigint>(first: T, second: T): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

function placingNulls<T>(nullSign: number, order: Comparator<T> | null): Comparator<T> {
  return comparator((first, second) => {
    if (first === null) return second === null ? 0 : nullSign;
    return second === null ? -nullSign : (order?.compare(first, second) ?? 0);
  });
}

function chained<T>(major: Comparator<T>, minor: Comparator<T>): Comparator<T> {
  nonNull(minor);
  return comparator(
    (first, second) => major.compare(first, second) || minor.compare(first, second),
  );
}

@javaDefaults(Comparator)
export class ComparatorDefaults {
  @api('()Ljava/util/Comparator;', { since: 24 }) static naturalOrder(): Comparator {
    return NATURAL;
  }
  @api('()Ljava/util/Comparator;', { since: 24 }) static reverseOrder(): Comparator {
    return REVERSE;
  }
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 }) static nullsFirst(
    order: Comparator | null,
  ): Comparator {
    return placingNulls(-1, order);
  }
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 }) static nullsLast(
    order: Comparator | null,
  ): Comparator {
    return placingNulls(1, order);
  }

  @api('(Ljava/util/function/Function;)Ljava/util/Comparator;', { since: 24 })
  @api('(Ljava/util/function/Function;Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 })
  static comparing(key: JavaFunction, order = NATURAL): Comparator {
    return comparator((first, second) => order.compare(key.apply(first), key.apply(second)));
  }

  @api('(Ljava/util/function/ToIntFunction;)Ljava/util/Comparator;', { since: 24 })
  static comparingInt(key: ToIntFunction): Comparator {
    return comparator((first, second) => sign(key.applyAsInt(first), key.applyAsInt(second)));
  }
  @api('(Ljava/util/function/ToLongFunction;)Ljava/util/Comparator;', { since: 24 })
  static comparingLong(key: ToLongFunction): Comparator {
    return comparator((first, second) => sign(key.applyAsLong(first), key.applyAsLong(second)));
  }
  @api('(Ljava/util/function/ToDoubleFunction;)Ljava/util/Comparator;', { since: 24 })
  static comparingDouble(key: ToDoubleFunction): Comparator {
    return comparator((first, second) =>
      compareDoubles(key.applyAsDouble(first), key.applyAsDouble(second)),
    );
  }
  @api('()Ljava/util/Comparator;', { since: 24 }) reversed(this: Comparator): Comparator {
    return reversed(this);
  }
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 }) thenComparing(
    this: Comparator,
    next: Comparator,
  ): Comparator {
    return chained(this, next);
  }

  @api('thenComparing(Ljava/util/function/Function;)Ljava/util/Comparator;', { since: 24 })
  @api('thenComparing(Ljava/util/function/Function;Ljava/util/Comparator;)Ljava/util/Comparator;', {
    since: 24,
  })
  thenComparingBy(this: Comparator, key: JavaFunction, order = NATURAL): Comparator {
    return chained(this, ComparatorDefaults.comparing(key, order));
  }

  @api('(Ljava/util/function/ToIntFunction;)Ljava/util/Comparator;', { since: 24 })
  thenComparingInt(this: Comparator, key: ToIntFunction): Comparator {
    return chained(this, ComparatorDefaults.comparingInt(key));
  }
  @api('(Ljava/util/function/ToLongFunction;)Ljava/util/Comparator;', { since: 24 })
  thenComparingLong(this: Comparator, key: ToLongFunction): Comparator {
    return chained(this, ComparatorDefaults.comparingLong(key));
  }
  @api('(Ljava/util/function/ToDoubleFunction;)Ljava/util/Comparator;', { since: 24 })
  thenComparingDouble(this: Comparator, key: ToDoubleFunction): Comparator {
    return chained(this, ComparatorDefaults.comparingDouble(key));
  }
}

@javaDefaults(MapEntry)
export class MapEntryDefaults {
  @api('()Ljava/util/Comparator;', { since: 24 })
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 })
  static comparingByKey(order = NATURAL): Comparator<MapEntry> {
    return comparator((first, second) => order.compare(first.getKey(), second.getKey()));
  }
  @api('()Ljava/util/Comparator;', { since: 24 })
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;', { since: 24 })
  static comparingByValue(order = NATURAL): Comparator<MapEntry> {
    return comparator((first, second) => order.compare(first.getValue(), second.getValue()));
  }
}
