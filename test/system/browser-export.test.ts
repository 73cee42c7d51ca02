/** Reports and videos as Chromium shows them, and the window's Export. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, startCommand } from '../../scripts/served-lab.mjs';
import { openSession, SessionWriter } from '../../src/main/lab/session';
import { EXPORT_APP, exportFolder, MARKUP } from '../support/export';
import { eventually, temporaryFolder } from '../support/lab';

const { record, exported, flow, pathFor } = exportFolder();
const runFolder = pathFor('run');
let browser: Browser;
let session: string;

beforeAll(async () => {
  const devices = '--device phone@19 --device phone@18 --device tablet@23'.split(' ');
  const steps = flow('test.export', 'launchApp', 'tapOn: <i>Go</i>');
  [browser, { session }] = await Promise.all([
    launchChromium(),
    record(EXPORT_APP, ...devices, '--flow', steps, '--out', runFolder),
  ]);
});
afterAll(() => browser.close());

async function open(address: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const requests: string[] = [];
  const errors: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(() => page.close());
  await page.goto(address);
  return { page, requests, errors };
}

const decodedPictures = (page) =>
  page
    .locator('img')
    .evaluateAll((images) =>
      Promise.all(images.map((image) => Object.assign(image, { loading: 'eager' }).decode())).then(
        ({ length }) => length,
      ),
    );

test("a report shows the session with nothing but itself, and an app's markup stays text", async () => {
  const address = pathToFileURL(await exported(session, 'html')).href;
  const { page, requests, errors } = await open(address);
  expect(await page.locator('.card .badge').allTextContents()).toEqual([
    'crashed',
    'crashed',
    'ok',
  ]);
  const first = await page.locator('article', { hasText: 'First difference' }).textContent();
  expect(first).toContain('<i>Go</i>');
  expect(await page.textContent('main')).toContain('setElevation came with API 21');
  expect(await page.locator('td').allTextContents()).toEqual(
    expect.arrayContaining(['<b>', MARKUP, 'onResume']),
  );
  expect(await page.locator('pre').allTextContents()).toContainEqual(
    expect.stringContaining(`${MARKUP}\n\tat test.export.Main.onClick`),
  );
  expect(await page.locator('script, b, i').count()).toBe(0);
  expect(await decodedPictures(page)).toBe(3 + 2 * 3);
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([address]);
  expect(errors).toEqual([]);

  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement('script'), { text: "document.title = 'ran'" }),
    ),
  );
  expect(await page.title()).toMatch(/\.dreamlab$/);
});

test("run's report shows its pictures under the same policy", async () => {
  const { page, errors } = await open(pathToFileURL(join(runFolder, 'report.html')).href);
  expect(await decodedPictures(page)).toBe(3);
  expect(await page.textContent('main')).toContain(MARKUP);
  expect(await page.locator('script').count()).toBe(0);
  expect(errors).toEqual([]);
});

test('a browser plays the video, in its true colours', async () => {
  const { page } = await open('about:blank');
  const video = readFileSync(await exported(session, 'mp4', '--device', 'tablet@23'));
  const green = await page.evaluate(async (base64) => {
    const element = Object.assign(document.createElement('video'), { muted: true });
    element.src = `data:video/mp4;base64,${base64}`;
    await element.play();
    await new Promise((resolve) => (element.onended = resolve));
    const context = new OffscreenCanvas(1280, 800).getContext('2d');
    context.drawImage(element, 0, 0);
    return [...context.getImageData(640, 440, 1, 1).data];
  }, video.toString('base64'));
  // The wrong matrix would be off by more than 20.
  [0x20, 0xc0, 0x40].forEach((value, at) => expect(Math.abs(green[at] - value)).toBeLessThan(10));
});

test('the window exports, says why it cannot, and cancels', async () => {
  const source = openSession(session);
  const long = pathFor('dreamlab');
  const writer = new SessionWriter(long, {});
  for (const each of source.records({ types: ['boot', 'frame', 'status', 'log'] }))
    writer.write(each);
  writer.close(600_000);
  source.close();

  const drafts = temporaryFolder();
  const exports = () => readdirSync(drafts).filter((name) => name.startsWith('dreamlab-export'));
  const server = await startCommand(temporaryFolder(), ['serve', '--port', '0', long], {
    env: { TMPDIR: drafts },
  });
  onTestFinished(() => server.stop());
  const { page, errors } = await open(server.address);
  await page.getByRole('button', { name: 'Export' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const press = (name) => dialog.getByRole('button', { name }).click();

  await press('Export');
  await dialog.getByText(/^[1-9]\d?%$/).waitFor();
  expect(exports()).toHaveLength(1);
  await press('Cancel');
  await eventually(() => expect(exports()).toEqual([]));

  await dialog.getByLabel('Packet capture').check();
  await press('Export');
  expect(await dialog.getByRole('alert').textContent()).toBe(
    'The session has no USB or BLE traffic',
  );

  await dialog.getByLabel('Perfetto').check();
  await dialog.getByLabel('Devices').selectOption('tablet@23');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export')]);
  expect(download.suggestedFilename()).toMatch(/^\d+-\d{8}-\d{6}\.json$/);
  const expected = await exported(long, 'json', '--device', 'tablet@23');
  expect(readFileSync(await download.path(), 'utf8')).toBe(readFileSync(expected, 'utf8'));
  await eventually(() => expect(exports()).toEqual([]));
  expect(errors).toEqual([]);
});
