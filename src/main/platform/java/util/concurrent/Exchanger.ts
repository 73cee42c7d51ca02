import { api, blocking, java, JavaObject, type Steps } from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';
import { TimeoutException } from './exceptions';
import { Rendezvous } from './Rendezvous';
import type { TimeUnit } from './TimeUnit';

@java('java.util.concurrent.Exchanger', { newable: true })
export class Exchanger<V = unknown> extends JavaObject {
  private readonly place = new Rendezvous<V, V>();

  @api('(Ljava/lang/Object;)Ljava/lang/Object;', { blocks: true })
  @api('(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true })
  exchange(value: V, timeout = 0n, unit?: TimeUnit): V {
    return blocking(this.exchanging(value, unit?.millis(timeout) ?? Infinity));
  }

  private *exchanging(value: V, timeoutMillis: number): Steps<V> {
    throwIfInterrupted();
    const received = this.place.meet(value) ?? (yield* this.place.waiting(value, timeoutMillis));
    if (!received) throw new TimeoutException();
    return received.value;
  }
}
