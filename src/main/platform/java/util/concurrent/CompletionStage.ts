import { javaInterface } from '@vm';
import type { CompletableFuture } from './CompletableFuture';

const STAGE = 'Ljava/util/concurrent/CompletionStage;';
const EXECUTOR = 'Ljava/util/concurrent/Executor;';
const FUNCTION = 'Ljava/util/function/Function;';
const CONSUMER = 'Ljava/util/function/Consumer;';
const RUNNABLE = 'Ljava/lang/Runnable;';
const BI_FUNCTION = 'Ljava/util/function/BiFunction;';
const BI_CONSUMER = 'Ljava/util/function/BiConsumer;';

/** The parameters of each method that has a plain form, an asynchronous one, and one that takes an executor. */
export const STAGES = {
  thenApply: FUNCTION,
  thenAccept: CONSUMER,
  thenRun: RUNNABLE,
  thenCombine: STAGE + BI_FUNCTION,
  thenAcceptBoth: STAGE + BI_CONSUMER,
  runAfterBoth: STAGE + RUNNABLE,
  applyToEither: STAGE + FUNCTION,
  acceptEither: STAGE + CONSUMER,
  runAfterEither: STAGE + RUNNABLE,
  thenCompose: FUNCTION,
  handle: BI_FUNCTION,
  whenComplete: BI_CONSUMER,
};

const stageMethods = Object.entries(STAGES).flatMap(([name, parameters]) => [
  [name, `(${parameters})${STAGE}`],
  [`${name}Async`, `(${parameters})${STAGE}`],
  [`${name}AsyncOn`, `${name}Async(${parameters}${EXECUTOR})${STAGE}`],
]);

const methods = Object.fromEntries([
  ...stageMethods,
  ['exceptionally', `(${FUNCTION})${STAGE}`],
  ['toCompletableFuture', '()Ljava/util/concurrent/CompletableFuture;'],
]);

export interface CompletionStage {
  toCompletableFuture(): CompletableFuture;
}
export const CompletionStage = javaInterface<CompletionStage>(
  'java.util.concurrent.CompletionStage',
  { since: 24, methods },
);
