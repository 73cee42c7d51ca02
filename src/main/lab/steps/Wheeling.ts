import { spotIn, type Point } from '@shared/steps/places';
import type { Aim, StepOutcome } from '@shared/steps/protocol';
import type { InputStep } from '@shared/steps/step';
import type { Party } from './Party';

/** A trackpad sends far more events than the others can look for a view. */
const FOLLOWING_MILLIS = 40;
const PAUSE_MILLIS = 250;

interface Notches {
  horizontal: number;
  vertical: number;
}

/** A run of the wheel, which is followed as it turns and makes one step. */
export class Wheeling {
  isOver = false;
  private readonly step: InputStep & { type: 'wheel' };
  private unsent: Notches = { horizontal: 0, vertical: 0 };
  private outcomes: Promise<StepOutcome | null>[] = [];
  private sending: NodeJS.Timeout | undefined;
  private readonly ending = setTimeout(() => this.end(), PAUSE_MILLIS).unref();

  constructor(
    private readonly party: Party,
    private readonly aim: Aim,
    private readonly start: Point & Notches,
  ) {
    const on = aim.drag[Math.abs(start.horizontal) > Math.abs(start.vertical) ? 'x' : 'y'];
    const at = spotIn(on?.bounds ?? aim.screen, start);
    this.step = { type: 'wheel', ...(on && { target: on.print }), at, ...this.unsent };
  }

  turn({ horizontal, vertical }: Notches): void {
    for (const sum of [this.step, this.unsent]) {
      sum.horizontal += horizontal;
      sum.vertical += vertical;
    }
    this.ending.refresh();
    this.sending ??= setTimeout(() => this.send(), FOLLOWING_MILLIS).unref();
  }

  end(): void {
    if (this.isOver) return;
    this.isOver = true;
    clearTimeout(this.ending);
    if (this.sending) this.send();
    this.party.finish(this.step, this.outcomes, { at: spotIn(this.aim.screen, this.start) });
  }

  private send(): void {
    clearTimeout(this.sending);
    this.sending = undefined;
    this.outcomes = this.party.follow({ phase: 'whole', step: { ...this.step, ...this.unsent } });
    this.unsent = { horizontal: 0, vertical: 0 };
  }
}
