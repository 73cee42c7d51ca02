import { describe, expect, test } from 'vitest';
import { scratchFile } from '../support/command';
import { Key, startDevice, type TestDevice } from '../support/device';

const DIAL = 'test/apps/usb/dial.yaml';
const GRANTED = 'answer true for /dev/bus/usb/001/002, opens true';
const DENIED = 'answer false for /dev/bus/usb/001/002, opens false';

async function plugIn(spec: string, app: string, peripheral: string, activity?: string) {
  const device = await startDevice(spec);
  await device.install(app);
  const plug = await device.attach(peripheral);
  if (activity) await device.launch(activity);
  return { device, plug, said: () => device.log('usb') };
}

const shown = async (device: TestDevice) => (await device.views()).map(({ text }) => text);
const ask = (spec: string, activity: string) => plugIn(spec, 'usb', 'virtual:usb-serial', activity);

const deviceFile = (productId: number, ...interfaces: object[]) =>
  scratchFile(
    'device.json',
    JSON.stringify({ bus: 'usb', vendorId: 0x1209, productId, interfaces }),
  );

describe('permission', () => {
  test('for a video device needs the camera permission from level 28', async () => {
    const webcam = deviceFile(3, { class: 14 });
    expect(await shown((await plugIn('phone@27', 'usb', webcam, '.Ask')).device)).toContain('OK');
    expect((await plugIn('phone@28', 'usb', webcam, '.Ask')).said()).toEqual([DENIED]);
  });

  test.each([
    [28, 'serial DL000001'],
    [29, 'serial refused'],
  ])('is lacking at first, and on level %i the app gets: %s', async (level, serial) => {
    const { said } = await ask(`phone@${level}`, '.Descriptors');
    expect(said().slice(-2)).toEqual(['permission false, opens false', serial]);
  });

  test('is asked in a dialog that pauses the app, and lasts until the device is unplugged', async () => {
    const { device, plug, said } = await ask('phone@34', '.Ask');
    expect(await shown(device)).toContain('Allow Probe to access USB serial (CDC-ACM)?');
    await device.tap('OK');
    expect(said()).toEqual([GRANTED]);
    expect(device.log('life').slice(-2)).toEqual(['pause', 'resume']);
    await device.launch('.Ask');
    expect(said()).toEqual([GRANTED, GRANTED]);
    await plug.detach();
    await plug.attach();
    await device.launch('.Descriptors');
    expect(said()).toContain('permission false, opens false');
  });

  test('is denied by Cancel, by Back and by pulling the cable', async () => {
    const { device, plug, said } = await ask('phone@26', '.Ask');
    expect(await shown(device)).toContain('Allow the app Probe to access the USB device?');
    await device.tap('Cancel');
    await device.launch('.Ask');
    await device.press(Key.BACK);
    await device.launch('.Ask');
    await plug.detach();
    expect(said()).toEqual([DENIED, DENIED, DENIED]);
    expect(await shown(device)).not.toContain('OK');
  });

  test.each([
    ['.AskWithoutMutability', 31, /IllegalArgumentException.*FLAG_IMMUTABLE or FLAG_MUTABLE/s],
    [
      '.ListenWithoutExportFlag',
      34,
      /SecurityException.*RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED/s,
    ],
  ])('%s works until level %i', async (activity, level, refusal) => {
    const before = await ask(`phone@${level - 1}`, activity);
    await before.device.tap('OK');
    expect(before.said()).toEqual([GRANTED]);
    const after = await ask(`phone@${level}`, activity);
    expect(after.said().join()).toMatch(refusal);
    expect(after.device.log('Dreamlab').join()).toMatch(/Rule [\w-]+:/);
    if (level === 34) expect(after.device.log('life')).toContain('listens for detach');
  });
});

describe('plugging in', () => {
  test('offers the app whose filter matches, and opens it unasked once it is the default', async () => {
    const { device, plug, said } = await plugIn('phone@19', 'usb', DIAL);
    expect(await shown(device)).toContain('Open Probe when this USB device is connected?');
    await device.tap('Cancel');
    await plug.detach();
    await plug.attach();
    await device.tap('Use by default for this USB device');
    await device.tap('OK');
    await plug.detach();
    await plug.attach();
    expect(said()).toEqual(
      [3, 4].map(
        (address) => `opened for /dev/bus/usb/001/00${address}, listed true, permission true`,
      ),
    );
    await device.handle.send({ type: 'clearData', package: device.package });
    await plug.detach();
    await plug.attach();
    expect(await shown(device)).toContain('OK');
  });

  test('lets the user choose among several apps', async () => {
    const device = await startDevice('phone@29');
    await device.install('resources/samples/serial-terminal/app.apk');
    await device.install('usb');
    await device.attach(deviceFile(7, { class: 3 }, { class: 2, subclass: 2 }));
    expect(await shown(device)).toEqual(expect.arrayContaining(['Serial Terminal', 'Probe']));
    await device.tap('Probe');
    expect(device.log('usb').join()).toContain('permission true');
  });

  test('offers nothing where only a part of a filter matches', async () => {
    const { device } = await plugIn('phone@19', 'usb', 'virtual:usb-serial');
    await device.attach('test/apps/usb/gadget.yaml');
    expect(await shown(device)).not.toContain('OK');
  });
});

describe('an accessory', () => {
  test('opens an app of the add-on library on level 10, and fails its read when unplugged', async () => {
    const { device, plug, said } = await plugIn('phone@10', 'usb-accessory', 'virtual:accessory');
    await device.tap('OK');
    await plug.control({ type: 'send', data: Buffer.from('knock') });
    await plug.detach();
    expect(said()).toEqual([
      'Echo listed true',
      'heard hello',
      'heard knock',
      'read failed: EIO (I/O error)',
    ]);
  });

  test('may be any serial port, and an app with an old target asks for it without flags', async () => {
    const device = await startDevice('phone@34');
    await device.install('usb-accessory');
    await device.attach('virtual:usb-serial', { face: 'accessory' });
    await device.launch('.Ask');
    await device.tap('OK');
    expect(device.log('usb')).toEqual([
      'serial DL000001',
      'refused',
      'opens twice false',
      'heard hello',
    ]);
  });
});
