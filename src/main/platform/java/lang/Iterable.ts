import { api, blocking, call, javaDefaults, javaInterface, type Steps } from '@vm';
import type { JavaIterator } from '@java/util/Iterator';

export interface JavaIterable<E = unknown> {
  iterator(): JavaIterator<E>;
}

export const JavaIterable = javaInterface<JavaIterable>('java.lang.Iterable', {
  methods: { iterator: '()Ljava/util/Iterator;' },
});

@javaDefaults(JavaIterable)
export class IterableDefaults {
  @api('(Ljava/util/function/Consumer;)V', { since: 24, blocks: true })
  forEach<E>(this: JavaIterable<E>, action: { accept(element: E): void }): void {
    return blocking(consuming(this.iterator(), action));
  }
}

function* consuming<E>(
  iterator: JavaIterator<E>,
  action: { accept(element: E): void },
): Steps<void> {
  while (yield* call(iterator, 'hasNext'))
    yield* call(action, 'accept', yield* call(iterator, 'next'));
}

/** For JavaScript's `for…of`. */
export function* iterate<E>(iterable: JavaIterable<E>): Generator<E, void> {
  for (const iterator = iterable.iterator(); iterator.hasNext();) yield iterator.next();
}
