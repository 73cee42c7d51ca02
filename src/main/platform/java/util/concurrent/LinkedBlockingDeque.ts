import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { andThen } from '@java/io/steps';
import { IllegalStateException } from '@java/lang/exceptions';
import { nonNull, present } from '../checks';
import type { Collection } from '../Collection';
import type { JavaIterator } from '../Iterator';
import { Ring } from '../Ring';
import { BlockingDeque } from './BlockingQueue';
import type { TimeUnit } from './TimeUnit';
import { WaitingQueue } from './WaitingQueue';

function checkAdded(added: boolean): true {
  if (!added) throw new IllegalStateException('Deque full');
  return added;
}

@java('java.util.concurrent.LinkedBlockingDeque', {
  since: 9,
  newable: true,
  implements: [BlockingDeque, Serializable],
})
export class LinkedBlockingDeque<E = unknown> extends WaitingQueue<E> implements BlockingDeque<E> {
  protected readonly store = new Ring<E>();

  @api('<init>(I)V') initLinkedBlockingDeque(capacity: number): this {
    return this.limit(capacity);
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  offerFirst(element: E): boolean {
    if (this.store.size >= this.capacity) return false;
    this.store.unshift(nonNull(element));
    this.consumers.wakeAll();
    return true;
  }

  offerLast(element: E): boolean {
    return this.insert(nonNull(element));
  }
  override add(element: E): boolean {
    return checkAdded(this.offerLast(element));
  }
  addFirst(element: E): void {
    checkAdded(this.offerFirst(element));
  }
  addLast(element: E): void {
    checkAdded(this.offerLast(element));
  }
  push(element: E): void {
    this.addFirst(element);
  }
  pollFirst(): E | null {
    return this.extract();
  }
  pollLast(): E | null {
    return this.freed(this.store.pop());
  }
  peekFirst(): E | null {
    return this.store.first();
  }
  peekLast(): E | null {
    return this.store.last();
  }
  getFirst(): E {
    return present(this.peekFirst());
  }
  getLast(): E {
    return present(this.peekLast());
  }
  removeFirst(): E {
    return present(this.pollFirst());
  }
  removeLast(): E {
    return present(this.pollLast());
  }
  pop(): E {
    return this.removeFirst();
  }
  removeFirstOccurrence(element: unknown): boolean {
    return super.remove(element);
  }
  removeLastOccurrence(element: unknown): boolean {
    return this.freed(this.store.removeAt(this.store.indexOf(element, true)));
  }
  descendingIterator(): JavaIterator<E> {
    return this.walk(this.store.toArray().reverse());
  }
  @api('(Ljava/lang/Object;)V', { blocks: true }) putFirst(element: E): void {
    return andThen(
      this.producing(() => this.offerFirst(element), Infinity),
      () => {},
    );
  }
  @api('offerFirst(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  offerFirstWithin(element: E, timeout: bigint, unit: TimeUnit): boolean {
    return this.producing(() => this.offerFirst(element), unit.millis(timeout));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) takeFirst(): E {
    return this.consuming(() => this.pollFirst(), Infinity) as E;
  }
  @api('pollFirst(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true })
  pollFirstWithin(timeout: bigint, unit: TimeUnit): E | null {
    return this.consuming(() => this.pollFirst(), unit.millis(timeout));
  }
  @api('(Ljava/lang/Object;)V', { blocks: true }) putLast(element: E): void {
    return andThen(
      this.producing(() => this.offerLast(element), Infinity),
      () => {},
    );
  }
  @api('offerLast(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  offerLastWithin(element: E, timeout: bigint, unit: TimeUnit): boolean {
    return this.producing(() => this.offerLast(element), unit.millis(timeout));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) takeLast(): E {
    return this.consuming(() => this.pollLast(), Infinity) as E;
  }
  @api('pollLast(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true })
  pollLastWithin(timeout: bigint, unit: TimeUnit): E | null {
    return this.consuming(() => this.pollLast(), unit.millis(timeout));
  }
}
