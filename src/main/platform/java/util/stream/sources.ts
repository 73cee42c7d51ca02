/** Where streams come from. */
import { api, javaDefaults, stringOf } from '@vm';
import { Collection } from '../Collection';
import type { Supplier, UnaryOperator } from '../function/interfaces';
import type {
  DoubleSupplier,
  DoubleUnaryOperator,
  IntSupplier,
  IntUnaryOperator,
  LongSupplier,
  LongUnaryOperator,
} from '../function/primitive-interfaces';
import { iterate } from '../Iterator';
import { DoubleStream, IntStream, LongStream, Stream } from './interfaces';
import { DoublePipeline, IntPipeline, LongPipeline } from './number-pipelines';
import { endless } from './Pipeline';
import { ReferencePipeline } from './ReferencePipeline';
import { CharSequence } from '@java/lang/CharSequence';

function* counting<T extends number | bigint>(from: T, last: T): Iterable<T> {
  for (let value = from; value <= last; value++) yield value;
}

@javaDefaults(Collection)
export class CollectionStreams {
  @api('()Ljava/util/stream/Stream;', { since: 24 }) stream(this: Collection): ReferencePipeline {
    return new ReferencePipeline(iterate(this));
  }
  @api('()Ljava/util/stream/Stream;', { since: 24 }) parallelStream(
    this: Collection,
  ): ReferencePipeline {
    return new ReferencePipeline(iterate(this)).parallel();
  }
}

@javaDefaults(IntStream)
export class IntStreamSources {
  @api('()Ljava/util/stream/IntStream;') static empty(): IntPipeline {
    return new IntPipeline([]);
  }
  @api('(I)Ljava/util/stream/IntStream;') static of(value: number): IntPipeline {
    return new IntPipeline([value]);
  }
  @api('of([I)Ljava/util/stream/IntStream;') static ofArray(values: Int32Array): IntPipeline {
    return new IntPipeline(values);
  }
  @api('(Ljava/util/stream/IntStream;Ljava/util/stream/IntStream;)Ljava/util/stream/IntStream;')
  static concat(first: IntPipeline, second: IntPipeline): IntPipeline {
    return first.followedBy(second);
  }
  @api('(Ljava/util/function/IntSupplier;)Ljava/util/stream/IntStream;') static generate(
    make: IntSupplier,
  ): IntPipeline {
    return new IntPipeline(endless(() => make.getAsInt()));
  }
  @api('(ILjava/util/function/IntUnaryOperator;)Ljava/util/stream/IntStream;') static iterate(
    seed: number,
    next: IntUnaryOperator,
  ): IntPipeline {
    return new IntPipeline(
      endless(
        () => seed,
        (value) => next.applyAsInt(value),
      ),
    );
  }
  @api('(II)Ljava/util/stream/IntStream;') static range(from: number, to: number): IntPipeline {
    return new IntPipeline(counting(from, to - 1));
  }
  @api('(II)Ljava/util/stream/IntStream;') static rangeClosed(
    from: number,
    last: number,
  ): IntPipeline {
    return new IntPipeline(counting(from, last));
  }
}

@javaDefaults(LongStream)
export class LongStreamSources {
  @api('()Ljava/util/stream/LongStream;') static empty(): LongPipeline {
    return new LongPipeline([]);
  }
  @api('(J)Ljava/util/stream/LongStream;') static of(value: bigint): LongPipeline {
    return new LongPipeline([value]);
  }
  @api('of([J)Ljava/util/stream/LongStream;') static ofArray(values: BigInt64Array): LongPipeline {
    return new LongPipeline(values);
  }
  @api('(Ljava/util/stream/LongStream;Ljava/util/stream/LongStream;)Ljava/util/stream/LongStream;')
  static concat(first: LongPipeline, second: LongPipeline): LongPipeline {
    return first.followedBy(second);
  }
  @api('(Ljava/util/function/LongSupplier;)Ljava/util/stream/LongStream;') static generate(
    make: LongSupplier,
  ): LongPipeline {
    return new LongPipeline(endless(() => make.getAsLong()));
  }
  @api('(JLjava/util/function/LongUnaryOperator;)Ljava/util/stream/LongStream;') static iterate(
    seed: bigint,
    next: LongUnaryOperator,
  ): LongPipeline {
    return new LongPipeline(
      endless(
        () => seed,
        (value) => next.applyAsLong(value),
      ),
    );
  }
  @api('(JJ)Ljava/util/stream/LongStream;') static range(from: bigint, to: bigint): LongPipeline {
    return new LongPipeline(counting(from, to - 1n));
  }
  @api('(JJ)Ljava/util/stream/LongStream;') static rangeClosed(
    from: bigint,
    last: bigint,
  ): LongPipeline {
    return new LongPipeline(counting(from, last));
  }
}

@javaDefaults(DoubleStream)
export class DoubleStreamSources {
  @api('()Ljava/util/stream/DoubleStream;') static empty(): DoublePipeline {
    return new DoublePipeline([]);
  }
  @api('(D)Ljava/util/stream/DoubleStream;') static of(value: number): DoublePipeline {
    return new DoublePipeline([value]);
  }
  @api('of([D)Ljava/util/stream/DoubleStream;') static ofArray(
    values: Float64Array,
  ): DoublePipeline {
    return new DoublePipeline(values);
  }
  @api(
    '(Ljava/util/stream/DoubleStream;Ljava/util/stream/DoubleStream;)Ljava/util/stream/DoubleStream;',
  )
  static concat(first: DoublePipeline, second: DoublePipeline): DoublePipeline {
    return first.followedBy(second);
  }
  @api('(Ljava/util/function/DoubleSupplier;)Ljava/util/stream/DoubleStream;') static generate(
    make: DoubleSupplier,
  ): DoublePipeline {
    return new DoublePipeline(endless(() => make.getAsDouble()));
  }
  @api('(DLjava/util/function/DoubleUnaryOperator;)Ljava/util/stream/DoubleStream;') static iterate(
    seed: number,
    next: DoubleUnaryOperator,
  ): DoublePipeline {
    return new DoublePipeline(
      endless(
        () => seed,
        (value) => next.applyAsDouble(value),
      ),
    );
  }
}

@javaDefaults(Stream)
export class StreamSources {
  @api('()Ljava/util/stream/Stream;') static empty(): ReferencePipeline {
    return new ReferencePipeline([]);
  }
  @api('(Ljava/lang/Object;)Ljava/util/stream/Stream;') static of(
    value: unknown,
  ): ReferencePipeline {
    return new ReferencePipeline([value]);
  }
  @api('of([Ljava/lang/Object;)Ljava/util/stream/Stream;') static ofArray(
    values: unknown[],
  ): ReferencePipeline {
    return new ReferencePipeline(values);
  }
  @api('(Ljava/util/stream/Stream;Ljava/util/stream/Stream;)Ljava/util/stream/Stream;')
  static concat(first: ReferencePipeline, second: ReferencePipeline): ReferencePipeline {
    return first.followedBy(second);
  }
  @api('(Ljava/util/function/Supplier;)Ljava/util/stream/Stream;') static generate(
    make: Supplier,
  ): ReferencePipeline {
    return new ReferencePipeline(endless(() => make.get()));
  }
  @api('(Ljava/lang/Object;Ljava/util/function/UnaryOperator;)Ljava/util/stream/Stream;')
  static iterate(seed: unknown, next: UnaryOperator): ReferencePipeline {
    return new ReferencePipeline(
      endless(
        () => seed,
        (value) => next.apply(value),
      ),
    );
  }
}

@javaDefaults(CharSequence)
export class TextStreams {
  @api('()Ljava/util/stream/IntStream;', { since: 24 }) chars(this: CharSequence): IntPipeline {
    return new IntPipeline(
      stringOf(this)
        .split('')
        .map((char) => char.charCodeAt(0)),
    );
  }

  @api('()Ljava/util/stream/IntStream;', { since: 24 }) codePoints(
    this: CharSequence,
  ): IntPipeline {
    return new IntPipeline(Array.from(stringOf(this), (char) => char.codePointAt(0) ?? 0));
  }
}
