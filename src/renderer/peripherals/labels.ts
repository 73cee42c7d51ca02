/** The words and icons for buses, faults and roles. */
import { Bluetooth, Cable, Car, Gamepad2, Nfc, Usb, type LucideIcon } from 'lucide-react';
import type { BusName } from '@shared/peripherals/buses';
import type { Faults } from '@shared/peripherals/link';
import type { PeripheralState } from '@shared/peripherals/protocol';
import type { SerialFace } from '@shared/peripherals/serial';

export const BUSES: Record<BusName, { label: string; Icon: LucideIcon }> = {
  ble: { label: 'BLE', Icon: Bluetooth },
  bluetooth: { label: 'Bluetooth', Icon: Bluetooth },
  serial: { label: 'Serial', Icon: Cable },
  usb: { label: 'USB', Icon: Usb },
  input: { label: 'Input', Icon: Gamepad2 },
  nfc: { label: 'NFC', Icon: Nfc },
  avrcp: { label: 'AVRCP', Icon: Car },
};

export const FAULTS: Record<keyof Faults, string> = {
  unplugged: 'Unplugged',
  outOfRange: 'Out of range',
  stalled: 'Stalled',
  gatt133: 'GATT 133',
  delayMillis: 'Delayed',
};

export const FACES: Record<SerialFace, string> = {
  usb: 'USB serial device',
  accessory: 'USB accessory',
  rfcomm: 'Bluetooth serial port',
};

/** What keeps a peripheral from working as usual, in a word or two. */
export function conditionOf({ faults, phase }: PeripheralState): string | null {
  const fault = (Object.keys(FAULTS) as (keyof Faults)[]).find((name) => faults[name]);
  if (fault) return FAULTS[fault];
  return phase === 'away' ? 'Away' : phase === 'opening' ? 'Opening…' : null;
}

/** Nobody drives a peripheral that is not open. */
export function roleOf({ phase }: PeripheralState, drives: boolean): string {
  return phase !== 'open' ? 'waits' : drives ? 'drives' : 'follows';
}

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
