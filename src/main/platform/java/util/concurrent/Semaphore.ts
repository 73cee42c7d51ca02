import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { checkArgument } from '../checks';
import { Turnstile } from './locks/Turnstile';
import type { TimeUnit } from './TimeUnit';

@java('java.util.concurrent.Semaphore', { implements: [Serializable] })
export class Semaphore extends JavaObject {
  private permits = 0;
  private readonly turnstile = new Turnstile();

  @api('<init>(I)V') @api('<init>(IZ)V') initSemaphore(permits: number, fair = false): this {
    this.permits = permits;
    this.turnstile.fair = fair;
    return this;
  }

  @api('()V', { blocks: true }) @api('(I)V', { blocks: true }) acquire(count = 1): unknown {
    return this.turnstile.pass(() => this.take(count), true);
  }
  @api('()V', { blocks: true }) @api('(I)V', { blocks: true }) acquireUninterruptibly(
    count = 1,
  ): unknown {
    return this.turnstile.pass(() => this.take(count), false);
  }
  @api('()Z') @api('(I)Z') tryAcquire(count = 1): boolean {
    return this.take(count);
  }
  @api('tryAcquire(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }) tryAcquireWithin(
    timeout: bigint,
    unit: TimeUnit,
  ): boolean {
    return this.turnstile.pass(() => this.take(1), true, unit.millis(timeout));
  }
  @api('tryAcquire(IJLjava/util/concurrent/TimeUnit;)Z', { blocks: true }) tryAcquireSeveralWithin(
    count: number,
    timeout: bigint,
    unit: TimeUnit,
  ): boolean {
    return this.turnstile.pass(() => this.take(count), true, unit.millis(timeout));
  }

  @api('()V') @api('(I)V') release(count = 1): void {
    checkArgument(count >= 0);
    this.permits += count;
    this.turnstile.open();
  }

  @api('()I') drainPermits(): number {
    const { permits } = this;
    this.permits = 0;
    return permits;
  }

  @api('(I)V') reducePermits(count: number): void {
    checkArgument(count >= 0);
    this.permits -= count;
  }

  @api('()I') availablePermits(): number {
    return this.permits;
  }
  @api('()Z') isFair(): boolean {
    return this.turnstile.fair;
  }
  @api('()I') getQueueLength(): number {
    return this.turnstile.line.length;
  }
  @api('()Z') hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }
  override toString(): string {
    return `${super.toString()}[Permits = ${this.permits}]`;
  }

  private take(count: number): boolean {
    checkArgument(count >= 0);
    if (count > this.permits) return false;
    this.permits -= count;
    return true;
  }
}
