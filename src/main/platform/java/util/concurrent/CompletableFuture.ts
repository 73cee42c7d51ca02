import {
  api,
  asThrowable,
  blocking,
  call,
  java,
  JavaObject,
  runPinned,
  stringOf,
  type Steps,
} from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import type { Throwable } from '@java/lang/Throwable';
import { nonNull } from '../checks';
import type {
  BiConsumer,
  BiFunction,
  Consumer,
  JavaFunction,
  Supplier,
} from '../function/interfaces';
import { CompletionStage, STAGES } from './CompletionStage';
import { CancellationException, CompletionException, ExecutionException } from './exceptions';
import { ForkJoinPool } from './ForkJoinPool';
import { Future, type Executor } from './interfaces';
import { Outcome } from './Outcome';
import { SteppedTask } from './tasks';
import type { TimeUnit } from './TimeUnit';

type Listener = (outcome: Outcome<unknown>) => Steps<unknown>;

/** A failure as dependent stages see it. */
function wrapped(failure: Throwable): Throwable {
  return failure instanceof CompletionException
    ? failure
    : new CompletionException().initWithCause(failure);
}

function* observing({ value, failure }: Outcome<unknown>, action: BiConsumer): Steps<unknown> {
  try {
    yield* call(action, 'accept', value, failure);
  } catch (error) {
    const thrown = asThrowable(error);
    if (!failure) throw thrown;
  }
  if (failure) throw failure;
  return value;
}

/** In the methods that take an executor, null means that the completing thread runs the action. */
@java('java.util.concurrent.CompletableFuture', {
  since: 24,
  newable: true,
  implements: [Future, CompletionStage],
})
export class CompletableFuture extends JavaObject implements Future, CompletionStage {
  private readonly outcome = new Outcome<unknown>();
  private readonly listeners: Listener[] = [];

  @api('(Ljava/lang/Object;)Ljava/util/concurrent/CompletableFuture;') static completedFuture(
    value: unknown,
  ): CompletableFuture {
    const future = new CompletableFuture();
    future.complete(value);
    return future;
  }

  @api('(Ljava/lang/Throwable;)Ljava/util/concurrent/CompletableFuture;', { since: 31 })
  static failedFuture(failure: Throwable): CompletableFuture {
    const future = new CompletableFuture();
    future.completeExceptionally(failure);
    return future;
  }

  @api('(Ljava/util/function/Supplier;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/Supplier;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  static supplyAsync(
    action: Supplier,
    executor: Executor = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return new CompletableFuture().startedOn(executor, () => call(action, 'get'));
  }

  @api('(Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/lang/Runnable;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  static runAsync(
    action: Runnable,
    executor: Executor = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return new CompletableFuture().startedOn(executor, () => call(action, 'run'));
  }

  @api('([Ljava/util/concurrent/CompletableFuture;)Ljava/util/concurrent/CompletableFuture;')
  static allOf(futures: CompletableFuture[]): CompletableFuture {
    const all = new CompletableFuture();
    let left = futures.length;
    if (left === 0) all.complete(null);
    for (const future of futures) {
      future.listen(function* () {
        if (--left > 0) return;
        const failure = futures.find(({ outcome }) => outcome.failure)?.outcome.failure;
        yield* all.settling(null, failure ? wrapped(failure) : null);
      });
    }
    return all;
  }

  @api('([Ljava/util/concurrent/CompletableFuture;)Ljava/util/concurrent/CompletableFuture;')
  static anyOf(futures: CompletableFuture[]): CompletableFuture {
    const any = new CompletableFuture();
    for (const future of futures) any.follow(future);
    return any;
  }

  @api('(Ljava/lang/Object;)Z', { blocks: true }) complete(value: unknown): boolean {
    return blocking(this.settling(value, null));
  }
  @api('(Ljava/lang/Throwable;)Z', { blocks: true }) completeExceptionally(
    failure: Throwable,
  ): boolean {
    return blocking(this.settling(null, nonNull(failure)));
  }
  cancel(): boolean {
    return runPinned(this.settling(null, new CancellationException())) || this.isCancelled();
  }
  isDone(): boolean {
    return this.outcome.isDone;
  }
  isCancelled(): boolean {
    return this.outcome.failure instanceof CancellationException;
  }
  @api('()Z') isCompletedExceptionally(): boolean {
    return this.outcome.failure !== null;
  }
  @api('()I') getNumberOfDependents(): number {
    return this.listeners.length;
  }
  @api('()Ljava/lang/Object;', { blocks: true }) get(): unknown {
    return blocking(this.getting(Infinity));
  }
  @api('get(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true }) getWithin(
    timeout: bigint,
    unit: TimeUnit,
  ): unknown {
    return blocking(this.getting(unit.millis(timeout)));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) join(): unknown {
    return blocking(this.joining());
  }
  @api('(Ljava/lang/Object;)Ljava/lang/Object;') getNow(fallback: unknown): unknown {
    return this.isDone() ? this.join() : fallback;
  }
  toCompletableFuture(): this {
    return this;
  }

  @api('(Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;') thenApply(
    action: JavaFunction,
  ): CompletableFuture {
    return this.thenApplyAsync(action, null);
  }

  @api('(Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/Function;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenApplyAsync(
    action: JavaFunction,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.onSuccess(executor, (value) => call(action, 'apply', value));
  }

  @api('(Ljava/util/function/Consumer;)Ljava/util/concurrent/CompletableFuture;') thenAccept(
    action: Consumer,
  ): CompletableFuture {
    return this.thenAcceptAsync(action, null);
  }

  @api('(Ljava/util/function/Consumer;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/Consumer;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenAcceptAsync(
    action: Consumer,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.onSuccess(executor, (value) => call(action, 'accept', value));
  }

  @api('(Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;') thenRun(
    action: Runnable,
  ): CompletableFuture {
    return this.thenRunAsync(action, null);
  }

  @api('(Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/lang/Runnable;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenRunAsync(
    action: Runnable,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.onSuccess(executor, () => call(action, 'run'));
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiFunction;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenCombine(other: CompletionStage, action: BiFunction): CompletableFuture {
    return this.thenCombineAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiFunction;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiFunction;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenCombineAsync(
    other: CompletionStage,
    action: BiFunction,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.afterBoth(other, executor, (first, second) => call(action, 'apply', first, second));
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiConsumer;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenAcceptBoth(other: CompletionStage, action: BiConsumer): CompletableFuture {
    return this.thenAcceptBothAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiConsumer;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/BiConsumer;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenAcceptBothAsync(
    other: CompletionStage,
    action: BiConsumer,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.afterBoth(other, executor, (first, second) =>
      call(action, 'accept', first, second),
    );
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;',
  )
  runAfterBoth(other: CompletionStage, action: Runnable): CompletableFuture {
    return this.runAfterBothAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  runAfterBothAsync(
    other: CompletionStage,
    action: Runnable,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.afterBoth(other, executor, () => call(action, 'run'));
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;',
  )
  applyToEither(other: CompletionStage, action: JavaFunction): CompletableFuture {
    return this.applyToEitherAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Function;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  applyToEitherAsync(
    other: CompletionStage,
    action: JavaFunction,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.either(other).thenApplyAsync(action, executor);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Consumer;)Ljava/util/concurrent/CompletableFuture;',
  )
  acceptEither(other: CompletionStage, action: Consumer): CompletableFuture {
    return this.acceptEitherAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Consumer;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/util/function/Consumer;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  acceptEitherAsync(
    other: CompletionStage,
    action: Consumer,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.either(other).thenAcceptAsync(action, executor);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;',
  )
  runAfterEither(other: CompletionStage, action: Runnable): CompletableFuture {
    return this.runAfterEitherAsync(other, action, null);
  }

  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;)Ljava/util/concurrent/CompletableFuture;',
  )
  @api(
    '(Ljava/util/concurrent/CompletionStage;Ljava/lang/Runnable;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  runAfterEitherAsync(
    other: CompletionStage,
    action: Runnable,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.either(other).thenRunAsync(action, executor);
  }

  @api('(Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;') thenCompose(
    action: JavaFunction,
  ): CompletableFuture {
    return this.thenComposeAsync(action, null);
  }

  @api('(Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/Function;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  thenComposeAsync(
    action: JavaFunction,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.thenApplyAsync(action, executor).flattened();
  }

  @api('(Ljava/util/function/BiFunction;)Ljava/util/concurrent/CompletableFuture;') handle(
    action: BiFunction,
  ): CompletableFuture {
    return this.handleAsync(action, null);
  }

  @api('(Ljava/util/function/BiFunction;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/BiFunction;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  handleAsync(
    action: BiFunction,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.stage(executor, ({ value, failure }) => call(action, 'apply', value, failure));
  }

  @api('(Ljava/util/function/BiConsumer;)Ljava/util/concurrent/CompletableFuture;') whenComplete(
    action: BiConsumer,
  ): CompletableFuture {
    return this.whenCompleteAsync(action, null);
  }

  @api('(Ljava/util/function/BiConsumer;)Ljava/util/concurrent/CompletableFuture;')
  @api(
    '(Ljava/util/function/BiConsumer;Ljava/util/concurrent/Executor;)Ljava/util/concurrent/CompletableFuture;',
  )
  whenCompleteAsync(
    action: BiConsumer,
    executor: Executor | null = ForkJoinPool.commonPool(),
  ): CompletableFuture {
    return this.stage(executor, (outcome) => observing(outcome, action));
  }

  @api('(Ljava/util/function/Function;)Ljava/util/concurrent/CompletableFuture;') exceptionally(
    action: JavaFunction,
  ): CompletableFuture {
    return this.stage(null, function* ({ value, failure }) {
      return failure ? yield* call(action, 'apply', failure) : value;
    });
  }

  override toString(): string {
    const { isDone, failure } = this.outcome;
    return `${super.toString()}[${failure ? `Completed exceptionally: ${stringOf(failure)}` : isDone ? 'Completed normally' : 'Not completed'}]`;
  }

  private *settling(value: unknown, failure: Throwable | null): Steps<boolean> {
    if (!this.outcome.settle(failure ? 'failed' : 'succeeded', value, failure)) return false;
    for (let listener; (listener = this.listeners.pop());) yield* listener(this.outcome);
    return true;
  }

  private *getting(timeoutMillis: number): Steps<unknown> {
    yield* this.outcome.awaiting(timeoutMillis);
    const { value, failure } = this.outcome;
    if (!failure) return value;
    if (this.isCancelled()) throw failure;
    throw new ExecutionException().initWithCause(wrapped(failure).getCause() ?? failure);
  }

  private *joining(): Steps<unknown> {
    yield* this.outcome.awaiting(Infinity, false);
    const { value, failure } = this.outcome;
    if (failure) throw this.isCancelled() ? failure : wrapped(failure);
    return value;
  }

  private listen(listener: Listener): void {
    if (this.outcome.isDone) runPinned(listener(this.outcome));
    else this.listeners.push(listener);
  }

  private follow(source: CompletableFuture): void {
    source.listen(({ value, failure }) => this.settling(value, failure && wrapped(failure)));
  }

  private *settlingWith(work: () => Steps<unknown>): Steps<void> {
    let value = null;
    let failure = null;
    try {
      if (!this.outcome.isDone) value = (yield* work()) ?? null;
    } catch (error) {
      failure = wrapped(asThrowable<Throwable>(error));
    }
    yield* this.settling(value, failure);
  }

  private startedOn(executor: Executor, work: () => Steps<unknown>): this {
    executor.execute(new SteppedTask(() => this.settlingWith(work)));
    return this;
  }

  /** A stage whose result `work` makes from this one's outcome. */
  private stage(executor: Executor | null, work: Listener): CompletableFuture {
    const next = new CompletableFuture();
    this.listen(function* (outcome) {
      if (!executor) return yield* next.settlingWith(() => work(outcome));
      try {
        next.startedOn(executor, () => work(outcome));
      } catch (error) {
        yield* next.settling(null, wrapped(asThrowable<Throwable>(error)));
      }
    });
    return next;
  }

  private onSuccess(
    executor: Executor | null,
    work: (value: unknown) => Steps<unknown>,
  ): CompletableFuture {
    return this.stage(executor, ({ value, failure }) => {
      if (failure) throw failure;
      return work(value);
    });
  }

  private afterBoth(
    other: CompletionStage,
    executor: Executor | null,
    work: (first: unknown, second: unknown) => Steps<unknown>,
  ): CompletableFuture {
    const second = other.toCompletableFuture();
    return CompletableFuture.allOf([this, second]).onSuccess(executor, () =>
      work(this.outcome.value, second.outcome.value),
    );
  }

  private either(other: CompletionStage): CompletableFuture {
    return CompletableFuture.anyOf([this, other.toCompletableFuture()]);
  }

  /** Follows the stage that is this one's value. */
  private flattened(): CompletableFuture {
    const inner = new CompletableFuture();
    this.listen(function* ({ value, failure }) {
      if (CompletionStage.is(value)) inner.follow(value.toCompletableFuture());
      else yield* inner.settling(null, wrapped(failure ?? new NullPointerException()));
    });
    return inner;
  }
}

// The interface gives each overload a name of its own, and the two asynchronous ones share a body.
const methods = CompletableFuture.prototype as unknown as Record<string, unknown>;
for (const name of Object.keys(STAGES)) methods[`${name}AsyncOn`] = methods[`${name}Async`];
