import type { BroadcastResult } from '@android/content/broadcast-service';
import type { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import { clock } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';
import type { Recipient } from './recipients';

export interface QueuedBroadcast {
  readonly intent: Intent;
  /** Whether a receiver's result and abort count. */
  readonly ordered: boolean;
  /** Those that have yet to get it. */
  recipients: Recipient[];
  result: BroadcastResult;
  finished?(result: BroadcastResult): void;
}

/** Delivers to one receiver at a time, and waits for each to finish, die or run out of time. */
export class BroadcastQueue {
  private readonly waiting: QueuedBroadcast[] = [];
  private running = false;
  /** The process whose receiver has its turn. */
  receiving: AppProcess | null = null;

  constructor(
    private readonly system: System,
    private readonly timeLimit: number,
  ) {}

  add(broadcast: QueuedBroadcast): void {
    this.waiting.push(broadcast);
    if (!this.running) this.carryOn();
  }

  /** A stopped app is not started again by what was on its way to it. */
  skip(packageName: string): void {
    for (const broadcast of this.waiting)
      broadcast.recipients = broadcast.recipients.filter(
        ({ owner }) => owner?.name !== packageName,
      );
  }

  private carryOn(): void {
    this.running = true;
    clock.schedule(clock.uptime(), () => this.deliverNext());
  }

  private deliverNext(): void {
    while (this.waiting.length > 0) {
      const [broadcast] = this.waiting;
      const recipient = broadcast.recipients.shift();
      if (!recipient) this.waiting.shift()?.finished?.(broadcast.result);
      else if (this.giveTurn(broadcast, recipient)) return;
    }
    this.running = false;
  }

  private giveTurn(broadcast: QueuedBroadcast, recipient: Recipient): boolean {
    const { intent, ordered, result } = broadcast;
    let over = false;
    const end = () => {
      over = true;
      timer.cancel();
      app?.endListeners.delete(end);
      this.receiving = null;
      this.carryOn();
    };
    const app = recipient.deliver(intent, {
      ordered,
      initialSticky: false,
      timeLimit: this.timeLimit,
      result,
      finished: (left, aborted) => {
        if (over) return;
        if (ordered) broadcast.result = left;
        if (ordered && aborted) broadcast.recipients = [];
        end();
      },
    });
    if (!app) return false;
    const timer = clock.schedule(clock.uptime() + this.timeLimit, () => {
      end();
      this.reportOverdue(
        app,
        `Broadcast of ${intent} to ${recipient.name} was not finished in time`,
      );
    });
    app.endListeners.add(end);
    this.receiving = app;
    return true;
  }

  private reportOverdue(app: AppProcess, summary: string): void {
    // A stuck main thread is the watchdog's to report.
    if (app.duty || this.system.processes.stuck.includes(app)) return;
    writeLog('E', 'ActivityManager', `ANR in ${app.process.name}\n${summary}`, app.process.pid);
    const hint = 'A receiver that calls goAsync has to call finish on its result.';
    this.system.report(
      { kind: 'anr', package: app.packageName, summary, stack: summary, hint, member: null },
      app,
    );
  }
}
