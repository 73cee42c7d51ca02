import { expect, test } from 'vitest';
import { API_DEMOS, scratchFile } from '../support/command';
import { startApp } from '../support/device';

/** All the points come within one frame. */
async function hover(device, ...points) {
  for (const [x, y] of points) await device.handle.send({ type: 'hover', action: 'move', x, y });
  await device.advance(50);
}

const move = (gamepad, state, millis = 100) => gamepad.control({ type: 'set', state }, millis);

async function click(gamepad, button) {
  await move(gamepad, { [button]: 1 });
  await move(gamepad, { [button]: 0 }, 600);
}

test.each([
  [11, []],
  [12, ['one 7 10 Mouse', 'one 7 20 30 Mouse', 'two 7 50 Mouse']],
  [
    14,
    [
      'one 9 10 Mouse',
      'one 7 10 Mouse',
      'one 7 20 30 Mouse',
      'two 9 50 Mouse',
      'two 7 50 Mouse',
      'one 10 250 Mouse',
      'two 10 50 Mouse',
    ],
  ],
])('on level %i the mouse reaches the view under it, a frame at a time', async (level, lines) => {
  const device = await startApp(`phone@${level}`, 'input');
  await hover(device, [50, 10]);
  await hover(device, [50, 20], [50, 30]);
  await hover(device, [50, 250]);
  await device.tapAt(50, 250);
  expect(device.log('mouse')).toEqual(lines);
  expect(device.log('hovered')).toEqual(
    level < 14 ? [] : ['one true', 'two true', 'one false', 'two false'],
  );
  expect(device.log('click')).toEqual(['two']);
});

test('a game gets buttons, repeats, axes with their ranges, and history', async () => {
  const device = await startApp('phone@12', 'input', '.Game');
  const script = [
    { after: 100, set: { leftX: 0.25 } },
    { after: 0, set: { leftX: 0.5 } },
    { after: 0, set: { leftX: 1, up: 1, r2: 0.25 } },
    { after: 100, set: { b: 1 } },
  ];
  const gamepad = await device.attach(
    scratchFile('pad.json', JSON.stringify({ bus: 'input', name: 'Pad', script })),
    { millis: 730 },
  );
  expect(device.log('stick')).toEqual([
    '1000010 was 0.25 was 0.5 AXIS_X=1.0 from -1.0 AXIS_HAT_Y=-1.0 from -1.0 AXIS_RTRIGGER=0.25 from 0.0 AXIS_GAS=0.25 from 0.0',
  ]);
  await gamepad.detach();
  expect(device.log('key')).toEqual([
    'KEYCODE_BUTTON_B 0 0 501',
    'KEYCODE_BUTTON_B 0 1 501',
    'KEYCODE_BUTTON_B 1 0 501 cancelled',
  ]);
  await expect(move(gamepad, { turbo: 1 })).rejects.toThrow(/takes values from -1 to 1 for: leftX/);
});

test.each([10, 23])(
  'on level %i an app that knows no gamepad is worked by fallback keys',
  async (level) => {
    const device = await startApp(`phone@${level}`, 'input');
    const gamepad = await device.attach('virtual:gamepad');
    await click(gamepad, 'leftY');
    await click(gamepad, 'leftY');
    await click(gamepad, 'a');
    await click(gamepad, 'up');
    await click(gamepad, 'a');
    expect(device.log('click')).toEqual(['two', 'one']);
    await click(gamepad, 'b');
    expect(device.status.foreground).toBeNull();
  },
);

test('ApiDemos follows the mouse, and its container can intercept it', async () => {
  const device = await startApp('phone@19', API_DEMOS, '.view.Hover');
  const over = async (query) => {
    const { left, top } = (await device.view(query)).bounds;
    await hover(device, [left + 20, top + 20]);
    return (await device.texts()).join();
  };
  expect(await over('#message')).toContain('Moved within the container at (20.0');
  expect(await over('Hover Here')).toMatch(/Exited the container.*Try hovering over the button/);
  await device.tap('#intercept_checkbox');
  expect(await over('Hover Here')).toContain('Intercepted hover event');
});

test('ApiDemos lists a gamepad as it comes and goes, and shows its axes', async () => {
  const device = await startApp('phone@19', API_DEMOS, '.view.GameControllerInput');
  const gamepad = await device.attach('virtual:gamepad');
  await move(gamepad, { leftX: -0.75, a: 1 }, 300);
  expect((await device.texts()).join()).toMatch(/Gamepad.*AXIS_X,-0.75/);
  await gamepad.detach();
  expect(device.log('GameControllerInput').join('\n')).toMatch(
    /enumerated: Input Device 1: Touchscreen.*added: Input Device 3: Gamepad.*Key Down: KEYCODE_BUTTON_A.*removed: Input Device 3/s,
  );
});
