import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { startDevice } from '../support/device';
import { eventually, temporaryFolder } from '../support/lab';
import { levelAt, perform } from '../support/playing';
import { dropFile, openWindow } from '../support/window';

const ffmpeg = (path: string, ...options: string[]) =>
  execFileSync('ffmpeg', ['-v', 'error', '-xerror', '-i', path, ...options, '-']);

/** A letter for each picture, by its mean colour. */
function colorsOf(path: string) {
  const pixels = ffmpeg(
    path,
    '-vf',
    'scale=1:1',
    '-fps_mode',
    'passthrough',
    '-pix_fmt',
    'rgb24',
    '-f',
    'rawvideo',
  );
  return Array.from({ length: pixels.length / 3 }, (_, at) =>
    pixels[at * 3] > 200 ? 'r' : pixels[at * 3 + 2] > 200 ? 'b' : '?',
  ).join('');
}

function probe(path: string) {
  const options = ['-v', 'error', '-show_streams', '-show_format', '-of', 'json', path];
  return JSON.parse(execFileSync('ffprobe', options).toString());
}

test('ffmpeg reads what a device encodes from a canvas, OpenGL, the microphone and the camera', async () => {
  const device = await startDevice('phone@28');
  await device.install('playing');
  await device.handle.send({ type: 'microphone', hertz: 1000 });
  const folder = temporaryFolder();
  const made = async (action: string, name: string) => {
    await perform(device, action, name, 2000);
    const path = join(folder, name);
    writeFileSync(path, device.files.find((file) => file.path.endsWith(`/files/${name}`)).bytes);
    return path;
  };
  expect(colorsOf(await made('encodeCanvas', 'canvas.h264'))).toBe('rrrrrbbbbb');
  expect(colorsOf(await made('encodeVp8', 'canvas.ivf'))).toBe('rrrrrbbbbb');
  expect(colorsOf(await made('encodeGl', 'gl.h264'))).toBe('rrrrrbbbbb');
  expect(device.log('playing').at(-1)).toBe('last at 1800000');

  const recorded = await made('record', 'recorded.mp4');
  expect(probe(recorded).streams).toMatchObject([
    { codec_name: 'h264', width: 120, height: 90 },
    { codec_name: 'aac', sample_rate: '16000', channels: 1 },
  ]);
  expect(Math.abs(probe(recorded).format.duration - 1)).toBeLessThan(0.15);
  expect(colorsOf(recorded)).toBe('rrrrrbbbbb');
  const sound = new Int16Array(new Uint8Array(ffmpeg(recorded, '-f', 's16le')).buffer);
  expect(levelAt(sound, 1000, 16000)).toBeCloseTo(0.5, 1);

  const filmed = await made('recordCamera', 'camera.mp4');
  expect(probe(filmed).streams[0]).toMatchObject({ width: 176, height: 144, nb_frames: '8' });

  for (const [name, container, packetBytes] of [
    ['note.3gp', '3gp', 32],
    ['note.amr', 'amr', 20],
  ] as const) {
    const note = await made('recordVoice', name);
    expect(device.log('playing').at(-1)).toBe('lasts 1000');
    const { streams, format } = probe(note);
    expect(streams).toMatchObject([{ codec_name: 'amr_nb', sample_rate: '8000', channels: 1 }]);
    expect(format.format_name).toContain(container);
    expect(ffmpeg(note, '-c', 'copy', '-f', 'amr').length / packetBytes).toBeCloseTo(50, -0.5);
    const voice = new Int16Array(new Uint8Array(ffmpeg(note, '-f', 's16le')).buffer);
    expect(levelAt(voice, 1000, 8000)).toBeGreaterThan(0.2);
  }
});

test("the window plays the selected device's sound until it is muted", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  for (const { id } of client.bench.devices.filter(({ level }) => level !== 23))
    await client.ask({ type: 'removeDevice', device: id });
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when) {
      window.loudest = Math.max(window.loudest ?? 0, ...this.buffer.getChannelData(0));
      start.call(this, when);
    };
  });
  await page.getByRole('button', { name: 'Device', exact: true }).click();
  await dropFile(page, 'test/apps/playing/app.apk');
  await eventually(async () =>
    expect(await page.evaluate(() => window.loudest)).toBeGreaterThan(0.05),
  );

  await page.getByRole('combobox', { name: 'Microphone' }).selectOption('440');
  await eventually(() => expect(client.bench.devices[0].microphone).toBe(440));
  await page.getByRole('button', { name: 'Mute' }).click();
  await page.getByRole('button', { name: 'Logcat', exact: true }).click();
  const completions = () => page.getByText('completed 120x90').count();
  await eventually(async () => expect(await completions()).toBe(1));
  await client.ask({ type: 'forceStop', package: 'lab.playing' });
  await page.evaluate(() => (window.loudest = 0));
  await client.ask({ type: 'launch', package: 'lab.playing' });
  await eventually(async () => expect(await completions()).toBe(2));
  expect(await page.evaluate(() => window.loudest)).toBe(0);
});
