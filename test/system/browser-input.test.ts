import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { API_DEMOS } from '../support/command';
import { eventually } from '../support/lab';
import { dropFile, openWindow } from '../support/window';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

test("the desk's mouse hovers over a screen, and its gamepad plays on the selected device", async () => {
  const { page, client, pointAt, click } = await openWindow(browser);
  const name = 'phone@23';
  await dropFile(page, API_DEMOS);
  await client.view(name, 'Accessibility');
  const launch = (activity) =>
    client.ask({
      type: 'launch',
      device: client.device(name).id,
      package: 'io.appium.android.apis',
      activity: `io.appium.android.apis.view.${activity}`,
    });
  const message = (text) =>
    eventually(async () => expect((await client.find(name, 'message'))?.text).toContain(text));

  await launch('Hover');
  const { left, top } = (await client.view(name, 'message')).bounds;
  await pointAt(name, left + 50, top + 20);
  await message('Moved within the container');
  await page.mouse.move(1, 1);
  await message('Exited the container');
  await click(name, 'message');

  // Chromium cannot emulate a gamepad, so the page is given one at the Gamepad API.
  await launch('GameControllerInput');
  await client.view(name, 'game');
  await page.evaluate(() => {
    const id = 'Desk <b>Pad</b> (STANDARD GAMEPAD Vendor: 045e Product: 028e)';
    const gamepad = { index: 0, id, axes: [0, 0, 0, 0], buttons: [{ value: 0 }] };
    navigator.getGamepads = () => [gamepad, null];
    window.dispatchEvent(new Event('gamepadconnected'));
    setInterval(() => (gamepad.axes = [0.625, Math.random(), 0, 0]), 50);
  });
  await client.view(name, 'Desk <b>Pad</b>');
  await client.view(name, '0.625');
});
