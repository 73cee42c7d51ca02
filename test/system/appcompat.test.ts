// Apps built by others with the support libraries, from Debian's androguard examples.
import { expect, test } from 'vitest';
import { Key, startApp } from '../support/device';

const EXAMPLES = '/usr/share/doc/androguard/examples';

test.each([21, 37])('hello-world shows its Snackbar and menu on level %i', async (level) => {
  const device = await startApp(`phone@${level}`, `${EXAMPLES}/tests/hello-world.apk`);
  expect(await device.texts()).toEqual(expect.arrayContaining(['HelloWorld', 'Hello World!']));

  const resting = (await device.view('#fab')).bounds.top;
  await device.tap('#fab');
  expect(await device.texts()).toContain('Replace with your own action');
  expect((await device.view('#fab')).bounds.top).toBeLessThan(resting);

  await device.press(Key.MENU);
  expect(await device.texts()).toContain('Settings');
  await device.press(Key.BACK);
  expect(await device.texts()).not.toContain('Settings');
});

test('text.styling starts with a bundled font for the one that it would download', async () => {
  const apk = `${EXAMPLES}/tests/com.android.example.text.styling.apk`;
  const device = await startApp('phone@28', apk);
  expect((await device.texts()).join()).toContain('Paragraphs starting with');
  expect(JSON.stringify(device.notices)).toContain('a bundled font is used');
});

test('ABCore opens its settings from the overflow menu', async () => {
  const device = await startApp('phone@34', `${EXAMPLES}/android/abcore/app-prod-debug.apk`);
  await device.tap('More options');
  await device.tap((await device.texts()).at(-1));
  expect(device.status.foreground).toContain('SettingsActivity');
});
