import { api, call, clock, java, JavaObject, processLocal, WaitQueue, type Steps } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import { checkArgument, nonNull } from './checks';
import { SteppedTask } from './concurrent/tasks';
import type { JavaDate } from './Date';
import { Heap } from './Heap';

@java('java.util.TimerTask', { newable: true, implements: [Runnable], abstract: {} })
export abstract class TimerTask extends JavaObject implements Runnable {
  stage: 'new' | 'scheduled' | 'finished' | 'cancelled' = 'new';
  /** When it is next due, by the wall clock. */
  due = 0;
  lastDue = 0;
  period = 0;
  fixedRate = false;

  abstract run(): void;

  @api('()Z') cancel(): boolean {
    const prevented = this.stage === 'scheduled';
    this.stage = 'cancelled';
    return prevented;
  }

  @api('()J') scheduledExecutionTime(): bigint {
    return BigInt(this.lastDue);
  }
}

const timers = processLocal(() => ({ count: 0 }));

@java('java.util.Timer')
export class Timer extends JavaObject {
  private readonly tasks = new Heap<TimerTask>((first, second) => first.due - second.due);
  private readonly waiter = new WaitQueue();
  private cancelled = false;

  @api('<init>()V') @api('<init>(Z)V') initTimer(daemon = false): this {
    return this.initNamed(`Timer-${timers().count++}`, daemon);
  }

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/lang/String;Z)V') initNamed(
    name: string,
    daemon = false,
  ): this {
    const thread = new Thread().initThread(new SteppedTask(() => this.serving()), name);
    thread.setDaemon(daemon);
    thread.start();
    return this;
  }

  @api('(Ljava/util/TimerTask;J)V')
  @api('(Ljava/util/TimerTask;Ljava/util/Date;)V')
  @api('(Ljava/util/TimerTask;JJ)V')
  @api('(Ljava/util/TimerTask;Ljava/util/Date;J)V')
  schedule(task: TimerTask, start: bigint | JavaDate, period?: bigint): void {
    this.add(task, start, period, false);
  }

  @api('(Ljava/util/TimerTask;JJ)V')
  @api('(Ljava/util/TimerTask;Ljava/util/Date;J)V')
  scheduleAtFixedRate(task: TimerTask, start: bigint | JavaDate, period: bigint): void {
    this.add(task, start, period, true);
  }

  @api('()V') cancel(): void {
    this.cancelled = true;
    this.tasks.clear();
    this.waiter.wakeAll();
  }

  @api('()I') purge(): number {
    const before = this.tasks.size;
    this.tasks.load(this.tasks.items.filter(({ stage }) => stage !== 'cancelled'));
    return before - this.tasks.size;
  }

  private add(
    task: TimerTask,
    start: bigint | JavaDate,
    period: bigint | undefined,
    fixedRate: boolean,
  ): void {
    checkArgument(typeof start !== 'bigint' || start >= 0n, 'Negative delay.');
    checkArgument(period === undefined || period > 0n, 'Non-positive period.');
    const due =
      typeof start === 'bigint'
        ? clock.currentTimeMillis() + Number(start)
        : Number(start.getTime());
    if (this.cancelled) throw new IllegalStateException('Timer already cancelled.');
    if (nonNull(task).stage !== 'new')
      throw new IllegalStateException('Task already scheduled or cancelled');
    this.tasks.push(
      Object.assign(task, { stage: 'scheduled', due, period: Number(period ?? 0), fixedRate }),
    );
    this.waiter.wakeAll();
  }

  private *serving(): Steps<void> {
    try {
      while (!this.cancelled) {
        const task = this.tasks.first();
        const now = clock.currentTimeMillis();
        const { changes } = this.tasks;
        if (task?.stage === 'cancelled') this.tasks.shift();
        else if (task && task.due <= now) yield* this.firing(task, now);
        else
          yield* this.waiter.until(() => this.tasks.changes !== changes, {
            timeoutMillis: task ? task.due - now : Infinity,
            interruptible: false,
          });
      }
    } finally {
      // A task that throws ends the timer.
      this.cancelled = true;
    }
  }

  private firing(task: TimerTask, now: number): Steps<void> {
    this.tasks.shift();
    task.lastDue = task.fixedRate || task.period === 0 ? task.due : now;
    task.due = task.lastDue + task.period;
    if (task.period > 0) this.tasks.push(task);
    else task.stage = 'finished';
    return call(task, 'run');
  }
}
