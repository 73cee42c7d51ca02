import { expect, test } from 'vitest';
import { Key, startApp } from '../support/device';

test.each([
  ['phone@19', 'usb-serial'],
  ['phone@35', 'ftdi-serial'],
])('the terminal sample on %s talks to %s', async (spec, name) => {
  const device = await startApp(spec, 'resources/samples/serial-terminal/app.apk');
  expect(await device.texts()).toContain('No device');
  const plug = await device.attach(`virtual:${name}`);
  await device.tap('OK');
  await device.type('hello');
  await device.press(Key.ENTER);
  expect(await device.texts()).toEqual(expect.arrayContaining(['> hello', '< hello']));
  await device.tap('Hex');
  await device.type('00 ff');
  await device.tap('Send');
  expect(await device.texts()).toContain('< 00 ff');
  await device.tap('115200');
  await device.tap('9600');
  await device.tap('RTS');
  expect(plug.traffic.slice(-2).map(({ summary }) => summary)).toEqual([
    'Set 9600 baud, 8N1',
    'Set DTR on, RTS off',
  ]);
  await plug.detach();
  expect(await device.texts()).toEqual(expect.arrayContaining(['No device', 'Disconnected']));
});
