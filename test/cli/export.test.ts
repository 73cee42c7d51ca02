import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { openSession, SessionWriter } from '../../src/main/lab/session';
import { dreamlab, run, scratchFolder } from '../support/command';
import { EXPORT_APP, exportFolder, MARKUP } from '../support/export';
import { eventually } from '../support/lab';

const { record, exported, flow, pathFor } = exportFolder();
let session: string;

beforeAll(async () => {
  const steps = flow('test.export', 'launchApp', 'tapOn: <i>Go</i>', 'wait: 1s');
  const devices = ['--device', 'phone@19', '--device', 'phone@23'];
  ({ session } = await record(EXPORT_APP, ...devices, '--flow', steps));
});

async function traceOf(...args: string[]) {
  const { traceEvents } = JSON.parse(
    readFileSync(await exported(session, 'json', ...args), 'utf8'),
  );
  const named = (kind) => traceEvents.filter(({ name }) => name === kind);
  const on = (device, track) => {
    const { pid } = named('process_name').find(({ args }) => args.name === device);
    const { tid } = named('thread_name').find(
      (each) => each.pid === pid && each.args.name.startsWith(track),
    );
    return traceEvents.filter((each) => each.tid === tid && each.ph !== 'M');
  };
  return { traceEvents, devices: named('process_name').map(({ args }) => args.name), on };
}

test("a trace has a process for each device, with its frames, steps, lifecycle, log and the app's sections", async () => {
  const { devices, on } = await traceOf();
  expect(devices).toEqual(['phone@19', 'phone@23']);
  const [inner, outer] = on('phone@23', 'main');
  expect([inner.name, outer.name]).toEqual(['inner', 'outer']);
  expect([inner.dur, outer.dur].map((micros) => Math.round(micros / 10_000))).toEqual([2, 3]);
  const states = on('phone@23', 'activity test.export/.Main');
  expect(states.map(({ name }) => name)).toEqual(['onCreate', 'onStart', 'onResume']);
  expect(outer.ts).toBeGreaterThanOrEqual(states[0].ts);
  expect(outer.ts + outer.dur).toBeLessThanOrEqual(states[1].ts);
  expect(on('phone@23', 'Steps').at(-1).name).toContain('<i>Go</i>');
  expect(on('phone@23', 'Log').map(({ args }) => args.message)).toContain(MARKUP);
  expect(on('phone@19', 'Device').map(({ name }) => name)).toContainEqual(
    expect.stringMatching(/^crashed: java.lang.NoSuchMethodError/),
  );
  const frames = on('phone@23', 'Frames');
  expect(frames.length).toBeGreaterThan(1);
  // Perfetto drops slices of one track that overlap.
  expect(
    frames.filter(({ ts }, at) => at > 0 && ts < frames[at - 1].ts + frames[at - 1].dur),
  ).toEqual([]);
});

test('a device and a time range narrow an export', async () => {
  const { traceEvents, devices, on } = await traceOf(
    '--device',
    '2',
    '--from',
    '500ms',
    '--to',
    '0.9s',
  );
  expect(devices).toEqual(['phone@23']);
  expect(on('phone@23', 'activity test.export')).toMatchObject([
    { name: 'onResume', ts: 500_000, dur: 400_000 },
  ]);
  expect(traceEvents.filter(({ ts }) => ts < 500_000 || ts > 900_000)).toEqual([]);
});

test('an exported flow runs', async () => {
  const { runs } = await run(
    EXPORT_APP,
    '--device',
    'phone@19',
    '--flow',
    await exported(session, 'yml'),
  );
  expect(runs[0].error).toMatch(/NoSuchMethodError.*setElevation/);
});

test.each([
  ['a.avi', [], /must end in \.mp4, \.html, \.pcapng, \.json/],
  ['none/a.mp4', [], /Cannot write .*a\.mp4: its folder does not exist/],
  ['folder.html', [], /it is a folder/],
  ['old.pcapng', [], /The session has no USB or BLE traffic/],
  ['a.json', ['--device', 'tv@30'], /no device "tv@30"\. It has phone@19, phone@23/],
  ['a.json', ['--from', '1h'], /so nothing starts at 3600/],
])('%s %j gets one message, and changes nothing', async (name, args, message) => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'folder.html'));
  writeFileSync(join(folder, 'old.pcapng'), 'old');
  const { status, stderr } = await dreamlab(
    'export',
    session,
    '--out',
    join(folder, name),
    ...args,
  );
  expect(stderr).toMatch(message);
  expect([status, stderr.trimEnd().split('\n').length]).toEqual([2, 1]);
  expect(readdirSync(folder).sort()).toEqual(['folder.html', 'old.pcapng']);
  expect(readFileSync(join(folder, 'old.pcapng'), 'utf8')).toBe('old');
});

test('a session is never written over by its own export', async () => {
  const path = pathFor('json');
  copyFileSync(session, path);
  expect((await dreamlab('export', path, '--out', path)).stderr).toMatch(
    /it is the session itself/,
  );
  expect(readFileSync(path).equals(readFileSync(session))).toBe(true);
});

test.skipIf(process.platform === 'win32')('a write that fails gets one message', async () => {
  const folder = scratchFolder();
  const command = [
    process.execPath,
    'bin/dreamlab.js',
    'export',
    session,
    '--out',
    join(folder, 'a.mp4'),
    '--device',
    '1',
    '--to',
    '0.5s',
  ];
  await expect(
    promisify(execFile)('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command]),
  ).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^(Exporting.*\n)*dreamlab: Cannot write .*too large\n$/),
  });
  expect(readdirSync(folder)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C leaves the folder as it was', async () => {
  const source = openSession(session);
  const long = pathFor('dreamlab');
  const writer = new SessionWriter(long, {});
  for (const each of source.records({ types: ['boot', 'frame'] })) writer.write(each);
  writer.close(3_600_000);
  source.close();

  const folder = scratchFolder();
  const out = join(folder, 'old.mp4');
  writeFileSync(out, 'old');
  const child = spawn(process.execPath, ['bin/dreamlab.js', 'export', long, '--out', out]);
  await eventually(() => {
    const draft = readdirSync(folder).find((name) => name.endsWith('.part'));
    expect(statSync(join(folder, draft)).size).toBeGreaterThan(0);
  });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(readdirSync(folder)).toEqual(['old.mp4']);
  expect(readFileSync(out, 'utf8')).toBe('old');
});
