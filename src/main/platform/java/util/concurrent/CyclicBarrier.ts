import {
  api,
  asThrowable,
  blocking,
  call,
  currentThread,
  java,
  JavaObject,
  WaitQueue,
  type Steps,
} from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';
import type { Runnable } from '@java/lang/Runnable';
import { checkArgument } from '../checks';
import { BrokenBarrierException, TimeoutException } from './exceptions';
import type { TimeUnit } from './TimeUnit';

class Round {
  arrived = 0;
  state: 'gathering' | 'acting' | 'passed' | 'broken' = 'gathering';
}

@java('java.util.concurrent.CyclicBarrier')
export class CyclicBarrier extends JavaObject {
  private parties = 0;
  private action: Runnable | null = null;
  private round = new Round();
  private readonly waiters = new WaitQueue();

  @api('<init>(I)V') @api('<init>(ILjava/lang/Runnable;)V') initCyclicBarrier(
    parties: number,
    action: Runnable | null = null,
  ): this {
    checkArgument(parties > 0);
    this.parties = parties;
    this.action = action;
    return this;
  }

  @api('()I', { blocks: true })
  @api('(JLjava/util/concurrent/TimeUnit;)I', { blocks: true })
  await(timeout = 0n, unit?: TimeUnit): number {
    return blocking(this.arriving(unit?.millis(timeout) ?? Infinity));
  }

  @api('()I') getParties(): number {
    return this.parties;
  }
  @api('()I') getNumberWaiting(): number {
    return this.isBroken() ? 0 : this.round.arrived;
  }
  @api('()Z') isBroken(): boolean {
    return this.round.state === 'broken';
  }

  @api('()V') reset(): void {
    this.end(this.round, 'broken');
    this.round = new Round();
  }

  private end(round: Round, state: 'passed' | 'broken'): void {
    round.state = state;
    if (state === 'passed') this.round = new Round();
    this.waiters.wakeAll();
  }

  private *arriving(timeoutMillis: number): Steps<number> {
    yield* this.waiters.wait(() => this.round.state !== 'acting', false);
    const { round } = this;
    const thread = currentThread();
    const hasEnded = () => round.state === 'passed' || round.state === 'broken';
    if (hasEnded()) throw new BrokenBarrierException();
    const index = this.parties - ++round.arrived;
    if (index === 0 && !thread.interrupted) yield* this.acting(round);
    yield* this.waiters.until(() => hasEnded() || thread.interrupted, {
      timeoutMillis,
      interruptible: false,
    });
    if (round.state === 'gathering') {
      this.end(round, 'broken');
      throwIfInterrupted();
      throw new TimeoutException();
    }
    yield* this.waiters.wait(hasEnded, false);
    if (round.state === 'broken') throw new BrokenBarrierException();
    return index;
  }

  private *acting(round: Round): Steps<void> {
    round.state = 'acting';
    try {
      if (this.action) yield* call(this.action, 'run');
    } catch (error) {
      const thrown = asThrowable(error);
      this.end(round, 'broken');
      throw thrown;
    }
    this.end(round, 'passed');
  }
}
