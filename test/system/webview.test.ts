import { expect, onTestFinished, test, vi } from 'vitest';
import { Key, startDevice } from '../support/device';
import { launchWith, startServers, untilLogged } from '../support/network';
import { replayFile, startRecordedDevice } from '../support/replay';

test('with no browser, showing a page is a gap that says what to install', async () => {
  vi.stubEnv('DREAMLAB_BROWSER', 'no-such-browser');
  onTestFinished(() => void vi.unstubAllEnvs());
  const device = await startDevice('phone@28');
  device.allowProblems = true;
  await device.install('network');
  await device.launch('.Browser');
  expect(device.problems).toMatchObject([
    { kind: 'unsupported', summary: expect.stringContaining('Install Chrome') },
  ]);
});

test('a page is shown, touched and scripted, has only the network of its device, and replays', async () => {
  const { seen, ports } = await startServers();
  const { device, finish } = await startRecordedDevice('phone@28');
  const pages = (count: number) => untilLogged(device, 'Web', count, /^title/);
  const remote = `http://127.0.0.1:${ports.http}/page`;
  await device.install('network');
  await launchWith(device, '.Browser', ports);
  await pages(1);
  await untilLogged(device, 'Web', 1, /no socket/);
  await device.advance(100);
  expect(device.log('Web')).toEqual(
    expect.arrayContaining([
      'bridge 42 undefined undefined visit 1',
      'no socket',
      'no host file',
      'finished file:///android_asset/index.html, back false, cookie null',
      'title ["Assets"]',
    ]),
  );
  const pixel = await device.pixels();
  expect([150, 350, 900].map((y) => pixel(600, y))).toEqual(['#ff0000', '#00ff00', '#0000ff']);

  await device.tapAt(600, 350);
  await pages(2);
  expect(device.log('Web')).toEqual(
    expect.arrayContaining([`link ${remote}`, 'net::ERR_INTERNET_DISCONNECTED']),
  );
  expect(seen.contacts).toBe(0);

  await device.handle.setNetwork(true);
  await device.press(Key.BACK);
  await pages(3);
  expect(device.log('Web')).toContain('bridge 42 undefined undefined visit 2');
  await device.tapAt(600, 350);
  await pages(4);
  expect(device.log('Web')).toEqual(
    expect.arrayContaining([
      `finished ${remote}, back true, cookie id=7`,
      'no asset for id=7',
      'login example ada@example next=1',
      'title ["Remote"]',
    ]),
  );
  expect(seen.paths).toEqual(expect.arrayContaining(['/image', '/page']));

  await device.press(Key.BACK);
  await pages(5);
  await device.tapAt(600, 150);
  await untilLogged(device, 'Web', 1, /^link tel/);
  expect(device.log('Web').filter((line) => line.includes('tel:'))).toEqual(['link tel:123']);
  await device.press(Key.MENU);
  await untilLogged(device, 'Web', 1, /^saved index.mht/);
  await device.advance();
  expect(device.log('Web')).toContain('zoomed 4.0 true');
  expect((await device.pixels())(600, 350)).toBe('#ff0000');
  const archive = device.files.find(({ path }) => path.endsWith('/index.mht'));
  expect(Buffer.from(archive?.bytes ?? []).toString()).toMatch(/multipart\/related.*Away/s);
  await device.drag([360, 1150], [360, 100]);
  expect((await device.pixels())(600, 150)).toBe('#0000ff');

  const [run] = await replayFile(await finish());
  expect(run).toMatchObject({ identical: true, outcome: 'ok' });
  expect(run.framesChecked).toBeGreaterThan(4);
});
