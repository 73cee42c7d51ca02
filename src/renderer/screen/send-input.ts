import type { DeviceInput } from '@shared/lab-protocol';
import { tell } from '../lab/connection';

export function sendInput(device: number, input: DeviceInput): void {
  tell({ type: 'input', device, input });
}

export function pressKey(device: number, keyCode: number): void {
  sendInput(device, { type: 'key', action: 'down', keyCode });
  sendInput(device, { type: 'key', action: 'up', keyCode });
}
