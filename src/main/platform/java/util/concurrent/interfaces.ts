/** The interfaces of tasks and executors. */
import { javaInterface } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { Runnable } from '@java/lang/Runnable';
import type { Thread } from '@java/lang/Thread';
import type { Collection } from '../Collection';
import type { List } from '../List';
import type { TimeUnit } from './TimeUnit';

export interface Callable<V = unknown> {
  call(): V;
}
export const Callable = javaInterface<Callable>('java.util.concurrent.Callable', {
  methods: { call: ['()Ljava/lang/Object;', { blocks: true }] },
});

export interface Executor {
  execute(task: Runnable): void;
}
export const Executor = javaInterface<Executor>('java.util.concurrent.Executor', {
  methods: { execute: ['(Ljava/lang/Runnable;)V', { blocks: true }] },
});

export interface ThreadFactory {
  newThread(task: Runnable): Thread | null;
}
export const ThreadFactory = javaInterface<ThreadFactory>('java.util.concurrent.ThreadFactory', {
  methods: { newThread: '(Ljava/lang/Runnable;)Ljava/lang/Thread;' },
});

export interface Future<V = unknown> {
  cancel(mayInterrupt: boolean): boolean;
  isCancelled(): boolean;
  isDone(): boolean;
  get(): V;
  getWithin(timeout: bigint, unit: TimeUnit): V;
}
export const Future = javaInterface<Future>('java.util.concurrent.Future', {
  methods: {
    cancel: '(Z)Z',
    isCancelled: '()Z',
    isDone: '()Z',
    get: ['()Ljava/lang/Object;', { blocks: true }],
    getWithin: ['get(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true }],
  },
});

export interface RunnableFuture<V = unknown> extends Runnable, Future<V> {}
export const RunnableFuture = javaInterface<RunnableFuture>('java.util.concurrent.RunnableFuture', {
  since: 9,
  extends: [Runnable, Future],
});

export interface Delayed extends Comparable<Delayed> {
  getDelay(unit: TimeUnit): bigint;
}
export const Delayed = javaInterface<Delayed>('java.util.concurrent.Delayed', {
  extends: [Comparable],
  methods: { getDelay: '(Ljava/util/concurrent/TimeUnit;)J' },
});

export interface ScheduledFuture<V = unknown> extends Delayed, Future<V> {}
export const ScheduledFuture = javaInterface<ScheduledFuture>(
  'java.util.concurrent.ScheduledFuture',
  { extends: [Delayed, Future] },
);

export interface RunnableScheduledFuture extends RunnableFuture, ScheduledFuture {
  isPeriodic(): boolean;
}
export const RunnableScheduledFuture = javaInterface<RunnableScheduledFuture>(
  'java.util.concurrent.RunnableScheduledFuture',
  { since: 9, extends: [RunnableFuture, ScheduledFuture], methods: { isPeriodic: '()Z' } },
);

export interface ExecutorService extends Executor {
  shutdown(): void;
  shutdownNow(): List<Runnable>;
  isShutdown(): boolean;
  isTerminated(): boolean;
  awaitTermination(timeout: bigint, unit: TimeUnit): boolean;
  submit<V>(task: Callable<V>): Future<V>;
  submitRunnable(task: Runnable): Future;
  submitWithResult<V>(task: Runnable, result: V): Future<V>;
  invokeAll<V>(tasks: Collection<Callable<V>>): List<Future<V>>;
  invokeAllWithin<V>(
    tasks: Collection<Callable<V>>,
    timeout: bigint,
    unit: TimeUnit,
  ): List<Future<V>>;
  invokeAny<V>(tasks: Collection<Callable<V>>): V;
  invokeAnyWithin<V>(tasks: Collection<Callable<V>>, timeout: bigint, unit: TimeUnit): V;
}
export const ExecutorService = javaInterface<ExecutorService>(
  'java.util.concurrent.ExecutorService',
  {
    extends: [Executor],
    methods: {
      shutdown: '()V',
      shutdownNow: '()Ljava/util/List;',
      isShutdown: '()Z',
      isTerminated: '()Z',
      awaitTermination: ['(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }],
      submit: '(Ljava/util/concurrent/Callable;)Ljava/util/concurrent/Future;',
      submitRunnable: 'submit(Ljava/lang/Runnable;)Ljava/util/concurrent/Future;',
      submitWithResult:
        'submit(Ljava/lang/Runnable;Ljava/lang/Object;)Ljava/util/concurrent/Future;',
      invokeAll: ['(Ljava/util/Collection;)Ljava/util/List;', { blocks: true }],
      invokeAllWithin: [
        'invokeAll(Ljava/util/Collection;JLjava/util/concurrent/TimeUnit;)Ljava/util/List;',
        { blocks: true },
      ],
      invokeAny: ['(Ljava/util/Collection;)Ljava/lang/Object;', { blocks: true }],
      invokeAnyWithin: [
        'invokeAny(Ljava/util/Collection;JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;',
        { blocks: true },
      ],
    },
  },
);

export interface ScheduledExecutorService extends ExecutorService {
  schedule(task: Runnable, delay: bigint, unit: TimeUnit): ScheduledFuture;
  scheduleCallable(task: Callable, delay: bigint, unit: TimeUnit): ScheduledFuture;
  scheduleAtFixedRate(
    task: Runnable,
    delay: bigint,
    period: bigint,
    unit: TimeUnit,
  ): ScheduledFuture;
  scheduleWithFixedDelay(
    task: Runnable,
    delay: bigint,
    pause: bigint,
    unit: TimeUnit,
  ): ScheduledFuture;
}
export const ScheduledExecutorService = javaInterface<ScheduledExecutorService>(
  'java.util.concurrent.ScheduledExecutorService',
  {
    extends: [ExecutorService],
    methods: {
      schedule:
        '(Ljava/lang/Runnable;JLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/ScheduledFuture;',
      scheduleCallable:
        'schedule(Ljava/util/concurrent/Callable;JLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/ScheduledFuture;',
      scheduleAtFixedRate:
        '(Ljava/lang/Runnable;JJLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/ScheduledFuture;',
      scheduleWithFixedDelay:
        '(Ljava/lang/Runnable;JJLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/ScheduledFuture;',
    },
  },
);
