import type { DeviceNotice } from '@shared/device-protocol';
import { LOG_LINES_KEPT } from '@shared/lab-wire';
import { addNotice, emptyResult, type RunResult } from '../run-result';

/** Adds up one run from what a replayed device tells, as `dreamlab run` does from a live one. */
export class RunTally {
  readonly result: RunResult;

  /** @param framesBefore The device's count of frames when the run began. */
  constructor(
    device: string,
    private readonly framesBefore = 0,
  ) {
    this.result = emptyResult(device, '');
  }

  hear(notice: DeviceNotice): void {
    const { result } = this;
    addNotice(result, notice);
    if (result.log.length > 2 * LOG_LINES_KEPT) result.log = result.log.slice(-LOG_LINES_KEPT);
  }

  see(texts: string[], framesDrawn: number): void {
    Object.assign(this.result, { texts, frames: framesDrawn - this.framesBefore });
  }

  /** What stopped the app comes before the lab's verdict on it. */
  judge(outcome: 'not-installed' | 'failed', error: string | null): void {
    if (error !== null && this.result.outcome === 'ok')
      Object.assign(this.result, { outcome, error });
  }
}
