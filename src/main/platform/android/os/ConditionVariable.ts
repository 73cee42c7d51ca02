import { api, blocking, java, JavaObject, WaitQueue } from '@vm';

@java('android.os.ConditionVariable')
export class ConditionVariable extends JavaObject {
  private opened = false;
  private readonly waiters = new WaitQueue();

  @api('<init>()V')
  @api('<init>(Z)V')
  initConditionVariable(opened = false): this {
    this.opened = opened;
    return this;
  }

  @api('()V') open(): void {
    this.opened = true;
    this.waiters.wakeAll();
  }

  @api('()V') close(): void {
    this.opened = false;
  }

  /** A time-out of 0 is none. */
  @api('()V', { blocks: true })
  @api('(J)Z', { blocks: true })
  block(timeout = 0n): boolean {
    const options = { timeoutMillis: Number(timeout) || Infinity, interruptible: false };
    return blocking(this.waiters.until(() => this.opened, options));
  }
}
