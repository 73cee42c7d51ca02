import { api, java } from '@vm';
import { Verb } from '@shared/display/display-list';
import { contoursOf } from './geometry/Contour';
import { PathEffect, type Reshaped } from './PathEffect';

const MOST_PIECES = 100_000;

/** From -1 to 1, and the same for the same step, so that a path holds still between frames. */
function jitter(step: number): number {
  const bits = Math.imul(step + 1, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) / 2 ** 31;
}

@java('android.graphics.DiscretePathEffect')
export class DiscretePathEffect extends PathEffect {
  private pieceLength = 0;
  private deviation = 0;

  @api('<init>(FF)V') initDiscretePathEffect(pieceLength: number, deviation: number): this {
    this.pieceLength = pieceLength;
    this.deviation = deviation;
    return this;
  }

  override apply(commands: readonly number[]): Reshaped {
    if (!(this.pieceLength > 0)) return { commands, filled: false };
    const shaken: number[] = [];
    for (const contour of contoursOf(commands)) {
      const pieces = Math.max(
        1,
        Math.min(MOST_PIECES, Math.round(contour.length / this.pieceLength)),
      );
      for (let step = 0; step < pieces + (contour.closed ? 0 : 1); step++) {
        const [x, y, tangentX, tangentY] = contour.at((contour.length * step) / pieces);
        const away = jitter(step) * this.deviation;
        shaken.push(step === 0 ? Verb.Move : Verb.Line, x - tangentY * away, y + tangentX * away);
      }
      if (contour.closed) shaken.push(Verb.Close);
    }
    return { commands: shaken, filled: false };
  }
}
