import { expect, test } from 'vitest';
import { Key, startApp, type TestDevice } from '../support/device';

const [KEY_1, KEY_2, KEY_3] = [8, 9, 10];
const RED = '#ff0000';

const said = (device: TestDevice) =>
  Object.fromEntries(device.log('libraries').map((line) => line.split(/=(.*)/).slice(0, 2)));

test('on level 28 a window keeps clear of the bars, and its views make working nodes', async () => {
  const device = await startApp('phone@28', 'libraries');
  expect(said(device)).toEqual({
    padding: '7,7',
    direction: '0',
    node: 'android.widget.CheckBox false required',
    parent: 'true 2',
    clicked: 'true',
    text: 'typed',
    glyphs: 'true false',
    packed: '80123456',
    reconfigured: '80 400',
    replaced: '9',
    cjk: 'true true true 24',
    reply: 'yes 1 null',
    task: 'Notes ff102030',
    span: '14 true',
    extracted: 'typed 1 3',
    sought: '100,50 25,0',
    split: '3 [a, b, c]',
    language: 'en_US en_US',
  });
  await device.press(Key.BACK);
  expect(device.log('back')).toEqual(['onBackPressed']);

  await device.press(KEY_2);
  const pixel = await device.pixels();
  expect([pixel(360, 700), pixel(40, 1000)].map((color) => color === RED)).toEqual([true, false]);
});

test('on level 36 a window is edge to edge, and Back goes to its callback', async () => {
  const device = await startApp('phone@36', 'libraries');
  expect(said(device)).toMatchObject({
    padding: '48,96',
    status: 'Insets{left=0, top=48, right=0, bottom=0}',
    inset: 'Insets{left=0, top=40, right=0, bottom=96}',
    bounds: 'Rect(0, 0 - 720, 1280)',
    lStar: 'ff777777',
    shade: 'ffffffff',
  });
  expect(device.log('steps').map((name) => name.replace('onActivity', ''))).toEqual([
    'PostCreated',
    ...['Started', 'Resumed'].flatMap((step) => [`Pre${step}`, step, `Post${step}`]),
  ]);
  expect((await device.pixels())(100, 10)).toBe(RED);

  await device.press(Key.BACK);
  expect(device.log('back')).toEqual(['onBackInvoked']);

  expect((await device.view('Remember')).bounds.top).toBe(48);
  await device.press(KEY_1);
  expect((await device.view('Remember')).bounds.top).toBe(0);

  await device.press(KEY_3);
  expect(said(device).language).toBe('fr_FR fr_FR');
});
