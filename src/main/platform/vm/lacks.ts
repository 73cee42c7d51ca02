/** What an app asked for and its device does not have, which a comparison may give as a cause. */
import type { Lack } from '@shared/session/records';
import { state } from './state';

const MOST_FOR_A_PROCESS = 50;
const told = new WeakMap<object, Set<string>>();
let report: (lack: Lack) => void = () => {};

/** Hears of each lack once for a process. */
export function watchLacks(listener: (lack: Lack) => void): void {
  report = listener;
}

export function noteLack(lack: Lack): void {
  const process = state.thread?.process;
  if (!process) return;
  const names = told.get(process) ?? new Set();
  if (names.has(lack.name) || names.size >= MOST_FOR_A_PROCESS) return;
  told.set(process, names.add(lack.name));
  report(lack);
}
