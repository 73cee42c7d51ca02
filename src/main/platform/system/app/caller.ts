import { state } from '@vm/state';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';

/** The app whose thread is running. Null in the system's own process, and between threads. */
export function callingPackage(system: System): InstalledPackage | null {
  return (state.thread && system.processes.of(state.thread.process)?.owner) ?? null;
}
