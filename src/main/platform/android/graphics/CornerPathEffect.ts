import { api, java } from '@vm';
import { Verb } from '@shared/display/display-list';
import { contoursOf } from './geometry/Contour';
import { PathEffect, type Reshaped } from './PathEffect';

@java('android.graphics.CornerPathEffect')
export class CornerPathEffect extends PathEffect {
  private radius = 0;

  @api('<init>(F)V') initCornerPathEffect(radius: number): this {
    this.radius = radius;
    return this;
  }

  override apply(commands: readonly number[]): Reshaped {
    const rounded: number[] = [];
    for (const { points, closed } of contoursOf(commands)) {
      // A closed contour has a corner at its start too.
      const p = closed ? [...points, points[2], points[3]] : points;
      const toward = (corner: number, other: number) => {
        const [dx, dy] = [p[other] - p[corner], p[other + 1] - p[corner + 1]];
        const part = Math.min(0.5, Math.max(0, this.radius) / Math.hypot(dx, dy));
        return [p[corner] + dx * part, p[corner + 1] + dy * part];
      };
      rounded.push(Verb.Move, ...(closed ? toward(0, 2) : p.slice(0, 2)));
      for (let at = 2; at + 2 < p.length; at += 2) {
        rounded.push(
          Verb.Line,
          ...toward(at, at - 2),
          Verb.Quad,
          p[at],
          p[at + 1],
          ...toward(at, at + 2),
        );
      }
      rounded.push(...(closed ? [Verb.Close] : [Verb.Line, ...p.slice(-2)]));
    }
    return { commands: rounded, filled: false };
  }
}
