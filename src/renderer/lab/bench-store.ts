/** The bench as the lab last described it, and which of its devices is selected. */
import { create } from 'zustand';
import type { BenchState, DeviceState } from '@shared/lab-protocol';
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

export function followBench(): void {
  onLab('bench', ({ bench }) => useBench.setState({ ...bench, isKnown: true }));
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
