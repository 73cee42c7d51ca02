import { api, java, JavaObject } from '@vm';

@java('java.util.concurrent.atomic.AtomicStampedReference')
export class AtomicStampedReference<V = unknown> extends JavaObject {
  private value = null as V;
  private stamp = 0;

  @api('<init>(Ljava/lang/Object;I)V') initAtomicStampedReference(value: V, stamp: number): this {
    this.set(value, stamp);
    return this;
  }

  @api('()Ljava/lang/Object;') getReference(): V {
    return this.value;
  }
  @api('()I') getStamp(): number {
    return this.stamp;
  }

  @api('([I)Ljava/lang/Object;') get(holder: Int32Array): V {
    holder[0] = this.stamp;
    return this.value;
  }

  @api('(Ljava/lang/Object;I)V') set(value: V, stamp: number): void {
    this.value = value;
    this.stamp = stamp;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;II)Z')
  @api('weakCompareAndSet(Ljava/lang/Object;Ljava/lang/Object;II)Z')
  compareAndSet(expected: V, value: V, expectedStamp: number, stamp: number): boolean {
    if (this.value !== expected || this.stamp !== expectedStamp) return false;
    this.set(value, stamp);
    return true;
  }

  @api('(Ljava/lang/Object;I)Z') attemptStamp(expected: V, stamp: number): boolean {
    return this.compareAndSet(expected, expected, this.stamp, stamp);
  }
}
