import { expect, test } from 'vitest';
import { startApp } from '../support/device';

const [BLACK, WHITE, RED, GREY] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [128, 128, 128],
];

/** The left and the right of each scene, by the equations of the ES 1.1 specification. One colour is both. */
const SCENES = {
  fixed: [RED, BLACK],
  buffer: [BLACK, RED],
  flat: [
    [0, 255, 0],
    [0, 0, 255],
  ],
  // 0.2 × 0.2 + 0.8
  'default light': [[214, 214, 214]],
  // cos 60° of diffuse red, and cos² 30° of specular green
  'slanted light': [[128, 191, 0]],
  // 1 / (1 + 0.03 × 100)
  'far spot': [[64, 0, 0]],
  'spot aside': [BLACK],
  fog: [[191, 191, 255]],
  'clip plane': [BLACK, WHITE],
  incomplete: [GREY],
  modulate: [[128, 0, 0], BLACK],
  decal: [RED, GREY],
  'alpha test': [[255, 128, 128], BLACK],
  'two units': [[255, 128, 128], GREY],
  sprite: [RED, BLACK],
  'draw texture': [BLACK, RED],
  paletted: [[0, 255, 0], RED],
  etc1: [
    [255, 2, 2],
    [2, 255, 2],
  ],
  framebuffer: [[0, 255, 255]],
  'cube map': [[120, 0, 0]],
  'matrix palette': [BLACK, [255, 255, 0]],
};

test('the fixed pipeline gives the colours that its specification does', async () => {
  const device = await startApp('phone@19', 'gles1');
  const drawn = device.log('scene').map((line) => line.split(': '));
  const within2 = (level: number) => expect.closeTo(level, -0.7);
  expect(
    Object.fromEntries(drawn.map(([name, numbers]) => [name, numbers.split(' ').map(Number)])),
  ).toEqual(
    Object.fromEntries(
      Object.entries(SCENES).map(([name, [left, right = left]]) => [
        name,
        [0, ...[...left, ...right].map(within2)],
      ]),
    ),
  );
  expect(device.log('state')).toEqual([
    'complete true',
    'underflow stack underflow',
    'x 2.0',
    'OpenGL ES-CM 1.1',
  ]);
  expect((await device.pixels())(300, 300)).toBe('#0000ff');

  await device.launch('.Textured');
  expect((await device.pixels())(300, 300)).toBe('#00ff00');
  expect(device.log('bitmap')).toEqual(['ff00ff00']);
});
