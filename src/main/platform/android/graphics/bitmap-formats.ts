import { Enum } from '@java/lang/Enum';
import { field, java } from '@vm';

@java('android.graphics.Bitmap$Config')
export class BitmapConfig extends Enum {
  @field('Landroid/graphics/Bitmap$Config;') static readonly ALPHA_8 = new BitmapConfig().initEnum(
    'ALPHA_8',
    0,
  );
  @field('Landroid/graphics/Bitmap$Config;') static readonly RGB_565 = new BitmapConfig().initEnum(
    'RGB_565',
    1,
  );
  @field('Landroid/graphics/Bitmap$Config;') static readonly ARGB_4444 =
    new BitmapConfig().initEnum('ARGB_4444', 2);
  @field('Landroid/graphics/Bitmap$Config;') static readonly ARGB_8888 =
    new BitmapConfig().initEnum('ARGB_8888', 3);
  @field('Landroid/graphics/Bitmap$Config;', { since: 26 }) static readonly RGBA_F16 =
    new BitmapConfig().initEnum('RGBA_F16', 4);
  @field('Landroid/graphics/Bitmap$Config;', { since: 26 }) static readonly HARDWARE =
    new BitmapConfig().initEnum('HARDWARE', 5);
  @field('Landroid/graphics/Bitmap$Config;', { since: 33 }) static readonly RGBA_1010102 =
    new BitmapConfig().initEnum('RGBA_1010102', 6);
}

@java('android.graphics.Bitmap$CompressFormat')
export class CompressFormat extends Enum {
  @field('Landroid/graphics/Bitmap$CompressFormat;') static readonly JPEG =
    new CompressFormat().initEnum('JPEG', 0);
  @field('Landroid/graphics/Bitmap$CompressFormat;') static readonly PNG =
    new CompressFormat().initEnum('PNG', 1);
  @field('Landroid/graphics/Bitmap$CompressFormat;', { since: 14 }) static readonly WEBP =
    new CompressFormat().initEnum('WEBP', 2);
}

/** By ordinal. */
export const CONFIGS = [
  BitmapConfig.ALPHA_8,
  BitmapConfig.RGB_565,
  BitmapConfig.ARGB_4444,
  BitmapConfig.ARGB_8888,
  BitmapConfig.RGBA_F16,
  BitmapConfig.HARDWARE,
  BitmapConfig.RGBA_1010102,
];
