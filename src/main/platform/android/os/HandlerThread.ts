import { api, blocking, call, java, WaitQueue, type Steps } from '@vm';
import { Thread } from '@java/lang/Thread';
import { Looper } from './Looper';
import { Process } from './Process';

@java('android.os.HandlerThread')
export class HandlerThread extends Thread {
  private looper: Looper | null = null;
  private linuxPriority = 0;
  private readonly prepared = new WaitQueue();

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;I)V')
  initHandlerThread(name: string, priority = 0): this {
    this.linuxPriority = priority;
    return this.initNamed(name);
  }

  @api('()V') onLooperPrepared(): void {}

  @api('()V', { blocks: true }) override run(): void {
    return blocking(this.serving());
  }

  /** Waits for the looper of a thread that has started. */
  @api('()Landroid/os/Looper;', { blocks: true }) getLooper(): Looper | null {
    if (!this.isAlive()) return null;
    return this.looper ?? blocking(this.awaitingLooper());
  }

  @api('()Z', { since: 5 }) quit(): boolean {
    this.getLooper()?.quit();
    return this.isAlive();
  }

  @api('()Z', { since: 18 }) quitSafely(): boolean {
    this.getLooper()?.quitSafely();
    return this.isAlive();
  }

  @api('()I') getThreadId(): number {
    return this.isAlive() && this.looper ? this.looper.owner.id : -1;
  }

  private *serving(): Steps<void> {
    Looper.prepare();
    const looper = (this.looper = Looper.myLooper() as Looper);
    this.prepared.wakeAll();
    Process.setThreadPriority(this.linuxPriority);
    yield* call(this as HandlerThread, 'onLooperPrepared');
    yield* looper.looping();
  }

  private *awaitingLooper(): Steps<Looper | null> {
    yield* this.prepared.wait(() => this.looper !== null, false);
    return this.looper;
  }
}
