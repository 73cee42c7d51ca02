/** How the lab finds that a device's worker has stopped. */
import { Signal } from './worker/messages';

/** App code always lets its device take turns. Only the platform's own can hang it. */
const LONGEST_SILENCE = 60_000;

/** The device itself stopped, through a fault in the lab. */
export class DeviceFailure extends Error {
  static because(reason: string, cause?: Error): DeviceFailure {
    return new DeviceFailure(`A fault in Dreamlab stopped the device: ${reason}`, { cause });
  }
}

export function failureReason(error: NodeJS.ErrnoException): string {
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : String(error);
}

/** Calls `hung` when a device that has work takes no turn for long. */
export function watchForHang(
  signals: Int32Array,
  hasWork: () => boolean,
  hung: () => void,
): NodeJS.Timeout {
  let stuckAt = -1;
  return setInterval(() => {
    const turns = Atomics.load(signals, Signal.TURNS);
    if (turns === stuckAt) hung();
    stuckAt = hasWork() ? turns : -1;
  }, LONGEST_SILENCE / 2).unref();
}
