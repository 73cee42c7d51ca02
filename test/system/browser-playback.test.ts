import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, serveLab } from '../../scripts/served-lab.mjs';
import { openSession } from '../../src/main/lab/session';
import { eventually, temporaryFolder } from '../support/lab';
import { dropFile, expectMoving, openWindow, pictureOf, slotOf } from '../support/window';

const SAMPLE = 'dev.dreamlab.heartrate';
const MONITOR = 'virtual:heart-rate';
const PHONES = ['phone@18', 'phone@23', 'phone@34'];
const NEEDS_PERMISSION = 'Tap here to allow finding nearby devices';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const shows = (locator, text: RegExp) =>
  eventually(async () => expect(await locator.innerText()).toMatch(text));

/** A part of a screen, given in fractions of it, as a small grey picture. */
async function patchOf(png: Uint8Array, [left, top, width, height]: number[]) {
  const image = await loadImage(png);
  const context = createCanvas(32, 16).getContext('2d');
  context.imageSmoothingQuality = 'high';
  const [across, down] = [image.width, image.height];
  context.drawImage(image, left * across, top * down, width * across, height * down, 0, 0, 32, 16);
  return context.getImageData(0, 0, 32, 16).data.filter((_, index) => index % 4 === 1);
}

const distance = (one, other) =>
  one.reduce((sum, value, index) => sum + Math.abs(value - other[index]), 0) / one.length;

test('the heart-rate sample is recorded on three levels, reopened, scrubbed and compared', async () => {
  const { page, client, click, home } = await openWindow(browser);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const cursor = page.getByRole('slider', { name: 'Cursor' });
  const position = async () => Number(await cursor.getAttribute('aria-valuenow'));
  const settled = () => page.locator('[aria-label=Cursor][aria-busy=false]').waitFor();
  const photograph = async (name: string) => {
    if (!process.env.SCREENSHOTS) return;
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.waitForTimeout(700);
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${colorScheme}.png` });
    }
  };

  await client.dreaming();
  await client.ask({ type: 'removeDevice', device: client.device('phone@10').id });
  for (const app of client.bench.apps)
    await client.ask({ type: 'forceStop', package: app.package });
  for (const name of PHONES)
    await client.ask({ type: 'attach', spec: MONITOR, device: client.device(name).id });

  // The user refuses the permission on one device, and the mirror does so on the other that asks.
  await button('Mirror').click();
  await button('Record').click();
  await button('Stop recording').waitFor();
  await client.ask({ type: 'launch', package: SAMPLE });
  await client.view('phone@18', 'pulse', { text: expect.stringMatching(/^\d+$/) });
  await client.view('phone@34', "Don't allow");
  await click('phone@23', 'Deny');
  // Android 12 asks for nearby devices and for the location apart.
  await client.view('phone@23', NEEDS_PERMISSION);
  await click('phone@34', "Don't allow");
  for (const name of PHONES.slice(1)) await client.view(name, NEEDS_PERMISSION);

  const readings = [];
  for (const pulse of [143, 108]) {
    const control = { type: 'pulse', beatsPerMinute: pulse };
    await client.ask({ type: 'controlPeripheral', spec: MONITOR, control });
    const { bounds } = await client.view('phone@18', 'pulse', { text: `${pulse}` });
    await page.waitForTimeout(900);
    const { id, profile } = client.device('phone@18');
    const { left, top, right, bottom } = bounds;
    const place = [left, top, right - left, bottom - top].map(
      (pixels, index) => pixels / (index % 2 ? profile.height : profile.width),
    );
    const patch = await patchOf(await client.ask({ type: 'screenshot', device: id }), place);
    readings.push({ pulse, place, patch });
  }
  await click('phone@34', NEEDS_PERMISSION);
  await client.view('phone@23', 'Allow');
  await button('Stop recording').click();
  await button('Record').waitFor();

  const [name] = readdirSync(join(home, 'sessions'));
  const session = openSession(join(home, 'sessions', name));
  onTestFinished(() => session.close());
  const { start, end } = session.summary;
  const traffic = [...session.records({ types: ['traffic'], from: start })];

  await button('Recordings').click();
  await page.getByRole('dialog').getByTitle(name, { exact: true }).click();
  await region('Timeline').waitFor();
  for (const label of ['Record', 'Add device', 'Back', 'Remove', 'Apps'])
    expect(await button(label).count(), label).toBe(0);

  // Scrubs back from the later reading to the earlier, with the mouse.
  await button('Peripherals').click();
  const track = await page.getByRole('group', { name: 'Film strip' }).boundingBox();
  await page.mouse.move(track.x + track.width - 2, track.y + 20);
  await page.mouse.down();
  for (const reading of readings.toReversed()) {
    const { time } = traffic.find(({ entry }) => entry?.sample?.value === reading.pulse);
    const x = track.x + (track.width * (time + 500 - start)) / (end - start);
    await page.mouse.move(x, track.y + 20, { steps: 5 });
    await settled();
    await eventually(async () => {
      const url = await slotOf(page, 'phone@18')
        .locator('canvas')
        .evaluate((canvas) => canvas.toDataURL());
      const shown = await patchOf(Buffer.from(url.split(',')[1], 'base64'), reading.place);
      const other = readings.find((each) => each !== reading);
      expect(distance(shown, reading.patch)).toBeLessThan(distance(shown, other.patch) / 2.5);
    });
    await shows(region('Plot').getByRole('status'), new RegExp(`^${reading.pulse}$`));
    await shows(region('Traffic'), new RegExp(`${reading.pulse} bpm[^\n]*$`));
  }
  await page.mouse.up();
  await page.mouse.move(0, 0);
  expect(await region('Traffic').innerText()).not.toContain('108 bpm');
  await photograph('reading');

  // The first step is the start, and the second is the tap, which fell on both dialogs.
  await page.keyboard.press('Home');
  await button('Events').click();
  await button('Next step').click();
  await page.keyboard.press(']');
  const taps = [...session.records({ types: ['step'], from: start })].filter(({ fell }) => fell);
  await eventually(async () => expect(await position()).toBe(Math.round(taps[0].time - start)));
  for (const phone of PHONES.slice(1)) {
    const { time } = taps.find(({ device }) => device === client.device(phone).id);
    await page.getByLabel('Time', { exact: true }).fill(((time - start) / 1000).toFixed(3));
    await page.keyboard.press('Enter');
    await slotOf(page, phone).getByRole('img', { name: 'Tap' }).last().waitFor();
  }
  expect(await slotOf(page, 'phone@18').getByRole('img', { name: 'Tap' }).count()).toBe(0);
  await photograph('tap');
  const events = page.getByRole('complementary', { name: 'Events' });
  await shows(events, /Launch[^]*MonitorActivity onResume/);
  expect(await events.innerText()).not.toContain('Tap here');
  await cursor.press('End');
  await shows(events, /Tap "Deny"[^]*Tap "Tap here/);

  await region('Timeline').locator('[data-tone=difference]').first().click();
  const first = page.getByRole('list', { name: 'Differences' }).getByRole('listitem').first();
  await shows(first, /First difference[^]*phone@18[^]*Cause[^]*permission[^]*23/i);
  await photograph('difference');

  await page.keyboard.press('Home');
  await page.getByLabel('Speed').selectOption('8');
  await button('Play').click();
  await eventually(async () => expect(await position()).toBe(Math.round(end - start)));
  await button('Play').waitFor();

  // The bench has gone on meanwhile.
  await client.ask({
    type: 'controlPeripheral',
    spec: MONITOR,
    control: { type: 'pulse', beatsPerMinute: 77 },
  });
  await button('Live bench').click();
  await expectMoving(page, 'phone@18');
  await button('Peripherals').click();
  await shows(region('Traffic'), /77 bpm/);

  const whole = readFileSync(join(home, 'sessions', name));
  await dropFile(page, 'notes.dreamlab', Buffer.from('Not a recording at all'));
  await shows(page.getByRole('alert'), /^notes.dreamlab is not a Dreamlab session$/);
  await page.getByRole('alert').getByLabel('Dismiss').click();
  await dropFile(page, '<b>cut.dreamlab', whole.subarray(0, -2000));
  await shows(region('Timeline').getByRole('alert'), /cut off/);
  await shows(page.getByRole('banner'), /<b>cut.dreamlab/);
  await photograph('damaged');

  const elsewhere = join(temporaryFolder(), 'from a colleague é.dreamlab');
  writeFileSync(elsewhere, whole);
  const other = await serveLab(temporaryFolder(), elsewhere);
  onTestFinished(() => other.stop());
  await page.goto(other.address);
  await shows(page.getByRole('banner'), /from a colleague é/);
  await page.getByLabel('Time', { exact: true }).fill('0:02.5');
  await page.keyboard.press('Enter');
  await settled();
  expect(await position()).toBe(2500);
  expect((await pictureOf(page, 'phone@18')).colors).toBeGreaterThan(50);
});
