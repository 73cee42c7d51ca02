import type { Following, StepOutcome } from '@shared/steps/protocol';
import type { InputStep } from '@shared/steps/step';
import type { BenchDevice } from '../bench/BenchDevice';
import type { StepLog } from './StepLog';

/** The devices that take one step together: the one that a person uses, and those that mirror it. */
export class Party {
  constructor(
    readonly leader: BenchDevice,
    private readonly followers: BenchDevice[],
    private readonly log: StepLog,
    private readonly tell: (device: BenchDevice, missed: string | null) => void,
  ) {}

  /** The step begins. */
  gather(): this {
    for (const device of [this.leader, ...this.followers]) this.log.interrupt(device);
    this.tell(this.leader, null);
    return this;
  }

  /** Has the others do their part of a step that is under way. */
  follow(following: Following): Promise<StepOutcome | null>[] {
    return this.followers.map((device) => device.send({ type: 'follow', following }));
  }

  /** Records the step: the leader's now, and each follower's as its outcome comes. */
  finish(step: InputStep, outcomes: Promise<StepOutcome | null>[], fell?: StepOutcome['fell']) {
    const { log } = this;
    const number = log.nextNumber();
    log.record(this.leader, number, step, { missed: null, ...(fell && { fell }) });
    this.followers.forEach(async (device, index) => {
      const outcome = await outcomes[index];
      if (!outcome) return;
      log.record(device, number, step, outcome);
      this.tell(device, outcome.missed);
    });
  }
}
