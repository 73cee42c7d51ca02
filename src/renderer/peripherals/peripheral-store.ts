/** The peripherals as the lab last described them, and what the window shows of them. */
import { create } from 'zustand';
import type { PeripheralState, PeripheralsState } from '@shared/peripherals/protocol';
import { onLab } from '../lab/connection';
import { useSettings } from '../ui/settings';

export interface PeripheralProps {
  peripheral: PeripheralState;
}

export const usePeripherals = create<PeripheralsState>(() => ({
  peripherals: [],
  looking: [],
  problems: [],
  linkBuses: [],
}));

export const usePeripheralView = create(() => ({
  /** The spec of the peripheral that the panel shows in the place of the list. */
  inspected: null as string | null,
  isMonitorOpen: true,
  showsOnlyDifferences: false,
}));

export function followPeripherals(): void {
  onLab('peripherals', ({ state }) => usePeripherals.setState(state));
}

export function peripheralOf(spec: string | null): PeripheralState | undefined {
  return usePeripherals.getState().peripherals.find((each) => each.spec === spec);
}

export function useInspected(): PeripheralState | undefined {
  const spec = usePeripheralView((view) => view.inspected);
  return usePeripherals(({ peripherals }) => peripherals.find((each) => each.spec === spec));
}

export function inspect(spec: string | null): void {
  usePeripheralView.setState({ inspected: spec, showsOnlyDifferences: false });
  useSettings.setState({ tab: 'peripherals' });
}

export function showDifferences(spec: string): void {
  inspect(spec);
  usePeripheralView.setState({ isMonitorOpen: true, showsOnlyDifferences: true });
}
