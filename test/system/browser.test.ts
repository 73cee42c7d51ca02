import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { API_DEMOS } from '../support/command';
import { BOUNCER, eventually, NOTEPAD, repacked, SYSTEM_APP } from '../support/lab';
import { dropFile, expectMoving, openWindow, pictureOf, slotOf } from '../support/window';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const textsOf = (locator, expected) =>
  eventually(async () => expect(await locator.allTextContents()).toEqual(expected));

test('the first start shows dreams, and why one device has none', async () => {
  const { page } = await openWindow(browser);
  for (const name of ['phone@18', 'phone@23', 'phone@34']) await expectMoving(page, name);
  await textsOf(page.getByRole('alert'), [
    expect.stringMatching(/Bouncer cannot run here.*needs API level 17/),
  ]);
  await page.waitForSelector('.bench[data-bodies=webgl]');
  await slotOf(page, 'phone@23')
    .getByText(/^[1-9]\d* fps$/)
    .waitFor();
});

test('ApiDemos runs on three levels together, by mouse and keyboard', async () => {
  const { page, client, click, wheelTo, pointAt, press } = await openWindow(browser);
  const names = ['phone@10', 'phone@18', 'phone@23'];
  await dropFile(page, API_DEMOS);
  for (const name of names) await client.view(name, 'Accessibility');

  for (const name of names) {
    await wheelTo(name, 'Views');
    await click(name, 'Views');
    await client.view(name, 'Auto Complete');
    await click(name, 'Controls');
    await click(name, '1. Light Theme');
    await client.view(name, 'check1', { checked: false });
    await click(name, 'check1');
    await client.view(name, 'check1', { checked: true });
    await click(name, 'edit');
    await page.keyboard.type(`Hi ${name} é!?`);
    await page.keyboard.press('Backspace');
    await client.view(name, 'edit', { text: `Hi ${name} é!` });
  }

  for (const name of names) {
    const before = await pictureOf(page, name);
    await pointAt(name, 600, 1000);
    await page.mouse.down();
    for (let y = 950; y >= 300; y -= 50) await pointAt(name, 600, y);
    await page.mouse.up();
    await eventually(async () => expect(await client.find(name, 'edit')).toBeUndefined());
    await eventually(async () => expect(await pictureOf(page, name)).not.toEqual(before));
    await wheelTo(name, '(And all inside of a ScrollView!)');
    await page.keyboard.press('Escape');
    await client.view(name, '1. Light Theme');
    await press(name, 'Back');
    await client.view(name, 'Auto Complete');
    expect(client.device(name).reports).toEqual([]);
  }
});

test('a file that is no APK, a cut-off one and one with native code get a message each', async () => {
  const { page } = await openWindow(browser);
  const native = repacked(BOUNCER, { 'lib/arm64-v8a/libgame.so': new Uint8Array(8) });
  for (const [name, content, message] of [
    ['notes.apk', Buffer.from('milk, eggs'), /^notes\.apk: The file is not an APK/],
    ['half.apk', readFileSync(API_DEMOS).subarray(0, 100_000), /^half\.apk: The file is cut off/],
    ['game.apk', native, /^Bouncer has native libraries \(arm64-v8a\)/],
  ] as const) {
    await dropFile(page, name, content);
    await textsOf(page.locator('.notice'), [expect.stringMatching(message)]);
    await page.locator('.notice').getByLabel('Dismiss').click();
    await textsOf(page.locator('.notice'), []);
  }
  await expectMoving(page, 'phone@23');
});

test('a crash, a gap and an endless loop each get their card, and the rest carry on', async () => {
  const { page, client, click } = await openWindow(browser);
  await page.setInputFiles('input[type=file]', SYSTEM_APP);
  await client.view('phone@34', 'second');
  await page.getByLabel('Start a component').selectOption({ label: '.Failures' });
  const card = (name: string) => slotOf(page, name).getByRole('alert');

  await click('phone@10', 'newer');
  await textsOf(card('phone@10'), [
    expect.stringMatching(/crashed.*NoSuchMethodError.*17.*Failures\.java:\d+/s),
  ]);
  await card('phone@10').getByText('Full stack').click();
  await textsOf(page.locator('dialog pre'), [expect.stringContaining('Failures.perform')]);
  await page.keyboard.press('Escape');

  await click('phone@23', 'gap');
  await textsOf(card('phone@23'), [expect.stringMatching(/^A gap in Dreamlab(?!.*crash).*print/s)]);

  await slotOf(page, 'phone@34').getByRole('heading').click();
  await page.getByRole('complementary').getByRole('button', { name: 'phone@34' }).click();
  await slotOf(page, 'Bouncer').getByRole('button', { name: 'Dream' }).click();
  await click('phone@18', 'spin');
  await textsOf(card('phone@18'), [expect.stringContaining('is not responding')]);
  await expectMoving(page, 'phone@34');
  await card('phone@18').getByRole('button', { name: 'Stop' }).click();
  await textsOf(card('phone@18'), []);
  await eventually(() => expect(client.device('phone@18').status.foreground).toBeNull());
  await click('phone@18', 'System test');
  await client.view('phone@18', 'second');
});

test('the bench, its apps and their data are there after a restart', async () => {
  const first = await openWindow(browser);
  await first.press('phone@34', 'Remove');
  await first.page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await first.page.getByRole('button', { name: 'Add device' }).click();
  await first.page.getByRole('button', { name: /^tablet/ }).click();
  await first.page.getByLabel('API level').selectOption({ label: 'API 19 · Android 4.4 KitKat' });
  await first.page.getByRole('button', { name: 'Add tablet@19' }).click();
  await first.press('phone@23', 'Rotate');
  await dropFile(first.page, NOTEPAD);
  await first.click('phone@23', 'edit');
  await first.page.context().grantPermissions(['clipboard-write']);
  await first.page.evaluate(() => navigator.clipboard.writeText('crème brûlée'));
  await first.page.keyboard.type('Buy ');
  await first.page.keyboard.press('Control+v');
  await first.client.view('phone@23', 'Buy crème brûlée');
  expect(await first.server.stop()).toBe(0);
  expect(first.server.output.stderr).toBe('');
  await first.page.getByText('The connection to the lab is lost').waitFor();

  const { page, client } = await openWindow(browser, first.home);
  await textsOf(page.locator('.device h2'), ['phone@10', 'phone@18', 'phone@23', 'tablet@19']);
  await textsOf(
    page.locator('.panel h3'),
    expect.arrayContaining(['Notepad <b> 1.0', 'Bouncer 1.0']),
  );
  await client.view('phone@23', 'Buy crème brûlée');
  const { width, height } = await slotOf(page, 'phone@23').locator('canvas').boundingBox();
  expect(width).toBeGreaterThan(height);
});

test('logcat, inert members, screenshots, zoom and the theme', async () => {
  const { page, client, press } = await openWindow(browser);
  await dropFile(page, NOTEPAD);
  await client.view('phone@34', 'edit');
  await page.getByRole('button', { name: 'Logcat' }).click();
  const messages = page.locator('.log-message');
  await page.getByText('line 1000', { exact: true }).waitFor();
  expect(await messages.count()).toBeLessThan(100);
  await page.getByLabel('Filter').fill('LINE 77');
  await eventually(async () => expect(await messages.count()).toBe(11));
  await page.getByLabel('Filter').fill('notepad');
  await page.getByLabel('Lowest level').selectOption('Warning');
  await textsOf(messages, ['<img src=x> is text']);

  await page.getByRole('button', { name: 'Device', exact: true }).click();
  await textsOf(page.getByLabel('Inert members').getByRole('listitem'), [
    expect.stringContaining('setVolumeControlStream'),
  ]);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press('phone@18', 'Screenshot'),
  ]);
  const png = readFileSync(await download.path());
  expect([png.toString('latin1', 1, 4), png.readInt32BE(16), png.readInt32BE(20)]).toEqual([
    'PNG',
    720,
    1280,
  ]);

  const shownWidth = async () =>
    (await slotOf(page, 'phone@18').locator('canvas').boundingBox()).width;
  const fitted = await shownWidth();
  await page.getByLabel('Zoom in').click();
  await eventually(async () => expect((await shownWidth()) / fitted).toBeCloseTo(1.25, 1));
  await page.keyboard.press('Control+0');
  await eventually(async () => expect(await shownWidth()).toBe(fitted));

  await page.getByLabel('Use the dark theme').click();
  await page.reload();
  await page.waitForSelector('html[data-theme=dark]');
  await eventually(async () =>
    expect((await pictureOf(page, 'phone@18')).colors).toBeGreaterThan(20),
  );
});

test('without WebGL, devices have plain bodies and still run', async () => {
  const plain = await launchChromium(['--disable-3d-apis']);
  onTestFinished(() => plain.close());
  const { page } = await openWindow(plain);
  await expectMoving(page, 'phone@18');
  await page.waitForLoadState('networkidle');
  expect(await page.locator('.plain-body:visible').count()).toBe(4);
});
