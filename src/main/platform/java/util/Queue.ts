import { javaInterface } from '@vm';
import { Collection } from './Collection';
import type { JavaIterator } from './Iterator';

export interface Queue<E = unknown> extends Collection<E> {
  offer(element: E): boolean;
  poll(): E | null;
  peek(): E | null;
  removeHead(): E;
  element(): E;
}
export const Queue = javaInterface<Queue>('java.util.Queue', {
  extends: [Collection],
  methods: {
    offer: '(Ljava/lang/Object;)Z',
    poll: '()Ljava/lang/Object;',
    peek: '()Ljava/lang/Object;',
    removeHead: 'remove()Ljava/lang/Object;',
    element: '()Ljava/lang/Object;',
  },
});

export interface Deque<E = unknown> extends Queue<E> {
  addFirst(element: E): void;
  addLast(element: E): void;
  offerFirst(element: E): boolean;
  offerLast(element: E): boolean;
  removeFirst(): E;
  removeLast(): E;
  pollFirst(): E | null;
  pollLast(): E | null;
  getFirst(): E;
  getLast(): E;
  peekFirst(): E | null;
  peekLast(): E | null;
  removeFirstOccurrence(element: unknown): boolean;
  removeLastOccurrence(element: unknown): boolean;
  push(element: E): void;
  pop(): E;
  descendingIterator(): JavaIterator<E>;
}
export const Deque = javaInterface<Deque>('java.util.Deque', {
  since: 9,
  extends: [Queue],
  methods: {
    addFirst: '(Ljava/lang/Object;)V',
    addLast: '(Ljava/lang/Object;)V',
    offerFirst: '(Ljava/lang/Object;)Z',
    offerLast: '(Ljava/lang/Object;)Z',
    removeFirst: '()Ljava/lang/Object;',
    removeLast: '()Ljava/lang/Object;',
    pollFirst: '()Ljava/lang/Object;',
    pollLast: '()Ljava/lang/Object;',
    getFirst: '()Ljava/lang/Object;',
    getLast: '()Ljava/lang/Object;',
    peekFirst: '()Ljava/lang/Object;',
    peekLast: '()Ljava/lang/Object;',
    removeFirstOccurrence: '(Ljava/lang/Object;)Z',
    removeLastOccurrence: '(Ljava/lang/Object;)Z',
    push: '(Ljava/lang/Object;)V',
    pop: '()Ljava/lang/Object;',
    descendingIterator: '()Ljava/util/Iterator;',
  },
});
