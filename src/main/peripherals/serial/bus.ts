import { z } from 'zod';
import type { RequestOf } from '@shared/peripherals/buses';
import { SERIAL_FACES } from '@shared/peripherals/serial';
import type { BusSupport, Decoded } from '../bus-support';
import { bytesValue, millisValue } from '../file-values';
import { usbText } from '../usb/file-values';
import { usbPorts } from './usb-ports';
import { ScriptedPort } from './virtual-ports';

const usbId = z.int().min(0).max(0xffff).optional();

const schema = z.strictObject({
  face: z.enum(SERIAL_FACES).optional(),
  vendorId: usbId,
  productId: usbId,
  manufacturer: usbText.optional(),
  serialNumber: usbText.optional(),
  chip: z.enum(['cdc-acm', 'ftdi']).optional(),
  accessory: z
    .strictObject({
      manufacturer: usbText,
      model: usbText,
      description: usbText.optional(),
      version: usbText.optional(),
      uri: usbText.optional(),
      serial: usbText.optional(),
    })
    .optional(),
  echo: z.boolean().default(false),
  greeting: bytesValue.optional(),
  replies: z
    .array(
      z.strictObject({
        to: bytesValue.refine(({ length }) => length > 0, 'It must not be empty'),
        send: bytesValue,
        afterMillis: millisValue.default(0),
      }),
    )
    .default([]),
  repeats: z
    .array(z.strictObject({ everyMillis: millisValue.min(1), send: bytesValue }))
    .default([]),
});

const TEXT_SHOWN = 80;

function describeBytes(verb: string, data: Uint8Array): Decoded {
  const start = data.subarray(0, TEXT_SHOWN);
  const isText = start.every((byte) => (byte >= 32 && byte < 127) || [9, 10, 13].includes(byte));
  const shown = isText
    ? JSON.stringify(String.fromCharCode(...start)) + (data.length > TEXT_SHOWN ? '…' : '')
    : `${data.length} ${data.length === 1 ? 'byte' : 'bytes'}`;
  return { summary: `${verb} ${shown}`, data };
}

function describeRequest(request: RequestOf<'serial'>): Decoded {
  if (request.type === 'write') return describeBytes('Write', request.data);
  if (request.type === 'configure') {
    const { baudRate, dataBits, parity, stopBits } = request;
    return { summary: `Set ${baudRate} baud, ${dataBits}${parity[0].toUpperCase()}${stopBits}` };
  }
  const lines = Object.entries({ DTR: request.dtr, RTS: request.rts, break: request.break })
    .filter(([, isOn]) => isOn !== undefined)
    .map(([line, isOn]) => `${line} ${isOn ? 'on' : 'off'}`);
  return { summary: `Set ${lines.join(', ')}` };
}

/** The number that ends a line, as boards print them for a plotter: `21.5` or `temp: 21.5`. */
const PLOTTED_LINE = /^(?:([A-Za-z][\w ]{0,30}?)\s*[:=]\s*)?(-?\d+(?:\.\d+)?)\s*$/;

export const support: BusSupport<'serial', z.infer<typeof schema>> = {
  bus: 'serial',
  faults: ['unplugged', 'delayMillis', 'stalled'],
  builtIns: {
    ...usbPorts,
    'serial-echo': {
      name: 'Serial echo',
      create: ({ clock }) =>
        new ScriptedPort({ face: 'usb' }, { echo: true, replies: [], repeats: [] }, clock),
    },
  },
  file: {
    schema,
    create: ({ echo, greeting, replies, repeats, ...port }, { clock }) =>
      new ScriptedPort(
        { ...port, face: port.face ?? (port.accessory ? 'accessory' : 'usb') },
        { echo, greeting, replies, repeats },
        clock,
      ),
  },
  share: (request) =>
    request.type === 'write'
      ? { kind: 'stream', channel: 'data', data: request.data, reply: null }
      : { kind: 'answered', reply: null },
  decoder() {
    let unfinished = '';
    return {
      request: describeRequest,
      reply: () => null,
      event({ data }) {
        const text = unfinished + String.fromCharCode(...data.subarray(-TEXT_SHOWN));
        const lines = text.split('\n');
        unfinished = lines.pop()?.slice(-TEXT_SHOWN) ?? '';
        const [, series = 'Value', value] = PLOTTED_LINE.exec(lines.at(-1) ?? '') ?? [];
        const sample = value === undefined ? undefined : { series, value: Number(value) };
        return { ...describeBytes('Read', data), sample };
      },
    };
  },
};
