/** The blocking queues that differ only in their order and their bound. */
import { api, clock, java, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Integer } from '@java/lang/Integer';
import { checkArgument } from '../checks';
import type { Collection } from '../Collection';
import type { Comparator } from '../Comparator';
import { Heap } from '../Heap';
import { naturalOrder, orderOf } from '../ordering';
import { checkOrderable } from '../PriorityQueue';
import { Ring } from '../Ring';
import { SortedSet } from '../sorted-interfaces';
import { BlockingQueue } from './BlockingQueue';
import type { Delayed } from './interfaces';
import { TimeUnit } from './TimeUnit';
import { WaitingQueue } from './WaitingQueue';

@java('java.util.concurrent.LinkedBlockingQueue', {
  newable: true,
  implements: [BlockingQueue, Serializable],
})
export class LinkedBlockingQueue<E = unknown> extends WaitingQueue<E> {
  protected readonly store = new Ring<E>();

  @api('<init>(I)V') initLinkedBlockingQueue(capacity: number): this {
    return this.limit(capacity);
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }
}

@java('java.util.concurrent.ArrayBlockingQueue', { implements: [BlockingQueue, Serializable] })
export class ArrayBlockingQueue<E = unknown> extends WaitingQueue<E> {
  protected readonly store = new Ring<E>();

  @api('<init>(I)V')
  @api('<init>(IZ)V')
  @api('<init>(IZLjava/util/Collection;)V')
  initArrayBlockingQueue(capacity: number, _fair = false, source?: Collection<E>): this {
    this.limit(capacity);
    for (const element of source?.toArray() ?? []) checkArgument(this.offer(element));
    return this;
  }
}

@java('java.util.concurrent.PriorityBlockingQueue', {
  newable: true,
  implements: [BlockingQueue, Serializable],
})
export class PriorityBlockingQueue<E = unknown> extends WaitingQueue<E> {
  protected store = new Heap<E>(naturalOrder);
  private order: Comparator<E> | null = null;

  @api('<init>(I)V') @api('<init>(ILjava/util/Comparator;)V') initPriorityBlockingQueue(
    capacity: number,
    order: Comparator<E> | null = null,
  ): this {
    checkArgument(capacity >= 1);
    this.order = order;
    this.store = new Heap(orderOf(order));
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    if (source instanceof PriorityBlockingQueue || SortedSet.is(source))
      this.initPriorityBlockingQueue(1, source.comparator());
    this.store.load(source.toArray().map((element) => checkOrderable(element, this.order)));
    return this;
  }

  @api('()Ljava/util/Comparator;') comparator(): Comparator<E> | null {
    return this.order;
  }
  override remainingCapacity(): number {
    return Integer.MAX_VALUE;
  }
  protected override insert(element: E): boolean {
    return super.insert(checkOrderable(element, this.order));
  }
}

@java('java.util.concurrent.DelayQueue', { newable: true, implements: [BlockingQueue] })
export class DelayQueue<E extends Delayed = Delayed> extends WaitingQueue<E> {
  protected readonly store = new Heap<E>(naturalOrder);

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  @api('(Ljava/util/concurrent/Delayed;)Z') override add(element: E): boolean {
    return super.add(element);
  }
  @api('(Ljava/util/concurrent/Delayed;)Z') override offer(element: E): boolean {
    return super.offer(element);
  }
  @api('(Ljava/util/concurrent/Delayed;)V', { blocks: true }) override put(element: E): void {
    this.offer(element);
  }
  @api('offer(Ljava/util/concurrent/Delayed;JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  override offerWithin(element: E): boolean {
    return this.offer(element);
  }
  @api('()Ljava/util/concurrent/Delayed;') override peek(): E | null {
    return super.peek();
  }
  @api('()Ljava/util/concurrent/Delayed;') override poll(): E | null {
    return super.poll();
  }
  @api('()Ljava/util/concurrent/Delayed;', { blocks: true }) override take(): E {
    return this.consuming(() => this.extract(), Infinity) as E;
  }

  @api('poll(JLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/Delayed;', { blocks: true })
  override pollWithin(timeout: bigint, unit: TimeUnit): E | null {
    return this.consuming(() => this.extract(), unit.millis(timeout));
  }

  override remainingCapacity(): number {
    return Integer.MAX_VALUE;
  }
  protected override extract(): E | null {
    return this.headDelay() > 0 ? null : super.extract();
  }

  protected override *awaitingElement(
    attempt: () => E | null,
    timeoutMillis: number,
  ): Steps<E | null> {
    const deadline = clock.uptime() + timeoutMillis;
    for (;;) {
      const { changes } = this.store;
      const left = deadline - clock.uptime();
      if (left <= 0) return null;
      yield* this.consumers.until(() => this.store.changes !== changes, {
        timeoutMillis: Math.min(left, this.headDelay()),
      });
      const element = attempt();
      if (element !== null) return element;
    }
  }

  private headDelay(): number {
    return Number(this.store.first()?.getDelay(TimeUnit.NANOSECONDS) ?? Infinity) / 1e6;
  }
}
