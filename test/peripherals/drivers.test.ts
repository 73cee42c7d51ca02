import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { sourceOf } from '../../src/main/lab/peripherals/sources';
import { hostClock } from '../../src/main/peripherals/clock';
import { Drivers } from '../../src/main/peripherals/drivers/Drivers';
import { Hub } from '../../src/main/peripherals/Hub';
import { explainOpenFailure } from '../../src/main/peripherals/serial/port-problems';
import { ToolAccess } from '../../src/main/peripherals/ToolAccess';
import { eventually, temporaryFolder } from '../support/lab';

let script: string;

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'dreamlab-driver-'));
  script = join(outDir, 'driver.cjs');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    build: {
      ssr: 'test/peripherals/failing-driver.ts',
      outDir,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'driver.cjs' } },
    },
  });
  return () => rmSync(outDir, { recursive: true });
});

function setUp(longestSilence = 30_000) {
  const drivers = new Drivers({ script, longestSilence });
  const hub = new Hub(hostClock);
  const mark = join(temporaryFolder(), 'mark');
  onTestFinished(async () => void (await Promise.all([hub.close(), drivers.close()])));
  const station = hub.add(sourceOf(`serial:${mark}`, hostClock, drivers));
  const tools = new ToolAccess(hub);
  const ask = (type: string) => tools.ask(station, { type });
  return { drivers, station, tools, mark, ask };
}

test.each([
  ['abort', 30_000, /^The serial driver crashed/],
  ['throw', 30_000, /^The serial driver crashed \(Error: the library tripped\)/],
  ['hang', 3000, /^The serial driver stopped answering/],
])('a driver that meets a %s is reported and started again', async (way, silence, message) => {
  const { drivers, station, ask } = setUp(silence);
  const crashes = [];
  drivers.on('crashed', (problem) => crashes.push(problem));
  expect(await ask(way)).toMatchObject({ ok: false, failure: 'detached' });
  expect(crashes[0]).toMatchObject({ message: expect.stringMatching(message), fix: /doctor/ });
  await eventually(() => expect(station.phase).toBe('open'));
  expect(await ask('signal')).toEqual({ ok: true, value: null });
});

test('hardware is given back when its last user leaves', async () => {
  const { station, tools, mark } = setUp();
  await tools.hold(station);
  expect(existsSync(mark)).toBe(false);
  tools.release(station);
  await station.released();
  expect(existsSync(mark)).toBe(true);
});

test('hardware is given back when the lab goes without a word', async () => {
  const { drivers, mark } = setUp();
  await drivers.open(`serial:${mark}`);
  await drivers.close();
  expect(existsSync(mark)).toBe(true);
});

test('a bus that is unavailable says why, and spares the others', async () => {
  const { drivers } = setUp();
  await Promise.all(['usb', 'ble', 'serial'].map((bus) => drivers.watch(bus)));
  expect(drivers.problems.get('ble')).toMatchObject({ fix: 'Plug one in' });
  expect(drivers.problems.get('usb').message).toMatch(/library does not load/);
  expect(drivers.problems.get('usb').fix).toMatch(/--include=optional/);
  expect([[...drivers.watched], [...drivers.found.keys()]]).toEqual([['serial'], ['serial:board']]);
});

test.each([
  ['linux', 'Error: Permission denied, cannot open /dev/x', /no permission/, /dialout/],
  ['darwin', 'Error: Operation not permitted, cannot open /dev/x', /no permission/, /Privacy/],
  ['darwin', 'Error: Resource busy, cannot open /dev/x', /is busy/, /lsof/],
  ['win32', 'Opening COM3: Access denied', /is busy/, /^Close the program that has it open,/],
  ['win32', 'Opening COM3: File not found', /no serial port/, /Plug it in/],
])('on %s, "%s" has a fix', (platform, said, message, fix) => {
  const problem = explainOpenFailure('/dev/x', said, platform);
  expect(problem.message).toMatch(message);
  expect(problem.fix).toMatch(fix);
});
