import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, openLab, temporaryFolder } from '../support/lab';

const THERMOMETER = readFileSync('docs/examples/thermometer.yaml');

/** A home whose bench is empty. */
function emptyHome() {
  const home = temporaryFolder();
  const bench = { version: 1, featured: null, apps: [], devices: [] };
  writeFileSync(join(home, 'bench.json'), JSON.stringify(bench));
  return home;
}

const stateOf = (client) => client.messages.findLast(({ type }) => type === 'peripherals').state;
const listed = (client, spec) => stateOf(client).peripherals.find((each) => each.spec === spec);
const trafficOf = (client) => client.messages.flatMap(({ entries }) => entries ?? []);

test('a peripheral is shared, outlasts a restart, and passes to the device that is left', async () => {
  const { client } = await openLab(emptyHome());
  const spec = 'virtual:serial-echo';
  expect(stateOf(client)).toMatchObject({ looking: [], problems: [] });
  const one = await client.ask({ type: 'addDevice', profile: 'phone', level: 19 });
  const other = await client.ask({ type: 'addDevice', profile: 'phone', level: 29 });
  await client.ask({ type: 'watchTraffic', watching: true });
  for (const device of [one, other]) await client.ask({ type: 'attach', spec, device });
  const roles = (expected) =>
    eventually(() =>
      expect(listed(client, spec).devices.map(({ device, drives }) => [device, drives])).toEqual(
        expected,
      ),
    );
  await roles([
    [one, true],
    [other, false],
  ]);

  const request = { type: 'write', data: Uint8Array.of(104, 105) };
  expect(await client.ask({ type: 'askPeripheral', spec, request })).toMatchObject({ ok: true });
  await eventually(() =>
    expect(trafficOf(client).slice(-2)).toMatchObject([
      { device: null, summary: 'Write "hi"' },
      { device: one, summary: 'Read "hi"' },
    ]),
  );

  await client.ask({ type: 'restartDevice', device: other });
  await client.ask({ type: 'removeDevice', device: one });
  await roles([[other, true]]);
  await client.ask({ type: 'setFaults', spec, faults: { stalled: true } });
  expect(
    await client.ask({ type: 'askPeripheral', spec, request, timeoutMillis: 10 }),
  ).toMatchObject({ failure: 'timeout' });
  await client.ask({ type: 'detach', spec });
  await client.ask({ type: 'openPeripheral', spec, open: false });
  await eventually(() =>
    expect(listed(client, spec)).toMatchObject({ phase: 'idle', devices: [] }),
  );
});

test('two devices are linked, and parted from either end', async () => {
  const { client } = await openLab(emptyHome());
  const devices = [];
  for (const level of [19, 23])
    devices.push(await client.ask({ type: 'addDevice', profile: 'phone', level }));
  const links = () => stateOf(client).peripherals.filter(({ kind }) => kind === 'link');
  await client.ask({ type: 'linkDevices', bus: 'nfc', devices });
  await eventually(() => expect(links().map(({ name }) => name)).toEqual(['phone@23', 'phone@19']));
  await client.ask({ type: 'detach', spec: links()[1].spec });
  await eventually(() => expect(links()).toEqual([]));
  await expect(client.ask({ type: 'linkDevices', bus: 'usb', devices })).rejects.toThrow(/not usb/);
});

test('peripheral files are kept, and a flawed one replaces nothing', async () => {
  const home = emptyHome();
  const first = await openLab(home);
  const add = (bytes) => first.client.ask({ type: 'addPeripheralFile', name: '../t.yaml', bytes });
  expect(await add(THERMOMETER)).toBe('file:t.yaml');
  await expect(add(Buffer.from('bus: serial\neco: true'))).rejects.toThrow(/"eco"/);
  await first.lab.close();

  const { client } = await openLab(home);
  expect(listed(client, 'file:t.yaml')).toMatchObject({ name: 'Thermometer', kind: 'file' });
  await client.ask({ type: 'removePeripheralFile', spec: 'file:t.yaml' });
  expect(readdirSync(join(home, 'peripherals'))).toEqual([]);
});

test('what cannot be attached gets a message, and the lab goes on', async () => {
  const { client } = await openLab(emptyHome());
  const device = await client.ask({ type: 'addDevice', profile: 'phone', level: 19 });
  const attach = (spec, face?) => client.ask({ type: 'attach', spec, device, face });
  await expect(attach(`serial:${temporaryFolder()}/none`)).rejects.toThrow(
    /^There is no serial port .*none\. Plug it in/,
  );
  await expect(attach('docs/examples/thermometer.yaml')).rejects.toThrow(/^There is no peripheral/);
  await expect(attach('virtual:ntag213', 'rfcomm')).rejects.toThrow(/not a serial port/);
  await attach('virtual:serial-echo', 'accessory');
  await eventually(() =>
    expect(stateOf(client).peripherals.flatMap(({ devices }) => devices)).toMatchObject([
      { device, face: 'accessory' },
    ]),
  );
});
