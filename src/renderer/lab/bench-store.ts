/** The bench on the stage, which is the live one or a session's, and its selected device. */
import { create } from 'zustand';
import type { BenchState, DeviceState } from '@shared/lab-protocol';
import { isRecorded } from '../playback/session-store';
import { onLab } from './connection';

interface Store extends BenchState {
  isKnown: boolean;
  selected: number | null;
}

export const useBench = create<Store>(() => ({
  isKnown: false,
  selected: null,
  profiles: [],
  devices: [],
  apps: [],
  notices: [],
}));

/** The live bench, even while a session is on the stage. */
export const useLiveBench = create<BenchState | null>(() => null);

export function followBench(): void {
  onLab('bench', ({ bench }) => {
    useLiveBench.setState(bench, true);
    useBench.setState(isRecorded() ? { notices: bench.notices } : { ...bench, isKnown: true });
  });
}

export function select(device: number): void {
  useBench.setState({ selected: device });
}

/** The last device stands in until one is chosen. It is most often the newest Android. */
export function selectedDevice({ devices, selected }: Store): DeviceState | undefined {
  return devices.find(({ id }) => id === selected) ?? devices.at(-1);
}

export function useSelectedDevice(): DeviceState | undefined {
  return useBench(selectedDevice);
}

export function useAppLabel(packageName: string): string {
  return useBench(
    ({ apps }) => apps.find((app) => app.package === packageName)?.label ?? packageName,
  );
}
