import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { SessionRecord } from '@shared/session/records';
import { DeviceHandle } from '../../src/main/lab/DeviceHandle';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { SessionWriter } from '../../src/main/lab/session';
import { JournalPacker, unpackJournal } from '../../src/main/lab/worker/packed-journal';
import { dreamlab, run, scratchFile, scratchFolder } from '../support/command';
import { BOUNCER, eventually } from '../support/lab';
import { replayCommand, replayFile, sessionPath, tampered, textOpsOf } from '../support/replay';

const folder = mkdtempSync(join(tmpdir(), 'dreamlab-replay-'));
const MONITOR = join(folder, 'heart rate.dreamlab');

beforeAll(() =>
  run(
    ...['resources/samples/heart-rate/app.apk', '--device', 'phone@23', '--grant'],
    ...['--attach', 'virtual:heart-rate', '--for', '3s', '--record', MONITOR],
  ),
);
afterAll(() => rmSync(folder, { recursive: true }));

test('a replay gives each run of each device again, with its outcome and exit status', async () => {
  const path = sessionPath();
  const live = await run(
    ...['test/apps/outcomes/app.apk', '--all-activities', '--for', '300ms', '--shard', '1/2'],
    ...['--device', 'phone@19', '--record', path],
  );
  const { status, runs } = await replayCommand(path);
  expect(live.runs.map(({ outcome }) => outcome)).toEqual(['ok', 'crashed', 'unsupported']);
  expect(runs).toMatchObject(live.runs.map((each) => ({ ...each, identical: true })));
  expect(status).toBe(live.status);
});

test('a tampered session gives its first differing frame, in words and pictures', async () => {
  let first;
  const path = tampered(MONITOR, (record) => {
    for (const op of textOpsOf(record).filter(({ text }) => text === '87%')) {
      op.text = '12%';
      first ??= record;
    }
  });
  const { status, runs } = await replayCommand(path, '--out', scratchFolder());
  const [{ identical, outcome, error, difference, framesChecked }] = runs;
  const { number } = first.frame.timing;
  expect([status, identical, outcome, framesChecked]).toEqual([1, false, 'failed', number - 1]);
  expect(difference).toMatchObject({ frame: number, time: first.time });
  expect(error).toBe(
    `Frame ${number} differs at ${(first.time / 1000).toFixed(3)} s: it shows "87%" where the recording has "12%"`,
  );
  expect(readFileSync(difference.recorded)).not.toEqual(readFileSync(difference.replayed));
});

test('a journal that does not fit gives a result, and no hang', async () => {
  const replayWith = async (bytes: Uint8Array) =>
    (
      await replayFile(
        tampered(MONITOR, (record) => {
          if (record.type === 'journal') record.bytes = bytes;
        }),
      )
    )[0];
  const endlessTurns = Uint8Array.of(0xfc, 0xff, 0xff, 0xff, 0xff, 0xff, 0x7f);
  expect(await replayWith(endlessTurns)).toMatchObject({ identical: false, outcome: 'failed' });
  expect((await replayWith(Uint8Array.of(0x80))).error).toBe(
    'The journal is damaged: an entry is cut off',
  );
});

test('a device that takes other turns than the journal counts keeps in step with it', async () => {
  const path = tampered(MONITOR, (record) => {
    if (record.type !== 'journal') return;
    const packer = new JournalPacker();
    for (const item of unpackJournal(record)) {
      if ('mark' in item) packer.addValue(item);
      else if ('turns' in item) for (let turn = 1; turn < item.turns; turn++) packer.addTurn();
      else {
        if (item.event) packer.addValue(item.event);
        packer.addTime(item.time);
      }
    }
    Object.assign(record, packer.take());
  });
  expect(await replayFile(path)).toMatchObject([{ identical: true }]);
});

test('a cut-off file is replayed as far as it goes, and says so', async () => {
  const path = scratchFile('cut.dreamlab', readFileSync(MONITOR).subarray(0, -10));
  const { runs, stderr } = await replayCommand(path);
  expect(stderr).toContain('cut off');
  expect(runs).toMatchObject([{ identical: true }]);
  expect(runs[0].framesChecked).toBeGreaterThan(100);
});

test('a replay tells its progress, and can be cancelled', async () => {
  const cancel = new AbortController();
  const shares: number[] = [];
  const progress = (share: number) => shares.push(share) === 3 && cancel.abort(new Error('Enough'));
  await expect(replayFile(MONITOR, { progress, signal: cancel.signal })).rejects.toThrow('Enough');
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect(shares.at(-1)).toBeLessThan(1);
});

test('what is no session, or cannot be recorded to, gets one message', async () => {
  expect(await dreamlab('replay', BOUNCER)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^dreamlab: .* is not a Dreamlab session.*\n$/),
  });
  expect(await dreamlab('run', BOUNCER, '--record', folder)).toMatchObject({
    status: 2,
    stderr: `dreamlab: Cannot write ${folder}: it is a folder\n`,
  });
});

test('a device on the host’s clock replays, and polling it leaves no trace', async () => {
  const path = sessionPath();
  const writer = new SessionWriter(path);
  const records: SessionRecord[] = [];
  const sink = (record: SessionRecord) => records.push(record) && writer.write(record);
  const setup = freshSetup(await parseDeviceSpec('phone@19'));
  const device = new DeviceHandle(setup, 'real', { notice() {} }, { device: 1, time: 70.5, sink });
  const { app } = await device.send({ type: 'install', apk: readFileSync(BOUNCER) });
  await device.send({ type: 'startDream', package: app.package });
  const frames = () => records.filter(({ type }) => type === 'frame').length;
  await eventually(async () => {
    expect((await device.send({ type: 'processes' })).processes).toHaveLength(1);
    expect(frames()).toBeGreaterThan(30);
  });
  await device.close();
  writer.close();

  const commands = records
    .flatMap((record) => (record.type === 'journal' ? [...unpackJournal(record)] : []))
    .flatMap((item) => item.event?.command.type ?? []);
  expect(commands).toEqual(['install', 'startDream']);
  const times = records.map(({ time }) => time);
  expect(times).toEqual(times.toSorted((one, other) => one - other));
  const [replayed] = await replayFile(path);
  expect(replayed).toMatchObject({ identical: true, component: `${app.package}/.BouncerDream` });
  expect(replayed.framesChecked).toBeGreaterThan(30);
});
