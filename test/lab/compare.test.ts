import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { align } from '@shared/compare/align';
import { Comparison } from '@shared/compare/Comparison';
import type { SessionRecord } from '@shared/session/records';
import { parseDeviceSpec } from '../../src/main/lab/device-spec';
import { HeadlessDevice } from '../../src/main/lab/headless-run';
import { dreamlab } from '../support/command';

const APP = 'test/apps/compare/app.apk';
const SCREENS = ['Scanner', 'Careful', 'Sharing', 'Tags', 'Branching', 'Hiding', 'Greeting'];
const [OLD, NEW, GERMAN_TV] = [1, 2, 3];

const records: SessionRecord[] = [];
const comparison = new Comparison();

function findings(screen: string, devices?: number[]) {
  return comparison.report({ devices }).findings.filter(({ action }) => action.endsWith(screen));
}

beforeAll(async () => {
  const specs = await Promise.all(['phone@19', 'phone@24', 'tv@24'].map(parseDeviceSpec));
  specs[2] = { ...specs[2], profile: { ...specs[2].profile, locale: 'de-DE', height: 640 } };
  const plan = {
    apk: readFileSync(APP),
    package: 'test.compare',
    millis: 500,
    screenshots: false,
    record: { sink: (record: SessionRecord) => records.push(record), startedAt: 0 },
  };
  await Promise.all(
    specs.map(async (spec, index) => {
      const device = new HeadlessDevice(spec, plan, index + 1);
      for (const name of ['Main', ...SCREENS.map((screen) => `Screens$${screen}`)])
        await device.run({ kind: 'activity', name: `test.compare.${name}` });
      await device.close();
    }),
  );
  for (const record of records) comparison.add(record);
}, 60_000);

test('a device tells of its processes and callbacks', () => {
  const told = records
    .flatMap((record) =>
      record.type === 'lifecycle' && record.device === OLD ? record.lifecycle : [],
    )
    .map(({ kind, component, event }) => `${kind} ${component} ${event}`);
  expect(told.slice(0, 4)).toEqual([
    'process test.compare started',
    'activity test.compare/.Main onCreate',
    'activity test.compare/.Main onStart',
    'activity test.compare/.Main onResume',
  ]);
  expect(told.slice(4, 8).sort()).toEqual([
    'process test.compare died',
    'receiver test.compare/.Screens$Listener onReceive test.compare.PING',
    'service test.compare/.Screens$Worker onCreate',
    'service test.compare/.Screens$Worker onStartCommand',
  ]);
});

test('size, theme, hashes, pids and times make no finding', () => {
  const rows = comparison.columns('views').find(({ action }) => action.endsWith('Main')).columns;
  expect(rows[0].length).not.toBe(rows[2].length);
  expect(findings('Main')).toEqual([]);
});

describe('a finding', () => {
  test('is first for the first crash, with the level that brought the member', () => {
    const { devices, findings: all } = comparison.report();
    expect(findings('Scanner')).toEqual([all[0]]);
    expect(all[0]).toMatchObject({
      aspect: 'outcome',
      concerns: [OLD],
      groups: [{ devices: [OLD] }, { devices: [NEW, GERMAN_TV], lines: [] }],
      cause: {
        certainty: 'known',
        text: 'android.bluetooth.BluetoothAdapter.getBluetoothLeScanner came with API 21',
      },
    });
    expect(devices[0]).toMatchObject({ name: 'phone@19', outcome: 'crashed' });
  });

  test('names a newer member whose error the app caught', () => {
    expect(findings('Careful')).toMatchObject([
      {
        aspect: 'views',
        cause: { certainty: 'likely', text: expect.stringMatching(/setElevation.*API 21/) },
      },
    ]);
  });

  test('names a rule', () => {
    expect(findings('Sharing')).toMatchObject([
      {
        summary: expect.stringContaining('phone@24 and tv@24 crashed: SecurityException'),
        cause: { certainty: 'likely', rule: 'world-accessible-files-refused' },
      },
    ]);
  });

  test('names missing hardware', () => {
    expect(findings('Tags')).toMatchObject([
      {
        concerns: [GERMAN_TV],
        cause: { text: 'The app asked for android.hardware.nfc, which tv@24 lacks' },
      },
    ]);
  });

  test('names the locale', () => {
    expect(findings('Greeting')).toMatchObject([
      {
        summary: 'tv@24 showed “Guten Tag”; phone@19 and phone@24 showed “Hello”',
        cause: {
          certainty: 'likely',
          text: expect.stringContaining('locale (de-DE against en-US)'),
        },
      },
    ]);
  });

  test('says that the cause is unknown, and blames no rule of an earlier process', () => {
    const cause = { certainty: 'unknown', text: expect.stringContaining('API level') };
    expect(findings('Branching')).toMatchObject([
      { aspect: 'lifecycle', cause },
      { aspect: 'log', cause },
    ]);
    expect(findings('Hiding')).toMatchObject([{ aspect: 'views', concerns: [OLD], cause }]);
  });

  test('holds only among the chosen devices', () => {
    const actions = comparison
      .report({ devices: [NEW, GERMAN_TV] })
      .findings.map(({ action }) => action.split('$')[1]);
    expect(actions).toEqual(['Tags', 'Greeting']);
  });
});

test('asking along the way ends in the same report', () => {
  const asked = new Comparison();
  for (const record of records) {
    asked.add(record);
    if (record.type === 'views') asked.report();
  }
  expect(asked.report()).toEqual(comparison.report());
});

test('a long session keeps its first difference, and only its last steps in detail', () => {
  const long = new Comparison();
  for (const record of records) if (record.type !== 'halt') long.add(record);
  for (let number = 100; number < 800; number++) {
    for (const device of [OLD, NEW, GERMAN_TV])
      long.add({
        type: 'step',
        device,
        time: number * 1000,
        number,
        step: { type: 'key', keyCode: 20 },
        missed: null,
      });
  }
  const [before, after] = [comparison.report(), long.report()];
  expect(after.findings).toEqual(before.findings);
  expect(after.steps).toBe(before.steps + 700);
  expect(long.columns('log').length).toBeLessThanOrEqual(500);
});

test('columns align on what the devices share', () => {
  const { columns } = comparison
    .columns('lifecycle')
    .find(({ action }) => action.endsWith('Branching'));
  const rows = align(columns).map(({ cells }) => [
    cells[1]?.text,
    cells.map((cell) => cell !== null),
  ]);
  expect(rows).toContainEqual(['Screens$Branching onResume', [true, true, true]]);
  expect(rows).toContainEqual(['Screens$Worker onCreate', [false, true, true]]);
});

test('`run` prints a refusal first, and a permission question before what follows from it', async () => {
  const heartRate = 'resources/samples/heart-rate/app.apk';
  const devices = ['phone@17', 'phone@18', 'phone@23'].flatMap((spec) => ['--device', spec]);
  const { stdout } = await dreamlab(
    'run',
    heartRate,
    ...devices,
    '--attach',
    'virtual:heart-rate',
    '--json',
  );
  const [refusal, ...rest] = JSON.parse(stdout).comparison.findings;
  expect(refusal).toMatchObject({
    concerns: [1],
    cause: { certainty: 'known', text: 'The app needs API level 18, and this device has 17' },
  });
  expect(rest.map(({ aspect }) => aspect)).toEqual(expect.arrayContaining(['views', 'traffic']));
  for (const { cause } of rest) expect(cause.rule).toMatch(/permissions/);
}, 60_000);
