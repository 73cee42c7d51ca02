/** Recording in a real `serve`, which is killed, and whose disk runs out. */
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium, serveLab } from '../../scripts/served-lab.mjs';
import { connectToAddress, eventually, SYSTEM_APP, temporaryFolder } from '../support/lab';
import { opened, recordsOf } from '../support/session';
import { openWindow, slotOf } from '../support/window';

test('a full disk gives one message and a readable file, and kill -9 loses under a second', async () => {
  const home = temporaryFolder();
  const server = await serveLab(home);
  onTestFinished(() => server.stop());
  const client = await connectToAddress(server.address);
  await client.dreaming();
  const record = async () => join(home, 'sessions', await client.ask({ type: 'startRecording' }));
  const limitFiles = (size) => execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${size}:`]);
  const recording = () => client.messages.findLast(({ type }) => type === 'recorder').recording;

  const { id } = client.device('phone@23');
  const framesIn = (path) => {
    const session = opened(path);
    return recordsOf(session, ['frame'], { device: id, from: session.summary.start });
  };

  const stifled = await record();
  await eventually(() => expect(framesIn(stifled).length).toBeGreaterThan(10));
  limitFiles(statSync(stifled).size + 5000);
  await eventually(() => expect(recording()).toBeNull());
  await eventually(() =>
    expect(client.bench.notices.map(({ text }) => text)).toEqual([
      `Cannot write ${stifled}: the file has reached the largest size allowed. What was recorded until then can be opened.`,
    ]),
  );
  limitFiles('unlimited');
  expect(opened(stifled).summary.damage).toMatch(/cut off/);
  expect(framesIn(stifled).length).toBeGreaterThan(10);

  const killed = await record();
  await sleep(1500);
  const killedAt = Date.now();
  await server.stop('SIGKILL');
  const session = opened(killed);
  const { origin, damage, devices } = session.summary;
  expect(damage).toMatch(/cut off/);
  expect(devices.map(({ name }) => name)).toEqual(client.names);
  for (const type of ['frame', 'journal'])
    expect(killedAt - origin - recordsOf(session, [type], { device: id }).at(-1).time).toBeLessThan(
      1000,
    );
});

test('the window records devices that come, go and restart, downloads the file, and saves a crash', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client, home, server, click } = await openWindow(browser);
  await client.dreaming();
  const button = (name) => page.getByRole('button', { name, exact: true });
  await button('Record').click();
  await button('Stop recording').waitFor();
  const [removed, restarted] = client.bench.devices.map(({ id }) => id);
  await client.ask({ type: 'removeDevice', device: removed });
  await client.ask({ type: 'restartDevice', device: restarted });
  const added = await client.ask({ type: 'addDevice', profile: 'tablet', level: 21 });
  await eventually(() => expect(client.device('tablet@21').status.dreaming).toBe(true));
  await button('Stop recording').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  const name = download.suggestedFilename();
  const path = await download.path();
  expect(readFileSync(path).equals(readFileSync(join(home, 'sessions', name)))).toBe(true);

  const session = opened(path);
  const { start, end, damage } = session.summary;
  expect(damage).toBeNull();
  const turns = recordsOf(session, ['boot', 'halt'], { from: start });
  expect(turns.map(({ type, device }) => [type, device])).toEqual([
    ['halt', removed],
    ['halt', restarted],
    ['boot', restarted],
    ['boot', added],
  ]);
  expect(session.frameAt(added, start)).toBeNull();
  expect(session.frameAt(added, end).nodes).not.toEqual([]);

  await client.ask({ type: 'removeDevice', device: added });
  await client.install(SYSTEM_APP);
  const app = client.bench.apps.at(-1).package;
  await client.ask({ type: 'launch', package: app, activity: '.Failures', device: restarted });
  await click('phone@18', 'throw');
  await slotOf(page, 'phone@18').getByRole('button', { name: 'Save session' }).click();
  const saved = await page.getByText(/^Saved last-minute-/).textContent();
  const minute = opened(join(home, 'sessions', saved.replace('Saved ', '')));
  expect(recordsOf(minute, ['problem'], { device: restarted })).toMatchObject([
    { problem: { kind: 'crashed', package: app } },
  ]);
  await button('Record').click();
  await button('Stop recording').waitFor();
  await page.screenshot({ path: 'test-results/recording.png' });
  await button('Stop recording').click();
  await button('Download').waitFor();
  await page.screenshot({ path: 'test-results/recording-saved.png' });

  const { origin, search } = new URL(server.address);
  const statusOf = async (place) => (await fetch(`${origin}/sessions/${place}`)).status;
  expect(await statusOf(name)).toBe(403);
  expect(await statusOf(`..%2Fsessions%2F${name}${search}`)).toBe(404);
});
