import { field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import type { Blend } from '@shared/display/display-list';

@java('android.graphics.PorterDuff', { newable: true })
export class PorterDuff extends JavaObject {}

@java('android.graphics.PorterDuff$Mode')
export class PorterDuffMode extends Enum {
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly CLEAR =
    new PorterDuffMode().initEnum('CLEAR', 0);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SRC = new PorterDuffMode().initEnum(
    'SRC',
    1,
  );
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DST = new PorterDuffMode().initEnum(
    'DST',
    2,
  );
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SRC_OVER =
    new PorterDuffMode().initEnum('SRC_OVER', 3);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DST_OVER =
    new PorterDuffMode().initEnum('DST_OVER', 4);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SRC_IN =
    new PorterDuffMode().initEnum('SRC_IN', 5);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DST_IN =
    new PorterDuffMode().initEnum('DST_IN', 6);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SRC_OUT =
    new PorterDuffMode().initEnum('SRC_OUT', 7);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DST_OUT =
    new PorterDuffMode().initEnum('DST_OUT', 8);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SRC_ATOP =
    new PorterDuffMode().initEnum('SRC_ATOP', 9);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DST_ATOP =
    new PorterDuffMode().initEnum('DST_ATOP', 10);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly XOR = new PorterDuffMode().initEnum(
    'XOR',
    11,
  );
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly DARKEN =
    new PorterDuffMode().initEnum('DARKEN', 12);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly LIGHTEN =
    new PorterDuffMode().initEnum('LIGHTEN', 13);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly MULTIPLY =
    new PorterDuffMode().initEnum('MULTIPLY', 14);
  @field('Landroid/graphics/PorterDuff$Mode;') static readonly SCREEN =
    new PorterDuffMode().initEnum('SCREEN', 15);
  @field('Landroid/graphics/PorterDuff$Mode;', { since: 11 }) static readonly ADD =
    new PorterDuffMode().initEnum('ADD', 16);
  @field('Landroid/graphics/PorterDuff$Mode;', { since: 11 }) static readonly OVERLAY =
    new PorterDuffMode().initEnum('OVERLAY', 17);
}

export function blendOf(mode: PorterDuffMode): Blend {
  return mode.name() as Blend;
}
