import type { StepOutcome } from '@shared/steps/protocol';
import type { Step } from '@shared/steps/step';
import type { BenchDevice } from '../bench/BenchDevice';

/** A screen that has had less time than this since its step is taken to be still on its way. */
const SHORTEST_SETTLING = 400;

/** Numbers the bench's steps, and records each with the views that it led to. */
export class StepLog {
  private lastNumber = 0;
  /** The step whose views are still to come. */
  private readonly unsettled = new WeakMap<BenchDevice, { number: number; since: number }>();

  /** Devices that take one step together share its number. */
  nextNumber(): number {
    return ++this.lastNumber;
  }

  /** Call it before the step has its effects, where that can be, so that they are counted to it. */
  record(device: BenchDevice, number: number, step: Step, outcome?: StepOutcome): void {
    this.interrupt(device);
    device.record({ type: 'step', number, step, missed: null, ...outcome });
    const waiting = { number, since: performance.now() };
    this.unsettled.set(device, waiting);
    // The command that takes the step goes first.
    setImmediate(async () => {
      const windows = await device.send({ type: 'settle' });
      if (this.unsettled.get(device) !== waiting) return;
      this.unsettled.delete(device);
      if (windows) device.record({ type: 'views', after: number, windows });
    });
  }

  /** Records a step that the devices are about to take together. */
  recordAll(devices: BenchDevice[], step: Step): void {
    const number = this.nextNumber();
    for (const device of devices) this.record(device, number, step);
  }

  /** Another step begins, so the views after the last are those of this moment, or none. */
  interrupt(device: BenchDevice): void {
    const waiting = this.unsettled.get(device);
    this.unsettled.delete(device);
    if (!waiting || performance.now() - waiting.since < SHORTEST_SETTLING) return;
    void device.send({ type: 'inspect' }).then((windows) => {
      if (windows) device.record({ type: 'views', after: waiting.number, windows });
    });
  }
}
