import { blocking, WaitQueue, type Steps } from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';
import { andThen, mayBlock } from '@java/io/steps';
import { Integer } from '@java/lang/Integer';
import { AbstractQueue } from '../AbstractQueue';
import { checkArgument, nonNull } from '../checks';
import type { Collection } from '../Collection';
import type { Heap } from '../Heap';
import { SnapshotIterator, type JavaIterator } from '../Iterator';
import type { Ring } from '../Ring';
import type { BlockingQueue } from './BlockingQueue';
import type { TimeUnit } from './TimeUnit';

/** What the blocking queues share. Java does not see this class. */
export abstract class WaitingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  protected abstract readonly store: Ring<E> | Heap<E>;
  protected capacity = Integer.MAX_VALUE;
  protected readonly consumers = new WaitQueue();
  protected readonly producers = new WaitQueue();

  size(): number {
    return this.store.size;
  }
  peek(): E | null {
    return this.store.first();
  }
  remainingCapacity(): number {
    return this.capacity - this.store.size;
  }
  offer(element: E): boolean {
    return this.insert(nonNull(element));
  }
  poll(): E | null {
    return this.extract();
  }
  put(element: E): void {
    return andThen(
      this.producing(() => this.insert(nonNull(element)), Infinity),
      () => {},
    );
  }
  offerWithin(element: E, timeout: bigint, unit: TimeUnit): boolean {
    return this.producing(() => this.insert(nonNull(element)), unit.millis(timeout));
  }
  take(): E {
    return this.consuming(() => this.extract(), Infinity) as E;
  }
  pollWithin(timeout: bigint, unit: TimeUnit): E | null {
    return this.consuming(() => this.extract(), unit.millis(timeout));
  }
  drainTo(target: Collection<E>): number {
    return this.drainAtMost(target, Integer.MAX_VALUE);
  }

  drainAtMost(target: Collection<E>, most: number): number {
    checkArgument(nonNull(target) !== this);
    let count = 0;
    for (let element; count < most && (element = this.extract()) !== null; count++)
      target.add(element);
    return count;
  }

  override remove(element: unknown): boolean {
    return this.freed(this.store.removeAt(this.store.indexOf(element)));
  }

  override clear(): void {
    this.store.clear();
    this.freed(true);
  }

  iterator(): JavaIterator<E> {
    return this.walk(this.store.toArray());
  }

  protected walk(elements: E[]): JavaIterator<E> {
    return new SnapshotIterator(elements, (element) =>
      this.freed(this.store.removeAt(this.store.indexOf(element, false, Object.is))),
    );
  }

  protected limit(capacity: number): this {
    checkArgument(capacity > 0);
    this.capacity = capacity;
    return this;
  }

  protected insert(element: E): boolean {
    if (this.store.size >= this.capacity) return false;
    this.store.push(element);
    this.consumers.wakeAll();
    return true;
  }

  protected extract(): E | null {
    return this.freed(this.store.shift());
  }

  protected freed<T>(result: T): T {
    this.producers.wakeAll();
    return result;
  }

  /** A tail call: it may give steps. */
  protected producing(attempt: () => boolean, timeoutMillis: number): boolean {
    throwIfInterrupted();
    return attempt() || blocking(this.producers.until(attempt, { timeoutMillis }));
  }

  /** A tail call: it may give steps. */
  protected consuming(attempt: () => E | null, timeoutMillis: number): E | null {
    throwIfInterrupted();
    return attempt() ?? blocking(this.awaitingElement(attempt, timeoutMillis));
  }

  protected *awaitingElement(attempt: () => E | null, timeoutMillis: number): Steps<E | null> {
    let element: E | null = null;
    yield* this.consumers.until(() => (element = attempt()) !== null, { timeoutMillis });
    return element;
  }
}

for (const name of ['put', 'offerWithin', 'take', 'pollWithin'] as const)
  mayBlock(WaitingQueue.prototype, name);
