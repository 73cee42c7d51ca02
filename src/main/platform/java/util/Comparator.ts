import { java, javaInterface, JavaObject } from '@vm';

export interface Comparator<T = unknown> {
  compare(first: T, second: T): number;
}
export const Comparator = javaInterface<Comparator>('java.util.Comparator', {
  methods: { compare: '(Ljava/lang/Object;Ljava/lang/Object;)I' },
});

@java('dreamlab.PlatformComparator', { hidden: true, implements: [Comparator] })
class PlatformComparator<T> extends JavaObject implements Comparator<T> {
  constructor(private readonly order: (first: T, second: T) => number) {
    super();
  }
  compare(first: T, second: T): number {
    return this.order(first, second);
  }
}

/** A `Comparator` of the platform's own, which is safe to hand to an app. */
export function comparator<T>(order: (first: T, second: T) => number): Comparator<T> {
  return new PlatformComparator(order);
}
