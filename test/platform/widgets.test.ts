// Preferences, search, pickers and the other stock widgets, on one device for each look.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { descendants } from '@shared/views';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { Key, TestDevice } from '../support/device';

const SEARCH_KEY = 84;
let device: TestDevice;

function on(spec: string, tests: () => void) {
  describe(spec, () => {
    beforeAll(async () => {
      device = new TestDevice(freshSetup(await parseDeviceSpec(spec)));
      await device.install('widgets');
    });
    afterAll(() => device.handle.close());
    tests();
  });
}

async function tap(...queries: string[]) {
  for (const query of queries) await device.tap(query);
}

async function rotate(rotation: number) {
  await device.handle.send({ type: 'rotate', rotation });
  await device.advance();
}

/** Taps the row above (-1) or below (1) the middle of a wheel. */
async function turn(wheel: string, rows: number) {
  const { left, top, right, bottom } = (await device.view(wheel)).bounds;
  await device.tapAt((left + right) / 2, (top + bottom) / 2 + (rows * (bottom - top)) / 3);
}

const shows = async (...texts: string[]) =>
  expect(await device.texts()).toEqual(expect.arrayContaining(texts));

on('phone@23', () => {
  test('preferences take defaults, follow dependencies, obey listeners and persist', async () => {
    await device.launch('.Options');
    await shows('Not syncing', 'Now Small');
    await tap('Name');
    expect(await device.texts()).not.toContain('Ada');
    await tap('Sync', 'Name');
    await device.type('!');
    await tap('#button1', 'Name');
    await device.type('m');
    await tap('#button1', 'Size', 'Large', 'Tone', 'Bell', '#button1');
    await shows('Syncing', 'Now Large');
    await device.press(Key.BACK);
    expect(device.log('stored')).toEqual([
      '{name=Adam, size=l, sync=true, tone=content://media/internal/audio/media/1}',
    ]);
  });

  test('an open screen, an open dialog and a value that is not stored outlive a rotation', async () => {
    await device.launch('.Options');
    await tap('More', 'Passing');
    await rotate(1);
    await shows('Passing on');
    await device.press(Key.BACK);
    await rotate(0);
    await tap('Name');
    await device.type('x');
    await rotate(1);
    await shows('Adamx');
    await tap('#button2');
    await rotate(0);
    await device.press(Key.BACK);
    expect(device.log('stored').at(-1)).toMatch(/^{name=Adam, size=l, sync/);
  });

  test('on a phone, a header opens its fragment in an activity of its own', async () => {
    await device.launch('.Headers');
    await tap('General');
    expect(await device.texts()).not.toContain('The usual');
    await tap('Depth 1', 'Sizes', 'Large', '#button1', 'Deeper');
    await shows('Depth 2');
    expect(device.log('changed')).toEqual(['loud=true', 'sizes=[l]']);
  });

  test("Material's calendar keeps to its range, and its clock goes from hours to minutes", async () => {
    await device.launch('.Pickers');
    await tap('Date', '#next', '29');
    await shows('Sat, Feb 29');
    await tap('2020', '2021');
    await shows('Wed, Feb 10');
    await tap('11', '#button1', 'Time', '3', '45', 'PM', '#button1', 'Time', '#button2');
    expect(device.log('picked')).toEqual(['2021-2-10', '15:45']);
  });

  test('a toolbar is the action bar, and its search view suggests and searches', async () => {
    await device.launch('.Bar');
    await shows('Widgets', 'Below');
    await tap('Navigate up', 'More options', 'About', 'Find');
    expect(device.log('item')).toEqual(['home', 'About', 'Find']);
    await device.type('ap');
    expect(await device.texts()).not.toContain('pear');
    await tap('apricot');
    await device.press(Key.ENTER);
    expect(device.log('search')).toEqual([
      'android.intent.action.VIEW null fruit://all/1',
      'android.intent.action.SEARCH ap null',
    ]);
    await tap('Collapse');
    await shows('Widgets');
  });

  test('an alias starts the intent of its meta-data', async () => {
    await device.launch('.Alias');
    expect(device.log('search').at(-1)).toBe('aliased plum null');
  });

  test('a drawer opens, a flipper flips and a stack gives up its top card', async () => {
    await device.launch('.Containers');
    expect(await device.texts()).not.toContain('Inside');
    await tap('Pull');
    await shows('Inside', 'Heads');
    await tap('Zoom in');
    await device.advance(3000);
    await shows('Tails');
    const { left, top } = (await device.view('A')).bounds;
    await device.drag([left + 50, top + 20], [left + 50, top + 200]);
    await tap('B');
    expect(device.log('card')).toEqual(['1']);
  });
});

on('phone@19', () => {
  test('wheels carry into the next field, and a dismissed dialog still gives its value', async () => {
    await device.launch('.Pickers');
    await tap('Date');
    await turn('#month', 1);
    await shows('Sat, Feb 29, 2020');
    await turn('#day', 1);
    await device.press(Key.BACK);
    await tap('Time');
    await turn('#minute', 1);
    await shows('12', '00', 'PM');
    await device.press(Key.BACK);
    expect(device.log('picked')).toEqual(['2020-3-1', '12:0']);
  });

  test('a narrow bar puts its actions at the foot, and a wide one holds its tabs', async () => {
    await device.launch('.Split');
    expect((await device.view('Add')).bounds.top).toBeGreaterThan(1000);
    expect((await device.view('One')).bounds.top).toBeGreaterThan(
      (await device.view('#action_bar')).bounds.bottom,
    );
    await rotate(1);
    const inBar = descendants(await device.view('#action_bar')).map(
      ({ text, description }) => text || description,
    );
    expect(inBar).toEqual(expect.arrayContaining(['One', 'Add']));
  });
});

on('tablet@19', () => {
  test('headers stay beside their fragments, under bread crumbs that lead back', async () => {
    await device.launch('.Headers');
    await tap('Deeper');
    await shows('The usual', 'Depth 2');
    const [crumb] = descendants(await device.view('#breadcrumbs')).filter(
      ({ text }) => text === 'General',
    );
    await device.tapAt(crumb.bounds.left + 20, crumb.bounds.top + 20);
    await shows('The usual', 'Depth 1');
  });
});

on('phone@10', () => {
  test('the search key opens the search dialog', async () => {
    await device.launch('.Options');
    await device.press(SEARCH_KEY);
    await shows('pear');
    await device.type('fig');
    await tap('Submit query');
    expect(device.log('search')).toEqual(['android.intent.action.SEARCH fig null']);
  });

  test('a classic picker takes its buttons and typing', async () => {
    await device.launch('.Pickers');
    await tap('Date', 'Increase', '2020');
    await device.type('1999');
    await tap('Set');
    expect(device.log('picked')).toEqual(['1999-2-28']);
  });

  test('activities in tabs live, get results and end with their group', async () => {
    await device.launch('.Tabs');
    await tap('right', 'Ask from right');
    await device.press(Key.BACK);
    expect(device.log('page').join(', ')).toBe(
      'left created in Tabs, left resumed, left paused, right created in Tabs, right resumed, ' +
        'right paused, right result 5, right resumed, right paused, left destroyed, right destroyed',
    );
  });
});
