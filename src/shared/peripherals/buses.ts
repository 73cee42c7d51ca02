/** The buses, and the types that follow from each one's shape. All of it survives a structured clone. */
import type { AvrcpBus } from './avrcp';
import type { BleBus } from './ble';
import type { BluetoothBus } from './bluetooth';
import type { InputBus } from './input';
import type { NfcBus } from './nfc';
import type { SerialBus } from './serial';
import type { UsbBus } from './usb';

export interface Buses {
  input: InputBus;
  nfc: NfcBus;
  serial: SerialBus;
  ble: BleBus;
  bluetooth: BluetoothBus;
  usb: UsbBus;
  avrcp: AvrcpBus;
}

export type BusName = keyof Buses;

/** One kind of request, with its reply. */
export type Exchange<Request = object, Reply = null> = { request: Request; reply: Reply };

export interface BusShape {
  /** What a device learns when the peripheral is attached, such as its descriptors. */
  description: object;
  requests: object;
  /** What the peripheral says unasked. */
  event: { type: string };
  /** What a user can do to a virtual peripheral, such as set a pulse or press a button. */
  control: { type: string };
}

export type DescriptionOf<Bus extends BusName> = Buses[Bus]['description'];
export type EventOf<Bus extends BusName> = Buses[Bus]['event'];
export type ControlOf<Bus extends BusName> = Buses[Bus]['control'];

type RequestsIn<Table> = {
  [Name in keyof Table]: Table[Name] extends Exchange<infer Request, unknown>
    ? { type: Name } & Request
    : never;
}[keyof Table];

type ReplyIn<Table, Name> = Name extends keyof Table
  ? Table[Name] extends Exchange<unknown, infer Reply>
    ? Reply
    : never
  : never;

export type RequestOf<Bus extends BusName> = Bus extends BusName
  ? RequestsIn<Buses[Bus]['requests']>
  : never;

export type RequestName<Bus extends BusName> = RequestOf<Bus>['type'];

export type ReplyOf<Bus extends BusName, Name = RequestName<Bus>> = Bus extends BusName
  ? ReplyIn<Buses[Bus]['requests'], Name>
  : never;
