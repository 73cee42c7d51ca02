/** Which way the device faces, from moment to moment. Only commands move it, so it replays. */
import type { DeviceProfile, DeviceSetup, Rotation } from '@shared/device-protocol';
import {
  about,
  fromAxisAngle,
  product,
  scaled,
  turnBetween,
  type Quaternion,
  type Vector,
} from '@shared/quaternions';
import { AT_REST, turnOf, type Tilt } from '@shared/tilt';
import { clock, currentProcess, type VmProcess } from '@vm';

const USUAL_MILLIS = 300;

interface Movement {
  from: Quaternion;
  turn: Vector;
  start: number;
  end: number;
}

/** Told between threads, as a movement of so many radians begins. */
export type PoseWatcher = (radians: number) => void;

const watchers = new Map<PoseWatcher, VmProcess>();
let hardware: DeviceProfile;
let rotation: Rotation = 0;
let tilt = AT_REST;
let movement: Movement | null = null;

/** The viewer faces north, or looks down with north at the top of the page. */
function destination(): Quaternion {
  return product(about('x', tilt.flat ? 0 : 90), turnOf(tilt), about('z', 90 * rotation));
}

export function placeDevice(setup: DeviceSetup): void {
  hardware = setup.profile;
  rotation = setup.rotation;
}

export function deviceHardware(): DeviceProfile {
  return hardware;
}

/** What takes the device's axes to the world's: east, north and up. */
export function attitudeAt(time: number): Quaternion {
  if (!movement || time >= movement.end) return destination();
  const { from, turn, start, end } = movement;
  return product(from, fromAxisAngle(scaled(turn, Math.max(0, time - start) / (end - start))));
}

export function isMovingAt(time: number): boolean {
  return movement !== null && time < movement.end;
}

export function moveDevice(to: { rotation?: Rotation; tilt?: Tilt; millis?: number }): void {
  const start = clock.uptime();
  const from = attitudeAt(start);
  rotation = to.rotation ?? rotation;
  tilt = to.tilt ?? tilt;
  const turn = turnBetween(from, destination());
  movement = { from, turn, start, end: start + (to.millis ?? USUAL_MILLIS) };
  for (const [watcher, process] of [...watchers])
    if (process.alive) watcher(Math.hypot(...turn));
    else watchers.delete(watcher);
}

/** Lasts as long as the calling process. Gives the way to stop. */
export function watchPose(watcher: PoseWatcher): () => void {
  watchers.set(watcher, currentProcess());
  return () => void watchers.delete(watcher);
}
