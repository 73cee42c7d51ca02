import { describe, expect, test } from 'vitest';
import { Key, startApp, type TestDevice } from '../support/device';

const open = (activity: string) => startApp('phone@19', 'views', activity);
const digit = (value: number) => 7 + value;

/** Each named view as [x, y, width, height], from the corner of `parent`. */
async function boxes(device: TestDevice, parent: string, ...names: string[]) {
  const origin = (await device.view(`#${parent}`)).bounds;
  const found = [];
  for (const name of names) {
    const { left, top, right, bottom } = (await device.view(`#${name}`)).bounds;
    found.push([left - origin.left, top - origin.top, right - left, bottom - top]);
  }
  return found;
}

test('layouts place their children to the pixel', async () => {
  const device = await open('.Layouts');
  expect.soft(await boxes(device, 'weights', 'fixed', 'one', 'two')).toEqual([
    [10, 50, 100, 40],
    [130, 10, 186, 80],
    [316, 35, 374, 30],
  ]);
  expect.soft(await boxes(device, 'frame', 'frame', 'corner', 'middle')).toEqual([
    [0, 0, 210, 110],
    [181, 81, 20, 20],
    [80, 30, 50, 50],
  ]);
  expect.soft(await boxes(device, 'relative', 'last', 'between', 'under')).toEqual([
    [360, 160, 40, 40],
    [60, 40, 300, 20],
    [185, 60, 30, 30],
  ]);
  expect.soft(await boxes(device, 'table', 'a2', 'a3', 'b2', 'b3', 'wide')).toEqual([
    [60, 0, 260, 20],
    [320, 0, 80, 20],
    [60, 20, 260, 30],
    [320, 20, 80, 30],
    [0, 50, 320, 10],
  ]);
  expect.soft(await boxes(device, 'grid', 'g1', 'g2', 'g3')).toEqual([
    [0, 0, 50, 20],
    [50, 0, 250, 40],
    [210, 40, 90, 10],
  ]);
  expect.soft(await boxes(device, 'parts', 'included', 'merged', 'late')).toEqual([
    [0, 0, 30, 15],
    [30, 0, 10, 15],
    [40, 0, 25, 15],
  ]);
});

describe('touch', () => {
  test('a tap clicks, and a long press that is handled does not', async () => {
    const device = await open('.Touch');
    await device.tapAt(60, 70);
    expect(device.log('views')).toEqual(['child 0 at 10,20', 'child 1 at 10,20', 'click target']);
    await device.tapAt(60, 70, 700);
    expect(device.log('views').slice(3)).toEqual([
      'child 0 at 10,20',
      'long click',
      'child 1 at 10,20',
    ]);
  });

  test('a parent that intercepts cancels its child and gets the rest', async () => {
    const device = await open('.Touch');
    await device.drag([80, 100], [170, 100], { steps: 3 });
    expect(device.log('views')).toEqual([
      'child 0 at 30,50',
      'child 2 at 60,50',
      'child 3 at 90,50',
      'thief 2',
      'thief 1',
    ]);
  });

  test('a transformed view is touched where it is drawn', async () => {
    const device = await open('.Touch');
    await device.tapAt(50, 350);
    await device.tapAt(270, 350);
    expect(device.log('views')).toEqual(['child 0 at 10,50', 'child 1 at 10,50', 'click moved']);
  });

  test('GestureDetector tells taps, double taps and flings apart', async () => {
    const device = await open('.Touch');
    await device.tapAt(100, 600);
    await device.handle.send({ type: 'touch', action: 'down', x: 100, y: 600 });
    await device.handle.send({ type: 'touch', action: 'up', x: 100, y: 600 });
    await device.advance(100);
    await device.tapAt(100, 600);
    await device.drag([100, 600], [420, 600]);
    expect(device.log('views')).toEqual(['single tap', 'double tap', 'fling 2000,0']);
  });

  test('android:onClick without its method crashes the app', async () => {
    const device = await open('.Touch');
    device.allowProblems = true;
    await device.tap('#broken');
    expect(device.problems).toMatchObject([
      { kind: 'crashed', summary: expect.stringContaining('Could not find method absent(View)') },
    ]);
  });
});

describe('ScrollView', () => {
  const position = async (device: TestDevice) => 0 - (await device.view('#page')).bounds.top;
  const focused = async (device: TestDevice) =>
    (await device.views()).find((view) => view.focused)?.id?.split('/')[1];

  test('follows a drag past the slop without clicking, flings further, and takes the wheel', async () => {
    const device = await open('.Scrolling');
    await device.drag([100, 380], [100, 80], { restMillis: 200 });
    // The move that it intercepts, and the slop, are not scrolled.
    const dragged = await position(device);
    expect(dragged).toBeGreaterThanOrEqual(250);
    expect(dragged).toBeLessThan(300);
    expect(device.log('views')).toEqual([]);

    await device.drag([500, 500], [500, 200]);
    expect(await position(device)).toBeGreaterThan(dragged + 500);

    await device.handle.send({ type: 'wheel', x: 100, y: 100, horizontal: 0, vertical: -50 });
    await device.advance();
    expect(await position(device)).toBe(2400);
  });

  test('keys move the focus and bring it into view, and a touch takes it away', async () => {
    const device = await open('.Scrolling');
    const visited = [];
    for (const key of [Key.DOWN, Key.DOWN, Key.UP, Key.RIGHT, Key.TAB, Key.TAB]) {
      await device.press(key);
      visited.push(await focused(device));
    }
    expect(visited).toEqual(['left', 'near', 'left', 'right', 'near', 'far']);
    expect(await position(device)).toBe(2400);
    await device.press(Key.CENTER);
    expect(device.log('views')).toEqual(['click far']);
    await device.tapAt(600, 100);
    expect(await focused(device)).toBeUndefined();
  });

  test('keeps its position when the activity is made again', async () => {
    const device = await open('.Scrolling');
    await device.handle.send({ type: 'wheel', x: 100, y: 100, horizontal: 0, vertical: -3 });
    await device.advance();
    await device.handle.send({ type: 'rotate', rotation: 1 });
    await device.advance();
    expect((await device.view('#scroller')).bounds.right).toBeGreaterThan(720);
    expect(await position(device)).toBe(384);
  });
});

describe('drawing', () => {
  test('invalidate draws one view again, and moving a view draws none', async () => {
    const device = await open('.Drawing');
    const drawn = device.log('views').length;
    await device.press(digit(1));
    await device.press(digit(2));
    expect(device.log('views').slice(drawn)).toEqual(['draw red']);
    const pixel = await device.pixels();
    expect([pixel(50, 50), pixel(50, 350), pixel(150, 50)]).toEqual([
      '#ffffff',
      '#ff0000',
      '#0000ff',
    ]);
  });

  test('a view animation with fillAfter moves the picture and then stops asking for frames', async () => {
    const device = await open('.Drawing');
    await device.press(digit(3));
    const pixel = await device.pixels();
    expect([pixel(50, 50), pixel(50, 250)]).toEqual(['#ffffff', '#ff0000']);
    const frames = await device.advance();
    expect(await device.advance()).toBe(frames);
  });

  test('what is posted after a change runs once that change is laid out', async () => {
    const device = await open('.Drawing');
    await device.press(digit(5));
    expect(device.log('views')).toContain('added at 200');
  });

  test('a layout transition fades a removed child out and closes the gap', async () => {
    const device = await open('.Drawing');
    await device.press(digit(6));
    const during = await device.pixels();
    expect(during(10, 50)).toMatch(/^#ff(?!00|ff)/);
    await device.advance(2000);
    const after = await device.pixels();
    expect([after(10, 50), after(150, 50)]).toEqual(['#0000ff', '#ffffff']);
  });

  test('a thread draws into a SurfaceView at 60 Hz, until the surface goes', async () => {
    const device = await open('.Game');
    const before = await device.advance(0);
    expect((await device.advance(1000)) - before).toBe(60);
    const pixel = await device.pixels();
    expect([pixel(80, 5), pixel(110, 5)]).toEqual(['#ff0000', '#00ff00']);
    await device.press(Key.HOME);
    expect(device.log('views')).toEqual(['width 720', 'destroyed']);
  });

  test('another thread may not touch a view', async () => {
    const device = await open('.Drawing');
    await device.press(digit(4));
    expect(device.log('views').at(-1)).toMatch(/^Only the original thread/);
  });
});
