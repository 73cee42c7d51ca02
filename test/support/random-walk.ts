import type { Rotation } from '@shared/device-protocol';
import { descendants } from '@shared/views';
import { Key, type TestDevice } from './device';

const KEYS = [Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.CENTER, Key.TAB, Key.ENTER, Key.DEL];
const LONG_PRESS_MILLIS = 700;

/** Gives whole numbers below a bound, the same ones for the same seed. */
function seededDice(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * Gives the app in front random input, until it has a problem or has had `steps` inputs, and
 * reopens it if it leaves the screen. Returns what was done, for repeating a failure by hand.
 */
export async function randomWalk(
  device: TestDevice,
  seed: number,
  steps: number,
  activity = device.status?.foreground?.split('/')[1],
) {
  const roll = seededDice(seed);
  const trail: string[] = [];
  let rotation: Rotation = 0;
  device.allowProblems = true;

  while (trail.length < steps && device.problems.length === 0) {
    if (!device.status?.foreground) {
      // Reopening is no input, so it does not count as a step.
      trail.push(`${trail.pop() ?? 'start'}, reopen`);
      await device.launch(activity);
      if (device.problems.length > 0) break;
    }

    const windows = await device.handle.send({ type: 'inspect' });
    const top = windows.findLast((window) => window.package === device.package);
    const leaves = (top ? descendants(top.root) : []).filter(
      (view) => view.visible && view.children.length === 0,
    );
    const target = leaves[roll(leaves.length)]?.bounds;
    const x = target ? (target.left + target.right) >> 1 : 200;
    const y = target ? (target.top + target.bottom) >> 1 : 200;
    const choice = roll(20);

    if (choice < 9) {
      trail.push(`tap ${x},${y}`);
      await device.tapAt(x, y);
    } else if (choice < 11) {
      trail.push(`hold ${x},${y}`);
      await device.tapAt(x, y, LONG_PRESS_MILLIS);
    } else if (choice < 13) {
      const to: [number, number] = [roll(700), roll(700)];
      trail.push(`drag ${x},${y} to ${to}`);
      await device.drag([x, y], to, { steps: 3 });
    } else if (choice < 15) {
      const key = KEYS[roll(KEYS.length)];
      trail.push(`key ${key}`);
      await device.press(key);
    } else if (choice < 16) {
      trail.push('type');
      await device.type('Ab 1');
    } else if (choice < 17) {
      trail.push('menu');
      await device.press(Key.MENU);
    } else if (choice < 18) {
      trail.push('back');
      await device.press(Key.BACK);
    } else {
      trail.push('rotate');
      rotation = rotation === 0 ? 1 : 0;
      await device.handle.send({ type: 'rotate', rotation });
      await device.advance();
    }
  }
  return trail;
}
