/** Spliterators over objects. Streams run on one thread here, so the platform's never split. */
import { IllegalStateException } from '@java/lang/exceptions';
import { JavaIterable } from '@java/lang/Iterable';
import { api, java, javaDefaults, javaInterface, JavaObject } from '@vm';
import { Collection } from './Collection';
import { iterate, type JavaIterator } from './Iterator';
import { List } from './List';
import { JavaSet } from './Set';
import { Consumer } from './function/interfaces';
import { ReferencePipeline } from './stream/ReferencePipeline';

const DISTINCT = 0x1;
const ORDERED = 0x10;
const SIZED = 0x40;
const SUBSIZED = 0x4000;
const UNKNOWN_SIZE = 2n ** 63n - 1n;

interface Action {
  accept(element: unknown): void;
}

export interface Spliterator {
  tryAdvance(action: Action): boolean;
  trySplit(): Spliterator | null;
  estimateSize(): bigint;
  characteristics(): number;
}

export const Spliterator = javaInterface<Spliterator>('java.util.Spliterator', {
  since: 24,
  methods: {
    tryAdvance: '(Ljava/util/function/Consumer;)Z',
    trySplit: '()Ljava/util/Spliterator;',
    estimateSize: '()J',
    characteristics: '()I',
  },
});

@javaDefaults(Spliterator)
export class SpliteratorDefaults {
  @api('(Ljava/util/function/Consumer;)V') forEachRemaining(
    this: Spliterator,
    action: Action,
  ): void {
    while (this.tryAdvance(action));
  }
  @api('()J') getExactSizeIfKnown(this: Spliterator): bigint {
    return this.characteristics() & SIZED ? this.estimateSize() : -1n;
  }
  @api('(I)Z') hasCharacteristics(this: Spliterator, wanted: number): boolean {
    return (this.characteristics() & wanted) === wanted;
  }
  @api('()Ljava/util/Comparator;') getComparator(this: Spliterator): never {
    throw new IllegalStateException();
  }
}

@java('dreamlab.SequentialSpliterator', { hidden: true, implements: [Spliterator] })
class SequentialSpliterator extends JavaObject implements Spliterator {
  constructor(
    private readonly elements: Iterator<unknown>,
    private readonly traits: number,
    private left: bigint | null = null,
  ) {
    super();
  }

  tryAdvance(action: Action): boolean {
    const { done, value } = this.elements.next();
    if (done) return false;
    if (this.left) this.left--;
    action.accept(value);
    return true;
  }
  trySplit(): null {
    return null;
  }
  estimateSize(): bigint {
    return this.left ?? UNKNOWN_SIZE;
  }
  characteristics(): number {
    const sized = SIZED | SUBSIZED;
    return this.left === null ? this.traits & ~sized : this.traits | sized;
  }
}

@java('dreamlab.Catcher', { hidden: true, implements: [Consumer] })
class Catcher extends JavaObject {
  caught: unknown = null;

  accept(element: unknown): void {
    this.caught = element;
  }
}

function* remainderOf(source: Spliterator): Iterable<unknown> {
  for (const catcher = new Catcher(); source.tryAdvance(catcher);) yield catcher.caught;
}

@java('java.util.Spliterators', { since: 24, final: true })
export class Spliterators extends JavaObject {
  @api('()Ljava/util/Spliterator;') static emptySpliterator(): Spliterator {
    return Spliterators.ofArray([], 0);
  }
  @api('(Ljava/util/Collection;I)Ljava/util/Spliterator;') static spliterator(
    source: Collection,
    traits: number,
  ): Spliterator {
    return new SequentialSpliterator(iterate(source), traits, BigInt(source.size()));
  }
  @api('spliterator([Ljava/lang/Object;I)Ljava/util/Spliterator;') static ofArray(
    source: unknown[],
    traits: number,
  ): Spliterator {
    return new SequentialSpliterator(source.values(), traits, BigInt(source.length));
  }
  @api('spliterator(Ljava/util/Iterator;JI)Ljava/util/Spliterator;') static ofIterator(
    source: JavaIterator,
    size: bigint | null,
    traits: number,
  ): Spliterator {
    return new SequentialSpliterator(iterate({ iterator: () => source }), traits, size);
  }
  @api('(Ljava/util/Iterator;I)Ljava/util/Spliterator;') static spliteratorUnknownSize(
    source: JavaIterator,
    traits: number,
  ): Spliterator {
    return Spliterators.ofIterator(source, null, traits);
  }
  @api('(Ljava/util/Spliterator;)Ljava/util/Iterator;') static iterator(
    source: Spliterator,
  ): JavaIterator {
    return new ReferencePipeline(remainderOf(source)).iterator();
  }
}

@javaDefaults(JavaIterable)
export class IterableSpliterators {
  @api('()Ljava/util/Spliterator;', { since: 24 }) spliterator(this: JavaIterable): Spliterator {
    if (!Collection.is(this)) return new SequentialSpliterator(iterate(this), 0);
    return Spliterators.spliterator(
      this,
      List.is(this) ? ORDERED : JavaSet.is(this) ? DISTINCT : 0,
    );
  }
}

@java('java.util.stream.StreamSupport', { since: 24, final: true })
export class StreamSupport extends JavaObject {
  @api('(Ljava/util/Spliterator;Z)Ljava/util/stream/Stream;') static stream(
    source: Spliterator,
    parallel: boolean,
  ): ReferencePipeline {
    const stream = new ReferencePipeline(remainderOf(source));
    return parallel ? stream.parallel() : stream;
  }
}
