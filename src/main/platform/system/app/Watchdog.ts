import type { MessageQueue } from '@android/os/MessageQueue';
import { runnable } from '@java/lang/Runnable';
import { threadDump } from '@java/lang/process-end';
import type { Problem } from '@shared/device-protocol';
import { clock, type Timer } from '@vm';
import type { AppProcess } from './AppProcess';

const PATIENCE = 5000;

/** Notices a main thread that stays in one message too long, and notices when it comes out. */
export class Watchdog {
  stuck = false;
  private readonly queue: MessageQueue;
  private timer: Timer | null = null;

  /** @param changed Gets null once the thread responds again. */
  constructor(
    private readonly app: AppProcess,
    private readonly changed: (problem: Problem | null) => void,
  ) {
    this.queue = app.handler.getLooper().queue;
    // One timer serves any number of messages, and an idle process has none.
    this.queue.onBusy = () => this.timer ?? this.arm();
  }

  get working(): boolean {
    return this.queue.busySince !== null && !this.stuck;
  }

  stop(): void {
    this.timer?.cancel();
  }

  private arm(): void {
    const since = this.queue.busySince;
    this.timer = since === null ? null : clock.schedule(since + PATIENCE, () => this.check(since));
  }

  private check(since: number): void {
    if (this.queue.busySince !== since) return this.arm();
    const { what = null, patience = PATIENCE } = this.app.duty ?? {};
    if (clock.uptime() < since + patience) {
      const next = Math.min(since + patience, clock.uptime() + PATIENCE);
      this.timer = clock.schedule(next, () => this.check(since));
      return;
    }
    this.timer = null;
    this.stuck = true;
    this.app.handler.postAtFrontOfQueue(
      runnable(() => {
        this.stuck = false;
        this.changed(null);
      }),
    );
    this.changed({
      kind: 'anr',
      package: this.app.packageName,
      summary: `${this.app.packageName} is not responding: its main thread has been ${what ?? 'busy'} for ${patience / 1000} s`,
      stack: threadDump(this.app.handler.getLooper().owner),
      hint: null,
      member: null,
    });
  }
}
