import { api, blocking, java, JavaObject, WaitQueue } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { TimeUnit } from './TimeUnit';

@java('java.util.concurrent.CountDownLatch')
export class CountDownLatch extends JavaObject {
  private count = 0;
  private readonly waiters = new WaitQueue();

  @api('<init>(I)V') initCountDownLatch(count: number): this {
    if (count < 0) throw new IllegalArgumentException('count < 0');
    this.count = count;
    return this;
  }

  @api('()V', { blocks: true }) await(): void {
    return blocking(this.waiters.wait(() => this.count === 0));
  }

  @api('await(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  awaitFor(timeout: bigint, unit: TimeUnit): boolean {
    const timeoutMillis = Number(unit.toNanos(timeout)) / 1e6;
    return blocking(this.waiters.until(() => this.count === 0, { timeoutMillis }));
  }

  @api('()V') countDown(): void {
    if (this.count > 0 && --this.count === 0) this.waiters.wakeAll();
  }

  @api('()J') getCount(): bigint {
    return BigInt(this.count);
  }

  override toString(): string {
    return `${super.toString()}[Count = ${this.count}]`;
  }
}
