import { KeyEvent } from '@android/view/KeyEvent';
import type { Point } from '@shared/steps/places';
import type { System } from '../System';
import { FRAME } from './survey';
import { pause, type Work } from './work';

const TAP_MILLIS = 50;
/** Longer than a velocity tracker remembers, so that what was dragged does not fling. */
export const REST_MILLIS = 120;

/** Touches the screen and presses keys, by the way that a person's input takes. */
export class Finger {
  /** Null while it is lifted. */
  at: Point | null = null;

  constructor(private readonly system: System) {}

  down(point: Point): void {
    this.at = point;
    this.system.input.touch({ type: 'touch', action: 'down', ...point });
  }

  move(point: Point): void {
    this.at = point;
    this.system.input.touch({ type: 'touch', action: 'move', ...point });
  }

  lift(action: 'up' | 'cancel' = 'up'): void {
    if (this.at) this.system.input.touch({ type: 'touch', action, ...this.at });
    this.at = null;
  }

  *tap(point: Point, millis = TAP_MILLIS): Work<void> {
    this.down(point);
    yield* pause(millis);
    this.lift();
  }

  /** Moves at an even speed, once a frame. */
  *glide(to: Point, millis: number): Work<void> {
    const from = this.at ?? to;
    const moves = Math.max(2, Math.round(millis / FRAME));
    for (let move = 1; move <= moves; move++) {
      yield* pause(millis / moves);
      const part = move / moves;
      this.move({ x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part });
    }
  }

  press(keyCode: number, metaState?: number): void {
    this.system.input.key({ type: 'key', action: 'down', keyCode, metaState });
    this.system.input.key({ type: 'key', action: 'up', keyCode, metaState });
  }

  pressMenu(): void {
    this.press(KeyEvent.KEYCODE_MENU);
  }
}
