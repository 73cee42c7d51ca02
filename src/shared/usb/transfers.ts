/** The parts of a USB transfer that hosts and devices share. */

export interface ControlSetup {
  requestType: number;
  request: number;
  value: number;
  index: number;
}

/** `overflow` is a packet that was larger than the room left for it. */
export type TransferStatus = 'ok' | 'stall' | 'overflow' | 'cancelled' | 'failed';

export interface Transferred {
  status: TransferStatus;
  /** What was read. A cancelled read may have some. */
  data: Uint8Array;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);
export const completed = (data = NO_BYTES): Transferred => ({ status: 'ok', data });
export const endedBy = (status: TransferStatus): Transferred => ({ status, data: NO_BYTES });

const REQUEST_KINDS = ['standard', 'class', 'vendor', 'reserved'] as const;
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
