import { api, java, JavaObject, stringOf } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import type { CharSequence } from '@java/lang/CharSequence';
import { Double } from '@java/lang/Double';
import { IllegalStateException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { ArrayList } from '../ArrayList';
import { nonNull } from '../checks';
import type { Collection } from '../Collection';
import type { Comparator } from '../Comparator';
import { PlatformFunction } from '../function/combinators';
import type { BiFunction, JavaFunction, Predicate, Supplier } from '../function/interfaces';
import type {
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
} from '../function/primitive-interfaces';
import { HashMap } from '../HashMap';
import { setOf } from '../HashSet';
import { iterate } from '../Iterator';
import { LinkedHashMap } from '../LinkedHashMap';
import type { JavaMap } from '../Map';
import { collect, GatheringCollector, type Collector } from './Collector';
import { ReferencePipeline } from './ReferencePipeline';

const NEW_HASH_MAP: Supplier<JavaMap> = { get: () => new HashMap() };

function streaming(finish: (stream: ReferencePipeline) => unknown): Collector {
  return new GatheringCollector((elements) => finish(new ReferencePipeline(elements)));
}

/** Adds a key as `merge` and `computeIfAbsent` do, since a `HashMap`'s order shows the difference. */
function storeComputed(map: JavaMap, key: unknown, value: unknown): void {
  if (map instanceof HashMap) map.storeComputed(key, value);
  else map.put(key, value);
}

@java('java.util.stream.Collectors', { since: 24, final: true })
export class Collectors extends JavaObject {
  @api('()Ljava/util/stream/Collector;') static toList(): Collector {
    return new GatheringCollector((elements) => new ArrayList(elements));
  }
  @api('()Ljava/util/stream/Collector;') static toSet(): Collector {
    return new GatheringCollector(setOf);
  }
  @api('()Ljava/util/stream/Collector;') static counting(): Collector {
    return streaming((stream) => Long.valueOf(stream.count()));
  }
  @api('(Ljava/util/Comparator;)Ljava/util/stream/Collector;') static minBy(
    order: Comparator,
  ): Collector {
    return streaming((stream) => stream.min(order));
  }
  @api('(Ljava/util/Comparator;)Ljava/util/stream/Collector;') static maxBy(
    order: Comparator,
  ): Collector {
    return streaming((stream) => stream.max(order));
  }
  @api('(Ljava/util/function/Function;Ljava/util/stream/Collector;)Ljava/util/stream/Collector;')
  static mapping(convert: JavaFunction, next: Collector): Collector {
    return streaming((stream) => stream.map(convert).collect(next));
  }
  @api('(Ljava/util/stream/Collector;Ljava/util/function/Function;)Ljava/util/stream/Collector;')
  static collectingAndThen(first: Collector, finish: JavaFunction): Collector {
    return streaming((stream) => finish.apply(stream.collect(first)));
  }
  @api('(Ljava/util/function/BinaryOperator;)Ljava/util/stream/Collector;') static reducing(
    combine: BiFunction,
  ): Collector {
    return streaming((stream) => stream.reduce(combine));
  }
  @api(
    'reducing(Ljava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/util/stream/Collector;',
  )
  static reducingFrom(start: unknown, combine: BiFunction): Collector {
    return streaming((stream) => stream.reduceFrom(start, combine));
  }
  @api('(Ljava/util/function/ToIntFunction;)Ljava/util/stream/Collector;') static summingInt(
    convert: ToIntFunction,
  ): Collector {
    return streaming((stream) => Integer.valueOf(stream.mapToInt(convert).sum()));
  }
  @api('(Ljava/util/function/ToIntFunction;)Ljava/util/stream/Collector;') static averagingInt(
    convert: ToIntFunction,
  ): Collector {
    return streaming((stream) => Double.valueOf(stream.mapToInt(convert).average().orElse(0)));
  }
  @api('(Ljava/util/function/ToLongFunction;)Ljava/util/stream/Collector;') static summingLong(
    convert: ToLongFunction,
  ): Collector {
    return streaming((stream) => Long.valueOf(stream.mapToLong(convert).sum()));
  }
  @api('(Ljava/util/function/ToLongFunction;)Ljava/util/stream/Collector;') static averagingLong(
    convert: ToLongFunction,
  ): Collector {
    return streaming((stream) => Double.valueOf(stream.mapToLong(convert).average().orElse(0)));
  }
  @api('(Ljava/util/function/ToDoubleFunction;)Ljava/util/stream/Collector;') static summingDouble(
    convert: ToDoubleFunction,
  ): Collector {
    return streaming((stream) => Double.valueOf(stream.mapToDouble(convert).sum()));
  }
  @api('(Ljava/util/function/ToDoubleFunction;)Ljava/util/stream/Collector;')
  static averagingDouble(convert: ToDoubleFunction): Collector {
    return streaming((stream) => Double.valueOf(stream.mapToDouble(convert).average().orElse(0)));
  }

  @api('(Ljava/util/function/Supplier;)Ljava/util/stream/Collector;') static toCollection(
    make: Supplier<Collection>,
  ): Collector {
    return new GatheringCollector((elements) => {
      const target = make.get();
      for (const element of elements) target.add(element);
      return target;
    });
  }

  @api('()Ljava/util/stream/Collector;')
  @api('(Ljava/lang/CharSequence;)Ljava/util/stream/Collector;')
  @api(
    '(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/util/stream/Collector;',
  )
  static joining(
    delimiter: CharSequence = '',
    prefix: CharSequence = '',
    suffix: CharSequence = '',
  ): Collector {
    return new GatheringCollector(
      (elements) =>
        prefix.toString() + elements.map(stringOf).join(delimiter.toString()) + suffix.toString(),
    );
  }

  @api('(Ljava/util/function/Function;Ljava/util/function/Function;)Ljava/util/stream/Collector;')
  @api(
    '(Ljava/util/function/Function;Ljava/util/function/Function;Ljava/util/function/BinaryOperator;)Ljava/util/stream/Collector;',
  )
  @api(
    '(Ljava/util/function/Function;Ljava/util/function/Function;Ljava/util/function/BinaryOperator;Ljava/util/function/Supplier;)Ljava/util/stream/Collector;',
  )
  static toMap(
    keyOf: JavaFunction,
    valueOf: JavaFunction,
    merge?: BiFunction,
    make = NEW_HASH_MAP,
  ): Collector {
    return new GatheringCollector((elements) => {
      const map = make.get();
      for (const element of elements) {
        const [key, value] = [keyOf.apply(element), nonNull(valueOf.apply(element))];
        const old = map.get(key);
        if (merge) {
          const merged = old === null ? value : merge.apply(old, value);
          if (merged === null) map.remove(key);
          else storeComputed(map, key, merged);
        } else if (old === null) map.put(key, value);
        else
          throw new IllegalStateException(
            `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(old)} and ${stringOf(value)})`,
          );
      }
      return map;
    });
  }

  @api('(Ljava/util/function/Function;)Ljava/util/stream/Collector;')
  @api('(Ljava/util/function/Function;Ljava/util/stream/Collector;)Ljava/util/stream/Collector;')
  static groupingBy(keyOf: JavaFunction, next = Collectors.toList()): Collector {
    return Collectors.groupingInto(keyOf, NEW_HASH_MAP, next);
  }

  @api(
    'groupingBy(Ljava/util/function/Function;Ljava/util/function/Supplier;Ljava/util/stream/Collector;)Ljava/util/stream/Collector;',
  )
  static groupingInto(keyOf: JavaFunction, make: Supplier<JavaMap>, next: Collector): Collector {
    return new GatheringCollector((elements) => {
      const map = make.get();
      for (const element of elements) {
        const key = nonNull(keyOf.apply(element), 'element cannot be mapped to a null key');
        const group = map.get(key) as ArrayList | null;
        if (group) group.add(element);
        else storeComputed(map, key, new ArrayList([element]));
      }
      for (const entry of iterate(map.entrySet()))
        entry.setValue(collect((entry.getValue() as ArrayList).items, next));
      return map;
    });
  }

  @api('(Ljava/util/function/Predicate;)Ljava/util/stream/Collector;')
  @api('(Ljava/util/function/Predicate;Ljava/util/stream/Collector;)Ljava/util/stream/Collector;')
  static partitioningBy(test: Predicate, next = Collectors.toList()): Collector {
    const sides = () => {
      const map = new LinkedHashMap();
      for (const side of [false, true]) map.put(JavaBoolean.valueOf(side), new ArrayList());
      return map;
    };
    return Collectors.groupingInto(
      new PlatformFunction((element: unknown) => JavaBoolean.valueOf(test.test(element))),
      { get: sides },
      next,
    );
  }
}
