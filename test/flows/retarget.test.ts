import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dreamlab, run, scratchFile, scratchFolder } from '../support/command';

const HEART_RATE = 'resources/samples/heart-rate/app.apk';
const SERIAL = 'resources/samples/serial-terminal/app.apk';

async function record(...args) {
  const session = join(scratchFolder(), 'session.dreamlab');
  const { runs } = await run(...args, '--record', session);
  expect(runs).toMatchObject([{ outcome: 'ok' }]);
  return { session, texts: runs[0].texts };
}

const replay = async (...args) =>
  JSON.parse((await dreamlab('replay', ...args, '--json')).stdout).runs;

/** Another build, in whose code one string is replaced by another of the same length. */
function rebuilt(path, before, after) {
  const files = unzipSync(readFileSync(path));
  const code = Buffer.from(files['classes.dex']);
  code.write(after, code.indexOf(before), 'latin1');
  return scratchFile('next.apk', zipSync({ ...files, 'classes.dex': code }));
}

test('the recorded monitor gives the same readings on another level', async () => {
  const attach = ['--attach', 'virtual:heart-rate', '--for', '3500ms'];
  const { session, texts } = await record(HEART_RATE, '--device', 'phone@18', ...attach);
  expect(texts).toEqual(expect.arrayContaining(['Connected to Dreamlab HRM', '87%']));
  expect(await replay(session, '--device', 'tablet@34')).toMatchObject([
    { device: 'tablet@34', outcome: 'ok', identical: true, differences: [], texts },
  ]);
  const other = await dreamlab('replay', session, '--apk', SERIAL);
  expect(other.status).toBe(2);
  expect(other.stderr).toContain('The APK is dev.dreamlab.serial, and the session has');
});

test('the recorded port answers another level, and tells where a new build departs', async () => {
  const flow = ['--flow', 'docs/examples/serial-terminal.yaml', '--grant'];
  const { session } = await record(SERIAL, '--device', 'phone@21', ...flow);
  const [[moved], [changed]] = await Promise.all([
    replay(session, '--device', 'tablet@30'),
    replay(session, '--apk', rebuilt(SERIAL, '\x02\r\n\0', '\x02\n\r\0')),
  ]);
  expect(moved).toMatchObject({ outcome: 'ok', identical: true, difference: null });
  expect(changed).toMatchObject({ device: 'phone@21', outcome: 'ok', identical: false });
  expect(changed.differences).toEqual([
    expect.stringContaining(
      String.raw`It sent [Write "hello\n\r"], where the recording has [Write "hello\r\n"]`,
    ),
  ]);
});
