/** Tilts that the user is making, which show before the lab has heard of them. */
import { create } from 'zustand';
import type { DeviceState } from '@shared/lab-protocol';
import { AT_REST, type Tilt } from '@shared/tilt';
import { ask, tell } from '../lab/connection';

/** A tilt that has been left alone this long is one step of the session. */
const SETTLING_MILLIS = 350;

export const useOwnTilts = create<Record<number, Tilt | undefined>>(() => ({}));
const settling = new Map<number, number>();

export function tiltOf(device: DeviceState, own = useOwnTilts.getState()): Tilt {
  return own[device.id] ?? device.tilt ?? AT_REST;
}

export function useTilt(device: DeviceState): Tilt {
  return useOwnTilts((own) => tiltOf(device, own));
}

/** Goes there in one movement. */
export async function setTilt(device: number, tilt: Tilt): Promise<void> {
  clearTimeout(settling.get(device));
  await ask({ type: 'tilt', device, tilt });
  // The bench's state follows a moment after the reply.
  setTimeout(() => {
    if (useOwnTilts.getState()[device] === tilt) useOwnTilts.setState({ [device]: undefined });
  }, SETTLING_MILLIS);
}

export function putAtRest(device: number): void {
  useOwnTilts.setState({ [device]: undefined });
  void setTilt(device, AT_REST);
}

/** Follows a hand or a key, which may go on moving. */
export function steerTilt(device: number, tilt: Tilt): void {
  useOwnTilts.setState({ [device]: tilt });
  tell({ type: 'tilt', device, tilt, passing: true });
  clearTimeout(settling.get(device));
  settling.set(
    device,
    window.setTimeout(() => void setTilt(device, tilt), SETTLING_MILLIS),
  );
}
