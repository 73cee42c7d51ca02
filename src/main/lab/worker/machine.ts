/** What a live device and a replayed one must do alike. */
import type { DeviceNotice, DeviceSetup } from '@shared/device-protocol';
import { Device } from '@system/Device';
import { entropy, environment } from '@vm';
import { runMachine } from '@vm/threads/scheduler';

const SLICE_MILLIS = 200;

export function bootDevice(setup: DeviceSetup, notify: (notice: DeviceNotice) => void): Device {
  const { level, locale, timeZone, bootTime, seed } = setup;
  Object.assign(environment, { level, locale, timeZone, bootTime });
  entropy.seed(seed);
  return new Device(setup, notify);
}

/**
 * Node frees native objects, such as bitmaps, only when its event loop turns. The device cannot tell.
 * @param failing Called before a fault in the lab ends the worker.
 */
export function runInSlices(failing: () => void): void {
  const end = performance.now() + SLICE_MILLIS;
  try {
    runMachine(() => performance.now() > end);
  } catch (error) {
    failing();
    throw error;
  }
  setImmediate(runInSlices, failing);
}
