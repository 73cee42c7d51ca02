import { describe, expect, test } from 'vitest';
import { Key, startApp, type TestDevice } from '../support/device';

const open = (activity: string, level = 23) => startApp(`phone@${level}`, 'lists', activity);
const command = (device: TestDevice, digit: number) => device.press(7 + digit);
const bounds = async (device: TestDevice, query: string) => (await device.view(query)).bounds;
const numbers = async (device: TestDevice) =>
  (await device.texts()).filter((text) => /^n\d/.test(text));
const LONG_PRESS = 800;

describe('ListView', () => {
  test('lays out a header and dividers, and reuses views by type as it flings', async () => {
    const device = await open('.Rows');
    const list = await bounds(device, '#list');
    expect((await bounds(device, 'n1')).top - list.top).toBe(60 + 4 + 100 + 4);

    await device.drag([300, 1000], [300, 400], { steps: 5 });
    await device.advance(2000);
    expect(device.log('scroll')).toEqual(['1', '2', '0']);
    expect(Number((await numbers(device))[0].slice(1))).toBeGreaterThan(15);
    await command(device, 0);
    expect(Number(device.log('made')[0])).toBeLessThan(16);
    expect(device.log('click')).toEqual([]);
  });

  test('follows a drag and the wheel, and stops at its start', async () => {
    const device = await open('.Rows');
    const before = (await bounds(device, 'n5')).top;
    await device.drag([300, 900], [300, 700], { restMillis: 300 });
    const dragged = (await bounds(device, 'n5')).top;
    expect(before - dragged).toBe(200 - 16);
    await device.handle.send({ type: 'wheel', x: 100, y: 600, horizontal: 0, vertical: -1 });
    await device.advance();
    expect((await bounds(device, 'n5')).top).toBeLessThan(dragged);
    await device.drag([300, 300], [300, 1100]);
    expect((await bounds(device, 'n5')).top).toBe(before);
  });

  test('clicks enabled items, opens their menus, and keeps checks with their ids', async () => {
    const device = await open('.Rows');
    for (const item of ['n1', 'n2', 'n3']) await device.tap(item);
    expect(device.log('click')).toEqual(['2 1', '4 3']);
    await command(device, 4);
    await command(device, 0);
    expect(device.log('checked')).toEqual(['[1, 3] {1=true, 3=true}']);
    await device.tap('n5', LONG_PRESS);
    expect(await device.texts()).toContain('Menu of 5');
    expect(device.log('click')).toHaveLength(2);
  });

  test('goes to a position, keeps it when recreated, and closes up when items go', async () => {
    const device = await open('.Rows');
    const list = await bounds(device, '#list');
    await command(device, 1);
    await command(device, 8);
    expect((await bounds(device, 'n100')).top).toBe(list.top + 30);
    await command(device, 2);
    expect((await bounds(device, 'n300')).bottom).toBe(list.bottom);
    await command(device, 3);
    expect((await bounds(device, 'footer')).bottom).toBe(list.bottom);
    await command(device, 6);
    expect(await numbers(device)).toEqual(['n0', 'n1', 'n2']);
    expect((await bounds(device, 'header')).top).toBe(list.top);
  });

  test('has a fast-scroll thumb, and follows new items in transcript mode', async () => {
    const device = await open('.Rows');
    const list = await bounds(device, '#list');
    await command(device, 9);
    await device.drag([710, list.top + 20], [710, (list.top + list.bottom) / 2]);
    expect(await numbers(device)).toContain('n250');
    await command(device, 7);
    expect(await numbers(device)).toContain('n500');
  });

  test('moves its selection by key, over disabled items and past the screen', async () => {
    const device = await open('.Rows', 10);
    for (let step = 0; step < 4; step++) await device.press(Key.DOWN);
    await device.press(Key.CENTER);
    for (let step = 0; step < 15; step++) await device.press(Key.DOWN);
    await device.press(Key.ENTER);
    expect(device.log('click')).toEqual(['4 3', '19 18']);
  });

  test('crashes an app that changes its adapter without notice', async () => {
    const device = await open('.Rows');
    device.allowProblems = true;
    await command(device, 5);
    expect(device.problems[0].stack).toMatch(
      /IllegalStateException: The content of the adapter has changed/,
    );
  });

  test('wraps its content and filters by what is typed', async () => {
    const device = await open('.Fruit');
    await device.type('app');
    expect((await device.view('#list')).children.map(({ text }) => text)).toEqual([
      'apple',
      'red apple',
    ]);
    expect((await bounds(device, '#list')).bottom).toBe((await bounds(device, 'red apple')).bottom);
    await device.type('z');
    expect(await device.texts()).not.toContain('nothing');
    await device.press(Key.BACK);
    expect(await device.texts()).toContain('banana');
  });

  test('chooses in an action mode, and gives way to its empty view', async () => {
    const device = await open('.Fruit');
    await device.tap('apple', LONG_PRESS);
    await device.tap('banana');
    expect(await device.texts()).toContain('2 chosen');
    await device.tap('Clear');
    expect(await device.texts()).toEqual(['Lists', 'nothing']);
  });
});

test.each([10, 18, 23])(
  'a spinner offers its items and reports the choice on level %i',
  async (level) => {
    const device = await open('.Pickers', level);
    await device.tap('small');
    expect((await device.texts()).includes('Size')).toBe(level === 10);
    await device.tap('large');
    expect(device.log('spinner')).toEqual(['small', 'large']);
    await device.tap('large');
    await device.press(Key.BACK);
    expect(await device.texts()).toContain('large');
    expect(await device.texts()).not.toContain('medium');
  },
);

test('a field suggests as it is typed in, and completes by touch or key', async () => {
  const device = await open('.Pickers');
  await device.tap('#edit');
  await device.type('a');
  expect(await device.texts()).not.toContain('apricot');
  await device.type('p');
  expect((await bounds(device, 'apple')).top).toBeGreaterThanOrEqual(
    (await bounds(device, '#edit')).bottom,
  );
  await device.tap('apricot');
  await device.type('ba');
  await device.press(Key.DOWN);
  await device.press(Key.ENTER);
  expect((await device.view('#edit')).text).toBe('apricot, banana, ');
});

test('a popup goes above an anchor with no room below, and closes on a touch outside', async () => {
  const device = await open('.Pickers');
  const anchor = await bounds(device, 'Open');
  await device.tap('Open');
  expect(await bounds(device, 'note')).toEqual({
    left: 20,
    top: anchor.top - 300,
    right: 220,
    bottom: anchor.top,
  });
  expect(device.log('above')).toEqual(['true']);
  await device.tapAt(600, 700);
  expect(await device.texts()).not.toContain('note');
});

test('a gallery brings the tapped or nearest item to its middle', async () => {
  const device = await open('.Pickers');
  await device.tap('n1');
  const { left, top } = await bounds(device, 'n1');
  expect(left).toBe(360 - 75);
  await device.drag([600, top + 50], [240, top + 50], { restMillis: 300 });
  expect((await bounds(device, 'n3')).left).toBe(left);
  expect(device.log('gallery')).toEqual(['n0', 'n1', 'n2', 'n3']);
});

test('a grid fits and stretches its columns, in a tab whose content is made once', async () => {
  const device = await open('.Cells');
  const { top } = await bounds(device, 'n0');
  expect(await bounds(device, 'n4')).toEqual({
    left: 245,
    top: top + 110,
    right: 475,
    bottom: top + 210,
  });
  await device.drag([300, 1100], [300, 300]);
  await device.tap('n49');
  expect(device.log('click')).toEqual(['49']);
  await device.tap('Other');
  expect(await device.texts()).toEqual(['Lists', 'Grid', 'Other', 'other content']);
  await device.tap('Grid');
  expect(await numbers(device)).toContain('n49');
  expect(device.log('tab')).toEqual(['Grid', 'Other']);
});

test('groups open and close, and stay open when recreated', async () => {
  const device = await open('.Groups');
  for (const row of ['dogs', 'cats', 'pug']) await device.tap(row);
  expect(device.log('child')).toEqual(['8000000100000001 4']);
  await device.tap('cats');
  expect(await device.texts()).toEqual(['Lists', 'cats', 'dogs', 'collie', 'pug']);
});

test("android.util's containers keep their documented orders", async () => {
  const device = await open('.Containers');
  expect(device.log('out')).toEqual([
    '{3=2, 9=1} -1 -2',
    '{-1=near, 1099511627776=far} null',
    '{null=2, b=4, BB=0, Aa=3} b 3',
    'true false {1, 5} 5',
    'true b',
    '{a=xx, c=xx} LruCache[maxSize=5,hits=1,misses=1,hitRate=50%]',
    'true 3x4 [3, 5] 5',
  ]);
});
