import { java } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { AbstractCollection } from './AbstractCollection';
import { checkArgument, present } from './checks';
import type { Collection } from './Collection';
import { Queue } from './Queue';

@java('java.util.AbstractQueue', { newable: true, implements: [Queue], abstract: {} })
export abstract class AbstractQueue<E = unknown> extends AbstractCollection<E> implements Queue<E> {
  abstract offer(element: E): boolean;
  abstract poll(): E | null;
  abstract peek(): E | null;

  override add(element: E): boolean {
    if (this.offer(element)) return true;
    throw new IllegalStateException('Queue full');
  }

  override addAll(other: Collection<E>): boolean {
    checkArgument(other !== this);
    return super.addAll(other);
  }

  removeHead(): E {
    return present(this.poll());
  }
  element(): E {
    return present(this.peek());
  }
  override clear(): void {
    while (this.poll() !== null);
  }
}
