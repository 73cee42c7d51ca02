import type { RecordSink, SessionRecord } from '@shared/session/records';
import type { StepOutcome } from '@shared/steps/protocol';
import type { Step } from '@shared/steps/step';
import type { WindowNode } from '@shared/device-protocol';
import type { DeviceHandle } from './DeviceHandle';

/**
 * Numbers a headless device's steps, and puts each one's record before what it caused. So the
 * device's other records wait here until it is known whether the step was missed.
 */
export class StepLog {
  /** The next step's number. */
  next = 1;
  private last = 0;
  private held: SessionRecord[] | null = null;

  constructor(private readonly onward: RecordSink = () => {}) {}

  readonly sink: RecordSink = (record) =>
    this.held ? this.held.push(record) : this.onward(record);

  /** Gives why the step was missed, or null. */
  async take(
    { records }: DeviceHandle,
    step: Step,
    perform: () => Promise<StepOutcome>,
  ): Promise<string | null> {
    const number = (this.last = this.next++);
    if (!records) return (await perform()).missed;
    const time = records.catchUp();
    const held: SessionRecord[] = (this.held = []);
    let outcome: StepOutcome = { missed: null };
    try {
      outcome = await perform();
      return outcome.missed;
    } finally {
      this.held = null;
      this.onward({ type: 'step', time, device: records.device, number, step, ...outcome });
      for (const record of held) this.onward(record);
    }
  }

  saw(device: DeviceHandle, windows: WindowNode[]): void {
    device.record({ type: 'views', after: this.last, windows });
  }
}
