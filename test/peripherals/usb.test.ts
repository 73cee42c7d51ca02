import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { descriptorTree } from '@shared/usb/descriptor-tree';
import { parseDescriptors } from '@shared/usb/descriptors';
import { decode } from '@shared/usb/layout';
import { objectDataset, Operation, Response } from '@shared/usb/ptp';
import { ftdiBaudRate, serialUsbDescription } from '@shared/usb/serial-devices';
import { NO_BYTES } from '@shared/usb/transfers';
import { Card } from '../../src/main/peripherals/usb/camera/Card';
import { addFolder } from '../../src/main/peripherals/usb/camera/pictures';
import { PtpResponder } from '../../src/main/peripherals/usb/camera/PtpResponder';
import { usbDecoder } from '../../src/main/peripherals/usb/decoder';
import { create, schema } from '../../src/main/peripherals/usb/device-file';
import { LibusbError, problemOf } from '../../src/main/peripherals/usb/problems';
import { VirtualClock } from '../../src/main/peripherals/clock';
import { scratchFile } from '../support/command';

const cdc = serialUsbDescription({ face: 'usb' }, 'Board');

describe('descriptors', () => {
  test('are put into words', () => {
    const tree = descriptorTree(cdc);
    const [, data] = tree.children.at(-1)?.children ?? [];
    expect([tree.label, tree.detail]).toEqual(['Board', '2341:0043, USB 2.00']);
    expect(data.detail).toBe('Communications data (0a/00/00)');
    expect(data.children.map(({ detail }) => detail)).toEqual([
      'bulk OUT, 64 bytes a packet',
      'bulk IN, 64 bytes a packet',
    ]);
  });

  test('give what comes before any damage', () => {
    const whole = cdc.descriptors;
    const endpointsIn = (bytes: Uint8Array) =>
      parseDescriptors(bytes)?.configurations.flatMap(({ interfaces }) =>
        interfaces.flatMap((each) => each.endpoints),
      ).length;
    expect(endpointsIn(whole)).toBe(3);
    expect(endpointsIn(whole.subarray(0, -1))).toBe(2);
    expect(endpointsIn(whole.with(27, 0))).toBe(0);
    expect(endpointsIn(whole.subarray(0, 10))).toBeUndefined();
  });

  test("keep a port's ids unless libraries would take it for another chip", () => {
    const vendorOf = (vendorId: number) =>
      parseDescriptors(
        serialUsbDescription({ face: 'usb', vendorId, productId: 1 }, '').descriptors,
      )?.vendorId;
    expect([0x2e8a, 0x0403].map(vendorOf)).toEqual([0x2e8a, 0x2341]);
  });
});

test.each([
  [0x2710, 300],
  [0x4138, 9600],
  [0x809c, 19_200],
  [0xc04e, 38_400],
  [0x001a, 115_200],
  [0x000c, 250_000],
  [0x0001, 2_000_000],
  [0x0000, 3_000_000],
])('the FTDI divisor %i is %i baud', (divisor, rate) => {
  expect(ftdiBaudRate(divisor, 0)).toBe(rate);
});

test('serial chips have their traffic put into words', () => {
  const coding = {
    type: 'control',
    requestType: 0x21,
    request: 0x20,
    value: 0,
    index: 0,
    length: 0,
  } as const;
  expect(
    usbDecoder(cdc).request({ ...coding, data: Uint8Array.of(0x80, 0x25, 0, 0, 0, 1, 8) }).summary,
  ).toBe('SET_LINE_CODING 9600 8O1');
  const ftdi = usbDecoder(serialUsbDescription({ face: 'usb', chip: 'ftdi' }, ''));
  const read = { type: 'read', endpoint: 0x81, length: 64 } as const;
  expect(ftdi.reply(read, { status: 'ok', data: Buffer.from('1`hi') })?.summary).toBe(
    'IN 0x81: "hi"',
  );
});

test.each([
  [{}, 'a USB device needs interfaces, or camera'],
  [
    { interfaces: [{ endpoints: [{ address: 1 }, { address: 1 }] }] },
    'two endpoints have the address 0x01',
  ],
  [
    { interfaces: [{ endpoints: [{ address: 1 }] }], replies: [{ on: 1 }] },
    'replies[0].on: no interface has an IN endpoint 0x01',
  ],
  [{ camera: { folder: 'no such folder' } }, 'is not a folder'],
])('a peripheral file with %j is refused', (keys, message) => {
  const file = schema.parse({ vendorId: 1, productId: 2, ...keys });
  expect(() => create(file, { clock: new VirtualClock(), name: 'Mine' }, '.')).toThrow(message);
});

test("a camera serves a user's folder, and leaves it as it is", () => {
  const picture = scratchFile('a.png', createCanvas(400, 100).toBuffer('image/png'));
  writeFileSync(join(dirname(picture), 'b.jpg'), 'damaged');
  const card = new Card();
  addFolder(card, dirname(picture));
  const camera = new PtpResponder({ vendorId: 1, productId: 2 }, card);
  const ask = (operation: number, parameter: number) =>
    camera.answer(operation, [parameter], NO_BYTES);
  expect(ask(Operation.GetObject, 1).code).toBe(Response.SessionNotOpen);
  ask(Operation.OpenSession, 1);
  expect(decode(objectDataset, ask(Operation.GetObjectInfo, 1).data ?? NO_BYTES)).toMatchObject({
    name: 'a.png',
    width: 400,
    thumbWidth: 160,
    thumbHeight: 40,
  });
  expect(ask(Operation.GetThumb, 2).code).toBe(Response.NoThumbnailPresent);
  expect(ask(Operation.DeleteObject, 1).code).toBe(Response.OK);
  expect(existsSync(picture)).toBe(true);
});

test.each([
  ['linux', LibusbError.ACCESS, 'ATTR{idVendor}=="0403", ATTR{idProduct}=="6001"'],
  ['darwin', LibusbError.ACCESS, 'Privacy & Security'],
  ['win32', LibusbError.NOT_SUPPORTED, 'WinUSB'],
  ['linux', LibusbError.BUSY, 'Close the other program'],
])('on %s, libusb error %i comes with its fix', (platform, errno, fix) => {
  expect(problemOf({ errno }, { idVendor: 0x403, idProduct: 0x6001 }, platform).fix).toContain(fix);
});
