import { execFile, execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/command';
import { GroupMode, openPhone, pitchOf, runChecks, speakerPitch } from '../support/containers';
import { startDevice, type TestDevice } from '../support/device';
import { launchWith } from '../support/network';
import { replayFile, startRecordedDevice } from '../support/replay';

async function freePort() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await new Promise<void>((resolve) => socket.close(resolve));
  return port;
}

/** Runs ffmpeg while a device's time passes, and gives its output. */
async function ffmpegBeside(device: TestDevice, line: string, cwd?: string) {
  const running = promisify(execFile)('ffmpeg', `-v error ${line}`.split(' '), {
    encoding: 'buffer',
    cwd,
  });
  onTestFinished(() => void running.child.kill('SIGKILL'));
  const outcome = running.catch((error: Error) => error);
  while (running.child.exitCode === null) await device.advance(200);
  await device.advance(300);
  const result = await outcome;
  if (result instanceof Error) throw result;
  return result.stdout;
}

test.each([
  { type: 0, codec: 'pcm_mulaw' },
  { type: 8, codec: 'pcm_alaw' },
])('ffmpeg and a device hear each other over RTP in $codec', async ({ type, codec }) => {
  const { device, finish } = await startRecordedDevice('phone@12');
  await device.install('containers');
  const [port, peer] = [await openPhone(device), await freePort()];
  await device.handle.send({ type: 'microphone', hertz: 700 });
  await launchWith(device, '.Phone', { peer, type, mode: GroupMode.NORMAL });

  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'offer.sdp'),
    `v=0\nc=IN IP4 127.0.0.1\nm=audio ${peer} RTP/AVP ${type}\n`,
  );
  const receive = `-protocol_whitelist file,udp,rtp -localaddr 127.0.0.1 -analyzeduration 1 -i offer.sdp`;
  const heard = await ffmpegBeside(device, `${receive} -t 0.5 -f s16le -`, folder);
  expect(heard.length).toBe(8000);
  expect(pitchOf(new Int16Array(new Uint8Array(heard).buffer), 8000)).toBeCloseTo(700, -1);

  expect(speakerPitch(device)).toBe(0);
  const tone = `-re -f lavfi -i sine=440:r=8000:d=1 -af volume=4 -c:a ${codec}`;
  await ffmpegBeside(
    device,
    `${tone} -f rtp -rtpflags skip_rtcp rtp://127.0.0.1:${port}?localaddr=127.0.0.1`,
  );
  expect(speakerPitch(device)).toBeCloseTo(440, -1);

  const [run] = await replayFile(await finish());
  expect(run).toMatchObject({ identical: true, outcome: 'ok' });
});

test('two devices call each other, as far as their modes and their switches allow', async () => {
  const devices = await Promise.all([startDevice('phone@12'), startDevice('phone@28')]);
  const [one, other] = devices;
  const ports: number[] = [];
  for (const [index, device] of devices.entries()) {
    await device.install('containers');
    await device.handle.send({ type: 'microphone', hertz: [500, 800][index] });
    ports.push(await openPhone(device));
  }
  const wait = (millis: number) => Promise.all(devices.map((device) => device.advance(millis)));
  async function pitches() {
    await wait(400);
    devices.forEach(speakerPitch);
    await wait(600);
    return devices.map((device) => Math.round(speakerPitch(device) / 10) * 10);
  }

  await launchWith(one, '.Phone', { peer: ports[1] });
  await launchWith(other, '.Phone', { peer: ports[0] });
  expect(await pitches()).toEqual([800, 500]);
  await launchWith(one, '.Phone', { mode: GroupMode.MUTED });
  expect(await pitches()).toEqual([800, 0]);
  await launchWith(one, '.Phone', { mode: GroupMode.ON_HOLD });
  expect(await pitches()).toEqual([0, 0]);
  await launchWith(one, '.Phone', { mode: GroupMode.NORMAL });
  await one.handle.setNetwork(false);
  expect(await pitches()).toEqual([0, 0]);
});

test('ffprobe reads what MediaMuxer wrote, and ffmpeg decodes the same pictures', async () => {
  const device = await startDevice('phone@18');
  await device.install('containers');
  await runChecks(device, 'Files', 'remux');
  await device.advance(2000);
  const path = join(scratchFolder(), 'muxed.mp4');
  writeFileSync(path, device.files.find((file) => file.path.endsWith('/muxed.mp4'))?.bytes ?? '');

  const run = (tool: string, file: string, line: string) =>
    execFileSync(tool, [
      '-v',
      'error',
      ...line.split(' ').map((word) => (word === 'FILE' ? file : word)),
    ]).toString();
  expect(
    JSON.parse(run('ffprobe', path, '-count_frames -show_streams -of json FILE')).streams,
  ).toMatchObject([
    {
      codec_name: 'h264',
      width: 64,
      height: 48,
      nb_read_frames: '15',
      side_data_list: [{ rotation: -90 }],
    },
    { codec_name: 'aac', sample_rate: '16000', channels: 1, nb_read_frames: '25' },
  ]);
  const pictures = (file: string) =>
    run('ffmpeg', file, '-noautorotate -i FILE -an -fps_mode passthrough -f md5 -');
  expect(pictures(path)).toBe(pictures('test/apps/containers/assets/clip.mp4'));
});
