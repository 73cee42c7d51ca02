/** The two USB serial chips that a port can be shown as: their descriptors and their requests. */
import type { LineCoding, SerialDescription } from '../peripherals/serial';
import { describeDevice, UsbClass, type UsbDescription } from './descriptors';
import { decode, encode, record, u32, u8 } from './layout';

export const SERIAL_PACKET_SIZE = 64;
export const SerialEndpoint = { IN: 0x81, OUT: 0x02, NOTIFICATIONS: 0x83 };

export const CdcRequest = {
  SET_LINE_CODING: 0x20,
  GET_LINE_CODING: 0x21,
  SET_CONTROL_LINE_STATE: 0x22,
  SEND_BREAK: 0x23,
};

export const FTDI_VENDOR = 0x0403;
export const FtdiRequest = {
  RESET: 0,
  SET_MODEM_CONTROL: 1,
  SET_FLOW_CONTROL: 2,
  SET_BAUD_RATE: 3,
  SET_DATA: 4,
  GET_MODEM_STATUS: 5,
  SET_EVENT_CHARACTER: 6,
  SET_ERROR_CHARACTER: 7,
  SET_LATENCY_TIMER: 9,
  GET_LATENCY_TIMER: 10,
  SET_BIT_MODE: 11,
};
/** Begins each packet that the chip sends: CTS and DSR are up, and the transmitter is empty. */
export const FTDI_STATUS = Uint8Array.of(0x31, 0x60);
/** A bit in the value of `SET_DATA`. */
export const FTDI_BREAK = 0x4000;

/** An Arduino Uno's, which serial libraries and their device filters know as CDC-ACM. */
const CDC_IDS = { vendorId: 0x2341, productId: 0x0043 };
/** Apps would speak these vendors' own protocols to a device with their ids: FTDI, Prolific, Silicon Labs, WCH. */
const BRIDGE_VENDORS = [FTDI_VENDOR, 0x067b, 0x10c4, 0x1a86];

const PARITIES = ['none', 'odd', 'even', 'mark', 'space'] as const;
const STOP_BITS = [1, 1.5, 2] as const;
const DATA_BITS = [5, 6, 7, 8] as const;
/** The fractions of an FTDI divisor, in eighths, by their code. */
const EIGHTHS = [0, 4, 2, 1, 3, 5, 6, 7];
const FTDI_CLOCK = 3_000_000;

const cdcLineCoding = record({ baudRate: u32, stopBits: u8, parity: u8, dataBits: u8 });

/** Both chips number the stop bits and the parities alike. Null for a frame that neither has. */
function frameOf(
  data: number,
  parityCode: number,
  stopCode: number,
): Omit<LineCoding, 'baudRate'> | null {
  const dataBits = DATA_BITS.find((bits) => bits === data);
  const parity = PARITIES.at(parityCode);
  const stopBits = STOP_BITS.at(stopCode);
  return dataBits && parity && stopBits ? { dataBits, parity, stopBits } : null;
}

export function readLineCoding(bytes: Uint8Array): LineCoding | null {
  const fields = decode(cdcLineCoding, bytes);
  if (!fields?.baudRate) return null;
  const frame = frameOf(fields.dataBits, fields.parity, fields.stopBits);
  return frame && { baudRate: fields.baudRate, ...frame };
}

export function writeLineCoding(coding: LineCoding): Uint8Array {
  return encode(cdcLineCoding, {
    ...coding,
    stopBits: STOP_BITS.indexOf(coding.stopBits),
    parity: PARITIES.indexOf(coding.parity),
  });
}

/** Such as `115200 8N1`. */
export const lineCodingText = ({ baudRate, dataBits, parity, stopBits }: LineCoding) =>
  `${baudRate} ${dataBits}${parity[0].toUpperCase()}${stopBits}`;

export const ftdiFrame = (value: number) =>
  frameOf(value & 0xff, (value >> 8) & 7, (value >> 11) & 7);

export const ftdiFrameValue = ({ dataBits, parity, stopBits }: Omit<LineCoding, 'baudRate'>) =>
  dataBits | (PARITIES.indexOf(parity) << 8) | (STOP_BITS.indexOf(stopBits) << 11);

const USUAL_RATES = [
  300, 600, 1200, 2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 74880, 115200, 230400,
  460800, 921600,
];

/** A divisor only comes near the rate that an app asked for, and a host's port wants that rate. */
export function ftdiBaudRate(value: number, index: number): number {
  const eighths = EIGHTHS[(value >> 14) | ((index & 1) << 2)];
  const divisor = (value & 0x3fff) + eighths / 8;
  // The divisors 0 and 1 stand for 1 and 1.5.
  const rate = FTDI_CLOCK / (divisor === 0 ? 1 : divisor === 1 ? 1.5 : divisor);
  return USUAL_RATES.find((usual) => Math.abs(usual - rate) < usual * 0.005) ?? Math.round(rate);
}

/** The fields of the `SET_BAUD_RATE` that comes nearest to a rate. */
export function ftdiDivisor(baudRate: number): { value: number; index: number } {
  const eighths = Math.min(Math.round((8 * FTDI_CLOCK) / baudRate), 0x1ffff);
  if (eighths < 16) return { value: eighths < 10 ? 0 : 1, index: 0 };
  const code = EIGHTHS.indexOf(eighths & 7);
  return { value: (eighths >> 3) | ((code & 3) << 14), index: code >> 2 };
}

/** How an app sees a port whose face is `usb`. */
export function serialUsbDescription(port: SerialDescription, product: string): UsbDescription {
  const { vendorId, productId, manufacturer = 'Dreamlab', serialNumber } = port;
  const names = { manufacturer, product, serialNumber };
  const reading = {
    address: SerialEndpoint.IN,
    type: 'bulk',
    maxPacketSize: SERIAL_PACKET_SIZE,
  } as const;
  const writing = { ...reading, address: SerialEndpoint.OUT };
  if (port.chip === 'ftdi') {
    const { VENDOR } = UsbClass;
    return describeDevice({
      ...names,
      vendorId: vendorId ?? FTDI_VENDOR,
      productId: productId ?? 0x6001,
      // Libraries tell an FT232R from its relatives by this.
      version: 0x600,
      interfaces: [
        { class: VENDOR, subclass: VENDOR, protocol: VENDOR, endpoints: [reading, writing] },
      ],
    });
  }
  const keepsIds =
    vendorId !== undefined && (port.chip === 'cdc-acm' || !BRIDGE_VENDORS.includes(vendorId));
  const header = [5, 0x24, 0, 0x10, 1];
  const callManagement = [5, 0x24, 1, 0, 1];
  const capabilities = [4, 0x24, 2, 6];
  const union = [5, 0x24, 6, 0, 1];
  return describeDevice({
    ...names,
    ...(keepsIds ? { vendorId, productId: productId ?? 0 } : CDC_IDS),
    class: UsbClass.COMMUNICATIONS,
    interfaces: [
      {
        class: UsbClass.COMMUNICATIONS,
        subclass: 2,
        protocol: 1,
        extra: [...header, ...callManagement, ...capabilities, ...union],
        endpoints: [
          { address: SerialEndpoint.NOTIFICATIONS, type: 'interrupt', maxPacketSize: 16 },
        ],
      },
      { class: UsbClass.DATA, subclass: 0, protocol: 0, endpoints: [writing, reading] },
    ],
  });
}
