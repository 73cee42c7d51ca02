import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/served-lab.mjs';
import { eventually } from '../support/lab';
import { dropFile, openWindow, slotOf } from '../support/window';

test('a device tilts by its body and by keys, and a touch still lands where it is aimed', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, client } = await openWindow(browser);
  const device = () => client.device('phone@23');
  const slot = slotOf(page, 'phone@23');
  const screen = slot.locator('.screen');
  const isIn3d = () =>
    screen.evaluate((element) => getComputedStyle(element).transform.startsWith('matrix3d'));
  for (const { id } of client.bench.devices.filter((each) => each.level !== 23))
    await client.ask({ type: 'removeDevice', device: id });
  await dropFile(page, 'test/apps/sensors/app.apk');
  await eventually(() => expect(device().status.foreground).toBe('test.sensors/.Main'));
  await client.ask({ type: 'watchLog', device: device().id });
  expect(await isIn3d()).toBe(false);

  const body = await slot.locator('.body-grip').boundingBox();
  const [x, y] = [body.x + body.width / 2, body.y + 10];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 100, { steps: 4 });
  await page.mouse.up();
  await eventually(() => expect(device().tilt).toEqual({ pitch: 35, roll: 14, yaw: 0 }));
  await page.keyboard.press('Shift+ArrowRight');
  await eventually(() => expect(device().tilt).toEqual({ pitch: 35, roll: 14, yaw: 5 }));
  expect(await isIn3d()).toBe(true);
  await eventually(async () =>
    expect(JSON.stringify(await client.ask({ type: 'inspect', device: device().id }))).toContain(
      '"-1.9 7.8 5.6"',
    ),
  );

  // The browser says where a point of the screen has gone, by way of a mark that is put on it.
  const aim = await screen.evaluate((element) => {
    const mark = element.appendChild(document.createElement('div'));
    Object.assign(mark.style, { position: 'absolute', left: '80%', top: '25%' });
    const { x, y } = mark.getBoundingClientRect();
    mark.remove();
    return { x, y };
  });
  await page.mouse.click(aim.x, aim.y);
  const touch = await eventually(() => {
    const lines = client.messages.flatMap((message) =>
      message.type === 'log' ? message.lines : [],
    );
    return lines
      .find((line) => line.tag === 'touch')
      .message.split(' ')
      .map(Number);
  });
  const { width, height } = device().profile;
  expect([touch[0] / width, touch[1] / height]).toEqual([
    expect.closeTo(0.8, 1.7),
    expect.closeTo(0.25, 1.7),
  ]);

  await slot.getByRole('button', { name: 'Put at rest' }).click();
  await eventually(async () => expect(await isIn3d()).toBe(false));
  expect(device().tilt).toEqual({ pitch: 0, roll: 0, yaw: 0 });
});
