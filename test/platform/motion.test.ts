import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { Key, TestDevice } from '../support/device';

const [RED, GREEN, BLUE, WHITE, BLACK, YELLOW] = [
  '#ff0000',
  '#00ff00',
  '#0000ff',
  '#ffffff',
  '#000000',
  '#ffff00',
];
let device: TestDevice;
let linesRead = 0;

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('phone@28')));
  await device.install('motion');
  await device.launch();
});
afterAll(() => device.handle.close());
beforeEach(() => letter('r', 100).then(news));

async function press(keyCode: number, millis: number) {
  await device.handle.send({ type: 'key', action: 'down', keyCode });
  await device.handle.send({ type: 'key', action: 'up', keyCode });
  await device.advance(millis);
}

const letter = (name: string, millis: number) => press(name.charCodeAt(0) - 68, millis);

async function touch(action: 'down' | 'move' | 'up', x: number, y: number, finger = 0) {
  await device.handle.send({ type: 'touch', action, x, y, finger });
  await device.advance(32);
}

function news() {
  const lines = device.log('Motion').slice(linesRead);
  linesRead += lines.length;
  return lines;
}

async function colors(...points: [number, number][]) {
  const pixel = await device.pixels();
  return points.map((point) => pixel(...point));
}

test('an inflated sequence fades a removed view, and then closes the gap', async () => {
  await letter('t', 500);
  const [fading, waiting] = await colors([100, 300], [100, 590]);
  expect(fading).toMatch(/^#[6-9].ff[6-9].$/);
  expect(waiting).toBe(BLUE);
  await device.advance(1050);
  expect(await colors([100, 250], [100, 400], [100, 550])).toEqual([WHITE, BLUE, WHITE]);
  expect(news()).toEqual(['start']);
  await device.advance(700);
  expect(news()).toEqual(['end']);
});

test.each([100, 450])(
  'a transition that is turned round after %i ms leaves the views as the app set them',
  async (millis) => {
    await letter('v', millis);
    await letter('v', 1500);
    expect(await colors([100, 205], [100, 395], [100, 405], [100, 595])).toEqual([
      GREEN,
      GREEN,
      BLUE,
      BLUE,
    ]);
  },
);

test('overridePendingTransition slides an activity in and out, and then the screen is still', async () => {
  await letter('o', 550);
  expect(await colors([100, 300], [600, 300])).toEqual([GREEN, YELLOW]);
  await device.advance(700);
  await press(Key.BACK, 550);
  expect(await colors([100, 300], [600, 300])).toEqual([GREEN, YELLOW]);
  const frames = await device.advance(700);
  expect(await device.advance(500)).toBe(frames);
  expect(await colors([600, 300])).toEqual([WHITE]);
});

test('a shared element travels to the next activity, and back before it finishes', async () => {
  await letter('s', 550);
  expect(await colors([100, 100], [100, 500], [100, 900])).toEqual([YELLOW, RED, YELLOW]);
  await device.advance(700);
  await press(Key.BACK, 500);
  expect(await colors([100, 100], [100, 500], [100, 900])).toEqual([YELLOW, RED, YELLOW]);
  await device.advance(2000);
  expect(await colors([100, 500])).toEqual([BLUE]);
});

test("a popup plays its style's animations", async () => {
  for (const settled of [BLACK, WHITE]) {
    await letter('p', 500);
    expect(await colors([320, 100], [560, 100])).toEqual([WHITE, BLACK]);
    await device.advance(700);
    expect(await colors([320, 100], [560, 100])).toEqual([settled, WHITE]);
  }
});

test("a fragment's enter transition plays backwards when it is popped", async () => {
  await letter('f', 500);
  expect(await colors([100, 700], [460, 700])).toEqual([WHITE, BLACK]);
  await device.advance(700);
  await press(Key.BACK, 500);
  expect(await colors([100, 700], [460, 700])).toEqual([WHITE, BLACK]);
  await device.advance(700);
});

test('a drag takes the touch, shows a shadow and gives its data only on the drop', async () => {
  await letter('d', 20);
  await touch('down', 100, 100);
  await touch('move', 100, 450);
  await touch('move', 500, 450);
  expect((await colors([500, 450]))[0]).toMatch(/^#ff[45].[45].$/);
  await touch('up', 100, 470);
  expect(news()).toEqual([
    'touch 0',
    'touch 3',
    'started',
    'entered',
    'location',
    'exited',
    'entered',
    'location',
    'drop cargo own 70.0',
    'ended taken',
  ]);
});

test('fingers on one view pinch, and one on another view is split off', async () => {
  await letter('m', 20);
  await touch('down', 10, 50);
  await touch('down', 50, 50, 1);
  await touch('down', 50, 430, 2);
  await touch('move', 100, 50, 1);
  await touch('move', 190, 50, 1);
  await touch('up', 10, 50);
  await touch('up', 50, 430, 2);
  await touch('up', 190, 50, 1);
  expect(news().filter((line) => !line.startsWith('scale 1.0'))).toEqual([
    'red ACTION_DOWN id 0 y 50.0',
    'red ACTION_POINTER_DOWN(1) id 1 y 50.0',
    'blue ACTION_DOWN id 2 y 30.0',
    'scale 2.0 at 100.0',
    'red ACTION_POINTER_UP(0) id 0 y 50.0',
    'blue ACTION_UP id 2 y 30.0',
    'red ACTION_UP id 1 y 50.0',
  ]);
});

test('a cursor follows the order in which mixed text is drawn', async () => {
  await letter('b', 100);
  expect(news()).toEqual(['backwards true', 'hit 5', 'right of 5 is 4']);
});

test('widgets and fragments keep their state through rotation and the death of their process', async () => {
  const held = 'typed, 3, true, true, 30, 2.0, c, 101, 1, 17, 2001, 9, entry]';
  await letter('w', 300);
  await letter('l', 20);
  await device.handle.send({ type: 'rotate', rotation: 1 });
  await device.advance(300);
  await letter('l', 20);
  await device.handle.send({ type: 'rotate', rotation: 0 });
  await press(Key.HOME, 300);
  const { killed } = await device.handle.send({ type: 'lowMemory', pressure: 'critical' });
  expect(killed).toHaveLength(1);
  await device.launch();
  await letter('l', 20);
  expect(news()).toEqual([`[fresh, ${held}`, `[restored, ${held}`, `[restored, ${held}`]);

  await letter('c', 20);
  expect(news(), "a fragment made from another's state").toEqual(['resumed with 9']);

  await letter('x', 100);
  await device.tapAt(719, 50);
  await letter('l', 20);
  expect(news(), 'a seek bar from the right').toEqual([`[restored, ${held.replace('30', '0')}`]);
});
