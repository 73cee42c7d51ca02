/** What the USB classes need from the system. "The app" is the one whose thread is running. */
import type { PendingIntent } from '@android/app/PendingIntent';
import type { PluggedAccessory } from './host/PluggedAccessory';
import type { PluggedDevice } from './host/PluggedDevice';
import type { UsbAccessory } from './UsbAccessory';
import type { UsbDevice } from './UsbDevice';

export type UsbTarget = UsbDevice | UsbAccessory;

export const UsbIntent = {
  DEVICE_ATTACHED: 'android.hardware.usb.action.USB_DEVICE_ATTACHED',
  DEVICE_DETACHED: 'android.hardware.usb.action.USB_DEVICE_DETACHED',
  ACCESSORY_ATTACHED: 'android.hardware.usb.action.USB_ACCESSORY_ATTACHED',
  ACCESSORY_DETACHED: 'android.hardware.usb.action.USB_ACCESSORY_DETACHED',
  EXTRA_DEVICE: 'device',
  EXTRA_ACCESSORY: 'accessory',
  EXTRA_GRANTED: 'permission',
};

export interface UsbService {
  readonly devices: readonly PluggedDevice[];
  readonly accessory: PluggedAccessory | null;
  hasPermission(target: UsbTarget): boolean;
  requestPermission(target: UsbTarget, answer: PendingIntent): void;
  /** Calls `close` when the app's process ends. Gives the way to take that back. */
  closeWithProcess(close: () => void): () => void;
}

let service: UsbService;

export function provideUsbService(provided: UsbService): void {
  service = provided;
}

export const usbService = (): UsbService => service;
