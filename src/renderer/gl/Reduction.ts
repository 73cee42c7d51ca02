import type { CallName } from '@shared/gl/calls';
import type { Drawable } from './Drawable';
import type { Group } from './Group';

type Area = [x: number, y: number, width: number, height: number];

/**
 * Draws one frame at the size that it is shown, in the place of its surface's own. Without a GPU,
 * the pixels that nobody sees are most of a frame's cost.
 */
export class Reduction {
  private readonly areas: Record<'viewport' | 'scissor', Area>;

  constructor(
    private readonly group: Group,
    private readonly whole: Drawable,
    private readonly reduced: Drawable,
  ) {
    const { gl } = group;
    this.areas = {
      viewport: gl.getParameter(gl.VIEWPORT) as Area,
      scissor: gl.getParameter(gl.SCISSOR_BOX) as Area,
    };
    this.use(reduced);
  }

  /** Hears each call once it has been run. */
  follow(name: CallName, args: unknown[]): void {
    if (name === 'viewport' || name === 'scissor') this.areas[name] = args as Area;
    else if (name !== 'bindFramebuffer' && name !== 'remove') return;
    this.apply();
  }

  end(): void {
    this.use(this.whole);
  }

  private use(drawable: Drawable): void {
    this.group.current.draw = drawable;
    this.group.bindFramebuffers();
    this.apply();
  }

  private apply(): void {
    const { group, whole, reduced } = this;
    const isScaled = group.current.draw === reduced && !group.current.drawFramebuffer;
    const across = isScaled ? reduced.format.width / whole.format.width : 1;
    const up = isScaled ? reduced.format.height / whole.format.height : 1;
    for (const name of ['viewport', 'scissor'] as const) {
      const [x, y, width, height] = this.areas[name];
      const [left, bottom] = [Math.round(x * across), Math.round(y * up)];
      group.gl[name](
        left,
        bottom,
        Math.round((x + width) * across) - left,
        Math.round((y + height) * up) - bottom,
      );
    }
  }
}
