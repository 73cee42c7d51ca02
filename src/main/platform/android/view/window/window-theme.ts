/** What a theme's `window*` attributes mean for a window's parameters. */
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { TypedValue } from '@android/util/TypedValue';
import { WindowLayoutParams as Params } from '../WindowLayoutParams';
import { themeOf } from './furniture';

const FLAG_ATTRIBUTES = {
  windowFullscreen: Params.FLAG_FULLSCREEN,
  windowShowWallpaper: Params.FLAG_SHOW_WALLPAPER,
  windowTranslucentStatus: Params.FLAG_TRANSLUCENT_STATUS,
  windowTranslucentNavigation: Params.FLAG_TRANSLUCENT_NAVIGATION,
  windowOverscan: Params.FLAG_LAYOUT_IN_OVERSCAN,
};

export function themeFlags(theme: StyledAttributes, floating: boolean): number {
  let flags = theme.boolean('backgroundDimEnabled', floating) ? Params.FLAG_DIM_BEHIND : 0;
  for (const [name, flag] of Object.entries(FLAG_ATTRIBUTES)) {
    if (theme.boolean(name, false)) flags |= flag;
  }
  if (floating) return flags;
  if (theme.boolean('windowDrawsSystemBarBackgrounds', false)) {
    flags |= Params.FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS;
  }
  return flags | Params.FLAG_LAYOUT_IN_SCREEN | Params.FLAG_LAYOUT_INSET_DECOR;
}

/** The least width, in pixels, of a window that wraps its content. */
export function leastDialogWidth(context: Context): number {
  const { widthPixels, heightPixels } = context.getResources().getDisplayMetrics();
  const name = widthPixels < heightPixels ? 'windowMinWidthMinor' : 'windowMinWidthMajor';
  const theme = themeOf(context);
  return theme.value(name)?.type === TypedValue.TYPE_FRACTION
    ? Math.trunc(theme.fraction(name, widthPixels, widthPixels, 0))
    : theme.pixelOffset(name, 0);
}
