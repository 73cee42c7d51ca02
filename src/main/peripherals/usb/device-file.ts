/** The USB part of a peripheral file. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import type { Peripheral } from '@shared/peripherals/peripheral';
import { DIRECTION_IN, UsbClass } from '@shared/usb/descriptors';
import { hexDigits } from '@shared/usb/layout';
import type { VirtualContext } from '../bus-support';
import { bytesValue, millisValue } from '../file-values';
import { Camera } from './camera/Camera';
import { usbByte, usbText, usbWord } from './file-values';
import { ScriptedDevice } from './ScriptedDevice';

const endpoint = z.strictObject({
  address: usbByte.refine(
    (address) => (address & 0x70) === 0 && (address & 0xf) !== 0,
    'Expected 0x01 to 0x0f for OUT, or 0x81 to 0x8f for IN',
  ),
  type: z.enum(['bulk', 'interrupt']).default('bulk'),
  maxPacketSize: z.int().min(1).max(1024).default(64),
  interval: usbByte.optional(),
});

const usbInterface = z.strictObject({
  class: usbByte.default(UsbClass.VENDOR),
  subclass: usbByte.default(0),
  protocol: usbByte.default(0),
  name: usbText.optional(),
  reportDescriptor: bytesValue.optional(),
  endpoints: z.array(endpoint).default([]),
});

const control = z.strictObject({
  requestType: usbByte,
  request: usbByte,
  value: usbWord.optional(),
  index: usbWord.optional(),
  send: bytesValue.optional(),
});

const reply = z.strictObject({
  from: usbByte.optional(),
  to: bytesValue.optional(),
  on: usbByte,
  send: bytesValue.optional(),
  afterMillis: millisValue.default(0),
});

export const schema = z.strictObject({
  vendorId: usbWord,
  productId: usbWord,
  class: usbByte.optional(),
  manufacturer: usbText.optional(),
  serialNumber: usbText.optional(),
  camera: z.strictObject({ folder: z.string().min(1).optional() }).optional(),
  interfaces: z.array(usbInterface).max(32).default([]),
  controls: z.array(control).default([]),
  replies: z.array(reply).default([]),
  repeats: z
    .array(z.strictObject({ everyMillis: millisValue.min(1), on: usbByte, send: bytesValue }))
    .default([]),
});

export type DeviceFile = z.infer<typeof schema>;

function checkEndpoints({ interfaces, replies, repeats }: DeviceFile): void {
  const addresses = interfaces.flatMap(({ endpoints }) => endpoints.map(({ address }) => address));
  const twice = addresses.find((address, index) => addresses.indexOf(address) !== index);
  if (twice !== undefined)
    throw new Error(`interfaces: two endpoints have the address 0x${hexDigits(twice, 2)}`);
  const check = (place: string, address: number | undefined, direction: number) => {
    if (
      address === undefined ||
      (addresses.includes(address) && (address & DIRECTION_IN) === direction)
    )
      return;
    throw new Error(
      `${place}: no interface has an ${direction ? 'IN' : 'OUT'} endpoint 0x${hexDigits(address, 2)}`,
    );
  };
  replies.forEach(({ from, on }, index) => {
    check(`replies[${index}].from`, from, 0);
    check(`replies[${index}].on`, on, DIRECTION_IN);
  });
  repeats.forEach(({ on }, index) => check(`repeats[${index}].on`, on, DIRECTION_IN));
}

export function create(
  file: DeviceFile,
  { clock, name }: VirtualContext,
  home: string,
): Peripheral<'usb'> {
  const { camera, controls, replies, repeats, ...plan } = file;
  const named = { ...plan, product: name.slice(0, 126) };
  checkEndpoints(file);
  if (!camera) {
    if (plan.interfaces.length === 0) throw new Error('a USB device needs interfaces, or camera');
    return new ScriptedDevice(named, { controls, replies, repeats }, clock);
  }
  if (plan.interfaces.length + controls.length > 0)
    throw new Error('a camera has its own interfaces and controls');
  const folder = camera.folder && resolve(home, camera.folder);
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`camera.folder: ${folder} is not a folder`);
  return new Camera(named, folder);
}
