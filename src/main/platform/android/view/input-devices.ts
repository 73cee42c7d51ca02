/** The input devices that this device has now. The system adds and removes them. */
import type { VmProcess } from '@vm';

export const DeviceId = {
  VIRTUAL_KEYBOARD: -1,
  TOUCHSCREEN: 1,
  MOUSE: 2,
  FIRST_GAMEPAD: 3,
} as const;

export interface AxisRange {
  axis: number;
  source: number;
  min: number;
  max: number;
  /** How far from the centre a stick at rest may be. */
  flat?: number;
}

export interface InputDeviceFacts {
  id: number;
  name: string;
  sources: number;
  vendorId?: number;
  productId?: number;
  controllerNumber?: number;
  keys: readonly number[] | 'all';
  ranges(): AxisRange[];
}

export type DeviceWatcher = (id: number, change: 'added' | 'removed') => void;

const devices = new Map<number, InputDeviceFacts>();
export const deviceWatchers = new Map<DeviceWatcher, VmProcess>();

export const inputDevices: ReadonlyMap<number, InputDeviceFacts> = devices;

export function addInputDevice(facts: InputDeviceFacts): void {
  devices.set(facts.id, facts);
  for (const watcher of deviceWatchers.keys()) watcher(facts.id, 'added');
}

export function removeInputDevice(id: number): void {
  devices.delete(id);
  for (const watcher of deviceWatchers.keys()) watcher(id, 'removed');
}

export function dropWatchersOf(ended: VmProcess): void {
  for (const [watcher, process] of deviceWatchers)
    if (process === ended) deviceWatchers.delete(watcher);
}
