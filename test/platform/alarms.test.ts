import { expect, test } from 'vitest';
import { API_DEMOS } from '../support/command';
import { startApp } from '../support/device';
import { Pending, startEvents } from '../support/events';

const POWER_KEY = 26;
const alarm = (name: string, options: string) =>
  `alarm ${name} class=Declared flags=${Pending.IMMUTABLE} ${options}`;
const got = (...names: string[]) => names.map((name) => `test.events got ${name}`);

test('alarms go off on either clock, are replaced and cancelled, and end with a force stop', async () => {
  const events = await startEvents(18);
  await events.run(
    alarm('wall', 'in=20 type=0'),
    alarm('moved', 'in=5'),
    alarm('moved', 'in=25'),
    alarm('dropped', 'in=5'),
    alarm('dropped', 'cancel'),
  );
  expect(await events.wait(19)).toEqual([]);
  expect(await events.wait(1)).toEqual(got('wall'));
  expect(await events.wait(5)).toEqual(got('moved'));
  await events.run('alarm again class=Declared note=kept in=2 every=2');
  expect(await events.wait(4)).toEqual(got('again note=kept', 'again note=kept'));
  await events.forceStop();
  expect(await events.wait(10)).toEqual([]);
});

test('an alarm starts its app, and one that does not wake waits for the screen', async () => {
  const events = await startEvents(23);
  await events.setPermission('CAMERA', true);
  await events.run(
    'alarm waking class=Declared note=kept exact in=10',
    alarm('patient', 'exact in=20 type=3'),
  );
  await events.setPermission('CAMERA', false);
  await events.device.press(POWER_KEY);
  expect(await events.wait(60)).toEqual(got('waking note=kept'));
  await events.device.press(POWER_KEY);
  expect(events.said()).toEqual(got('patient'));
});

test('from level and target 19 an alarm waits for another that is due soon after it', async () => {
  const events = await startEvents(19, ['events-3']);
  const pair = [alarm('first', 'in=20'), alarm('second', 'in=30')];
  await events.run(...pair);
  expect(await events.wait(20)).toEqual(['test.events3 got first']);
  await events.wait(10);
  await events.open('events');
  await events.run(...pair, alarm('exact', 'exact in=15'));
  expect(await events.wait(28)).toEqual(got('exact'));
  expect(await events.wait(2)).toEqual(got('first', 'second'));
  expect(events.rules).toContain('alarms-are-inexact');
});

test.each([
  [21, 1, 10],
  [22, 0, 1],
])(
  'at level %i an alarm for each 3 s goes off %i times at once and %i times after',
  async (level, atOnce, after) => {
    const events = await startEvents(level);
    expect(await events.run(alarm('often', 'every=3'))).toHaveLength(atOnce);
    expect(await events.wait(30)).toHaveLength(after);
  },
);

test('cancelling null throws from level and target 24, where listeners arrive', async () => {
  const events = await startEvents(24, ['events-23']);
  expect(await events.run('alarm none null cancel', 'alarm none null listener in=6')).toEqual([]);
  expect(await events.wait(6)).toEqual(['listener']);
  await events.open('events');
  expect(await events.run('alarm none null cancel')).toEqual([
    expect.stringMatching(/^NullPointerException/),
  ]);
});

test('an exact alarm needs a permission from 31, which starts denied from 34', async () => {
  const refused = [expect.stringMatching(/^SecurityException: .*SCHEDULE_EXACT_ALARM/)];
  const exact = alarm('exact', 'exact in=10');
  const at31 = await startEvents(31, ['events-23']);
  expect(await at31.run(alarm('old', 'exact in=900'))).toEqual([]);
  await at31.open('events');
  expect(await at31.run(exact)).toEqual([]);
  await at31.setPermission('SCHEDULE_EXACT_ALARM', false);
  await at31.device.launch();
  expect(await at31.run(exact)).toEqual(refused);
  expect(await at31.wait(15)).toEqual([]);

  expect(await (await startEvents(33)).run(exact)).toEqual([]);
  const at34 = await startEvents(34);
  expect(await at34.run(exact)).toEqual(refused);
  expect(at34.rules).toContain('exact-alarms-start-denied');
  await at34.setPermission('SCHEDULE_EXACT_ALARM', true);
  await at34.run(exact);
  expect(await at34.wait(10)).toEqual(got('exact'));
});

test("ApiDemos' alarm controller sets off its one-shot and repeating alarms", async () => {
  const device = await startApp('phone@19', API_DEMOS, '.app.AlarmController');
  const shows = async (pattern: RegExp) =>
    (await device.texts()).some((text) => pattern.test(text));
  await device.tap('One Shot Alarm');
  await device.advance(28_000);
  expect(await shows(/one-shot alarm has gone off/)).toBe(false);
  await device.advance(2500);
  expect(await shows(/one-shot alarm has gone off/)).toBe(true);

  await device.tap('Start Repeating Alarm');
  for (let round = 0; round < 2; round++) {
    await device.advance(15_000);
    expect(await shows(/repeating alarm has gone off/)).toBe(true);
  }
  await device.tap('Stop Repeating Alarm');
  await device.advance(14_500);
  expect(await shows(/repeating alarm has gone off/)).toBe(false);
});

test("ApiDemos' alarm service is started by its alarm, and finishes", async () => {
  const device = await startApp('phone@19', API_DEMOS, '.app.AlarmService');
  const shows = async (pattern: RegExp) =>
    (await device.texts()).some((text) => pattern.test(text));
  await device.tap('Start Alarm Service');
  await device.advance(15_000);
  expect(await shows(/alarm service has finished/)).toBe(true);
  await device.advance(30_000);
  expect(await shows(/alarm service has finished/)).toBe(true);
  await device.tap('Stop Alarm Service');
  await device.advance(29_500);
  expect(await shows(/alarm service has finished/)).toBe(false);
});
