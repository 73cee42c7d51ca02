import { expect, test } from 'vitest';
import type { PowerChange } from '@shared/power-protocol';
import { Key, startApp, startDevice, type TestDevice } from '../support/device';

const POWER = 26;
const WHITE = '#ffffff';

async function power(device: TestDevice, change: PowerChange) {
  await device.handle.send({ type: 'power', change });
  await device.advance();
}

async function dream(device: TestDevice, name?: string) {
  const result = await device.handle.send({
    type: 'startDream',
    package: device.package,
    dream: name,
  });
  await device.advance();
  return result;
}

/** The fixture acts on letter keys. */
const ask = (device: TestDevice, letter: string) => device.press(letter.charCodeAt(0) - 65 + 29);
const middle = async (device: TestDevice) => (await device.pixels())(360, 700);
const grey = async (device: TestDevice) => parseInt((await middle(device)).slice(1, 3), 16);
const state = ({ status }: TestDevice) =>
  status.dreaming ? 'dreaming' : status.power.screenOn ? 'awake' : 'asleep';
const stops = (device: TestDevice) =>
  device.notices.flatMap((notice) => (notice.type === 'dreamStopped' ? notice.reason : []));

test('a device that is left alone stays as it is', async () => {
  const device = await startApp('phone@23', 'power');
  await device.advance(3_600_000);
  expect(await middle(device)).toBe(WHITE);
  expect(device.log('Life')).toEqual(['resume']);
  expect(device.log('Battery')).toEqual(['100% status 5 plugged 1']);
});

test('the screen dims, then sleeps, and only the power button wakes it', async () => {
  const device = await startApp('phone@19', 'power');
  await power(device, { timeoutMillis: 15_000, dreamWhen: 'never' });
  await device.advance(12_000);
  expect(await grey(device)).toBeLessThan(128);
  await device.tapAt(360, 700);
  expect(await middle(device)).toBe(WHITE);
  await device.advance(15_000);
  await device.tapAt(360, 700);
  expect(await middle(device)).toBe('#000000');
  await device.press(POWER);
  expect(await middle(device)).toBe(WHITE);
  expect(device.log('Heard')).toEqual(['SCREEN_OFF', 'SCREEN_ON', 'USER_PRESENT']);
  expect(device.log('Life')).toEqual(['resume', 'stop', 'resume']);
  await ask(device, 'H');
  expect(await grey(device)).toBe(175);
});

test('screen locks and keepScreenOn hold the screen, and a partial lock does not', async () => {
  const device = await startApp('phone@23', 'power');
  await ask(device, 'C');
  expect(device.log('Said')).toEqual(['true', 'false', 'WakeLock under-locked counted']);
  await power(device, { timeoutMillis: 15_000, dreamWhen: 'never' });
  await ask(device, 'K');
  await device.advance(60_000);
  expect(await middle(device)).toBe(WHITE);
  for (const letter of 'KPF') await ask(device, letter);
  await device.advance(38_000);
  expect(await middle(device)).toBe(WHITE);
  await device.advance(3000);
  expect(state(device)).toBe('asleep');
  expect(device.status.power.wakeLocks).toEqual([{ package: 'test.power', tag: 'partial' }]);
  await device.handle.send({ type: 'forceStop', package: 'test.power' });
  expect(device.status.power.wakeLocks).toEqual([]);
});

test.each([
  [3, 1, []],
  [4, 1, ['ACTION_POWER_DISCONNECTED', 'ACTION_POWER_CONNECTED']],
  [5, 1, ['ACTION_POWER_DISCONNECTED', 'ACTION_POWER_CONNECTED', 'DOCK 2']],
  [16, 1, ['ACTION_POWER_DISCONNECTED', 'ACTION_POWER_CONNECTED', 'DOCK 2']],
  [17, 4, ['ACTION_POWER_DISCONNECTED', 'ACTION_POWER_CONNECTED', 'DOCK 2']],
  [22, 4, ['ACTION_POWER_DISCONNECTED', 'ACTION_POWER_CONNECTED', 'DOCK 2']],
  [
    23,
    4,
    ['DISCHARGING', 'ACTION_POWER_DISCONNECTED', 'CHARGING', 'ACTION_POWER_CONNECTED', 'DOCK 2'],
  ],
])('level %i tells of the charger and the dock', async (level, wireless, heard) => {
  const device = await startApp(`phone@${level}`, 'power');
  await power(device, { charger: 'none', level: 50 });
  await power(device, { charger: 'wireless', dock: 'car' });
  expect(device.log('Heard')).toEqual(heard);
  expect(device.log('Battery').slice(1)).toEqual([
    '50% status 3 plugged 0',
    `50% status 2 plugged ${wireless}`,
  ]);
  await ask(device, 'B');
  expect(device.log('Said')).toEqual([level >= 21 ? '50' : 'null']);
});

test('a battery runs low, goes flat and charges again', async () => {
  const device = await startApp('phone@19', 'power');
  await power(device, { charger: 'none', level: 16 });
  await device.advance(6_000_000);
  await device.press(POWER);
  expect(device.status.power).toMatchObject({ level: 0, screenOn: false });
  await power(device, { charger: 'ac' });
  await device.advance(1_800_000);
  expect(device.status.power).toMatchObject({ level: 20, screenOn: true });
  expect(device.log('Heard').filter((name) => name.startsWith('BATTERY'))).toEqual([
    'BATTERY_LOW',
    'BATTERY_OKAY',
  ]);
});

test('"when to daydream" decides between a dream and sleep', async () => {
  const device = await startApp('phone@19', 'power');
  const outcomes = {};
  for (const dreamWhen of ['never', 'docked', 'charging', 'either'] as const) {
    outcomes[dreamWhen] = [];
    for (const [charger, dock] of [
      ['none', 'none'],
      ['usb', 'none'],
      ['none', 'desk'],
    ] as const) {
      await power(device, { dreamWhen, charger, dock, action: 'wake' });
      await power(device, { action: 'idle' });
      outcomes[dreamWhen].push(state(device));
    }
  }
  expect(outcomes).toEqual({
    never: ['asleep', 'asleep', 'asleep'],
    docked: ['asleep', 'asleep', 'dreaming'],
    charging: ['asleep', 'dreaming', 'asleep'],
    either: ['asleep', 'dreaming', 'dreaming'],
  });
});

test('docking starts a dream, and undocking wakes it', async () => {
  const device = await startApp('phone@21', 'power');
  await power(device, { dreamWhen: 'docked', dock: 'desk' });
  expect(await device.texts()).toContain('Plain dream');
  await power(device, { dock: 'none' });
  expect(state(device)).toBe('awake');
  expect(device.log('Heard')).toEqual(['DOCK 1', 'DREAMING_STARTED', 'DOCK 0', 'DREAMING_STOPPED']);
});

test('a dream that finishes lets an idle device sleep, and a used one stay awake', async () => {
  const device = await startApp('phone@23', 'power');
  await dream(device, '.Dreams$Brief');
  await device.advance(2000);
  expect(state(device)).toBe('awake');
  await power(device, { action: 'idle' });
  expect(await device.texts()).toContain('Brief dream');
  await device.advance(2000);
  expect(state(device)).toBe('asleep');
});

test('a dream has the status bar with its lights out, and dims the screen if it asks to', async () => {
  const device = await startApp('phone@19', 'power');
  const brightestOfBar = async () => {
    const pixel = await device.pixels();
    return Math.max(
      ...Array.from({ length: 200 }, (_, x) => parseInt(pixel(520 + x, 34).slice(5), 16)),
    );
  };
  const lit = await brightestOfBar();
  await dream(device, '.Dreams$Plain');
  expect(await middle(device)).toBe(WHITE);
  expect((await brightestOfBar()) / lit).toBeCloseTo(0.44, 1);
  await dream(device, '.Dreams$Dim');
  expect(await grey(device)).toBeLessThan(128);
  await device.tapAt(360, 700);
  expect(await middle(device)).toBe(WHITE);
});

test('a dream that outdraws its charger is stopped, and a stronger charger carries it', async () => {
  const device = await startDevice('phone@23');
  await device.install('power');
  await device.handle.send({ type: 'watchScreen', watching: true });
  await dream(device, '.Dreams$Hungry');
  await device.advance(11_000);
  expect(state(device)).toBe('dreaming');
  const timings = device.notices.flatMap((notice) =>
    notice.type === 'frame' ? notice.frame.timing : [],
  );
  expect(timings.at(-1).missed).toBeGreaterThan(20);
  expect(timings.filter(({ millis }) => millis > 17).length / timings.length).toBeCloseTo(1 / 8, 1);
  await power(device, { charger: 'usb' });
  await device.advance(8000);
  expect(state(device)).toBe('awake');
  expect(stops(device)).toEqual([
    expect.stringMatching(/draws \d+ mA, and the charger gives 500 mA/),
  ]);
  expect((await device.view(stops(device)[0])).visible).toBe(true);
});

test('a dream shows above the keyguard, which is there when it ends', async () => {
  const device = await startApp('phone@23', 'power');
  await power(device, { lock: 'pin' });
  await dream(device, '.Dreams$Plain');
  expect(await device.texts()).toContain('Plain dream');
  await device.tapAt(360, 700);
  await device.press(Key.HOME);
  for (const digit of '1235') await device.tap(digit);
  expect((await device.view('Wrong PIN. It is 1234')).visible).toBe(true);
  expect(device.log('Life')).toEqual(['resume', 'stop']);
  for (const digit of '1234') await device.tap(digit);
  expect(await middle(device)).toBe(WHITE);
  expect(device.log('Heard').at(-1)).toBe('USER_PRESENT');
});

test('an app sees a swipe lock, wakes the screen, and can hold the lock off', async () => {
  const device = await startApp('phone@19', 'power');
  await power(device, { lock: 'swipe' });
  await ask(device, 'Q');
  await device.press(POWER);
  await device.advance(3000);
  expect(device.log('Said')).toEqual(['on false locked true secure false']);
  expect((await device.view('Swipe to unlock')).visible).toBe(true);
  await device.drag([360, 900], [360, 400]);
  await ask(device, 'G');
  await device.press(POWER);
  await device.press(POWER);
  expect(await middle(device)).toBe(WHITE);
});

test('an alarm turns the screen on, shows over the lock, and asks for the PIN', async () => {
  const device = await startApp('phone@28', 'power');
  await power(device, { lock: 'pin' });
  await ask(device, 'A');
  await device.press(POWER);
  await device.advance(3000);
  await device.tap('ringing');
  await device.press(Key.BACK);
  await device.tap('ringing');
  for (const digit of '1234') await device.tap(digit);
  expect(device.log('Said')).toEqual(['cancelled', 'dismissed']);
});

test.each([
  [26, false],
  [27, true],
])('on level %i, the manifest shows an activity over the lock: %s', async (level, shows) => {
  const device = await startApp(`phone@${level}`, 'power');
  await power(device, { lock: 'swipe' });
  await ask(device, 'L');
  await device.press(POWER);
  await device.advance(3000);
  expect(device.status.power).toMatchObject({ screenOn: shows, locked: true });
  expect((await device.texts()).includes('Power')).toBe(shows);
});

test.each([
  [16, 'moved true'],
  [17, 'moved false'],
])('an app reads, writes and observes settings on level %i', async (level, moved) => {
  const device = await startApp(`phone@${level}`, 'power');
  await ask(device, 'S');
  expect(device.log('Said')).toEqual([
    '7',
    'not found: absent',
    'secure refused',
    'true',
    moved,
    'changed to 30000',
  ]);
  const restarted = await startDevice(`phone@${level}`, { files: device.files });
  await restarted.advance(31_000);
  expect(state(restarted)).toBe(level < 17 ? 'asleep' : 'dreaming');
});

test('a dream that targets 20 needs no BIND_DREAM_SERVICE, but other permissions hold', async () => {
  const device = await startDevice('phone@21');
  await device.install('old-dream');
  expect((await dream(device)).error).toBeNull();
  expect(device.log('Old')).toEqual(['no wake lock', 'no settings']);
});

test('level 16 has no dream settings', async () => {
  const device = await startApp('phone@16', 'power');
  await ask(device, 'D');
  expect(device.log('Said')).toEqual(['no dream settings']);
});

test.each([
  [17, 'Daydream'],
  [23, 'Daydream'],
  [24, 'Screen saver'],
])('on level %i, the settings for %s choose, configure and start a dream', async (level, title) => {
  const device = await startApp(`phone@${level}`, 'power');
  await ask(device, 'D');
  expect(await device.texts()).toEqual(expect.arrayContaining([title, 'Plain', 'Dim', 'Hungry']));
  await device.tap('Plain settings');
  expect(device.status.foreground).toBe('test.power/.Alarm');
  await device.press(Key.BACK);
  await device.tap('While docked');
  expect(device.status.power.dreamWhen).toBe('docked');
  await device.tap('Dim');
  await device.tap('Start now');
  expect(await device.texts()).toContain('Dim dream');
});

test('the launcher leads to the settings, and they to those of the bedside clock', async () => {
  const device = await startDevice('phone@19');
  await device.install('resources/samples/bedside/app.apk');
  await device.advance();
  for (const step of ['Settings', 'Daydream', 'Start now']) await device.tap(step);
  const brightestRed = async () => {
    const pixel = await device.pixels();
    return Math.max(
      ...Array.from({ length: 720 }, (_, x) => parseInt(pixel(x, 520).slice(1, 3), 16)),
    );
  };
  expect(await brightestRed()).toBe(111);
  await device.tapAt(360, 100);
  await device.tap('Bedside clock settings');
  await device.tap('Dim the screen');
  await dream(device);
  expect(await brightestRed()).toBe(255);
});

test('fireflies gather at a finger, and leave on Back', async () => {
  const device = await startDevice('phone@23');
  await device.install('resources/samples/fireflies/app.apk');
  await dream(device);
  const glowInSky = async () => {
    const pixel = await device.pixels();
    const row = (y) => Array.from({ length: 90 }, (_, x) => pixel(x * 8, y));
    const pixels = Array.from({ length: 20 }, (_, y) => row(150 + y * 8)).flat();
    return pixels.filter((color) => color.slice(3, 5) > color.slice(5)).length;
  };
  const before = await glowInSky();
  await device.handle.send({ type: 'touch', action: 'down', x: 360, y: 230 });
  await device.advance(3000);
  expect(await glowInSky()).toBeGreaterThan(before + 20);
  await device.handle.send({ type: 'touch', action: 'up', x: 360, y: 230 });
  await device.press(Key.BACK);
  expect(state(device)).toBe('awake');
});
