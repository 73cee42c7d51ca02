/** What `StrictMode` holds for each thread and process, for the code that enforces it. */
import { noNetworkOnMainThread } from '@rules/network';
import { fileUrisMustStayPrivate } from '@rules/system-services';
import { currentThread, processLocal, type VmThread } from '@vm';

export const Strict = { NETWORK: 1, FILE_URI: 2, LOG: 4, DEATH: 8, OWN_DEATH: 16 };

const threadMasks = new WeakMap<VmThread, number>();
export const processPolicy = processLocal(() => ({
  mask: fileUrisMustStayPrivate() ? Strict.FILE_URI | Strict.OWN_DEATH : 0,
}));

export function threadMask(): number {
  const thread = currentThread();
  const isGuarded = thread.id === thread.process.pid && noNetworkOnMainThread();
  return threadMasks.get(thread) ?? (isGuarded ? Strict.NETWORK | Strict.OWN_DEATH : 0);
}

export function setThreadMask(mask: number): void {
  threadMasks.set(currentThread(), mask);
}

export function isFatal(mask: number, violation: number): boolean {
  return (mask & violation) !== 0 && (mask & (Strict.DEATH | Strict.OWN_DEATH)) !== 0;
}
