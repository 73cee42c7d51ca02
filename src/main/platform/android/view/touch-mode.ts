/** Touch mode is the device's: a touch enters it for every window, and a navigation key leaves it. */
import { windowsOf } from './windows';
import { currentProcess } from '@vm';

let touching = true;

export function inTouchMode(): boolean {
  return touching;
}

/** Windows of other processes catch up when they next take the focus or get input. */
export function setTouchMode(value: boolean): void {
  touching = value;
  for (const window of windowsOf(currentProcess())) window.followTouchMode();
}
