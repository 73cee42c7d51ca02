/** Another simulated device within reach of Bluetooth. */
import type { AttPacket } from '../bluetooth/att';
import type { BusShape, Exchange } from './buses';

export interface BluetoothDescription {
  address: string;
  /** The address by which the other device knows this one. */
  ownAddress: string;
}

export interface Presence {
  type: 'presence';
  name: string;
  on: boolean;
  discoverable: boolean;
  /** The UUIDs that its apps listen on. */
  services: string[];
  advertising?: { record: Uint8Array; connectable: boolean };
}

/** The device that calls picks a channel's name, which no other channel of the two has. */
export type BluetoothPacket =
  | Presence
  | AttPacket
  | { type: 'call'; channel: string; service: string; secure: boolean }
  | { type: 'answer'; channel: string; secure: boolean }
  | { type: 'data'; channel: string; data: Uint8Array }
  /** Also refuses a call. */
  | { type: 'close'; channel: string };

export interface BluetoothBus extends BusShape {
  description: BluetoothDescription;
  requests: { send: Exchange<{ packet: BluetoothPacket }> };
  event: BluetoothPacket;
  control: never;
}
