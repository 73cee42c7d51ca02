/** What a host can ask of a USB device, whether it is real, emulated or at the far end of a link. */
import type { UsbDescription } from './descriptors';

export interface ControlSetup {
  requestType: number;
  request: number;
  value: number;
  index: number;
}

export type UsbOperation =
  /** `length` is how much to read, for a request whose direction is in. */
  | ({ type: 'control'; length: number; data: Uint8Array } & ControlSetup)
  | { type: 'in'; endpoint: number; length: number }
  | { type: 'out'; endpoint: number; data: Uint8Array }
  | { type: 'claim' | 'release'; interface: number }
  | { type: 'setInterface'; interface: number; alternateSetting: number }
  | { type: 'setConfiguration'; configuration: number };

/** `overflow` is a packet that was larger than the room left for it. */
export type UsbStatus = 'ok' | 'stall' | 'overflow' | 'cancelled' | 'gone' | 'failed';

export interface UsbResult {
  status: UsbStatus;
  /** What was read. */
  data: Uint8Array;
}

export interface UsbPort {
  readonly description: UsbDescription;
  /**
   * Calls `done` at most once, perhaps before it returns. The result cancels the operation, which
   * then ends as `cancelled` unless it was too late.
   */
  submit(operation: UsbOperation, done: (result: UsbResult) => void): () => void;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);
export const succeeded = (data = NO_BYTES): UsbResult => ({ status: 'ok', data });
export const failed = (status: UsbStatus): UsbResult => ({ status, data: NO_BYTES });

export const REQUEST_KINDS = ['standard', 'class', 'vendor', 'reserved'] as const;
export const requestKindOf = ({ requestType }: ControlSetup) =>
  REQUEST_KINDS[(requestType >> 5) & 3];

export const StandardRequest = {
  GET_STATUS: 0,
  CLEAR_FEATURE: 1,
  SET_FEATURE: 3,
  GET_DESCRIPTOR: 6,
  GET_CONFIGURATION: 8,
  SET_CONFIGURATION: 9,
  GET_INTERFACE: 10,
  SET_INTERFACE: 11,
};
