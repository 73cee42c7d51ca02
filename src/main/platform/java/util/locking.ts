/** The synchronized collections share their monitor with apps, which lock it around several calls. */
import { runPinned, synchronized, type JavaObject, type Steps } from '@vm';
import { state } from '@vm/state';

function* nothing(): Steps<void> {}

/**
 * Waits until no other thread holds the monitor. What follows needs no lock of its own, since
 * platform code is not preempted.
 */
export function awaitMonitor(target: JavaObject): void {
  const owner = target.$monitor?.owner;
  if (owner && owner !== state.thread) runPinned(synchronized(target, nothing));
}
