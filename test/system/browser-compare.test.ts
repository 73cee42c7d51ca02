import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { dropFile, openWindow, slotOf } from '../support/window';

test('the window points at the tap after which older devices crash, live and in a recording', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client, click } = await openWindow(browser);
  const picture = async (name: string) => {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/compare-${name}.png` });
  };
  const panel = page.getByRole('complementary', { name: 'Compare' });
  const first = panel.getByRole('listitem').first();
  const table = page.getByRole('table');
  const shows = (part: typeof panel, text: RegExp) =>
    eventually(async () => expect(await part.innerText()).toMatch(text));

  // The first bench runs a dream, which its oldest device cannot.
  await page.getByTitle('Compare', { exact: true }).click();
  await shows(first, /First difference.*phone@10.*API level 17/s);
  await panel.getByLabel('Forget the steps so far').click();
  await dropFile(page, 'test/apps/compare/app.apk');
  await shows(panel, /behaved alike in 1 step/);
  for (const name of ['phone@10', 'phone@18', 'phone@23']) await client.view(name, 'Scan');

  await page.getByRole('button', { name: 'Mirror', exact: true }).click();
  await click('phone@34', 'Scan');
  await shows(
    first,
    /Scan.*phone@10 and phone@18 crashed.*getBluetoothLeScanner came with API 21/s,
  );
  expect(await panel.getByRole('listitem').count()).toBe(1);
  expect(await page.locator('.toolbar .difference-count').innerText()).toBe('1');
  const marks = (name: string) => slotOf(page, name).getByLabel('Show where it differs').count();
  expect([await marks('phone@18'), await marks('phone@23')]).toEqual([1, 0]);
  await picture('devices');

  await first.getByRole('button', { name: 'Show side by side' }).click();
  await shows(table, /phone@18 crashed.*phone@23 ok.*NoSuchMethodError/s);
  await picture('outcome');
  await page.getByRole('tab', { name: 'Lifecycle' }).click();
  await shows(table, /Screens\$Scanner onCreate.*Process test.compare died/s);
  await page.getByLabel('Use the dark theme').click();
  await picture('lifecycle');
  await page.getByRole('tab', { name: 'Lifecycle' }).press('ArrowRight');
  await shows(table, /Main: Width 720/);

  for (const name of ['phone@10', 'phone@18'])
    await panel.getByRole('button', { name, exact: true }).click();
  await shows(panel, /behaved alike in 2 steps/);
  await page.getByRole('tab', { name: 'Screens' }).click();
  await page.getByRole('tabpanel').locator('canvas').first().waitFor();
  await picture('screens');

  await page.getByLabel('Save the last minute').click();
  await page.getByRole('status').getByRole('button', { name: 'Open', exact: true }).click();
  await page.getByRole('slider', { name: 'Cursor' }).press('Home');
  const crash = panel.getByRole('listitem').filter({ hasText: 'phone@18 crashed' });
  await crash.getByRole('button').first().click();
  await shows(crash, /came with API 21/);
  await shows(slotOf(page, 'phone@18'), /NoSuchMethodError/);
  await picture('recording');
});
