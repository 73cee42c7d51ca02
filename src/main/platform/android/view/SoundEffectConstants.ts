import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { View } from './View';

const SOUNDS = new Map([
  [View.FOCUS_LEFT, 1],
  [View.FOCUS_UP, 2],
  [View.FOCUS_BACKWARD, 2],
  [View.FOCUS_RIGHT, 3],
  [View.FOCUS_DOWN, 4],
  [View.FOCUS_FORWARD, 4],
]);

@java('android.view.SoundEffectConstants')
export class SoundEffectConstants extends JavaObject {
  /** The misspelling is Android's. */
  @api('(I)I') static getContantForFocusDirection(direction: number): number {
    const sound = SOUNDS.get(direction);
    if (sound === undefined)
      throw new IllegalArgumentException(`${direction} is not a focus direction`);
    return sound;
  }
}
