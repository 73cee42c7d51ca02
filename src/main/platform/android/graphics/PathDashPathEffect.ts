import { api, field, java } from '@vm';
import { Enum } from '@java/lang/Enum';
import { contoursOf } from './geometry/Contour';
import { movePoints } from './geometry/outlines';
import type { Path } from './Path';
import { PathEffect, type Reshaped } from './PathEffect';

@java('android.graphics.PathDashPathEffect$Style')
export class StampStyle extends Enum {
  @field('Landroid/graphics/PathDashPathEffect$Style;') static readonly TRANSLATE =
    new StampStyle().initEnum('TRANSLATE', 0);
  @field('Landroid/graphics/PathDashPathEffect$Style;') static readonly ROTATE =
    new StampStyle().initEnum('ROTATE', 1);
  @field('Landroid/graphics/PathDashPathEffect$Style;') static readonly MORPH =
    new StampStyle().initEnum('MORPH', 2);
}

const MOST_STAMPS = 100_000;

@java('android.graphics.PathDashPathEffect')
export class PathDashPathEffect extends PathEffect {
  private stamp: readonly number[] = [];
  private advance = 0;
  private phase = 0;
  private style = StampStyle.TRANSLATE;

  @api('<init>(Landroid/graphics/Path;FFLandroid/graphics/PathDashPathEffect$Style;)V')
  initPathDashPathEffect(stamp: Path, advance: number, phase: number, style: StampStyle): this {
    this.stamp = stamp.data.commands;
    this.advance = advance;
    this.phase = phase;
    this.style = style;
    return this;
  }

  override apply(commands: readonly number[]): Reshaped {
    const { advance, style } = this;
    if (!(advance > 0)) return { commands, filled: false };
    const stamps: number[][] = [];
    for (const contour of contoursOf(commands)) {
      const first = ((-this.phase % advance) + advance) % advance;
      for (
        let distance = first;
        distance < contour.length && stamps.length < MOST_STAMPS;
        distance += advance
      ) {
        stamps.push(
          movePoints(this.stamp, (along, across) => {
            const bends = style === StampStyle.MORPH;
            const [x, y, cosine, sine] = contour.at(bends ? distance + along : distance);
            if (style === StampStyle.TRANSLATE) return [x + along, y + across];
            const ahead = bends ? 0 : along;
            return [x + ahead * cosine - across * sine, y + ahead * sine + across * cosine];
          }),
        );
      }
    }
    return { commands: stamps.flat(), filled: true };
  }
}
