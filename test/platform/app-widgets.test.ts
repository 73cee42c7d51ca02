import { expect, test } from 'vitest';
import { Key, startDevice, type TestDevice } from '../support/device';
import { allTexts } from '../support/events';

const POWER = 26;

async function centreOf(device: TestDevice, query: string): Promise<[number, number]> {
  const { left, top, right, bottom } = (await device.view(query)).bounds;
  return [(left + right) / 2, (top + bottom) / 2];
}

async function add(device: TestDevice, name: string) {
  await device.tap('Add widget…');
  await device.tap(name);
}

test('widgets are added, used, resized, kept across a restart and removed', async () => {
  const device = await startDevice('phone@18');
  await device.install('home');
  await device.advance();
  await add(device, 'Counter');
  await device.tap('Taps 0');
  await device.tap('Taps 1');
  expect(device.log('Counter')).toEqual(['enabled', 'update [1]', 'size 156x68']);

  await add(device, 'Rows');
  await device.press(Key.BACK);
  expect(device.log('Rows')).toEqual(['deleted']);
  await add(device, 'Rows');
  await device.tap('Keep 3');
  const [x, y] = await centreOf(device, 'Row 2');
  await device.drag([x, y], [x, y - 1400], { restMillis: 300 });
  const rows = (await allTexts(device)).filter((text) => text.startsWith('Row '));
  expect(Number(rows.at(-1)?.slice(4))).toBeGreaterThan(20);
  await device.tap(rows[1]);
  expect(device.log('Rows').at(-1)).toBe(`clicked ${rows[1].slice(4)}`);
  expect(await allTexts(device)).toContain('No rows');
  expect(new Set(device.log('Factory'))).toEqual(new Set(['loaded on main: false']));

  await device.tap('Taps 2', 700);
  const [gripX, gripY] = await centreOf(device, 'Resize width');
  await device.drag([gripX, gripY], [gripX + 170, gripY]);
  expect(device.log('Counter').at(-1)).toBe('size 242x68');
  const resized = (await device.view('Taps 2')).bounds;
  expect((await device.view('No rows')).bounds.top).toBeGreaterThan(resized.bottom);

  await device.handle.send({ type: 'power', change: { lock: 'swipe' } });
  await device.press(POWER);
  await device.press(POWER);
  await device.tap('Add widget…');
  expect(await allTexts(device)).not.toContain('Rows');
  await device.tap('Counter');
  expect(await allTexts(device)).toEqual(
    expect.arrayContaining(['Locked layout', 'Swipe to unlock']),
  );

  const later = await startDevice('phone@21', { files: device.files });
  await later.advance();
  expect(await allTexts(later)).not.toContain('Locked layout');
  await later.press(Key.MENU);
  expect((await later.view('Taps 0')).bounds).toEqual(resized);
  await later.tap('Row 1', 700);
  expect((await later.views()).map(({ description }) => description)).not.toContain('Resize width');
  await later.tap('Remove');
  expect([later.log('Rows'), later.log('Factory').at(-1)]).toEqual([['deleted'], 'destroyed']);

  // The period that it asks for is raised to half an hour.
  const updates = () => later.log('Counter').filter((line) => line.startsWith('update'));
  await later.advance(29 * 60_000);
  expect(updates()).toEqual(['update [1, 4]']);
  await later.advance(60_000);
  expect(updates()).toHaveLength(2);
});

test('a level before 12 neither resizes widgets nor tells their size', async () => {
  const device = await startDevice('tablet@11');
  await device.install('home');
  await device.advance();
  await add(device, 'Counter');
  await device.tap('Taps 0', 700);
  expect((await device.views()).map(({ description }) => description)).not.toContain(
    'Resize width',
  );
  await device.tap('Remove');
  expect(device.log('Counter')).toEqual(['enabled', 'update [1]', 'deleted 1', 'disabled']);
});
