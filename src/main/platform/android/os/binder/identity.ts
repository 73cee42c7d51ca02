/** On whose behalf a thread runs. */
import { currentThread, type VmProcess, type VmThread } from '@vm';
import { processIdentity } from '../Process';

export interface Identity {
  pid: number;
  uid: number;
}

const callers = new WeakMap<VmThread, Identity>();

export function identityOf(process: VmProcess): Identity {
  return { pid: process.pid, uid: processIdentity(process).uid };
}

/** The process's own, outside a call from another. */
export function callingIdentity(): Identity {
  const thread = currentThread();
  return callers.get(thread) ?? identityOf(thread.process);
}

export function setCallingIdentity(identity: Identity): void {
  callers.set(currentThread(), identity);
}
