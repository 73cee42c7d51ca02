import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { openWindow, pictureOf, slotOf } from '../support/window';

test('the dream view starts dreams, fills the monitor, graphs frames and works the power', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const expectInFront = (name: string, foreground: string | null) =>
    eventually(() => expect(client.device(name).status.foreground).toBe(foreground));
  const fireflies = 'dev.dreamlab.fireflies/.FirefliesDream';

  await button('Dreams').click();
  await button('Fireflies').click();
  for (const name of ['phone@18', 'phone@23', 'phone@34']) await expectInFront(name, fireflies);
  const frames = page.getByRole('group', { name: 'Frames of phone@34' });
  await frames.getByText(/^median [\d.]+ ms$/).waitFor();
  await frames.getByText(/^\d+ dropped$/).waitFor();

  await frames.getByLabel('Fill the monitor').click();
  const monitor = page.getByRole('dialog').locator('> canvas');
  await eventually(async () => expect((await monitor.boundingBox()).height).toBe(720));
  const painted = () => monitor.evaluate((canvas) => canvas['framesPainted']);
  const atFirst = await painted();
  await eventually(async () => expect(await painted()).toBeGreaterThan(atFirst + 5));
  await page.keyboard.press('Escape');
  await monitor.waitFor({ state: 'detached' });
  await expectInFront('phone@34', fireflies);

  await button('Wake all').click();
  for (const name of ['phone@18', 'phone@34']) await expectInFront(name, null);
  await page.getByLabel('Charger').selectOption('Unplugged');
  await button('Go idle').click();
  await slotOf(page, 'phone@34').getByTitle('The device is asleep').waitFor();
  await eventually(async () => expect((await pictureOf(page, 'phone@34')).colors).toBe(1));
  await page.getByLabel('Dock', { exact: true }).selectOption('Desk');
  await expectInFront('phone@34', fireflies);

  await page.getByLabel('Battery').fill('5');
  await slotOf(page, 'phone@34').getByText('The battery is low').waitFor();
});
