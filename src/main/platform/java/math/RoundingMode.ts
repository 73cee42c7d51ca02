import { api, field, java } from '@vm';
import { Enum } from '@java/lang/Enum';
import { ArithmeticException, IllegalArgumentException } from '@java/lang/exceptions';

@java('java.math.RoundingMode', { final: true })
export class RoundingMode extends Enum {
  @field('Ljava/math/RoundingMode;') static readonly UP = new RoundingMode().initEnum('UP', 0);
  @field('Ljava/math/RoundingMode;') static readonly DOWN = new RoundingMode().initEnum('DOWN', 1);
  @field('Ljava/math/RoundingMode;') static readonly CEILING = new RoundingMode().initEnum(
    'CEILING',
    2,
  );
  @field('Ljava/math/RoundingMode;') static readonly FLOOR = new RoundingMode().initEnum(
    'FLOOR',
    3,
  );
  @field('Ljava/math/RoundingMode;') static readonly HALF_UP = new RoundingMode().initEnum(
    'HALF_UP',
    4,
  );
  @field('Ljava/math/RoundingMode;') static readonly HALF_DOWN = new RoundingMode().initEnum(
    'HALF_DOWN',
    5,
  );
  @field('Ljava/math/RoundingMode;') static readonly HALF_EVEN = new RoundingMode().initEnum(
    'HALF_EVEN',
    6,
  );
  @field('Ljava/math/RoundingMode;') static readonly UNNECESSARY = new RoundingMode().initEnum(
    'UNNECESSARY',
    7,
  );

  /** From one of `BigDecimal`'s `ROUND_` constants. */
  @api('valueOf(I)Ljava/math/RoundingMode;') static of(mode: number | RoundingMode): RoundingMode {
    if (typeof mode !== 'number') return mode;
    const { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY } = RoundingMode;
    const found = [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY][mode];
    if (!found) throw new IllegalArgumentException('Invalid rounding mode');
    return found;
  }

  /**
   * Whether an inexact result moves away from zero.
   * @param versusHalf The sign of what is dropped minus half a unit.
   * @param odd Whether the last digit kept is odd.
   */
  roundsAway(negative: boolean, versusHalf: number, odd: boolean): boolean {
    switch (this as RoundingMode) {
      case RoundingMode.UP:
        return true;
      case RoundingMode.DOWN:
        return false;
      case RoundingMode.CEILING:
        return !negative;
      case RoundingMode.FLOOR:
        return negative;
      case RoundingMode.HALF_UP:
        return versusHalf >= 0;
      case RoundingMode.HALF_DOWN:
        return versusHalf > 0;
      case RoundingMode.HALF_EVEN:
        return versusHalf > 0 || (versusHalf === 0 && odd);
      default:
        throw new ArithmeticException('Rounding necessary');
    }
  }
}
