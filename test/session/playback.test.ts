import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ScreenState } from '@shared/session/ScreenState';
import { Playback } from '../../src/main/lab/playback/Playback';
import { SessionShelf } from '../../src/main/lab/playback/SessionShelf';
import { dreamlab, scratchFile } from '../support/command';
import { eventually, temporaryFolder } from '../support/lab';
import { bootOf, frameOf, logOf, opened, written } from '../support/session';

const range = (length) => Array.from({ length }, (_, index) => index);
const inOrder = (records) => records.toSorted((one, other) => one.time - other.time);
const stepOf = (device, time, number, step, more = {}) => ({
  ...{ type: 'step', time, device, number, step, missed: null },
  ...more,
});
const crash = {
  ...{ kind: 'crashed', package: 'a.b', summary: 'java.lang.Error: no' },
  ...{ stack: '', hint: null, member: null },
};

const STORY = inOrder([
  bootOf(1),
  bootOf(2, 500),
  ...range(100).map((number) => frameOf(1, 100 + number * 100, number)),
  ...range(100).map((number) => logOf(1, number * 100, `line ${number}`)),
  stepOf(1, 1000, 1, { type: 'tap' }, { fell: { at: { x: 0.25, y: 0.5 } } }),
  stepOf(2, 1010, 1, { type: 'tap' }, { missed: 'There is no such view' }),
  { type: 'problem', time: 3000, device: 2, problem: crash },
  stepOf(2, 5000, 2, { type: 'launch', package: 'a.b' }),
  stepOf(2, 6000, 3, { type: 'rotate', rotation: 1 }),
  { type: 'halt', time: 9000, device: 2, fault: null },
]);

function window(home = temporaryFolder()) {
  const events = [];
  const playback = new Playback(new SessionShelf(home), (event) => events.push(event));
  onTestFinished(() => playback.close());
  return { home, playback, events, ask: (request) => playback.perform(request) };
}

function viewing(records = STORY) {
  const path = written(records);
  const parts = window();
  parts.playback.open(path);
  return { ...parts, path };
}

describe('a seek', () => {
  test('brings the window to the recorded screen, either way, with only what it lacks', async () => {
    const { ask, path } = viewing();
    const session = opened(path);
    const screen = new ScreenState();
    const content = ({ nodes, images }) => ({ nodes: new Set(nodes), images: new Set(images) });
    for (const [index, time] of [5000, 5100, 250, 9990].entries()) {
      const { frames } = await ask({ type: 'seek', session: 1, time });
      const { frame } = frames.find(({ device }) => device === 1);
      if (index > 0) expect(frame.nodes.map(({ id, ops }) => [id, ops])).toEqual([[1, null]]);
      screen.apply(frame);
      expect(content(screen.frame)).toEqual(content(session.frameAt(1, time)));
    }
    expect(await ask({ type: 'seek', session: 1, time: 9995 })).toMatchObject({
      frames: [],
      devices: [],
    });
    screen.apply((await ask({ type: 'seek', session: 1, time: 0 })).frames[0].frame);
    expect(screen.frame.nodes).toEqual([]);
    expect(await ask({ type: 'seek', session: 0, time: 5000 })).toBeNull();
  });

  test('gives the devices and the taps as they were', async () => {
    const { ask } = viewing();
    const second = async (time) =>
      (await ask({ type: 'seek', session: 1, time })).devices.find(({ id }) => id === 2);
    expect(await second(0)).toMatchObject({ phase: 'starting' });
    expect(await second(1010)).toMatchObject({ missedStep: 'There is no such view' });
    expect(await second(3000)).toMatchObject({ phase: 'running', reports: [crash] });
    expect(await second(6000)).toMatchObject({ reports: [], rotation: 1, missedStep: null });
    expect(await second(9000)).toMatchObject({ phase: 'stopped' });
    expect(await second(2999)).toMatchObject({ phase: 'running', reports: [], rotation: 0 });
    const touches = async (time) => (await ask({ type: 'seek', session: 1, time })).touches;
    expect(await touches(1200)).toMatchObject([{ device: 1, x: 0.25, y: 0.5 }]);
    expect([await touches(500), await touches(2000)]).toEqual([[], []]);
  });
});

test('the timeline counts events in columns, names some, and steps between them', async () => {
  const { ask } = viewing();
  const { lanes, marks } = await eventually(async () => {
    const summary = await ask({ type: 'timeline', from: 0, to: 10_000, columns: 4 });
    expect(summary.isComplete).toBe(true);
    return summary;
  });
  expect(lanes.log.all).toEqual([25, 25, 25, 25]);
  expect(lanes.lifecycle.troubled).toEqual([0, 1, 0, 0]);
  expect(marks.filter(({ tone }) => tone !== 'plain')).toMatchObject([
    { lane: 'input', device: 2, label: expect.stringContaining('no such view') },
    { lane: 'lifecycle', time: 3000, tone: 'error', label: crash.summary },
  ]);
  const next = (what, time, direction) =>
    ask({ type: 'adjacent', what, device: 1, time, direction });
  expect(await next('step', 1000, 1)).toBe(5000);
  expect(await next('step', 5000, -1)).toBe(1000);
  expect(await next('step', 6000, 1)).toBeNull();
  expect(await next('frame', 450, 1)).toBe(500);
  expect(await next('frame', 450, -1)).toBe(300);
  expect(await next('frame', 100, -1)).toBeNull();
});

test('a panel gets the last records before the cursor', async () => {
  const { ask } = viewing();
  const times = async (wanted) =>
    (await ask({ type: 'sessionRecords', of: 'log', ...wanted })).map(({ time }) => time);
  expect(await times({ to: 5000, most: 3 })).toEqual([4800, 4900, 5000]);
  expect(await times({ after: 4800, to: 5050, most: 9 })).toEqual([4900, 5000]);
  expect(await times({ to: 1e300, most: 999 })).toEqual(range(100).map((each) => each * 100));
  expect(await times({ device: 2, to: 5000, most: 3 })).toEqual([]);
});

describe('opening', () => {
  test('takes a name from the list, and no path', async () => {
    const { ask, home, events } = window();
    mkdirSync(join(home, 'sessions'));
    written(STORY, join(home, 'sessions', 'mine.dreamlab'));
    const outside = written(STORY, join(home, 'outside.dreamlab'));
    expect(await ask({ type: 'listRecordings' })).toMatchObject([{ name: 'mine.dreamlab' }]);
    for (const name of [outside, '../outside.dreamlab'])
      await expect(ask({ type: 'openRecording', name })).rejects.toThrow('has no recording named');
    await ask({ type: 'openRecording', name: 'mine.dreamlab' });
    expect(events).toMatchObject([{ session: { name: 'mine.dreamlab', end: 10_000 } }]);
  });

  test('keeps a file that was sent until it is closed, and stays on it after a bad one', async () => {
    const { ask, home, events, playback } = window();
    const send = async (name, parts) => {
      await ask({ type: 'beginUpload', name });
      for (const bytes of parts) await ask({ type: 'uploadPart', bytes });
      await ask({ type: 'openUpload' });
    };
    const bytes = readFileSync(written(STORY));
    await send('../../up.dreamlab', [bytes.subarray(0, 999), bytes.subarray(999)]);
    expect(events).toMatchObject([{ session: { damage: null } }]);
    const { path } = playback.current;
    expect(path.startsWith(join(home, 'opened'))).toBe(true);
    await expect(send('none.dreamlab', [])).rejects.toThrow(/^none.dreamlab is empty/);
    expect(existsSync(path)).toBe(true);
    expect((await ask({ type: 'seek', session: 1, time: 0 })).devices).toHaveLength(2);
    await ask({ type: 'closeSession' });
    expect(readdirSync(join(home, 'opened'))).toEqual([]);
  });

  test('a bad file on the command line gives one message', async () => {
    const path = scratchFile('notes.dreamlab', 'Not a recording at all');
    expect(await dreamlab('serve', '--port', '0', path)).toEqual({
      status: 2,
      stdout: '',
      stderr: `dreamlab: ${path} is not a Dreamlab session\n`,
    });
  });
});
