/** Saved frames: what is left of a thread's stack while it does not run. */
import type { Value } from '../classes/members';
import type { Site } from '../stack-traces';
import { state } from '../state';
import type { Steps } from './blocking';

export interface Frame {
  /** Where it stands, for stack traces. */
  readonly site?: Site;
  /** Goes on, given what its callee returned or threw. It may unwind again. */
  resume(outcome: Value, threw: boolean): Value;
}

/** Frames that have saved themselves in the present unwinding, innermost first. */
export const unwound: Frame[] = [];

/** A platform method that was written as steps. */
export class NativeFrame implements Frame {
  /** @param convert Turns its result into bytecode's form. */
  constructor(
    private readonly steps: Steps<unknown>,
    private readonly convert?: (result: Value) => Value,
  ) {}

  resume(outcome: Value, threw: boolean): Value {
    const step = threw ? this.steps.throw(outcome) : this.steps.next(outcome);
    if (step.done) return this.convert ? this.convert(step.value) : step.value;
    state.unwinding = true;
    unwound.push(this);
    return 0;
  }
}
