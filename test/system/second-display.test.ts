import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { openWindow } from '../support/window';

test('a display that is plugged in from the window stands beside its device, and mirrors it', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page } = await openWindow(browser);
  await page.getByTitle('Device', { exact: true }).click();
  const choice = page.getByRole('combobox', { name: 'Second display' });
  await choice.selectOption('720p');
  const display = page.getByRole('img', { name: /^Second display of/ });
  const colors = () =>
    display.evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Int32Array(data.buffer)).size;
    });
  await eventually(async () => expect(await colors()).toBeGreaterThan(10));
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/second-display.png` });
  await choice.selectOption('');
  await display.waitFor({ state: 'detached' });
});
