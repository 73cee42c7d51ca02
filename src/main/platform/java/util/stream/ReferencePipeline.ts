import { java, JavaObject } from '@vm';
import { fillArray } from '../AbstractCollection';
import { listOf } from '../ArrayList';
import { unsupported } from '../checks';
import type { Comparator } from '../Comparator';
import { NoSuchElementException } from '../exceptions';
import type { BiFunction, JavaFunction } from '../function/interfaces';
import type {
  IntFunction,
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
} from '../function/primitive-interfaces';
import { guardedList, READ_ONLY } from '../guarded-collections';
import { HashSet } from '../HashSet';
import { JavaIterator } from '../Iterator';
import type { List } from '../List';
import { Optional } from '../Optional';
import { sortElements } from '../ordering';
import { collect, type Collector } from './Collector';
import { Stream } from './interfaces';
import { DoublePipeline, IntPipeline, LongPipeline } from './number-pipelines';
import { deferred, flattened, mapped, Pipeline } from './Pipeline';

@java('java.util.stream.StreamIterator', { hidden: true, implements: [JavaIterator] })
class StreamIterator extends JavaObject {
  private ahead: IteratorResult<unknown> | null = null;
  constructor(private readonly source: Iterator<unknown>) {
    super();
  }
  hasNext(): boolean {
    return !(this.ahead ??= this.source.next()).done;
  }

  next(): unknown {
    if (!this.hasNext()) throw new NoSuchElementException();
    const value = this.ahead?.value;
    this.ahead = null;
    return value;
  }

  remove(): void {
    unsupported();
  }
}

@java('java.util.stream.ReferencePipeline', { hidden: true, implements: [Stream] })
export class ReferencePipeline extends Pipeline<unknown> {
  map(convert: JavaFunction): this {
    return this.through((source) => mapped(source, (value) => convert.apply(value)));
  }
  flatMap(expand: JavaFunction<unknown, ReferencePipeline | null>): this {
    return this.through((source) => flattened(source, (value) => expand.apply(value)));
  }
  flatMapToInt(expand: JavaFunction<unknown, IntPipeline | null>): IntPipeline {
    return new IntPipeline(
      flattened(this.take(), (value) => expand.apply(value)),
      this.shared,
    );
  }
  mapToInt(convert: ToIntFunction): IntPipeline {
    return new IntPipeline(
      mapped(this.take(), (value) => convert.applyAsInt(value)),
      this.shared,
    );
  }
  mapToLong(convert: ToLongFunction): LongPipeline {
    return new LongPipeline(
      mapped(this.take(), (value) => convert.applyAsLong(value)),
      this.shared,
    );
  }
  mapToDouble(convert: ToDoubleFunction): DoublePipeline {
    return new DoublePipeline(
      mapped(this.take(), (value) => convert.applyAsDouble(value)),
      this.shared,
    );
  }
  sorted(): this {
    return this.sortedBy(null);
  }
  sortedBy(order: Comparator | null): this {
    return this.through((source) => deferred(() => sortElements([...source], order)));
  }
  min(order: Comparator): JavaObject {
    return this.reduced((first, second) => (order.compare(first, second) <= 0 ? first : second));
  }
  max(order: Comparator): JavaObject {
    return this.reduced((first, second) => (order.compare(first, second) >= 0 ? first : second));
  }
  reduce(combine: BiFunction): JavaObject {
    return this.reduced((first, second) => combine.apply(first, second));
  }
  reduceFrom(start: unknown, combine: BiFunction): unknown {
    return this.fold(start, (first, second) => combine.apply(first, second));
  }
  reduceInto(start: unknown, combine: BiFunction): unknown {
    return this.reduceFrom(start, combine);
  }
  collect(collector: Collector): unknown {
    return collect(this.take(), collector);
  }
  toArray(): unknown[] {
    return [...this.take()];
  }

  toArrayMadeBy(make: IntFunction<unknown[]>): unknown[] {
    const elements = this.toArray();
    return fillArray(make.apply(elements.length), elements);
  }

  toList(): List {
    return guardedList(listOf(this.take()), READ_ONLY);
  }
  iterator(): JavaIterator {
    return new StreamIterator(this.take()[Symbol.iterator]());
  }
  protected optional(found: { value: unknown } | null): JavaObject {
    return found ? Optional.of(found.value) : Optional.empty();
  }

  protected noveltyTest(): (value: unknown) => boolean {
    const seen = new HashSet();
    return (value) => seen.add(value);
  }
}
