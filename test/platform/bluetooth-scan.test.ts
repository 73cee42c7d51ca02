import { describe, expect, test } from 'vitest';
import { startRadio } from '../support/bluetooth';
import { scratchFile } from '../support/command';

const NEARBY = ['BLUETOOTH_SCAN', 'BLUETOOTH_CONNECT'];
const MONITOR = '1 Dreamlab HRM -55 null on main';
const BEACON = `
bus: ble
name: Beacon
address: "C0:00:00:00:00:01"
rssi: -80
advertising:
  connectable: false
  manufacturerData: [{ company: 0x59, data: { hex: "12 34" } }]
  serviceData: [{ uuid: "feaa", data: { hex: "10 20" } }]
`;
const distinct = (lines: string[]) => [...new Set(lines)].sort();

async function withMonitor(...args: Parameters<typeof startRadio>) {
  const radio = await startRadio(...args);
  const monitor = await radio.attach('virtual:heart-rate', { millis: 0 });
  return { radio, monitor, address: monitor.peripheral.description.address };
}

describe('what a scan needs', () => {
  test('no location permission: results on 22, and only a log line from 23', async () => {
    const old = await withMonitor(22, { target: 23, granted: [] });
    expect((await old.radio.run('OldScans.start'))[1]).toMatch(/^found /);
    expect(old.radio.rules()).toEqual([]);

    const { radio } = await withMonitor(23, { granted: [] });
    expect(await radio.run('OldScans.start')).toEqual(['start: true']);
    expect(radio.log('BluetoothUtils')).toEqual([
      expect.stringContaining('ACCESS_COARSE_LOCATION'),
    ]);
    expect(radio.rules()).toEqual(['bluetooth-scan-needs-location']);
  });

  test.each([
    [28, 29],
    [29, 28],
  ])('coarse location is enough on %i with target %i', async (level, target) => {
    const { radio } = await withMonitor(level, { target, granted: ['ACCESS_COARSE_LOCATION'] });
    expect(distinct(await radio.run('Scans.start'))).toEqual([MONITOR]);
  });

  test('with device and target 29, results wait for fine location', async () => {
    const { radio } = await withMonitor(29, { granted: ['ACCESS_COARSE_LOCATION'] });
    expect(await radio.run('Scans.start; Adapter.discover')).toEqual(['discover: false']);
    expect(radio.rules()).toContain('bluetooth-scan-needs-fine-location');
    await radio.grant('ACCESS_FINE_LOCATION');
    expect(distinct(await radio.news(300))).toEqual([MONITOR]);
  });

  test.each([
    [30, 31],
    [31, 30],
  ])('the older permissions do on %i with target %i', async (level, target) => {
    const { radio, address } = await withMonitor(level, {
      target,
      granted: ['ACCESS_FINE_LOCATION'],
    });
    expect(distinct(await radio.run('Scans.start'))).toEqual([MONITOR]);
    expect(await radio.run(`Scans.stop; Adapter.name ${address}`)).toEqual(['name: Dreamlab HRM']);
  });

  test('with device and target 31, a missing permission is an exception that names it', async () => {
    const { radio, address } = await withMonitor(31, { granted: ['ACCESS_FINE_LOCATION'] });
    const needs = (name: string) =>
      expect.stringMatching(`^java.lang.SecurityException: .*android.permission.BLUETOOTH_${name}`);
    const enable = 'Adapter.open android.bluetooth.adapter.action.REQUEST_ENABLE';
    expect(
      await radio.run(
        `Scans.start; Adapter.name ${address}; Gatt.connect ${address}; ${enable}; Adapter.state`,
      ),
    ).toEqual([needs('SCAN'), needs('CONNECT'), needs('CONNECT'), needs('CONNECT'), 'state: 12']);
    expect(radio.rules()).toEqual(['bluetooth-runtime-permissions']);
    for (const permission of NEARBY) await radio.grant(permission);
    expect(await radio.run('Scans.start')).toContain(MONITOR);
    expect(await radio.run(`Scans.stop; Adapter.name ${address}`)).toEqual(['name: Dreamlab HRM']);
  });

  test.each([true, false])(
    'neverForLocation %s, with no location permission',
    async (neverForLocation) => {
      const { radio } = await withMonitor(33, { granted: NEARBY, neverForLocation });
      expect(distinct(await radio.run('Scans.start'))).toEqual(neverForLocation ? [MONITOR] : []);
    },
  );

  test('before 31, scanning needs BLUETOOTH_ADMIN, and everything needs BLUETOOTH', async () => {
    const radio = await startRadio(19, { without: 'BLUETOOTH_ADMIN' });
    expect(await radio.run('Adapter.state; OldScans.start')).toEqual([
      'state: 12',
      expect.stringMatching(/SecurityException: Need BLUETOOTH_ADMIN/),
    ]);
    const bare = await startRadio(19, { without: 'BLUETOOTH' });
    expect(await bare.run('Adapter.state')).toEqual([
      expect.stringMatching(/SecurityException: Need BLUETOOTH permission/),
    ]);
  });

  test('location has to be on', async () => {
    const { radio } = await withMonitor(28);
    await radio.run('Adapter.open android.settings.LOCATION_SOURCE_SETTINGS');
    await radio.tap('Off');
    await radio.press(4);
    expect(await radio.run('Adapter.location; Scans.start')).toEqual([
      'result 0',
      'location: false',
    ]);
    expect(radio.rules()).toEqual(['bluetooth-scan-needs-location-on']);
  });

  test('getBluetoothLeScanner kills a running app on 20, and works on 21', async () => {
    const old = await startRadio(20);
    expect(await old.run('Adapter.state')).toEqual(['state: 12']);
    old.allowProblems = true;
    await old.run('Adapter.scanner');
    expect(old.problems).toMatchObject([
      {
        kind: 'crashed',
        summary: expect.stringMatching(/NoSuchMethodError.*getBluetoothLeScanner/),
      },
    ]);
    expect(await (await startRadio(21)).run('Adapter.scanner')).toEqual(['scanner: true']);
  });

  test.each([
    [23, [MONITOR]],
    [24, []],
  ])('a sixth scan in 30 seconds on %i', async (level, results) => {
    const { radio } = await withMonitor(level);
    expect(
      distinct(await radio.run(`${'Scans.start; Scans.stop; '.repeat(5)}Scans.start`)),
    ).toEqual(results);
  });
});

describe('what a scan gives', () => {
  test.each([
    [18, 'binder'],
    [21, 'main'],
  ])('startLeScan on %i gives the raw record on the %s thread', async (level, thread) => {
    const { radio, address } = await withMonitor(level);
    await radio.attach('virtual:nordic-uart');
    const record = `02010603030d180d09${Buffer.from('Dreamlab HRM').toString('hex')}`.padEnd(
      124,
      '0',
    );
    expect(distinct(await radio.run('OldScans.start 180d'))).toEqual([
      `found ${address} -55 on ${thread} ${record}`,
      'start: true',
    ]);
    expect(await radio.run('OldScans.start; OldScans.stop')).toEqual(['start: false']);
  });

  test('filters', async () => {
    const { radio } = await withMonitor(23);
    await radio.attach(scratchFile('beacon.yaml', BEACON));
    const beacon = '1 Beacon -80 1234 on main';
    const found = async (filters: string) =>
      distinct(await radio.run(`Scans.stop; ${filters}; Scans.start`));
    expect(await found('Scans.service 180d')).toEqual([MONITOR]);
    expect(await found('Scans.name Beacon; Scans.service 180d')).toEqual([beacon, MONITOR]);
    expect(await found('Scans.address C0:00:00:00:00:01')).toEqual([beacon]);
    expect(await found('Scans.maker 1200 ff00')).toEqual([beacon]);
    expect(await found('Scans.data feaa 10')).toEqual([beacon]);
    expect(await found('Scans.maker 1200 ffff; Scans.data feaa 11')).toEqual([]);
    expect(await radio.run('Scans.start')).toEqual(['failed 1']);
  });

  test('settings: power, first and lost matches, and batches', async () => {
    const { radio, monitor } = await withMonitor(23);
    expect(await radio.run('Scans.start', 5000)).toHaveLength(50);
    expect(await radio.run('Scans.stop; Scans.mode 0; Scans.start', 5000)).toHaveLength(5);
    expect(await radio.run('Scans.stop; Scans.mode -1; Scans.start')).toEqual([]);
    expect(await radio.run('Scans.stop; Scans.mode 2; Scans.type 6; Scans.start')).toEqual([
      MONITOR.replace('1', '2'),
    ]);
    await monitor.setFaults({ outOfRange: true }, 11_000);
    expect(await radio.news()).toEqual([MONITOR.replace('1', '4')]);
    await monitor.setFaults({ outOfRange: false }, 0);
    expect(
      await radio.run('Scans.stop; Scans.type 1; Scans.delay 1000; Scans.start', 2500),
    ).toEqual(['batch of 1', 'batch of 1']);
  });

  test('results go to a PendingIntent', async () => {
    const { radio } = await withMonitor(26);
    expect(distinct(await radio.run('Scans.startForIntent'))).toEqual(['intent Dreamlab HRM']);
  });
});
