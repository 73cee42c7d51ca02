import { java, javaInterface, JavaObject } from '@vm';
import { ArrayList } from '../ArrayList';
import { Collections } from '../Collections';
import { PlatformConsumer, PlatformFunction } from '../function/combinators';
import type { BiConsumer, BiFunction, JavaFunction, Supplier } from '../function/interfaces';

export interface Collector {
  supplier(): Supplier;
  accumulator(): BiConsumer;
  combiner(): BiFunction;
  finisher(): JavaFunction;
  characteristics(): unknown;
}
export const Collector = javaInterface<Collector>('java.util.stream.Collector', {
  since: 24,
  methods: {
    supplier: '()Ljava/util/function/Supplier;',
    accumulator: '()Ljava/util/function/BiConsumer;',
    combiner: '()Ljava/util/function/BinaryOperator;',
    finisher: '()Ljava/util/function/Function;',
    characteristics: '()Ljava/util/Set;',
  },
});

/** Gathers the elements in a list, and works out the result from all of them at the end. */
@java('java.util.stream.Collectors$CollectorImpl', { hidden: true, implements: [Collector] })
export class GatheringCollector extends JavaObject implements Collector {
  constructor(readonly finish: (elements: unknown[]) => unknown) {
    super();
  }

  supplier(): Supplier {
    return new PlatformFunction(() => new ArrayList());
  }
  accumulator(): BiConsumer {
    return new PlatformConsumer((list: ArrayList, element: unknown) => list.add(element));
  }
  combiner(): BiFunction {
    return new PlatformFunction(
      (first: ArrayList, second: ArrayList) => new ArrayList([...first.items, ...second.items]),
    );
  }
  finisher(): JavaFunction {
    return new PlatformFunction((list: ArrayList) => this.finish(list.items));
  }
  characteristics(): unknown {
    return Collections.emptySet();
  }
}

export function collect(elements: Iterable<unknown>, collector: Collector): unknown {
  if (collector instanceof GatheringCollector) return collector.finish([...elements]);
  const result = collector.supplier().get();
  const accumulator = collector.accumulator();
  for (const element of elements) accumulator.accept(result, element);
  return collector.finisher().apply(result);
}
