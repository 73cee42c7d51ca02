import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium, serveLab } from '../../scripts/served-lab.mjs';
import { findElectron } from '../../src/main/lab/electron-binary';
import { dreamlab, run, scratchFolder } from '../support/command';
import { Key, startApp } from '../support/device';
import { connectToAddress, eventually } from '../support/lab';
import { expectMoving, openWindow, slotOf } from '../support/window';

const APK = 'test/apps/opengl/app.apk';
const NO_BROWSER = '/no/such/browser';

afterEach(() => void vi.unstubAllEnvs());

const said = (device) =>
  Object.fromEntries(device.log('gl').map((line) => line.split(/=(.*)/s, 2)));

/** Leaves the first bench with its last device, and the triangle on it. */
async function keepOneDevice(client) {
  await client.dreaming();
  for (const name of client.names.slice(0, -1))
    await client.ask({ type: 'removeDevice', device: client.device(name).id });
  await client.install(APK);
  await client.ask({ type: 'launch', package: 'test.opengl' });
}

async function colorIn(path: string, x: number, y: number) {
  const image = await loadImage(path);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return [...context.getImageData(x, y, 1, 1).data.subarray(0, 3)].map((value) =>
    Math.round(value / 255),
  );
}

test('a GLSurfaceView draws a textured triangle among the views, and follows its activity', async () => {
  const device = await startApp('phone@18', 'opengl');
  expect(said(device)).toEqual({
    created: 'OpenGL ES 3.0 on GLThread',
    compiles300: '1',
    wide: 'false',
  });
  const pixel = await device.pixels();
  expect([
    pixel(250, 1000),
    pixel(470, 1000),
    pixel(360, 400),
    pixel(700, 50),
    pixel(50, 50),
  ]).toEqual(['#ff0000', '#00ff00', '#ffffff', '#0000ff', '#ff00ff']);

  const before = await device.advance(0);
  expect(Math.abs((await device.advance(500)) - before - 30)).toBeLessThanOrEqual(1);
  for (let tap = 0; tap < 3; tap++) await device.tapAt(300, 300);
  const [, second, third] = device
    .log('gl')
    .filter((line) => line.startsWith('frames'))
    .map((line) => Number(line.slice(7)));
  expect(third).toBe(second + 1);

  await device.press(Key.HOME);
  await device.handle.send({ type: 'rotate', rotation: 1 });
  await device.launch();
  expect(said(device).wide).toBe('true');
  expect((await device.pixels())(600, 250)).toBe('#ffffff');
});

test('EGL14, ES 2.0 and ES 3.0 give what their specifications say', async () => {
  const device = await startApp('phone@24', 'opengl', '.Offscreen');
  expect(said(device)).toEqual({
    uninitialised: 'null 3001',
    version3: 'true',
    current: 'true',
    broken: expect.stringMatching(/^0 ERROR: 0:2: 'missing'/),
    unlinked: '0 true 1282',
    uniform: 'tints[0] 2 true',
    noUniform: '-1 -1',
    badEnum0: '1280 0',
    badEnum1: '1280 0',
    badCount: '1281',
    state: '8 true 8 true',
    short: 'length - offset < needed',
    fixed: 'ff00ffff 00000000',
    etc1: '8a4624ff',
    etc2: '8a4624ff',
    complete: 'false true',
    rendered: '00ffffff 0',
    derivative: '00333333',
    instanced: 'ffff00ff 1',
    fence: 'true',
    packed: 'ffff00ff',
    elements: '0',
    feedback: '42.0',
    lastError: '0',
    ownState: '00000000',
    shared: '00ffffff',
    smoothed: 'true',
    keptState: 'ffff00ff',
  });
});

test('there is no ES 3.0 below level 18', async () => {
  const device = await startApp('phone@17', 'opengl');
  await device.launch('.Offscreen');
  expect(said(device)).toMatchObject({
    created: 'OpenGL ES 2.0 on GLThread',
    compiles300: '0',
    version3: 'false',
  });
});

test('a recorded run replays with no browser, and leaves nothing behind', async () => {
  const [folder, temporary] = [scratchFolder(), scratchFolder()];
  const session = join(folder, 'triangle.dreamlab');
  vi.stubEnv('TMPDIR', temporary);
  const { runs } = await run(
    APK,
    '--device',
    'phone@23',
    '--for',
    '1s',
    '--record',
    session,
    '--out',
    folder,
  );
  expect(runs).toMatchObject([{ outcome: 'ok' }]);
  expect(await colorIn(runs[0].screenshot, 250, 1000)).toEqual([1, 0, 0]);
  expect(readdirSync(temporary)).toEqual([]);

  vi.stubEnv('DREAMLAB_BROWSER', NO_BROWSER);
  const [replayed] = JSON.parse(
    (await dreamlab('replay', session, '--out', join(folder, 'again'), '--json')).stdout,
  ).runs;
  expect(replayed).toMatchObject({ outcome: 'ok', identical: true });
  expect(replayed.framesChecked).toBeGreaterThan(50);
  expect(await colorIn(replayed.screenshot, 470, 1000)).toEqual([0, 1, 0]);
});

test.each([
  [NO_BROWSER, `DREAMLAB_BROWSER names ${NO_BROWSER}, which is not a program`],
  ['/bin/false', '/bin/false did not start: it ended with status 1'],
])('with %s for a browser, a run is unsupported and says why', async (browser, cause) => {
  vi.stubEnv('DREAMLAB_BROWSER', browser);
  const { status, stdout } = await dreamlab('run', APK, '--device', 'phone@23');
  expect(status).toBe(3);
  expect(stdout).toContain(`${cause}. Install Chrome, Chromium or Edge`);
  const { checks } = JSON.parse((await dreamlab('doctor', '--json')).stdout);
  expect(checks.find(({ name }) => name === 'OpenGL ES').fix === null).toBe(existsSync(browser));
});

test('Electron serves as the hidden renderer', async () => {
  vi.stubEnv('DREAMLAB_BROWSER', await findElectron());
  const { runs } = await run(
    APK,
    '--device',
    'phone@23',
    '--for',
    '300ms',
    '--out',
    scratchFolder(),
  );
  expect(runs).toMatchObject([{ outcome: 'ok' }]);
  expect(await colorIn(runs[0].screenshot, 250, 1000)).toEqual([1, 0, 0]);
});

test('a bench with no page uses the hidden renderer, and its recording replays', async () => {
  const home = scratchFolder();
  const server = await serveLab(home);
  onTestFinished(() => server.stop());
  const client = await connectToAddress(server.address);
  await keepOneDevice(client);
  await client.ask({ type: 'watchScreens', watching: true });
  const device = client.device('phone@34').id;
  await eventually(async () => {
    await client.ask({ type: 'framesTaken', device, count: 6 });
    const frames = client.frames('phone@34');
    expect(
      frames.flatMap(({ images }) => images).filter(({ height }) => height === 400).length,
    ).toBeGreaterThan(2);
  });
  await client.ask({ type: 'saveLastMinute' });
  const [session] = readdirSync(home, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.dreamlab'),
  );
  await server.stop();
  const { runs } = JSON.parse((await dreamlab('replay', join(home, session), '--json')).stdout);
  expect(runs.find((each) => each.device === 'phone@34')).toMatchObject({ identical: true });
});

test('the window runs the stream itself, through a reload and beside a second page', async () => {
  vi.stubEnv('DREAMLAB_BROWSER', NO_BROWSER);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client, server } = await openWindow(browser);
  await keepOneDevice(client);
  await client.ask({ type: 'watchLog', device: client.device('phone@34').id });
  const contexts = () =>
    client.messages
      .flatMap((each) => (each.type === 'log' ? each.lines : []))
      .filter(({ message }) => message.startsWith('created=')).length;
  async function expectTriangle(shown, contextCount: number) {
    await eventually(() => expect(contexts()).toBe(contextCount));
    const colors = () =>
      slotOf(shown, 'phone@34')
        .locator('canvas')
        .evaluate((canvas: HTMLCanvasElement) =>
          [
            [0.35, 0.78],
            [0.65, 0.78],
            [0.05, 0.03],
          ].map(([x, y]) =>
            [
              ...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1)
                .data,
            ]
              .slice(0, 3)
              .map((value) => Math.round(value / 255))
              .join(''),
          ),
        );
    await eventually(async () => expect(await colors()).toEqual(['100', '010', '101']));
    await expectMoving(shown, 'phone@34');
  }

  await expectTriangle(page, 1);
  const png = await client.ask({ type: 'screenshot', device: client.device('phone@34').id });
  const shot = createCanvas(720, 1280).getContext('2d');
  shot.drawImage(await loadImage(Buffer.from(png)), 0, 0);
  // A picture that was scaled up would have blended colours along the triangle's edges.
  expect(new Set(new Int32Array(shot.getImageData(0, 1000, 720, 1).data.buffer)).size).toBe(3);
  const second = await browser.newPage();
  await second.goto(server.address);
  await expectTriangle(second, 2);
  await expectTriangle(page, 2);
  await second.close();
  await expectTriangle(page, 3);

  await page.reload();
  await expectTriangle(page, 4);
  expect(client.device('phone@34').reports).toEqual([]);
});
