import { api, java } from '@vm';
import { Verb } from '@shared/display/display-list';
import { contoursOf } from './geometry/Contour';
import { PathEffect, type Reshaped } from './PathEffect';
import { checkRange } from './ranges';

/** Beyond this many periods, dashes are too fine to see, and the line is drawn whole. */
const MOST_PERIODS = 100_000;

@java('android.graphics.DashPathEffect')
export class DashPathEffect extends PathEffect {
  private intervals: number[] = [];
  private phase = 0;

  @api('<init>([FF)V') initDashPathEffect(intervals: Float32Array, phase: number): this {
    checkRange(intervals.length, 0, 2);
    this.intervals = Array.from(intervals.subarray(0, intervals.length & ~1));
    this.phase = phase;
    return this;
  }

  override apply(commands: readonly number[], stroked: boolean): Reshaped {
    const { intervals } = this;
    const period = intervals.reduce((sum, length) => sum + length, 0);
    if (!stroked || !(period > 0) || intervals.some((length) => length < 0))
      return { commands, filled: false };
    const dashes: number[] = [];
    for (const contour of contoursOf(commands)) {
      if (contour.length / period > MOST_PERIODS) return { commands, filled: false };
      let from = -(((this.phase % period) + period) % period);
      for (let step = 0; from < contour.length; step++) {
        const to = from + intervals[step % intervals.length];
        if (step % 2 === 0 && (to > 0 || from === 0))
          contour.appendSegment(dashes, Math.max(0, from), Math.min(contour.length, to), Verb.Move);
        from = to;
      }
    }
    return { commands: dashes, filled: false };
  }
}
