import { expect, test } from 'vitest';
import { Key, startApp, type TestDevice } from '../support/device';

/** The lifecycle events that an action causes, as one line. */
async function eventsOf(device: TestDevice, action: () => Promise<unknown>, tag = 'Life') {
  const before = device.log(tag).length;
  await action();
  await device.advance();
  return device.log(tag).slice(before).join(', ');
}

const rotate = (device: TestDevice) => () => device.handle.send({ type: 'rotate', rotation: 1 });

test('activities start, answer and finish in the documented order', async () => {
  const device = await startApp('phone@23', 'system');
  expect(device.log('App')).toEqual(['provider of test.system', 'application']);
  expect(device.log('Life')).toEqual(['First create', 'First start', 'First resume']);
  expect(await eventsOf(device, () => device.tap('second'))).toBe(
    'First pause, Second create, Second start, Second resume, First save, First stop',
  );
  expect(await device.texts()).not.toContain('second');
  expect(await eventsOf(device, () => device.tap('answer'))).toBe(
    'Second pause, First restart, First start, First result 5 -1 21, First resume, Second stop, Second destroy',
  );

  await device.tap('second');
  expect(await eventsOf(device, () => device.press(Key.BACK))).toContain('First result 5 0 null');
  expect(await eventsOf(device, () => device.tap('floating'))).toBe(
    'First pause, Floating create, Floating start, Floating resume',
  );
  expect(await device.texts()).toEqual(expect.arrayContaining(['floating', 'in a dialog']));
  await device.tap('Back');
  expect(await eventsOf(device, () => device.tap('Back'))).toBe(
    'First pause, First stop, First destroy',
  );
  expect(device.status?.foreground).toBeNull();
});

test('intent filters, launch modes and flags choose the activity', async () => {
  const device = await startApp('phone@19', 'system');
  await device.tap('implicit');
  expect(device.status?.foreground).toBe('test.system/.Screens$Second');
  expect(await eventsOf(device, () => device.tap('clear top'))).toMatch(
    /First newIntent, First resume, .*Second destroy/,
  );

  const redirected = await eventsOf(device, () => device.tap('redirect'));
  expect(redirected.match(/Redirect \w+/g)).toEqual(['Redirect create', 'Redirect destroy']);
  expect(await eventsOf(device, () => device.tap('answer'))).toContain('First result 6 -1 1');

  await device.launch('.Screens$SingleTop');
  expect(await eventsOf(device, () => device.tap('again'))).toBe(
    'SingleTop pause, SingleTop newIntent, SingleTop resume',
  );
});

test('a rotation recreates an activity with its state, unless it handles the change', async () => {
  const device = await startApp('phone@28', 'system');
  await device.tap('#edit');
  await device.type('kept');
  expect(await eventsOf(device, rotate(device))).toBe(
    'First pause, First stop, First save, First destroy, First create, First restored saved retained, First start, First resume',
  );
  expect((await device.view('#edit')).text).toBe('kept');
  expect((await device.view('#edit')).bounds.right).toBeGreaterThan(1000);

  await device.launch('.Screens$Handling');
  const turnBack = () => device.handle.send({ type: 'rotate', rotation: 0 });
  expect(await eventsOf(device, turnBack)).toBe('Handling orientation 1');
  expect(await eventsOf(device, () => device.launch('.Screens$Landscape'))).not.toContain(
    'Landscape destroy',
  );
  expect(device.status?.rotation).toBe(1);
  await device.press(Key.HOME);
  expect(device.status?.rotation).toBe(0);
});

test('an old app saves before it pauses, and need not handle screenSize', async () => {
  const device = await startApp('phone@23', 'system-legacy');
  expect(await eventsOf(device, rotate(device), 'Legacy')).toBe('');
  expect(await eventsOf(device, () => device.press(Key.HOME), 'Legacy')).toBe('save, pause');
});

test('a stopped activity comes back in a new process with what it saved', async () => {
  const device = await startApp('phone@19', 'system');
  await device.tap('#edit');
  await device.type('kept');
  await device.tap('second');
  expect(await eventsOf(device, () => device.tap('kill'))).toContain('First restored saved null');
  expect((await device.view('#edit')).text).toBe('kept');
});

test.each([10, 18, 23])(
  'the launcher and the recent apps bring a task back on level %i',
  async (level) => {
    const device = await startApp(`phone@${level}`, 'system');
    await device.tap('second');
    await device.tap('Home');
    expect(device.status?.foreground).toBeNull();
    expect(await eventsOf(device, () => device.tap('System test'))).toBe(
      'Second restart, Second start, Second resume',
    );
    await device.tap('Home');
    await device.tap('Recent apps');
    await device.tap('System test');
    expect(device.status?.foreground).toBe('test.system/.Screens$Second');
    await device.tap('Recent apps');
    expect(await eventsOf(device, () => device.tap('Close System test'))).toMatch(
      /First destroy.*Second destroy/,
    );
    await device.press(Key.BACK);
    await device.advance(1000);
    const frames = await device.advance(0);
    expect(await device.advance(10_000)).toBeLessThanOrEqual(frames);
  },
);

test('fragments follow their activity, keep a back stack, and come back after a rotation', async () => {
  const device = await startApp('phone@19', 'system', '.Pieces');
  expect(device.log('Piece')).toEqual(['one create', 'one view', 'one resume']);
  expect(await device.texts()).toEqual(expect.arrayContaining(['from the layout', 'one']));
  await device.tap('one');
  await device.type('!');
  expect(await eventsOf(device, () => device.tap('replace'), 'Piece')).toBe(
    'one pause, one destroyView, two create, two view, two resume',
  );
  await device.tap('for result');
  expect(await eventsOf(device, () => device.tap('answer'), 'Piece')).toBe(
    'two result 3 -1, two resume',
  );

  await device.tap('dialog');
  await eventsOf(device, rotate(device));
  expect(await device.texts()).toEqual(expect.arrayContaining(['from the layout', 'Asked']));
  await device.press(Key.BACK);
  expect(await device.texts()).not.toContain('Asked');
  expect(await eventsOf(device, () => device.press(Key.BACK), 'Piece')).toBe(
    'two pause, two destroyView, two destroy, one view, one resume',
  );
  expect((await device.view('#edit')).text).toBe('one!');
  await device.press(Key.BACK);
  expect(device.status?.foreground).toBeNull();
});
