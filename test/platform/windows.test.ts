import { describe, expect, test } from 'vitest';
import { Key, startApp, type TestDevice } from '../support/device';

const start = (level: number, activity?: string) => startApp(`phone@${level}`, 'windows', activity);

/** Material and Holo show some labels in capitals. */
async function find(device: TestDevice, label: string) {
  const views = await device.views();
  return views.find(({ text, visible }) => visible && text?.toLowerCase() === label.toLowerCase());
}

async function tap(device: TestDevice, label: string, holdMillis?: number) {
  await device.tap((await find(device, label))?.text ?? label, holdMillis);
}

describe.each([
  { level: 10, titleDip: 25, background: '#000000', buttons: ['button1', 'button3', 'button2'] },
  { level: 18, titleDip: 48, background: null, buttons: ['button2', 'button3', 'button1'] },
  { level: 23, titleDip: 56, background: '#303030', buttons: ['button3', 'button2', 'button1'] },
])('level $level', ({ level, titleDip, background, buttons }) => {
  test("the window has its level's title area and background", async () => {
    const device = await start(level);
    const title = await device.view(level < 11 ? '#title_container' : '#action_bar');
    expect(title.bounds.bottom - title.bounds.top).toBe(titleDip * 2);
    expect((await device.view('#content')).bounds.top).toBe(title.bounds.bottom);
    expect(await device.texts()).toContain('Windows');

    const pixel = await device.pixels();
    if (background) expect(pixel(360, 900)).toBe(background);
    else expect(pixel(360, 1100) > pixel(360, 700), 'Holo grows lighter downwards').toBe(true);

    await tap(device, 'Late feature');
    expect(device.log('Windows')).toEqual([
      'requestFeature() must be called before adding content',
    ]);
  });

  test('an alert orders its buttons, and reports how it closed', async () => {
    const device = await start(level);
    await tap(device, 'Alert');
    expect(await device.texts()).toEqual(expect.arrayContaining(['Question', 'Keep the changes?']));
    const lefts = [];
    for (const id of buttons) lefts.push((await device.view(`#${id}`)).bounds.left);
    expect(lefts).toEqual([...new Set(lefts)].sort((a, b) => a - b));
    await device.tap('#button2');
    expect(device.log('Windows')).toEqual(['click -2', 'dismiss']);

    await tap(device, 'Alert');
    await device.tapAt(360, 1150);
    expect((await device.texts()).includes('Question'), 'open after a touch outside').toBe(
      level < 14,
    );
    if (level < 14) await device.press(Key.BACK);
    expect(device.log('Windows').slice(2)).toEqual(['cancel', 'dismiss']);

    await tap(device, 'Modal');
    await device.press(Key.BACK);
    await device.tapAt(360, 1150);
    expect(await device.texts()).toContain('Question');
  });

  test('the options menu sorts, hides, disables and checks its items', async () => {
    const device = await start(level);
    await device.press(Key.MENU);
    const shown = (await device.texts()).filter((text) =>
      /^(Save|Hidden|Disabled|Size|Last)$/.test(text),
    );
    expect(shown).toEqual([...(level < 11 ? ['Save'] : []), 'Disabled', 'Size', 'Last']);
    await device.tap('Disabled');
    await device.tap('Size');
    expect((await device.view('Small')).checked).toBe(true);
    await device.tap('Large');
    expect(await device.texts()).not.toContain('Large');

    await (level < 11 ? device.press(Key.MENU) : device.tap('More options'));
    await device.tap('Size');
    expect([(await device.view('Small')).checked, (await device.view('Large')).checked]).toEqual([
      false,
      true,
    ]);
    await device.press(Key.BACK);
    if (level < 11) await device.press(Key.MENU);
    await device.tap('Save');
    expect(device.log('Windows')).toEqual([
      'option Size',
      'option Large',
      'option Size',
      'option Save',
    ]);

    await tap(device, 'Toasts', 1000);
    expect(await device.texts()).toContain('About Toasts');
    await device.tap('Copy');
    expect(device.log('Windows').at(-1)).toBe('context Copy');
  });
});

test.each([
  { level: 10, adjustedDip: 48 },
  { level: 18, adjustedDip: 80 },
  { level: 23, adjustedDip: 80 },
])('level $level draws the public drawables, and fits images', async ({ level, adjustedDip }) => {
  const device = await start(level, '.Controls');
  const adjusted = (await device.view('#adjusted')).bounds;
  expect(adjusted.right - adjusted.left).toBe(adjustedDip * 2);

  const { left, top } = (await device.view('#tinted')).bounds;
  const pixel = await device.pixels();
  expect(pixel(left + 40, top + 40)).toBe('#0000ff');
  expect(pixel(left + 120, top + 40)).toBe(pixel(left + 200, top + 40));
});

test('seek bars, rating bars, wheels and progress dialogs', async () => {
  const device = await start(18, '.Progress');
  await device.tap('#seek');
  const stars = (await device.view('#rating')).bounds;
  expect(stars.right - stars.left).toBe(4 * 96);
  await device.tapAt(stars.left + 2.2 * 96, stars.top + 40);
  expect(device.log('Windows')).toEqual([
    'seek 10 false',
    'start',
    'seek 5 true',
    'stop',
    'rating 2.5 true',
  ]);

  const { left, top } = (await device.view('#wheel')).bounds;
  const before = (await device.pixels())(left + 48, top + 8);
  await device.advance(300);
  expect((await device.pixels())(left + 48, top + 8), 'the wheel turns').not.toBe(before);

  await device.tap('#download');
  expect(await device.texts()).toEqual(expect.arrayContaining(['25%', '10/40']));
});

test("an alert's list closes it, moves its mark, or toggles marks", async () => {
  const device = await start(18, '.Choices');
  const marks = async () => [
    (await device.view('Red')).checked,
    (await device.view('Blue')).checked,
  ];
  for (const label of ['Items', 'Green']) await device.tap(label);
  expect(await device.texts()).not.toContain('Green');

  for (const label of ['Single', 'Blue']) await device.tap(label);
  expect(await marks()).toEqual([false, true]);
  await device.press(Key.BACK);

  for (const label of ['Multiple', 'Blue']) await device.tap(label);
  expect(await marks()).toEqual([true, true]);
  expect(device.log('Windows')).toEqual(['Green', 'Blue', 'Blue true [true, false, true]']);
});

test("the action bar's list reports its first and each later choice", async () => {
  const device = await start(18, '.Bar');
  for (const label of ['List', 'Day', 'Week']) await device.tap(label);
  expect(device.log('Windows')).toEqual(['period 0', 'period 1']);
});

test('toasts take turns, for 2 and 3.5 seconds', async () => {
  const device = await start(18);
  const toasts = async () => (await device.texts()).filter((text) => /First|Second/.test(text));
  await device.tap('Toasts');
  expect(await toasts()).toEqual(['First']);
  await device.advance(1600);
  expect(await toasts()).toEqual(['Second']);
  await device.advance(3000);
  expect(await toasts()).toEqual(['Second']);
  await device.advance(600);
  expect(await toasts()).toEqual([]);
});

test.each([18, 23])('the action bar on level %i', async (level) => {
  const device = await start(level, '.Bar');
  await tap(device, 'Dress');
  expect(await device.texts()).toEqual(expect.arrayContaining(['Inbox', '3 unread', 'Custom']));
  await device.tap('Navigate up');

  await tap(device, 'Mode');
  expect(await device.texts()).toContain('2 selected');
  expect(await device.texts()).not.toContain('Inbox');
  await tap(device, 'Delete');
  await device.press(Key.BACK);
  expect(await device.texts()).toContain('Inbox');

  await tap(device, 'Popup');
  await device.tap('Rename');
  expect(device.log('Windows')).toEqual(['home', 'mode Delete', 'mode ended', 'popup Rename']);

  for (const label of ['Tabs', 'Two', 'Two']) await tap(device, label);
  expect(device.log('Windows').slice(4)).toEqual([
    'selected One',
    'unselected One',
    'selected Two',
    'reselected Two',
  ]);

  const { top } = (await device.view('#action_bar')).bounds;
  await tap(device, 'Hide');
  expect((await device.view('#content')).bounds.top).toBe(top);
});

test('a theme can take away the bars, or make the window float', async () => {
  const device = await start(18, '.Bare');
  expect((await device.view('Only')).bounds.top).toBe(0);
  expect((await device.pixels())(360, 900)).toBe('#ffffff');

  await device.launch('.Floating');
  const { left, top } = (await device.view('Afloat')).bounds;
  expect(Math.min(left, top)).toBeGreaterThan(150);
});
