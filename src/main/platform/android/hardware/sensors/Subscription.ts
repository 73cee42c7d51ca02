import type { Handler } from '@android/os/Handler';
import type { Runnable } from '@java/lang/Runnable';
import { scaled, turnBetween, type Quaternion } from '@shared/quaternions';
import { clock } from '@vm';
import { Reporting, type SensorKind } from './kinds';
import { attitudeAt, isMovingAt, watchPose } from './pose';

/** `SENSOR_DELAY_*`, in microseconds. Any larger number is a period itself. */
const NAMED_DELAYS = [0, 20_000, 66_667, 200_000];
export const SHORTEST_PERIOD_MICROS = 5000;
export const LONGEST_PERIOD_MICROS = 1_000_000;

/**
 * One listener's use of one sensor. Each sample is taken on the listener's thread and asks for the
 * next, so a busy thread gathers no backlog, and a dead one leaves no timer behind.
 */
export class Subscription {
  private readonly periodMillis: number;
  private readonly stopWatching: () => void;
  private pending: Runnable | null = null;
  private last: { time: number; attitude: Quaternion } | null = null;
  private reported = '';

  constructor(
    private readonly kind: SensorKind,
    delay: number,
    readonly handler: Handler,
    private readonly report: (values: number[], uptime: number) => void,
  ) {
    const micros = Math.max(NAMED_DELAYS[delay] ?? delay, SHORTEST_PERIOD_MICROS);
    this.periodMillis = Math.round(Math.min(micros, LONGEST_PERIOD_MICROS) / 1000);
    this.stopWatching = watchPose(() => this.request(this.periodMillis));
    this.request(SHORTEST_PERIOD_MICROS / 1000);
  }

  cancel(): void {
    this.stopWatching();
    if (this.pending) this.handler.removeCallbacks(this.pending);
  }

  private request(delayMillis: number): void {
    this.pending ??= this.handler.schedule(() => this.sample(), delayMillis);
  }

  private sample(): void {
    const time = clock.uptime();
    const attitude = attitudeAt(time);
    const before = this.last ?? { time: time - 1, attitude: attitudeAt(time - 1) };
    // The mean since the last sample, so that rates add up to the true angle at any period.
    const spin = scaled(turnBetween(before.attitude, attitude), 1000 / (time - before.time));
    this.last = { time, attitude };
    const isContinuous = (this.kind.reporting ?? Reporting.Continuous) === Reporting.Continuous;
    this.pending = null;
    if (isContinuous || isMovingAt(time)) this.request(this.periodMillis);
    const values = this.kind.read({ attitude, spin });
    if (!values) return;
    if (!isContinuous) {
      if (values.join() === this.reported) return;
      this.reported = values.join();
    }
    this.report(values, time);
  }
}
