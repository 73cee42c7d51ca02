import { java, JavaObject } from '@vm';

export interface Reshaped {
  commands: readonly number[];
  /** The result is to be filled, though the paint strokes. */
  filled: boolean;
}

@java('android.graphics.PathEffect', { newable: true })
export class PathEffect extends JavaObject {
  /** What to draw in place of a path. */
  apply(commands: readonly number[], _stroked: boolean): Reshaped {
    return { commands, filled: false };
  }
}
