/** The device's one call, and the listeners that follow it. */
import { callerNumberNeedsCallLog } from '@rules/listeners';
import { currentProcess, type VmProcess } from '@vm';
import { callerHolds } from '../content/permission-checks';
import type { PhoneStateListener } from './PhoneStateListener';

export const CallState = { IDLE: 0, RINGING: 1, OFFHOOK: 2 };

export const currentCall = { state: CallState.IDLE, number: '' };

const listeners = new Map<PhoneStateListener, VmProcess>();

export const numberPermission = () =>
  `android.permission.${callerNumberNeedsCallLog() ? 'READ_CALL_LOG' : 'READ_PHONE_STATE'}`;

function tell(listener: PhoneStateListener): void {
  const { state, number } = currentCall;
  listener.deliver?.(() =>
    listener.onCallStateChanged(state, number && callerHolds(numberPermission()) ? number : ''),
  );
}

export function followCalls(listener: PhoneStateListener, follows: boolean): void {
  if (!follows) return void listeners.delete(listener);
  listeners.set(listener, currentProcess());
  tell(listener);
}

export function setCallState(state: number, number: string): void {
  Object.assign(currentCall, { state, number });
  for (const [listener, process] of listeners) {
    if (process.alive) tell(listener);
    else listeners.delete(listener);
  }
}
