/**
 * What noble's interface drops, and its HCI bindings have: the raw bytes of advertisements, and the
 * attribute protocol's errors. With the bindings of macOS and Windows these taps hear nothing.
 */
import type { EventEmitter } from 'node:events';
import type { Noble } from './load-noble';

interface HciBindings {
  _hci?: EventEmitter;
  _gatts?: Record<string, { _aclStream?: EventEmitter } | undefined>;
}

const SCAN_RESPONSE = 4;
const ATT_CHANNEL = 4;
const ERROR_RESPONSE = 0x01;
/** Read, write, prepare and execute. Errors are how discovery and long reads come to their end. */
const VALUE_REQUESTS = [0x0a, 0x12, 0x16, 0x18];

const bindingsOf = (noble: Noble) => noble._bindings as HciBindings;

export const speaksHci = (noble: Noble): boolean => bindingsOf(noble)._hci !== undefined;

/** `heard` is called before noble reports the same advertisement. */
export function tapAdvertisements(
  noble: Noble,
  heard: (address: string, part: 'data' | 'response', bytes: Uint8Array) => void,
): void {
  bindingsOf(noble)._hci?.prependListener(
    'leAdvertisingReport',
    (_status: number, type: number, address: string, _kind: string, bytes: Buffer) =>
      heard(address, type === SCAN_RESPONSE ? 'response' : 'data', bytes),
  );
}

/** Lasts as long as the connection does. `refused` is called before noble sees the error. */
export function tapErrors(noble: Noble, id: string, refused: (status: number) => void): void {
  bindingsOf(noble)._gatts?.[id]?._aclStream?.prependListener(
    'data',
    (channel: number, packet: Buffer) => {
      if (
        channel === ATT_CHANNEL &&
        packet[0] === ERROR_RESPONSE &&
        VALUE_REQUESTS.includes(packet[1])
      )
        refused(packet[4]);
    },
  );
}
