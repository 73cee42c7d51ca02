import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { startDevice, TestDevice } from '../support/device';
import { levelAt, perform } from '../support/playing';

/** ffmpeg's sine is an eighth of full scale, and music starts at 11 of 15. */
const TONE_LEVEL = (1 / 8) * (11 / 15);
const RED = /^#f.0.0.$/;
const BLUE = /^#0.0.f.$/;

let device: TestDevice;

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('phone@28')));
  await device.install('playing');
  await device.handle.send({ type: 'listen', listening: true });
});
afterAll(() => device.handle.close());

test.each(['tone.wav', 'tone.mp3', 'tone.m4a', 'tone.aac', 'tone.flac', 'opus.ogg', 'tone.amr'])(
  'MediaPlayer sounds the tone in %s',
  async (file) => {
    const { left } = await perform(device, 'play', file, 1000);
    expect(levelAt(left, 440) / TONE_LEVEL).toBeGreaterThan(0.6);
    expect(levelAt(left, 440) / TONE_LEVEL).toBeLessThan(1.2);
    expect(levelAt(left, 600)).toBeLessThan(0.005);
    expect(left.length / 44100).toBeGreaterThan(0.49);
    expect(left.length / 44100).toBeLessThan(0.65);
  },
);

test("MediaPlayer's states follow the device's clock", async () => {
  expect((await perform(device, 'states', '', 2000)).said).toEqual([
    'lasts 500',
    'paused at 200',
    'sought',
    'looped to 100',
    'completed',
    'playing false',
    'error -38',
    'completed',
    'no source',
    'no file',
    'Prepare failed.: status=0x1',
    'error 1',
    'completed',
    'released',
  ]);
});

test('SoundPool loops at a rate, and keeps the stream that outranks another', async () => {
  const { said, left } = await perform(device, 'pool');
  expect(said).toEqual(['loaded 0, streams 1 0']);
  expect(left.length / 44100).toBeCloseTo(0.5, 2);
  expect(levelAt(left, 880)).toBeCloseTo(TONE_LEVEL, 1);
});

test('AudioTrack holds a writer to its pace, and plays out after a stop', async () => {
  const { said, left } = await perform(device, 'track');
  expect(said).toEqual(['marker', 'wrote 4000 in 400']);
  expect(left.length / 44100).toBeCloseTo(0.5, 2);
  expect(levelAt(left, 600)).toBeCloseTo(0.35, 1);
});

test('ToneGenerator and Ringtone sound', async () => {
  const { left } = await perform(device, 'tone');
  expect([697, 770, 1336].map((hertz) => levelAt(left, hertz) > 0.2)).toEqual([false, true, true]);
  const ringing = await perform(device, 'ring');
  expect(ringing.said).toEqual(['ringing true', 'ringing false']);
  expect(levelAt(ringing.left, 1046.5)).toBeGreaterThan(0.1);
});

test('an Equalizer cuts a band, and a Visualizer finds the tone', async () => {
  const { said, left } = await perform(device, 'effects');
  expect(said).toEqual([`peak in bin ${Math.round((440 * 1024) / 44100)}`]);
  expect(levelAt(left, 440) / TONE_LEVEL).toBeGreaterThan(0.2);
  expect(levelAt(left, 440) / TONE_LEVEL).toBeLessThan(0.6);
});

test('AudioRecord and MediaRecorder hear the microphone', async () => {
  expect((await perform(device, 'microphone')).said).toEqual(['heard 0 Hz in 500']);
  await device.handle.send({ type: 'microphone', hertz: 440 });
  expect((await perform(device, 'microphone')).said).toEqual(['heard 440 Hz in 500']);
  const { said } = await perform(device, 'record', '', 2000);
  expect(said).toEqual(['not prepared', 'amplitude 16', 'plays at 120x90']);
  expect((await perform(device, 'recordCamera')).said).toEqual(['info 800']);
});

test('MediaCodec decodes what it encoded, from a surface and from buffers', async () => {
  expect((await perform(device, 'encodeCanvas', '', 2000)).said).toEqual(['rrrrrbbbbb at 120x90']);
  const { said } = await perform(device, 'encodeSound');
  expect(said).toEqual(['HEVC null', 'audio/raw 16000', '500 waves']);
});

test.each(['clip.mp4', 'clip.webm'])(
  'VideoView shows %s in time, at its own size',
  async (file) => {
    await perform(device, 'video', file, 800);
    expect((await device.pixels())(60, 100)).toMatch(RED);
    await device.advance(800);
    expect((await device.pixels())(60, 100)).toMatch(BLUE);
    await device.advance(1000);
    expect(device.log('playing').at(-1)).toBe('completed 120x90');
  },
);

test('MediaController pauses and rewinds', async () => {
  await perform(device, 'video', 'clip.mp4', 1500);
  await device.tap('Pause');
  expect(await device.texts()).toEqual(expect.arrayContaining(['00:01', '00:02']));
  await device.tap('Rewind');
  expect((await device.pixels())(60, 100)).toMatch(RED);
});

test('a TextureView shows VP9', async () => {
  await perform(device, 'texture', 'vp9.webm');
  expect((await device.pixels())(360, 600)).toMatch(BLUE);
});

test('a file that is no video is an error, and one that only Android decodes is a gap', async () => {
  await perform(device, 'video', 'bad.mp3');
  expect(await device.texts()).toContain('The video cannot be played.');
  device.allowProblems = true;
  await perform(device, 'video', 'high.mp4');
  expect(device.problems).toMatchObject([
    { kind: 'unsupported', member: 'Decoding H.264 above the Baseline profile' },
  ]);
});

test('before 18 wrap_content fills the room, and with no listener there is no sound', async () => {
  const older = await startDevice('phone@17');
  await older.install('playing');
  expect(await perform(older, 'video', 'clip.mp4', 3000)).toEqual({
    said: ['completed 720x540'],
    left: [],
  });
});

test('MediaPlayer plays a file from HTTP', async () => {
  const file = readFileSync('test/apps/playing/assets/tone.mp3');
  const server = createServer((_request, response) => response.end(file)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const online = await startDevice('phone@23');
  await online.install('playing');
  await online.handle.setNetwork(true);
  await online.handle.send({ type: 'listen', listening: true });
  const { left } = await perform(
    online,
    'play',
    `http://127.0.0.1:${server.address().port}/`,
    3000,
  );
  expect(levelAt(left, 440)).toBeCloseTo(TONE_LEVEL, 1);
});
