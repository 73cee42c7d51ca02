/** The recorder's memory, on a bench whose clock the test turns. */
import { EventEmitter } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../src/main/lab/recorder/DeviceLife';
import { Recorder } from '../../src/main/lab/recorder/Recorder';
import { temporaryFolder } from '../support/lab';
import { bootOf, frameOf, logOf, noise, opened, recordsOf } from '../support/session';

function rig(limits = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const home = temporaryFolder();
  const notices = [];
  const notify = (_severity, text) => notices.push(text);
  const bench = Object.assign(new EventEmitter(), { time: 0, origin: 0, devices: [], notify });
  const recorder = new Recorder(bench, home, () => {}, { ...LIMITS, ...limits });
  onTestFinished(() => recorder.close().finally(vi.useRealTimers));
  const give = (...records) => {
    for (const record of records) {
      vi.advanceTimersByTime(record.time - bench.time);
      bench.time = record.time;
      bench.emit('record', record);
    }
  };
  /** Each second has a journal entry, a line and a frame. */
  const live = (from, to, side = 160) => {
    for (let second = from; second < to; second++) {
      const time = second * 1000;
      const journal = { type: 'journal', time, device: 1, bytes: noise(second, 100), blobs: [] };
      give(journal, logOf(1, time, `${second}`), frameOf(1, time, second, side));
    }
  };
  const save = async (request = { type: 'saveLastMinute' }) => {
    const path = join(home, 'sessions', await recorder.perform(request));
    return Object.assign(opened(path), { bytes: statSync(path).size });
  };
  give(bootOf(1));
  return { home, notices, recorder, give, live, save };
}

test('the last minute has the whole journal, and recent frames and log', async () => {
  const { live, save, notices, home } = rig();
  live(0, 201);
  const session = await save();
  expect(session.summary).toMatchObject({ start: 140_000, end: 200_000, damage: null });
  expect(recordsOf(session, ['boot', 'journal'])).toHaveLength(202);
  expect(recordsOf(session, ['log'])[0].time).toSatisfy((time) => time > 130e3 && time <= 140e3);
  const [first, second] = recordsOf(session, ['frame']);
  expect(first.time).toSatisfy((time) => time > 90_000 && time <= 140_000);
  expect([first.frame.complete, second.frame.timing.number]).toEqual([true, first.time / 1000 + 1]);
  const { nodes, images } = session.frameAt(1, 140_000);
  expect([nodes.map(({ ops }) => ops[0].type), images.map(({ id }) => id)]).toEqual([
    ['node', 'cover'],
    [140],
  ]);
  expect(notices).toEqual([]);
  expect(readdirSync(home), 'a spool has no name to be left behind').toEqual(['sessions']);
});

test('a still screen is there, however long ago it was drawn, and no timer runs meanwhile', async () => {
  const { live, give, save } = rig();
  live(0, 3);
  vi.advanceTimersByTime(10_000);
  expect(vi.getTimerCount()).toBe(0);
  give(logOf(1, 3_600_000, 'an hour later'));
  const session = await save();
  expect(session.frameAt(1, session.summary.start).timing.number).toBe(2);
});

test('the minute before a crash is held until somebody comes to save it', async () => {
  const { live, give, save } = rig();
  live(0, 100, 8);
  const problem = { kind: 'crashed', package: 'a', summary: '', stack: '', hint: null };
  give({ type: 'problem', time: 100_000, device: 1, problem });
  live(100, 400, 8);
  const session = await save({ type: 'saveLastMinute', crashOn: 1 });
  expect(session.summary.start).toBe(40_000);
  expect(recordsOf(session, ['log'], { from: 40_000, to: 99_000 })).toHaveLength(60);
});

test('a device that has left is forgotten after a minute', async () => {
  const { live, give, save } = rig();
  give(bootOf(2), { type: 'halt', time: 0, device: 2, fault: null });
  live(0, 50, 8);
  expect((await save()).summary.devices).toHaveLength(2);
  live(50, 70, 8);
  expect((await save()).summary.devices).toHaveLength(1);
});

test('floods of log and bitmaps shorten only their own minute, and the user is told', async () => {
  const { live, give, save, notices } = rig({ frames: 6 << 20, lane: 1 << 20 });
  for (let second = 0; second < 20; second++) {
    live(second, second + 1, 512);
    give(logOf(1, second * 1000, Buffer.from(noise(second, 200_000)).toString('base64')));
  }
  const session = await save();
  expect(session.bytes).toBeLessThan(7.2 * 2 ** 20);
  expect(session.frameAt(1, 19_000).nodes).toHaveLength(2);
  expect(recordsOf(session, ['journal'])).toHaveLength(20);
  expect(notices.join()).toMatch(/only the last \d s of the log of phone@19/);
  expect(notices.join()).toMatch(/only the last \d s of the frames of phone@19/);
});

test('a journal that outgrows its room leaves a session that says it cannot be replayed', async () => {
  const { live, save, notices } = rig({ prelude: 2000 });
  live(0, 60, 8);
  const session = await save();
  expect(session.summary.devices[0].unreplayable).toMatch(/^its journal had outgrown/);
  expect(recordsOf(session, ['boot', 'journal']).map(({ type }) => type)).toEqual(['boot']);
  expect(session.frameAt(1, 59_000).timing.number).toBe(59);
  expect(notices).toEqual([expect.stringMatching(/^phone@19 can be viewed but not replayed/)]);
});

test('a sessions folder that cannot be made gives a message', async () => {
  const { home, recorder } = rig();
  writeFileSync(join(home, 'sessions'), '');
  await expect(recorder.perform({ type: 'startRecording' })).rejects.toThrow(
    /^Cannot record in .*sessions: a file of that name is in the way/,
  );
});
