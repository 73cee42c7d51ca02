import { api, javaDefaults, javaInterface } from '@vm';
import type { JavaIterator } from '@java/util/Iterator';

export interface JavaIterable<E = unknown> {
  iterator(): JavaIterator<E>;
}

export const JavaIterable = javaInterface<JavaIterable>('java.lang.Iterable', {
  methods: { iterator: '()Ljava/util/Iterator;' },
});

@javaDefaults(JavaIterable)
export class IterableDefaults {
  @api('(Ljava/util/function/Consumer;)V', { since: 24 })
  forEach<E>(this: JavaIterable<E>, action: { accept(element: E): void }): void {
    for (const iterator = this.iterator(); iterator.hasNext();) action.accept(iterator.next());
  }
}

/** For JavaScript's `for…of`. */
export function* iterate<E>(iterable: JavaIterable<E>): Generator<E, void> {
  for (const iterator = iterable.iterator(); iterator.hasNext();) yield iterator.next();
}
