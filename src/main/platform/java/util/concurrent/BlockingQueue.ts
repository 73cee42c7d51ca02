import { javaInterface } from '@vm';
import type { Collection } from '../Collection';
import { Deque, Queue } from '../Queue';
import type { TimeUnit } from './TimeUnit';

export interface BlockingQueue<E = unknown> extends Queue<E> {
  put(element: E): void;
  offerWithin(element: E, timeout: bigint, unit: TimeUnit): boolean;
  take(): E;
  pollWithin(timeout: bigint, unit: TimeUnit): E | null;
  remainingCapacity(): number;
  drainTo(target: Collection<E>): number;
  drainAtMost(target: Collection<E>, most: number): number;
}
export const BlockingQueue = javaInterface<BlockingQueue>('java.util.concurrent.BlockingQueue', {
  extends: [Queue],
  methods: {
    put: ['(Ljava/lang/Object;)V', { blocks: true }],
    offerWithin: ['offer(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }],
    take: ['()Ljava/lang/Object;', { blocks: true }],
    pollWithin: ['poll(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true }],
    remainingCapacity: '()I',
    drainTo: '(Ljava/util/Collection;)I',
    drainAtMost: 'drainTo(Ljava/util/Collection;I)I',
  },
});

export interface BlockingDeque<E = unknown> extends BlockingQueue<E>, Deque<E> {
  putFirst(element: E): void;
  putLast(element: E): void;
  offerFirstWithin(element: E, timeout: bigint, unit: TimeUnit): boolean;
  offerLastWithin(element: E, timeout: bigint, unit: TimeUnit): boolean;
  takeFirst(): E;
  takeLast(): E;
  pollFirstWithin(timeout: bigint, unit: TimeUnit): E | null;
  pollLastWithin(timeout: bigint, unit: TimeUnit): E | null;
}
export const BlockingDeque = javaInterface<BlockingDeque>('java.util.concurrent.BlockingDeque', {
  since: 9,
  extends: [BlockingQueue, Deque],
  methods: {
    putFirst: ['(Ljava/lang/Object;)V', { blocks: true }],
    putLast: ['(Ljava/lang/Object;)V', { blocks: true }],
    takeFirst: ['()Ljava/lang/Object;', { blocks: true }],
    takeLast: ['()Ljava/lang/Object;', { blocks: true }],
    offerFirstWithin: [
      'offerFirst(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z',
      { blocks: true },
    ],
    offerLastWithin: [
      'offerLast(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z',
      { blocks: true },
    ],
    pollFirstWithin: [
      'pollFirst(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;',
      { blocks: true },
    ],
    pollLastWithin: [
      'pollLast(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;',
      { blocks: true },
    ],
  },
});
