import { javaInterface } from '@vm';
import type { JavaDate } from '../../Date';
import type { TimeUnit } from '../TimeUnit';

export interface Condition {
  await(): void;
  awaitUninterruptibly(): void;
  awaitNanos(nanos: bigint): bigint;
  awaitFor(timeout: bigint, unit: TimeUnit): boolean;
  awaitUntil(deadline: JavaDate): boolean;
  signal(): void;
  signalAll(): void;
}
export const Condition = javaInterface<Condition>('java.util.concurrent.locks.Condition', {
  methods: {
    await: ['()V', { blocks: true }],
    awaitUninterruptibly: ['()V', { blocks: true }],
    awaitNanos: ['(J)J', { blocks: true }],
    awaitFor: ['await(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }],
    awaitUntil: ['(Ljava/util/Date;)Z', { blocks: true }],
    signal: '()V',
    signalAll: '()V',
  },
});

export interface Lock {
  lock(): void;
  lockInterruptibly(): void;
  tryLock(): boolean;
  tryLockWithin(timeout: bigint, unit: TimeUnit): boolean;
  unlock(): void;
  newCondition(): Condition;
}
export const Lock = javaInterface<Lock>('java.util.concurrent.locks.Lock', {
  methods: {
    lock: ['()V', { blocks: true }],
    lockInterruptibly: ['()V', { blocks: true }],
    tryLock: '()Z',
    tryLockWithin: ['tryLock(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }],
    unlock: '()V',
    newCondition: '()Ljava/util/concurrent/locks/Condition;',
  },
});

export interface ReadWriteLock {
  readLock(): Lock;
  writeLock(): Lock;
}
export const ReadWriteLock = javaInterface<ReadWriteLock>(
  'java.util.concurrent.locks.ReadWriteLock',
  {
    methods: {
      readLock: '()Ljava/util/concurrent/locks/Lock;',
      writeLock: '()Ljava/util/concurrent/locks/Lock;',
    },
  },
);
