import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { _electron as electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { startCommand } from '../../scripts/served-lab.mjs';
import { decodeMessage, encodeMessage } from '@shared/lab-wire';
import { findElectron } from '../../src/main/lab/electron-binary';
import { API_DEMOS } from '../support/command';
import { eventually, LabClient, NOTEPAD, temporaryFolder } from '../support/lab';
import { startPort } from '../support/serial-port';
import { opened } from '../support/session';
import { expectMoving, pictureOf, slotOf } from '../support/window';

const savedApps = (home: string) =>
  JSON.parse(readFileSync(join(home, 'bench', 'bench.json'), 'utf8')).apps.map(
    (app) => app.package,
  );

/** Speaks the protocol through the page's own bridge, with ids that the page never uses. */
async function clientInside(page) {
  const client = new LabClient();
  const FIRST_ID = 1_000_000;
  await page.exposeFunction('overhear', (bytes: number[]) => {
    const message = decodeMessage(Uint8Array.from(bytes));
    if (message.type === 'bench') client.hear(message);
    else if (message.id > FIRST_ID) client.hear({ ...message, id: message.id - FIRST_ID });
  });
  await page.evaluate(() =>
    window.dreamlab.listen((bytes) => {
      if (!new TextDecoder().decode(bytes.subarray(0, 12)).includes('frame'))
        window.overhear([...bytes]);
    }),
  );
  client.post = ({ id, request }) =>
    page.evaluate(
      (bytes) => window.dreamlab.send(Uint8Array.from(bytes)),
      [...encodeMessage({ id: id + FIRST_ID, request })],
    );
  return client;
}

test('the desktop app reaches a serial port, and installs ApiDemos from File > Open', async () => {
  const home = temporaryFolder();
  const app = await electron.launch({
    executablePath: await findElectron(),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), '.'],
    env: { ...process.env, DREAMLAB_HOME: home },
  });
  const running = app.process();
  const ended = once(running, 'exit');
  onTestFinished(() => {
    running.kill();
    return ended;
  });
  // Playwright cannot fetch the module itself from an Electron as old as 25.
  const main = await app.evaluateHandle((given) =>
    given.app ? given : process.mainModule.require('electron'),
  );
  const page = await app.firstWindow();
  await expectMoving(page, 'phone@23');
  expect(await page.evaluate(() => [typeof require, Object.keys(window.dreamlab)])).toEqual([
    'undefined',
    ['send', 'listen'],
  ]);

  const client = await clientInside(page);
  const port = await startPort('STDIO');
  const request = { type: 'write', data: Buffer.from('hello') };
  await client.ask({ type: 'askPeripheral', spec: `serial:${port.path}`, request });
  await eventually(() => expect(port.heard()).toBe('hello'));

  await main.evaluate(({ dialog, Menu }, path) => {
    // The system's file dialog is beyond a test's reach.
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
    Menu.getApplicationMenu().getMenuItemById('open').click();
  }, resolve(API_DEMOS));
  for (const name of ['phone@10', 'phone@18', 'phone@23']) await client.view(name, 'Accessibility');
  await slotOf(page, 'phone@23').getByText('0 fps', { exact: true }).waitFor();
  const list = await pictureOf(page, 'phone@23');
  expect(list.colors).toBeGreaterThan(20);

  const { bounds } = await client.view('phone@23', 'Animation');
  const screen = slotOf(page, 'phone@23').locator('canvas');
  const scale = (await screen.boundingBox()).width / 720;
  await screen.click({ position: { x: 50, y: ((bounds.top + bounds.bottom) / 2) * scale } });
  await client.view('phone@23', 'Bouncing Balls');
  await eventually(async () => expect(await pictureOf(page, 'phone@23')).not.toEqual(list));
  await page.screenshot({ path: 'test-results/electron.png' });

  // As above, the save dialog is answered for the user.
  const copy = join(home, 'copy.dreamlab');
  await main.evaluate(({ session }, path) => {
    session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
  }, copy);
  await page.getByLabel('Save the last minute').click();
  await page.getByRole('button', { name: 'Save as…' }).click();
  await eventually(() => expect(opened(copy).summary.damage).toBeNull());

  await main.evaluate(({ dialog, Menu }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
    Menu.getApplicationMenu().getMenuItemById('open').click();
  }, copy);
  await page.getByRole('slider', { name: 'Cursor' }).press('End');
  await slotOf(page, 'phone@23').getByText('ApiDemos', { exact: true }).waitFor();
  expect((await pictureOf(page, 'phone@23')).colors).toBeGreaterThan(20);
  await page.screenshot({ path: 'test-results/electron-playback.png' });
  await page.getByRole('button', { name: 'Live bench' }).click();
  await page.getByLabel('Save the last minute').waitFor();

  await page.reload();
  await eventually(async () =>
    expect((await pictureOf(page, 'phone@10')).colors).toBeGreaterThan(20),
  );
  await main.evaluate(
    ({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()),
  );
  expect(await ended).toEqual([0, null]);
  expect(savedApps(home)).toContain('io.appium.android.apis');
});

test('the command opens the app, and a second one hands its APK to the first', async () => {
  const home = temporaryFolder();
  const ready = /Dreamlab is open|http:/;
  const first = await startCommand(home, [], { ready });
  onTestFinished(() => first.stop());
  const second = await startCommand(home, [NOTEPAD], { ready });
  onTestFinished(() => second.stop());
  expect(first.output.stdout).toBe('Dreamlab is open.\n');
  expect(await second.ended).toBe(0);
  await eventually(() =>
    expect(savedApps(home)).toEqual(
      expect.arrayContaining(['dev.dreamlab.bouncer', 'test.notepad']),
    ),
  );
  expect(await first.stop()).toBe(0);
});
