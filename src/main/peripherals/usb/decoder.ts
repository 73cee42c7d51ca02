/** Puts USB traffic into words: standard requests, CDC-ACM, FTDI, HID and PTP. */
import type { RequestOf } from '@shared/peripherals/buses';
import {
  DescriptorType,
  DIRECTION_IN,
  parseDescriptors,
  UsbClass,
  type UsbDescription,
} from '@shared/usb/descriptors';
import { decode, hexDigits } from '@shared/usb/layout';
import {
  containerHeader,
  ContainerType,
  HEADER_SIZE,
  Operation,
  PtpEvent,
  Response,
  unpackParameters,
} from '@shared/usb/ptp';
import {
  CdcRequest,
  ftdiBaudRate,
  FtdiRequest,
  FTDI_VENDOR,
  lineCodingText,
  readLineCoding,
} from '@shared/usb/serial-devices';
import { requestKindOf, StandardRequest, type Transferred } from '@shared/usb/transfers';
import type { Decoded, Decoder } from '../bus-support';

type Request = RequestOf<'usb'>;

const HidRequest = {
  GET_REPORT: 1,
  GET_IDLE: 2,
  GET_PROTOCOL: 3,
  SET_REPORT: 9,
  SET_IDLE: 10,
  SET_PROTOCOL: 11,
};
const FAILURES = {
  stall: 'Stalled',
  overflow: 'Overflow: a packet did not fit',
  cancelled: 'Cancelled',
  failed: 'Failed',
};
const TEXT_SHOWN = 80;

const hex = (value: number, width = 2) => `0x${hexDigits(value, width)}`;
const nameIn = (table: Record<string, number>, code: number) =>
  Object.keys(table).find((name) => table[name] === code);
const onOrOff = (bit: number) => (bit ? 'on' : 'off');

function bytesText(data: Uint8Array): string {
  const start = data.subarray(0, TEXT_SHOWN);
  const isText =
    start.length > 0 &&
    start.every((byte) => (byte >= 32 && byte < 127) || [9, 10, 13].includes(byte));
  if (isText)
    return JSON.stringify(String.fromCharCode(...start)) + (data.length > TEXT_SHOWN ? '…' : '');
  return `${data.length} ${data.length === 1 ? 'byte' : 'bytes'}`;
}

export function usbDecoder(description: UsbDescription): Decoder<'usb'> {
  const device = parseDescriptors(description.descriptors);
  const interfaces = device?.configurations.flatMap((each) => each.interfaces) ?? [];
  const isFtdi = device?.vendorId === FTDI_VENDOR;
  /** How much of a PTP container each endpoint has yet to carry. */
  const owed = new Map<number, number>();

  function controlText(request: Request & { type: 'control' }): string {
    const { request: code, value, index, data } = request;
    const kind = requestKindOf(request);
    const numbers = `value ${hex(value, 4)}, index ${hex(index, 4)}`;
    const target =
      kind === 'class' ? interfaces.find(({ id }) => id === (index & 0xff))?.class : undefined;
    let names = {};
    if (kind === 'standard') {
      if (code === StandardRequest.GET_DESCRIPTOR)
        return `GET_DESCRIPTOR ${nameIn(DescriptorType, value >> 8)?.toLowerCase() ?? hex(value >> 8)} ${value & 0xff}`;
      names = StandardRequest;
    } else if (target === UsbClass.COMMUNICATIONS) {
      const coding = code === CdcRequest.SET_LINE_CODING && readLineCoding(data);
      if (coding) return `SET_LINE_CODING ${lineCodingText(coding)}`;
      if (code === CdcRequest.SET_CONTROL_LINE_STATE)
        return `SET_CONTROL_LINE_STATE DTR ${onOrOff(value & 1)}, RTS ${onOrOff(value & 2)}`;
      names = CdcRequest;
    } else if (target === UsbClass.HID) {
      names = HidRequest;
    } else if (kind === 'vendor' && isFtdi) {
      if (code === FtdiRequest.SET_BAUD_RATE && interfaces.length === 1)
        return `SET_BAUD_RATE ${ftdiBaudRate(value, index)}`;
      names = FtdiRequest;
    }
    return `${nameIn(names, code) ?? `Control ${request.requestType & DIRECTION_IN ? 'IN' : 'OUT'}, ${kind} request ${hex(code)}`}: ${numbers}`;
  }

  function ptpText(endpoint: number, data: Uint8Array): string | null {
    const left = owed.get(endpoint) ?? 0;
    const header = left > 0 ? null : decode(containerHeader, data);
    const kind = header && nameIn(ContainerType, header.type);
    owed.set(endpoint, (header && kind ? header.length : left) - data.length);
    if (!header || !kind) return null;
    const name =
      nameIn({ ...Operation, ...Response, ...PtpEvent }, header.code) ?? hex(header.code, 4);
    if (header.type === ContainerType.DATA)
      return `PTP data of ${name}, ${header.length - HEADER_SIZE} bytes`;
    const parameters = unpackParameters(data.subarray(HEADER_SIZE)).map((each) => hex(each, 1));
    return `PTP ${kind.toLowerCase()} ${name}${parameters.length > 0 ? `(${parameters.join(', ')})` : ''}`;
  }

  function payload(endpoint: number, data: Uint8Array): Decoded {
    const owner = interfaces.find(({ endpoints }) =>
      endpoints.some(({ address }) => address === endpoint),
    );
    const isIn = (endpoint & DIRECTION_IN) !== 0;
    let text = owner?.class === UsbClass.IMAGE ? ptpText(endpoint, data) : null;
    if (isFtdi && isIn) {
      const packetSize = owner?.endpoints[0].maxPacketSize || 64;
      text =
        data.length > 2 ? bytesText(data.filter((_, at) => at % packetSize >= 2)) : 'modem status';
    }
    return { summary: `${isIn ? 'IN' : 'OUT'} ${hex(endpoint)}: ${text ?? bytesText(data)}`, data };
  }

  return {
    request(request) {
      switch (request.type) {
        case 'control':
          return {
            summary: controlText(request),
            data: request.data.length > 0 ? request.data : undefined,
          };
        case 'read':
          return { summary: `Read up to ${request.length} bytes from ${hex(request.endpoint)}` };
        case 'write':
          return payload(request.endpoint, request.data);
        case 'claim':
          return { summary: `Claim interface ${request.interface}` };
        case 'release':
          return { summary: `Release interface ${request.interface}` };
        case 'setInterface':
          return {
            summary: `Set interface ${request.interface} to setting ${request.alternateSetting}`,
          };
        case 'setConfiguration':
          return { summary: `Set configuration ${request.configuration}` };
      }
    },
    reply(request, { status, data }: Transferred) {
      if (status !== 'ok')
        return { summary: FAILURES[status], data: data.length > 0 ? data : undefined };
      if (request.type === 'read') return payload(request.endpoint, data);
      return data.length > 0 ? { summary: `Control IN: ${bytesText(data)}`, data } : null;
    },
    event: (event) => event,
  };
}
