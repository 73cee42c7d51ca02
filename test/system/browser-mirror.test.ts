import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { dropFile, openWindow, slotOf } from '../support/window';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

test('a click is mirrored, and a device that lacks the view says so', async () => {
  const { page, client, click, press } = await openWindow(browser);
  await dropFile(page, 'test/apps/mirror/app.apk');
  for (const name of client.names) await client.view(name, 'Dialog');
  await page.keyboard.press('Control+e');
  await press('phone@18', 'Mirror this device');
  await eventually(() => expect(client.device('phone@18').unmirrored).toBe(true));

  await click('phone@34', 'Dialog');
  await client.view('phone@23', 'New levels only');
  await click('phone@23', 'OK');
  await slotOf(page, 'phone@10').getByText('Not found: "OK"').waitFor();
  await eventually(async () => expect(await client.find('phone@34', 'OK')).toBeUndefined());
  expect(await page.locator('.missed-step').count()).toBe(1);
});
