import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { dropFile, openWindow } from '../support/window';

const PHONE = 'phone@18';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

test("the Device panel rings a phone, and an app's trace sections show in playback", async () => {
  const { page, client, click, home } = await openWindow(browser);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const photograph = (name: string) =>
    process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  await client.dreaming();
  for (const other of ['phone@10', 'phone@23', 'phone@34'])
    await client.ask({ type: 'removeDevice', device: client.device(other).id });
  await dropFile(page, 'test/apps/listened/app.apk');
  await client.view(PHONE, 'Trace');

  await button('Device').click();
  await page.getByLabel('Caller’s number').fill('(555) 0199');
  await button('Ring').click();
  await client.view(PHONE, '5550199');
  await photograph('call');
  await button('Hang up').click();

  await button('Record').click();
  await button('Stop recording').waitFor();
  await click(PHONE, 'Trace');
  await page.waitForTimeout(1000);
  await button('Stop recording').click();
  await button('Record').waitFor();
  const [name] = readdirSync(join(home, 'sessions'));
  await button('Recordings').click();
  await page.getByRole('dialog').getByTitle(name, { exact: true }).click();
  const lane = page.getByRole('group', { name: 'Trace lane' });
  const outer = await lane.getByLabel(/^Load everything, [\d.]+ ms on main/).boundingBox();
  const inner = await lane.getByLabel(/^Parse, /).boundingBox();
  await photograph('trace');
  expect(inner.x).toBeGreaterThan(outer.x);
  expect(inner.width).toBeLessThan(outer.width);
});
