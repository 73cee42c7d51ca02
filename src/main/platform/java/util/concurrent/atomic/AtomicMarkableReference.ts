import { api, java, JavaObject } from '@vm';

@java('java.util.concurrent.atomic.AtomicMarkableReference')
export class AtomicMarkableReference<V = unknown> extends JavaObject {
  private value = null as V;
  private mark = false;

  @api('<init>(Ljava/lang/Object;Z)V') initAtomicMarkableReference(value: V, mark: boolean): this {
    this.set(value, mark);
    return this;
  }

  @api('()Ljava/lang/Object;') getReference(): V {
    return this.value;
  }
  @api('()Z') isMarked(): boolean {
    return this.mark;
  }

  @api('([Z)Ljava/lang/Object;') get(holder: Uint8Array): V {
    holder[0] = Number(this.mark);
    return this.value;
  }

  @api('(Ljava/lang/Object;Z)V') set(value: V, mark: boolean): void {
    this.value = value;
    this.mark = mark;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;ZZ)Z')
  @api('weakCompareAndSet(Ljava/lang/Object;Ljava/lang/Object;ZZ)Z')
  compareAndSet(expected: V, value: V, expectedMark: boolean, mark: boolean): boolean {
    if (this.value !== expected || this.mark !== expectedMark) return false;
    this.set(value, mark);
    return true;
  }

  @api('(Ljava/lang/Object;Z)Z') attemptMark(expected: V, mark: boolean): boolean {
    return this.compareAndSet(expected, expected, this.mark, mark);
  }
}
