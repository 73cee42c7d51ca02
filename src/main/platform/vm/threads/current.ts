import { state } from '../state';
import type { VmProcess } from './VmProcess';
import type { VmThread } from './VmThread';

export function currentThread(): VmThread {
  if (state.thread === null) throw new Error('This needs a thread, but runs between threads');
  return state.thread;
}

export function currentProcess(): VmProcess {
  return currentThread().process;
}

/**
 * A static of a platform class that each process has its own of, such as the main looper. The
 * result is a getter: for the running process, or for the one given.
 */
export function processLocal<T>(create: (process: VmProcess) => T): (process?: VmProcess) => T {
  const values = new WeakMap<VmProcess, T>();
  return (process = currentProcess()) => {
    if (!values.has(process)) values.set(process, create(process));
    return values.get(process) as T;
  };
}
