import { beforeAll, describe, expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { startDevice, TestDevice } from '../support/device';

const G = 9.80665;
const [SPACE, DELETE, BACK] = [62, 67, 4];
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

let device: TestDevice;

async function readings(key = SPACE) {
  await device.press(key);
  return JSON.parse(device.log('readings').at(-1));
}

async function tilt(angles: object) {
  await device.handle.send({ type: 'tilt', tilt: { pitch: 0, roll: 0, yaw: 0, ...angles } });
  await device.advance();
  return readings();
}

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('phone@19')));
  await device.install('sensors');
  await device.launch();
  return () => device.handle.close();
});

describe('sensors', () => {
  test('a phone has those of its level, and stands upright to the north', async () => {
    expect(JSON.parse(device.log('types')[0])).toEqual([
      1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
    ]);
    const { last, old } = await readings();
    expect(last).toMatchObject({
      1: near(0, G, 0),
      2: near(0, -42, -22),
      3: near(0, -90, 0),
      4: [0, 0, 0],
      10: [0, 0, 0],
      11: near(Math.SQRT1_2, 0, 0, Math.SQRT1_2, 0),
      14: near(0, -42, -22, 0, 0, 0),
      15: near(Math.SQRT1_2, 0, 0, Math.SQRT1_2),
    });
    expect(old).toEqual(near(0, -G, 0, 0, -G, 0));
    expect(device.log('thread')).toEqual(['sampler']);
  });

  test('each reports at its rate, or only when it changes', async () => {
    await device.advance(1400);
    const { counts } = await readings();
    expect(counts[4]).toBeGreaterThanOrEqual(10);
    expect(counts[4]).toBeLessThanOrEqual(11);
    expect(counts[1]).toBeGreaterThanOrEqual(100);
    expect(counts[1]).toBeLessThanOrEqual(110);
    expect(counts[5]).toBeUndefined();
  });

  test('a tilt moves gravity, and the gyroscope adds up to its angle', async () => {
    await tilt({ roll: 10 });
    expect(device.log('trigger')).toEqual([]);
    const { last, turned } = await tilt({ roll: 60 });
    expect(last[1]).toEqual(near(-G * Math.sin(Math.PI / 3), G / 2, 0));
    expect(turned).toEqual(near(0, 0, -50));
    expect(device.log('orientation').at(-1)).toBe('60');
  });

  test('a flat device is a compass, and the desk covers one on its face', async () => {
    const { last } = await tilt({ flat: true, roll: 90 });
    expect(last).toMatchObject({
      1: near(0, 0, G),
      3: near(90, 0, 0),
      5: [400, 0, 0],
      8: [5, 0, 0],
    });
    expect(device.log('orientation').at(-1)).toBe('-1');
    expect((await tilt({ pitch: -90 })).last).toMatchObject({ 5: [0, 0, 0], 8: [0, 0, 0] });
    expect(device.log('trigger')).toEqual(['1.0']);
  });

  test('rotation is part of the pose, and the old listener follows the screen', async () => {
    await device.handle.send({ type: 'rotate', rotation: 1 });
    const { last, old } = await tilt({});
    expect(last[1]).toEqual(near(G, 0, 0));
    expect(old).toEqual(near(0, -G, 0, -G, 0, 0));
    await device.handle.send({ type: 'rotate', rotation: 0 });
    await device.advance();
  });

  test('nothing comes to a listener that has left', async () => {
    await readings(DELETE);
    expect((await tilt({ pitch: 30 })).counts).toEqual({});
  });
});

test('the static maths of sensors and of OpenGL', async () => {
  await device.launch('.Maths');
  const east = near(0, 1, 0, -1, 0, 0, 0, 0, 1);
  const expected = {
    rotation: east,
    fromVector: east,
    angles: near(Math.PI / 2, 0, 0),
    change: near(Math.PI / 2, 0, 0),
    inclination: near(-Math.PI / 4),
    falling: [0],
    remapped: near(1, 0, 0, 0, 1, 0, 0, 0, 1),
    // At 80° north on the prime meridian, at the start of 2020, in microteslas and degrees.
    field: near(6.57, 54.61, -1.28),
    moved: near(0, 2, -5, 1),
    undone: near(1, 0, 0, 1),
    projected: near(50, 70, 0.9),
    unprojected: near(1, 0, 0, 1),
    culled: [1, 1],
    pkm: [16 + 4 * 8, 6, 5],
    block: [0x88 - 8, 0x88 + 2, 0x44 + 47],
  };
  const found = (tag: string) => JSON.parse(device.log(tag)[0]);
  expect(Object.fromEntries(Object.keys(expected).map((tag) => [tag, found(tag)]))).toEqual(
    expected,
  );
  expect(found('loss')[0]).toBeLessThan(12);
});

test('surfaces keep what is not dirty, stack as asked, and pace a loop at 60 Hz', async () => {
  await device.launch('.Surfaces');
  await device.advance(1000);
  const pixel = await device.pixels();
  expect([5, 55, 80, 120, 180, 220, 280].map((x) => pixel(x, 90))).toEqual([
    '#ff0000',
    '#ff0000',
    '#0000ff',
    '#ff00ff',
    '#ffff00',
    '#00ff00',
    '#000000',
  ]);
  expect(Math.abs(Number(device.log('millis')[0]) - 1000)).toBeLessThan(20);
  await device.press(BACK);
  await device.advance();
  expect(device.log('texture')).toEqual(['available 100 100', 'updated ff00ff00', 'destroyed']);
});

test('an old phone has only the sensors of its day, and a profile only those it names', async () => {
  const features = ['accelerometer', 'gyroscope'].map((name) => `android.hardware.sensor.${name}`);
  const profile = {
    name: 'plain',
    form: 'phone' as const,
    width: 320,
    height: 480,
    dpi: 160,
    features,
  };
  const old = await startDevice('phone@16', { profile });
  await old.install('sensors');
  await old.launch();
  expect(old.log('types')).toEqual(['[1, 4, 9, 10]']);
});
