import { decode, encode } from '@msgpack/msgpack';
import { describe, expect, test } from 'vitest';
import { backend, encodeSurface } from '@android/graphics/engine/skia';
import type { FrameUpdate } from '@shared/display/frame';
import { Painter } from '@shared/display/Painter';
import { Scene } from '@shared/display/Scene';
import { startApp, type TestDevice } from '../support/device';

function results(device: TestDevice) {
  return Object.fromEntries(device.log('result').map((line) => line.split(/=(.*)/)));
}

function frames(device: TestDevice) {
  return device.notices.flatMap((notice) => (notice.type === 'frame' ? notice.frame : []));
}

test('geometry, canvases, bitmaps and text give what Android documents', async () => {
  const found = results(await startApp('phone@23', 'graphics', '.Drawing'));
  expect.soft(found, 'geometry').toMatchObject({
    mapped: '[7.0, 2.0]',
    unmapped: '1,1',
    perspective: '8,6',
    fit: '[2.0, 0.0, 10.0][0.0, 2.0, 0.0][0.0, 0.0, 1.0]',
    circle: '628 0,100',
    quadrant: '0,100',
    region: 'SkRegion((0,0,4,2)(0,2,2,4)(4,2,6,4)(2,4,6,6))',
    hsv: '220 ff3366cc',
  });
  expect.soft(found, 'canvas').toMatchObject({
    clipBounds: 'Rect(0, 0 - 4, 1)',
    clips: 'R.G.GG.B',
    underflow: 'Underflow in restore - more restores than saves',
    layer: '800000ff',
    dashes: 'R.RR.RR.',
    picture: '.R.G....',
  });
  expect.soft(found, 'blend modes').toMatchObject({
    CLEAR: 'R...',
    SRC: 'RBB.',
    DST: 'RR..',
    SRC_OVER: 'RBB.',
    DST_OVER: 'RRB.',
    SRC_IN: 'RB..',
    DST_IN: 'RR..',
    SRC_OUT: 'R.B.',
    DST_OUT: 'R...',
    SRC_ATOP: 'RB..',
    DST_ATOP: 'RRB.',
    XOR: 'R.B.',
    DARKEN: 'RKB.',
    MULTIPLY: 'RK..',
  });
  expect.soft(found, 'shaders and filters').toMatchObject({
    CLAMP: 'RRRGGGGG RRRGGGGG',
    REPEAT: 'RGRGRGRG RGRGRGRG',
    MIRROR: 'GRRGGRRG GRRGGRRG',
    filters: 'BBKG',
  });
  expect.soft(found, 'bitmaps').toMatchObject({
    scaled: '16x8 320 false',
    'image/jpeg': '4 true',
    'image/gif': '4 true',
    'image/webp': '4 true',
    premultiplied: '80000080',
    parcelled: 'true',
    roundTrip: 'true',
    notAnImage: 'null null',
    ninePatch: 'BBGGGGGGBB [1,2][2,1]',
    recycled: "Can't call getPixel() on a recycled bitmap",
  });
  expect.soft(found, 'text').toMatchObject({
    metrics: 'FontMetricsInt: top=-106 ascent=-93 descent=24 bottom=28 leading=0',
    capHeight: '72',
    kerned: 'true',
    fitting: '5',
    noFont: 'Font asset not found none.ttf',
    monospace: '240 240',
  });
});

describe('animators', () => {
  test('keep time, order their events, and reach setters by name', async () => {
    const device = await startApp('phone@23', 'graphics', '.Animating');
    await device.advance();
    const found = results(device);
    expect(found).toMatchObject({
      fromGetter: '6.0',
      keyframes: '60 0.5',
      argb: 'ff7f7f7f',
      inflated: '20.0 ff00ff00',
      delayed: 'true false',
      reversedTo: '0',
      framesInHalfASecond: '30',
      slide: '0.75 [1.0, 0.0, 150.0][0.0, 1.0, 15.0][0.0, 0.0, 1.0] false',
      slideEnded: 'true',
    });
    expect(Math.abs(found.took - 200)).toBeLessThanOrEqual(17);
    expect(device.log('repeating')).toEqual(['a start', 'a repeat', 'a end']);
    expect(device.log('ordered').join()).toBe(
      'set start,a start,a end,b start,c start,b end,c end,set end',
    );
    expect(device.log('cancelled').join()).toBe(
      'set start,a start,set cancel,a cancel,a end,set end',
    );
  });

  test('mix colours in linear light from API 26', async () => {
    expect(results(await startApp('phone@26', 'graphics', '.Animating')).argb).toBe('ffbababa');
  });
});

describe('the screen', () => {
  test('shows faded, turned and raised views', async () => {
    const pixel = await (await startApp('phone@23', 'graphics', '.Gallery')).pixels();
    // The red under the blue does not show through, as it would if each were faded by itself.
    expect(pixel(90, 90)).toMatch(/^#(7f7f|8080)ff$/);
    // Turned about Y, the left edge is nearer, so it is taller than the right.
    expect([pixel(222, 10) === '#ffffff', pixel(312, 12) === '#ffffff']).toEqual([false, true]);
    const [above, below] = [pixel(450, 6), pixel(450, 174)];
    expect(below < above).toBe(true);
  });

  test('is the same from updates sent as MessagePack as in a screenshot', async () => {
    const device = await startApp('phone@23', 'graphics', '.Gallery');
    await device.handle.send({ type: 'watchScreen', watching: true });
    await device.advance();
    const scene = new Scene(backend);
    const catchUp = () => {
      const updates = frames(device);
      device.notices.length = 0;
      for (const frame of updates) scene.apply(decode(encode(frame)) as FrameUpdate);
      return updates;
    };
    catchUp();
    const held = scene.size;

    await device.tapAt(630, 90);
    const updates = catchUp();
    expect(updates.flatMap(({ images }) => images)).toHaveLength(1);
    expect(updates.flatMap(({ nodes }) => nodes).length).toBeLessThan(4);
    expect(scene.size).toBe(held);

    const surface = backend.createSurface(scene.width, scene.height);
    new Painter(backend).paint(surface, scene);
    const screenshot = await device.handle.send({ type: 'screenshot' });
    expect(Buffer.compare(encodeSurface(surface, 'png'), screenshot)).toBe(0);
  });

  test('gets no lists or images from the bundled dream, only where its views have moved', async () => {
    const device = await startApp('phone@19', 'resources/samples/bouncer/app.apk');
    await device.handle.send({ type: 'watchScreen', watching: true });
    await device.advance(1000);
    const later = frames(device).slice(-50);
    expect(later).toHaveLength(50);
    for (const { nodes, images } of later) {
      expect(images).toEqual([]);
      expect(nodes.map(({ ops }) => ops)).toEqual(new Array(8).fill(null));
    }
  });
});
