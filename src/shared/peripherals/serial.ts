/** A byte stream with modem lines. */
import type { BusShape, Exchange } from './buses';

/** How a device sees the port: as a CDC-ACM device, a USB accessory or a Bluetooth serial port. */
export const SERIAL_FACES = ['usb', 'accessory', 'rfcomm'] as const;
export type SerialFace = (typeof SERIAL_FACES)[number];

export interface LineCoding {
  baudRate: number;
  dataBits: 5 | 6 | 7 | 8;
  stopBits: 1 | 1.5 | 2;
  parity: 'none' | 'odd' | 'even' | 'mark' | 'space';
}

/** What an accessory says of itself, which is how Android finds its app. */
export interface AccessoryIdentity {
  manufacturer: string;
  model: string;
  description?: string;
  version?: string;
  uri?: string;
  serial?: string;
}

export interface SerialDescription {
  face: SerialFace;
  /** The chip that the `usb` face emulates: CDC-ACM unless this says otherwise. */
  chip?: 'cdc-acm' | 'ftdi';
  accessory?: AccessoryIdentity;
  /** Of the USB adapter behind the port, where the host knows them. */
  vendorId?: number;
  productId?: number;
  manufacturer?: string;
  serialNumber?: string;
}

export interface SerialBus extends BusShape {
  description: SerialDescription;
  requests: {
    /** Answered once the port has taken all of it. */
    write: Exchange<{ data: Uint8Array }>;
    configure: Exchange<LineCoding>;
    /** A line that is left out keeps its state. A port with no such lines ignores them. */
    signal: Exchange<{ dtr?: boolean; rts?: boolean; break?: boolean }>;
  };
  /** Bytes come as they arrive, read or not. The device buffers them. */
  event: { type: 'data'; data: Uint8Array };
  /** Has a virtual port send these bytes. */
  control: { type: 'send'; data: Uint8Array };
}
