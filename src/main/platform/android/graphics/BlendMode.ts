import { Enum } from '@java/lang/Enum';
import { api, field, gap, java } from '@vm';
import { ColorFilter } from './ColorFilter';
import { blendOf, PorterDuffMode } from './PorterDuff';

const RENAMED: Record<string, string | undefined> = { PLUS: 'ADD', MODULATE: 'MULTIPLY' };

@java('android.graphics.BlendMode', { since: 29 })
export class BlendMode extends Enum {
  @field('Landroid/graphics/BlendMode;') static readonly CLEAR = new BlendMode().initEnum(
    'CLEAR',
    0,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SRC = new BlendMode().initEnum('SRC', 1);
  @field('Landroid/graphics/BlendMode;') static readonly DST = new BlendMode().initEnum('DST', 2);
  @field('Landroid/graphics/BlendMode;') static readonly SRC_OVER = new BlendMode().initEnum(
    'SRC_OVER',
    3,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DST_OVER = new BlendMode().initEnum(
    'DST_OVER',
    4,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SRC_IN = new BlendMode().initEnum(
    'SRC_IN',
    5,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DST_IN = new BlendMode().initEnum(
    'DST_IN',
    6,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SRC_OUT = new BlendMode().initEnum(
    'SRC_OUT',
    7,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DST_OUT = new BlendMode().initEnum(
    'DST_OUT',
    8,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SRC_ATOP = new BlendMode().initEnum(
    'SRC_ATOP',
    9,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DST_ATOP = new BlendMode().initEnum(
    'DST_ATOP',
    10,
  );
  @field('Landroid/graphics/BlendMode;') static readonly XOR = new BlendMode().initEnum('XOR', 11);
  @field('Landroid/graphics/BlendMode;') static readonly PLUS = new BlendMode().initEnum(
    'PLUS',
    12,
  );
  @field('Landroid/graphics/BlendMode;') static readonly MODULATE = new BlendMode().initEnum(
    'MODULATE',
    13,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SCREEN = new BlendMode().initEnum(
    'SCREEN',
    14,
  );
  @field('Landroid/graphics/BlendMode;') static readonly OVERLAY = new BlendMode().initEnum(
    'OVERLAY',
    15,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DARKEN = new BlendMode().initEnum(
    'DARKEN',
    16,
  );
  @field('Landroid/graphics/BlendMode;') static readonly LIGHTEN = new BlendMode().initEnum(
    'LIGHTEN',
    17,
  );
  @field('Landroid/graphics/BlendMode;') static readonly COLOR_DODGE = new BlendMode().initEnum(
    'COLOR_DODGE',
    18,
  );
  @field('Landroid/graphics/BlendMode;') static readonly COLOR_BURN = new BlendMode().initEnum(
    'COLOR_BURN',
    19,
  );
  @field('Landroid/graphics/BlendMode;') static readonly HARD_LIGHT = new BlendMode().initEnum(
    'HARD_LIGHT',
    20,
  );
  @field('Landroid/graphics/BlendMode;') static readonly SOFT_LIGHT = new BlendMode().initEnum(
    'SOFT_LIGHT',
    21,
  );
  @field('Landroid/graphics/BlendMode;') static readonly DIFFERENCE = new BlendMode().initEnum(
    'DIFFERENCE',
    22,
  );
  @field('Landroid/graphics/BlendMode;') static readonly EXCLUSION = new BlendMode().initEnum(
    'EXCLUSION',
    23,
  );
  @field('Landroid/graphics/BlendMode;') static readonly MULTIPLY = new BlendMode().initEnum(
    'MULTIPLY',
    24,
  );
  @field('Landroid/graphics/BlendMode;') static readonly HUE = new BlendMode().initEnum('HUE', 25);
  @field('Landroid/graphics/BlendMode;') static readonly SATURATION = new BlendMode().initEnum(
    'SATURATION',
    26,
  );
  @field('Landroid/graphics/BlendMode;') static readonly COLOR = new BlendMode().initEnum(
    'COLOR',
    27,
  );
  @field('Landroid/graphics/BlendMode;') static readonly LUMINOSITY = new BlendMode().initEnum(
    'LUMINOSITY',
    28,
  );
}

/** The older name of a mode. Those that have none are gaps. */
export function porterDuffOf(mode: BlendMode): PorterDuffMode {
  const older: unknown = Reflect.get(PorterDuffMode, RENAMED[mode.name()] ?? mode.name());
  return older instanceof PorterDuffMode ? older : gap(`BlendMode.${mode.name()}`);
}

@java('android.graphics.BlendModeColorFilter', { since: 29 })
export class BlendModeColorFilter extends ColorFilter {
  private color = 0;
  private mode = BlendMode.SRC_OVER;

  @api('<init>(ILandroid/graphics/BlendMode;)V') initBlendModeColorFilter(
    color: number,
    mode: BlendMode,
  ): this {
    this.data = { type: 'blend', color, blend: blendOf(porterDuffOf(mode)) };
    return Object.assign(this, { color, mode });
  }

  @api('()I') getColor(): number {
    return this.color;
  }

  @api('()Landroid/graphics/BlendMode;') getMode(): BlendMode {
    return this.mode;
  }
}
