/** A Bluetooth Low Energy peripheral: what it advertises, and its GATT server. */
import type { GattService } from '../bluetooth/gatt';
import type { BusShape, Exchange } from './buses';

export interface Advertisement {
  /** The advertising data, and then the scan response. */
  record: Uint8Array;
  rssi: number;
  connectable: boolean;
}

export interface BleDescription {
  /** In upper case, with colons. */
  address: string;
  advertisement: Advertisement;
  intervalMillis: number;
  /** It is a linked device: it takes a connection without advertising, and has reliable writes. */
  isDevice?: boolean;
}

/** Only for a linked device. The last two use neither the handle nor the value. */
export type ReliableStep = 'prepare' | 'execute' | 'cancel';

interface Status {
  status: number;
}

export interface BleBus extends BusShape {
  description: BleDescription;
  requests: {
    /** Succeeds at once if it is connected already. */
    connect: Exchange<object, Status>;
    disconnect: Exchange;
    discover: Exchange<object, Status & { services: GattService[] }>;
    /** Of a characteristic or a descriptor, whole. */
    read: Exchange<{ handle: number }, Status & { value: Uint8Array }>;
    /** To subscribe is to write a characteristic's client configuration descriptor. */
    write: Exchange<
      { handle: number; value: Uint8Array; withResponse: boolean; reliable?: ReliableStep },
      Status
    >;
    mtu: Exchange<{ mtu: number }, Status & { mtu: number }>;
    rssi: Exchange<object, Status & { rssi: number }>;
  };
  event:
    /** Only when it changes, with null when it falls silent. A scanning device repeats the last one. */
    | { type: 'advertisement'; advertisement: Advertisement | null }
    | { type: 'notification'; handle: number; value: Uint8Array }
    | { type: 'disconnected'; status: number };
  control:
    /** Sets a characteristic's value, and notifies a subscriber. */
    | { type: 'set'; uuid: string; value: Uint8Array }
    | { type: 'rssi'; rssi: number }
    | { type: 'disconnect' }
    /** For the heart-rate monitor. */
    | { type: 'pulse'; beatsPerMinute: number };
}
