/** ffprobe and ffmpeg judge the MP4. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { openSession } from '../../src/main/lab/session';
import { EXPORT_APP, exportFolder } from '../support/export';

const { record, exported, flow, write, pathFor } = exportFolder();

async function judge(tool: string, ...args: string[]) {
  const options = { encoding: 'buffer', maxBuffer: 1 << 28 } as const;
  const { stdout, stderr } = await promisify(execFile)(tool, ['-v', 'error', ...args], options);
  expect(stderr.toString()).toBe('');
  return stdout;
}

async function probe(video: string) {
  const entries = 'stream:frame=key_frame,pts_time';
  const { streams, frames } = JSON.parse(
    String(await judge('ffprobe', '-show_entries', entries, '-of', 'json', video)),
  );
  return { ...streams[0], duration: Number(streams[0].duration), frames };
}

/** The RGB of a picture, or of one frame of a video. */
const pixelsOf = (path: string, frame: number, filter = 'null') =>
  judge(
    'ffmpeg',
    '-i',
    path,
    '-vf',
    `select=eq(n\\,${frame}),format=rgb24,${filter}`,
    ...'-frames:v 1 -f rawvideo -'.split(' '),
  );

function meanError(one: Buffer, other: Buffer) {
  expect(one.length).toBe(other.length);
  return one.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / one.length;
}

test("the heart-rate sample's video lasts as long as its session, and ends on its screenshot", async () => {
  const { session, runs } = await record(
    'resources/samples/heart-rate/app.apk',
    ...'--device phone@19 --device tablet@26 --attach virtual:heart-rate --grant --for 3s'.split(
      ' ',
    ),
    ...['--out', pathFor('run')],
  );
  const opened = openSession(session);
  const seconds = (opened.summary.end - opened.summary.start) / 1000;
  opened.close();
  const video = await exported(session, 'mp4', '--device', 'phone@19');
  const { duration, frames, ...stream } = await probe(video);
  expect(stream).toMatchObject({
    codec_name: 'h264',
    pix_fmt: 'yuv420p',
    width: 720,
    height: 1280,
  });
  expect(Math.abs(duration - seconds)).toBeLessThan(0.07);
  const screenshot = await pixelsOf(runs[0].screenshot, 0);
  expect(meanError(await pixelsOf(video, frames.length - 1), screenshot)).toBeLessThan(2.5);
  expect(meanError(await pixelsOf(video, 0), screenshot)).toBeGreaterThan(2.5);

  const bench = await probe(await exported(session, 'mp4', '--from', '2s', '--to', '2.5s'));
  expect(Math.abs(bench.duration - 0.5)).toBeLessThan(0.07);
  expect(bench.width).toBeGreaterThan(1800);
  expect(bench.height).toBeLessThanOrEqual(1080);
});

test('an odd screen that turns keeps its pixels and colours, and a still one costs few pictures', async () => {
  const profile = write(
    'json',
    JSON.stringify({ name: 'odd', width: 321, height: 533, dpi: 160, level: 23 }),
  );
  const { session, runs } = await record(
    EXPORT_APP,
    ...['--device', profile, '--out', pathFor('run')],
    ...['--flow', flow('test.export', 'launchApp', 'wait: 12s', 'rotate: landscape', 'wait: 12s')],
  );
  const video = await exported(session, 'mp4');
  const { width, height, duration, frames } = await probe(video);
  expect([width, height]).toEqual([534, 534]);
  expect(duration).toBeGreaterThan(24);
  expect(frames.length).toBeLessThan(3 * duration);
  expect(frames.filter((frame) => frame.key_frame).length).toBeGreaterThanOrEqual(3);
  const last = (filter) => pixelsOf(video, frames.length - 1, filter);
  expect(
    meanError(await last('crop=533:321:0:106'), await pixelsOf(runs[0].screenshot, 0)),
  ).toBeLessThan(3);
  expect(Math.max(...(await last('crop=534:8:0:80')))).toBeLessThan(8);
});
