import { expect, test } from 'vitest';
import { Key, startApp, startDevice, type TestDevice } from '../support/device';

async function dream(device: TestDevice, name?: string) {
  const result = await device.handle.send({
    type: 'startDream',
    package: 'test.system',
    dream: name,
  });
  await device.advance();
  return result;
}

test.each([
  [17, []],
  [21, ['onWakeUp']],
])('a dream covers the activity until it is touched, on level %i', async (level, waking) => {
  const device = await startApp(`phone@${level}`, 'system');
  expect(await dream(device)).toEqual({ component: 'test.system/.Dream', error: null });
  expect(device.log('Dream')).toEqual(['onCreate', 'onAttachedToWindow', 'onDreamingStarted']);
  expect(device.log('Life').at(-1)).toBe('First stop');
  expect(await device.texts()).toEqual(['dreaming']);
  expect((await device.pixels())(360, 4)).toBe('#102030');

  await device.tapAt(300, 300);
  expect(device.log('Dream').slice(3)).toEqual([
    ...waking,
    'onDreamingStopped',
    'onDetachedFromWindow',
    'onDestroy',
  ]);
  expect(device.log('Life').slice(-3)).toEqual(['First restart', 'First start', 'First resume']);
});

test('an interactive dream takes touches, and has five seconds to wake', async () => {
  const device = await startDevice('phone@23');
  await device.install('system');
  await dream(device, '.Dream$Interactive');
  await device.tap('dreaming');
  expect(await device.texts()).toEqual(['touched']);
  await device.press(Key.BACK);
  await device.advance(4000);
  expect(device.status?.dreaming).toBe(true);
  await device.advance(1000);
  expect(device.status?.dreaming).toBe(false);
});

test.each([
  [16, '.Dream', /^Dreams need API level 17/],
  [21, '.Dream$Unprotected', /BIND_DREAM_SERVICE/],
  [21, '.Absent', /has no dream \.Absent/],
])('level %i says why %s cannot start', async (level, name, reason) => {
  const device = await startDevice(`phone@${level}`);
  await device.install('system');
  expect((await dream(device, name)).error).toMatch(reason);
});
