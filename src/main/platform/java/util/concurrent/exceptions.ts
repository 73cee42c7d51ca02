/** The exceptions of `java.util.concurrent`. */
import { java } from '@vm';
import { Exception, IllegalStateException, RuntimeException } from '@java/lang/exceptions';

@java('java.util.concurrent.BrokenBarrierException')
export class BrokenBarrierException extends Exception {}

@java('java.util.concurrent.CancellationException')
export class CancellationException extends IllegalStateException {}

@java('java.util.concurrent.CompletionException', { since: 24 })
export class CompletionException extends RuntimeException {}

@java('java.util.concurrent.ExecutionException')
export class ExecutionException extends Exception {}

@java('java.util.concurrent.RejectedExecutionException')
export class RejectedExecutionException extends RuntimeException {}

@java('java.util.concurrent.TimeoutException')
export class TimeoutException extends Exception {}
