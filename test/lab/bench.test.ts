import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { FRAMES_IN_FLIGHT } from '../../src/main/lab/bench/FrameFeed';
import { BOUNCER, connectTo, eventually, NOTEPAD, openLab, repacked } from '../support/lab';

const SAMPLES = ['Bouncer', 'Bedside clock', 'Fireflies'].map((label) =>
  expect.objectContaining({ label }),
);

test('the first bench dreams where it can, and a new device joins in', async () => {
  const { client } = await openLab();
  await client.dreaming();
  expect(client.names).toEqual(['phone@10', 'phone@18', 'phone@23', 'phone@34']);
  expect(client.device('phone@10').reports).toMatchObject([
    { kind: 'refused', summary: expect.stringMatching(/^INSTALL_FAILED_OLDER_SDK: .* 17/) },
  ]);
  await client.ask({ type: 'addDevice', profile: 'tv', level: 28 });
  await eventually(() => expect(client.device('tv@28').status.dreaming).toBe(true));

  // This device is added while the app is still being installed.
  await Promise.all([
    client.install(NOTEPAD),
    client.ask({ type: 'addDevice', profile: 'tablet', level: 12 }),
  ]);
  await eventually(() =>
    expect(client.bench.devices.map(({ status }) => status.foreground)).toEqual(
      Array(6).fill('test.notepad/.Notepad'),
    ),
  );
  await eventually(() =>
    expect(client.device('phone@10')).toMatchObject({
      reports: [],
      inert: [{ member: expect.stringContaining('setVolumeControlStream') }],
    }),
  );

  await client.ask({ type: 'uninstall', package: 'test.notepad' });
  await client.ask({ type: 'removeDevice', device: client.device('tv@28').id });
  await eventually(() =>
    expect(
      client.bench.devices.map(({ status }) =>
        status.apps.some((app) => app.package === 'test.notepad'),
      ),
    ).toEqual(Array(5).fill(false)),
  );
});

test('bad requests and bad files each get one message, and change nothing', async () => {
  const { client } = await openLab();
  await client.dreaming();
  const { id: device } = client.device('phone@18');
  const install = (apk: unknown) => ({ type: 'install', name: 'x.apk', apk });
  const cases = [
    [{ type: 'explode' }, /no valid type/],
    [{ type: 'addDevice', profile: 'phone', level: 99 }, /no valid level/],
    [{ type: 'addDevice', profile: 'package.json', level: 20 }, /no device profile/],
    [{ type: 'screenshot', device: 404 }, /no device 404/],
    [{ type: 'input', device, input: { type: 'touch', action: 'up', x: NaN, y: 0 } }, /input\.x/],
    [{ type: 'launch', package: 'no.such' }, /no\.such is not installed/],
    [install(BOUNCER), /no valid apk/],
    [install(Buffer.from('Dear diary')), /^x\.apk: The file is not an APK/],
    [install(readFileSync(BOUNCER).subarray(0, 9000)), /^x\.apk: The file is cut off/],
    [install(repacked(BOUNCER, { 'classes.dex': null })), /^x\.apk: .* no classes\.dex$/],
  ] as const;
  for (const [request, message] of cases)
    await expect(client.ask(request)).rejects.toThrow(message);
  client.post('nonsense');
  await eventually(() =>
    expect(client.messages).toContainEqual(expect.objectContaining({ type: 'failure', id: null })),
  );
  await client.dreaming();
  expect(client.bench).toMatchObject({ apps: expect.arrayContaining(SAMPLES), notices: [] });
});

test('frames go only to a client that watches, and no faster than it takes them', async () => {
  const { lab, client: slow } = await openLab();
  const [quick, blind] = [connectTo(lab), connectTo(lab)];
  await slow.dreaming();
  const { id: device } = slow.device('phone@23');
  await slow.ask({ type: 'watchScreens', watching: true });
  await eventually(() => expect(slow.frames('phone@23')).toHaveLength(FRAMES_IN_FLIGHT));
  await quick.ask({ type: 'watchScreens', watching: true });
  await eventually(async () => {
    await quick.ask({ type: 'framesTaken', device, count: FRAMES_IN_FLIGHT });
    expect(quick.frames('phone@23').length).toBeGreaterThan(30);
  });
  expect(quick.frames('phone@23')[0].complete).toBe(true);
  expect(blind.frames('phone@23')).toEqual([]);
  expect(slow.frames('phone@23')).toHaveLength(FRAMES_IN_FLIGHT);
  await slow.ask({ type: 'framesTaken', device, count: 1 });
  expect(slow.frames('phone@23')).toHaveLength(FRAMES_IN_FLIGHT + 1);
});

test('a failed device is replaced with its apps, and left stopped if it fails again', async () => {
  const workers = [];
  const track = (worker) => workers.push(worker);
  process.on('worker', track);
  onTestFinished(() => void process.off('worker', track));
  const { client } = await openLab();
  await client.dreaming();

  workers[1].emit('error', new Error('on purpose'));
  await eventually(() =>
    expect(client.device('phone@18')).toMatchObject({
      phase: 'running',
      status: { dreaming: false, apps: expect.arrayContaining(SAMPLES) },
      reports: [{ kind: 'fault', summary: expect.stringMatching(/in Dreamlab .* on purpose/) }],
    }),
  );
  workers[4].emit('error', new Error('again'));
  await eventually(() => expect(client.device('phone@18').phase).toBe('stopped'));
  expect(client.device('phone@23').status.dreaming).toBe(true);

  await client.install(NOTEPAD);
  await client.ask({ type: 'restartDevice', device: client.device('phone@18').id });
  await eventually(() =>
    expect(client.device('phone@18')).toMatchObject({
      phase: 'running',
      reports: [],
      status: {
        apps: expect.arrayContaining([
          ...SAMPLES,
          expect.objectContaining({ package: 'test.notepad' }),
        ]),
      },
    }),
  );
});
