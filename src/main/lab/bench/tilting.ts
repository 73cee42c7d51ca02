import type { Tilt } from '@shared/tilt';
import type { Bench } from './Bench';
import type { BenchDevice } from './BenchDevice';

/** How far a device trails the hand, which joins the pointer's samples into one movement. */
const TRAILING_MILLIS = 60;

/** The journal gets every tilt, and the steps only those that the user stopped at. */
export async function tiltDevice(
  bench: Bench,
  device: BenchDevice,
  tilt: Tilt,
  isPassing = false,
): Promise<void> {
  if (isPassing) return void (await device.send({ type: 'tilt', tilt, millis: TRAILING_MILLIS }));
  bench.steps.recordAll([device], { type: 'tilt', tilt });
  await device.tilt(tilt);
}
