import type { DeviceInput } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import { isRecorded } from '../playback/session-store';

export function sendInput(device: number, input: DeviceInput): void {
  // A recorded device's number may be a live one's too.
  if (!isRecorded()) tell({ type: 'input', device, input });
}

export function pressKey(device: number, keyCode: number): void {
  sendInput(device, { type: 'key', action: 'down', keyCode });
  sendInput(device, { type: 'key', action: 'up', keyCode });
}
