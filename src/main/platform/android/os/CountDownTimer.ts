import { api, clock, java, JavaObject } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { Handler } from './Handler';

@java('android.os.CountDownTimer', { abstract: { onTick: '(J)V', onFinish: '()V' } })
export abstract class CountDownTimer extends JavaObject {
  private handler!: Handler;
  private duration = 0;
  private interval = 0;
  private endsAt = 0;
  /** Null while it is not counting. */
  private next: Runnable | null = null;

  abstract onTick(millisUntilFinished: bigint): void;
  abstract onFinish(): void;

  @api('<init>(JJ)V') initCountDownTimer(duration: bigint, interval: bigint): this {
    this.handler = new Handler().initHandler();
    this.duration = Number(duration);
    this.interval = Math.max(1, Number(interval));
    return this;
  }

  @api('()Landroid/os/CountDownTimer;') start(): this {
    this.cancel();
    this.endsAt = clock.uptimeMillis() + this.duration;
    if (this.duration <= 0) this.onFinish();
    else this.next = this.handler.schedule(() => this.advance());
    return this;
  }

  @api('()V') cancel(): void {
    this.handler.removeCallbacks(this.next);
    this.next = null;
  }

  private advance(): void {
    const running = this.next;
    const start = clock.uptimeMillis();
    if (start >= this.endsAt) return this.onFinish();
    this.onTick(BigInt(this.endsAt - start));
    if (this.next !== running) return;
    // A slow onTick skips the ticks that it overran.
    const now = clock.uptimeMillis();
    const tick = start + (Math.floor((now - start) / this.interval) + 1) * this.interval;
    this.next = this.handler.schedule(() => this.advance(), Math.min(tick, this.endsAt) - now);
  }
}
