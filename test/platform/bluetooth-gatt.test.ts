import { describe, expect, test } from 'vitest';
import { startRadio } from '../support/bluetooth';
import { dreamlab, run, scratchFile } from '../support/command';
import { startDevice } from '../support/device';

const CONNECTED = ['state 2 status 0 on binder', 'discovered 0'];
const lost = (status: number) => `state 0 status ${status} on binder`;
const THERMOMETER = `
bus: ble
name: Thermometer
mtu: 64
services:
  - uuid: "1809"
    characteristics:
      - uuid: "2a1c"
        properties: [indicate]
        sends: { every: 200, values: [{ hex: "00 6e 01 00 ff" }, { hex: "00 6f 01 00 ff" }] }
      - uuid: "2a21"
        properties: [read, write]
        value: { hex: "05" }
        descriptors: [{ uuid: "2901", value: "Hi" }]
        replies: [{ when: { hex: "09" }, on: "2a1d", value: { hex: "aa" } }]
      - { uuid: "2a1d", properties: [notify] }
      - { uuid: "2a25", properties: [read], status: 5 }
`;

async function attached(level: number, spec = 'virtual:heart-rate') {
  const radio = await startRadio(level);
  const peripheral = await radio.attach(spec, { millis: 0 });
  return { radio, peripheral, address: peripheral.peripheral.description.address };
}

async function connected(level: number, spec?: string) {
  const all = await attached(level, spec);
  expect(await all.radio.run(`Gatt.connect ${all.address}`)).toEqual(CONNECTED);
  return all;
}

describe('a GATT client', () => {
  test('discovers, reads, writes and is notified', async () => {
    const { radio, peripheral, address } = await connected(18);
    expect(await radio.run('Gatt.tree; Gatt.connected; Gatt.formats')).toEqual([
      'tree: 1800[ 2a00:2 2a01:2 ]1801[ 2a05:32+2902 ]180d[ 2a37:16+2902 2a38:2 2a39:8 ]180f[ 2a19:18+2902 ]180a[ 2a29:2 2a24:2 ]',
      `connected: [${address}]`,
      'formats: -2 65534 36.6 null 92feffff -36.6',
    ]);
    expect(await radio.run('Gatt.read 2a37; Gatt.read 2a19')).toEqual([
      'read: false',
      'read: true',
      'read 2a19 57 status 0',
    ]);
    expect(await radio.run('Gatt.write 2a39 02')).toEqual(['write: true', 'wrote 2a39 status 128']);
    await peripheral.control({ type: 'rssi', rssi: -71 });
    expect(await radio.run('Gatt.rssi')).toEqual(['rssi -71']);

    // Notifications take both the local switch and the descriptor.
    await peripheral.control({ type: 'pulse', beatsPerMinute: 60 });
    expect(await radio.run('Gatt.listen 2a19; Gatt.configure 2a37 0100', 1500)).toEqual([
      'configure: true',
      'configured 2a37 status 0',
    ]);
    await peripheral.control({ type: 'set', uuid: '2a19', value: Uint8Array.of(1) }, 0);
    expect(await radio.run('Gatt.listen 2a37', 2000)).toEqual(
      Array(2).fill('changed 2a37 163c0004'),
    );
    expect(peripheral.traffic.map(({ summary }) => summary)).toContain(
      'Heart Rate Measurement: 60 bpm, RR 1000 ms',
    );
  });

  test.each([18, 34])(
    'refuses a second operation until the first has had its callback, on %i',
    async (level) => {
      const { radio } = await connected(level);
      expect(await radio.run('Gatt.read 2a19')).toContain('read: true');
      expect(radio.rules()).toEqual([]);
      expect(await radio.run('Gatt.read 2a19; Gatt.read 2a38')).toEqual([
        'read: true',
        'read: false',
        'read 2a19 57 status 0',
      ]);
      expect(await radio.run('Gatt.configure 2a19 0100; Gatt.configure 2a37 0100')).toEqual([
        'configure: true',
        'configure: false',
        'configured 2a19 status 0',
      ]);
      expect(await radio.run('Gatt.read 2a38')).toEqual(['read: true', 'read 2a38 01 status 0']);
      expect(radio.rules()).toEqual(['one-gatt-operation-at-a-time']);
    },
  );

  test('a write with no response is cut to the MTU, and a throwing callback is only logged', async () => {
    const { radio } = await connected(23, 'virtual:nordic-uart');
    const long = '41'.repeat(30);
    await radio.run('Gatt.listen 0003; Gatt.configure 0003 0100');
    expect(await radio.run('Gatt.write 0002 ff')).toContain('changed 0003 ff');
    expect(radio.log('BluetoothGatt')[0]).toBe('Unhandled exception in callback');
    expect(await radio.run(`Gatt.write 0002 ${long}`)).toEqual([
      'write: true',
      'wrote 0002 status 0',
      `changed 0003 ${long.slice(0, 40)}`,
    ]);
    expect(await radio.run('Gatt.mtu 100')).toEqual(['mtu 100']);
    expect(await radio.run(`Gatt.write 0002 ${long}`)).toContain(`changed 0003 ${long}`);
  });

  test("follows a file's indications, descriptors, replies, errors and MTU", async () => {
    const { radio } = await connected(34, scratchFile('thermometer.yaml', THERMOMETER));
    expect(await radio.run('Gatt.listen 2a1c; Gatt.configure 2a1c 0100')).toHaveLength(2);
    expect((await radio.run('Gatt.configure 2a1c 0200')).slice(2)).toEqual([
      'changed 2a1c 006e0100ff',
      'changed 2a1c 006f0100ff',
    ]);
    await radio.run('Gatt.configure 2a1c 0000');
    expect(await radio.run('Gatt.describe 2a21 2901')).toContain('described 4869 status 0');
    expect(await radio.run('Gatt.read 2a25')).toContain('read 2a25 null status 5');
    expect(await radio.run('Gatt.parcelled')).toEqual([
      'parcelled: 1809[ 2a1c:32+2902 2a21:10+2901 2a1d:16+2902 2a25:2 ]',
    ]);
    expect(await radio.run('Gatt.mtu 30')).toEqual(['mtu 64']);
    await radio.run('Gatt.listen 2a1d; Gatt.configure 2a1d 0100');
    expect(await radio.run('Gatt.begin; Gatt.write 2a21 0901')).toEqual([
      'write: true',
      'wrote 2a21 status 0',
    ]);
    expect(await radio.run('Gatt.execute')).toEqual(['executed 0', 'changed 2a1d aa']);
    expect(await radio.run('Gatt.read 2a21')).toContain('read 2a21 0901 status 0');
  });

  test.each([
    [32, ['read: true', 'configure: NoSuchMethodException', 'read 2a19 57 status 0']],
    [33, ['read: true', 'configure: 201', 'read value 57']],
  ])('has the forms that carry a value from 33: on %i', async (level, expected) => {
    const { radio, peripheral, address } = await attached(level);
    expect(await radio.run(`NewGatt.connect ${address}`)).toContain('state 2 status 0 on main');
    expect(await radio.run('NewGatt.read 2a19; NewGatt.configure 2a19 0100')).toEqual(expected);
    if (level < 33) return;
    expect(await radio.run('NewGatt.write 2a38 01; NewGatt.write 2a39 01')).toEqual([
      'write: 200',
      'write: 0',
      'wrote 2a39 status 0',
    ]);
    await radio.run('NewGatt.listen 2a19; NewGatt.configure 2a19 0100');
    await peripheral.control({ type: 'set', uuid: '2a19', value: Uint8Array.of(9) });
    expect(await radio.news()).toEqual(['changed value 09']);
  });
});

describe('a connection', () => {
  test('ends with a status that says why', async () => {
    const { radio, peripheral, address } = await connected(26);
    const reconnect = async () =>
      expect(await radio.run(`Gatt.close; Gatt.connect ${address}`)).toEqual(CONNECTED);
    expect(await radio.run('Gatt.disconnect')).toEqual([lost(0)]);
    await reconnect();
    await peripheral.control({ type: 'disconnect' });
    expect(await radio.news()).toEqual([lost(19)]);
    await reconnect();
    await peripheral.setFaults({ stalled: true });
    expect(await radio.run('Gatt.read 2a19', 31_000)).toEqual([
      'read: true',
      'read 2a19 null status 133',
      lost(22),
    ]);
    await peripheral.setFaults({ stalled: false, gatt133: true });
    expect(await radio.run(`Gatt.connect ${address}`)).toEqual([lost(133)]);
    await peripheral.setFaults({ gatt133: false });
    await reconnect();
    await peripheral.setFaults({ outOfRange: true });
    expect(await radio.news()).toEqual([lost(8)]);
    await peripheral.setFaults({ outOfRange: false }, 3000);
    expect(await radio.news()).toEqual([]);
    await reconnect();
    expect(await radio.run('Adapter.disable')).toEqual(['disable: true', lost(22)]);
  });

  test.each([
    [34, 133],
    [35, 147],
  ])('to nothing times out on %i with status %i', async (level, status) => {
    const radio = await startRadio(level);
    expect(await radio.run('Gatt.connect C0:00:00:00:00:09', 29_000)).toEqual([]);
    expect(await radio.news(2000)).toEqual([lost(status)]);
  });

  test('with autoConnect waits for the peripheral, again after each loss', async () => {
    const { radio, peripheral, address } = await attached(21);
    await peripheral.setFaults({ unplugged: true });
    expect(await radio.run(`Gatt.await ${address}`, 60_000)).toEqual([]);
    for (const unplugged of [false, true, false]) await peripheral.setFaults({ unplugged });
    expect(await radio.news()).toEqual([...CONNECTED, lost(8), ...CONNECTED]);
  });

  test('ends with the process that made it', async () => {
    const { radio, peripheral } = await connected(21);
    await radio.handle.send({ type: 'forceStop', package: radio.package });
    await radio.advance();
    expect(peripheral.traffic.map(({ summary }) => summary)).toContain('Disconnect');
  });
});

describe('the heart-rate sample', () => {
  const SAMPLE = 'resources/samples/heart-rate/app.apk';

  test('asks for permission, connects by itself, and comes back after a loss', async () => {
    const device = await startDevice('phone@29');
    const monitor = await device.attach('virtual:heart-rate');
    await monitor.control({ type: 'pulse', beatsPerMinute: 131 });
    await device.install(SAMPLE);
    await device.launch();
    await device.tap('Allow');
    expect(await device.texts()).toEqual(
      expect.arrayContaining(['Connected to Dreamlab HRM', '131', '87%']),
    );
    await monitor.setFaults({ outOfRange: true });
    expect((await device.view('#status')).text).toContain('status 8');
    await monitor.control({ type: 'pulse', beatsPerMinute: 300 }, 0);
    await monitor.setFaults({ outOfRange: false }, 7000);
    expect((await device.view('#pulse')).text).toBe('300');
  });

  test('is run until it shows a text, which fails with nothing attached', async () => {
    const options = ['--device', 'phone@18', '--until', '87%', '--for', '10s'];
    const found = await run(SAMPLE, ...options, '--attach', 'virtual:heart-rate');
    expect(found).toMatchObject({ status: 0, runs: [{ outcome: 'ok' }] });
    expect(found.runs[0].frames).toBeLessThan(60);
    expect(await run(SAMPLE, ...options)).toMatchObject({
      status: 1,
      runs: [{ outcome: 'failed' }],
    });
  });

  test('shows the same reading on two devices that share one monitor', async () => {
    const devices = [await startDevice('phone@18'), await startDevice('tablet@22')];
    const monitor = await devices[0].attach('virtual:heart-rate');
    await monitor.attach(devices[1]);
    for (const device of devices) {
      await device.install(SAMPLE);
      await device.launch();
    }
    await monitor.control({ type: 'pulse', beatsPerMinute: 99 }, 1500);
    for (const device of devices) expect((await device.view('#pulse')).text).toBe('99');
  });
});

describe('a peripheral file', () => {
  test('that is a clone has the same tree, values and errors', async () => {
    const original = scratchFile('thermometer.yaml', THERMOMETER);
    const { stdout } = await dreamlab('peripherals', '--clone', original);
    const answers: string[][] = [];
    for (const file of [original, scratchFile('clone.yaml', stdout)]) {
      const { radio, address } = await connected(23, file);
      const lines = [address];
      for (const command of ['tree', 'read 2a21', 'read 2a25', 'describe 2a21 2901', 'mtu 500'])
        lines.push(...(await radio.run(`Gatt.${command}`)));
      answers.push(lines);
    }
    expect(answers[1]).toEqual(answers[0]);
    expect(answers[1]).toContain('read 2a21 05 status 0');
  });

  test.each([
    ['uuid: "1809"', 'uuid: 1809', 'Expected a UUID in quotes'],
    ['on: "2a1d"', 'on: "2a1e"', '2a21 replies on 2a1e'],
    ['[indicate]', '[read]', 'needs the property notify or indicate'],
  ])('with %s as %s is refused', async (right, wrong, message) => {
    const file = scratchFile('wrong.yaml', THERMOMETER.replace(right, wrong));
    expect(await dreamlab('peripherals', '--clone', file)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
