/** What a window's type and flags mean for its layer, its space and the system bars. */
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { Frame, WindowClient, WindowSpace } from '@android/view/WindowService';
import { lightNavigationBars } from '@rules/insets';
import { materialSystemUi, translucentSystemBars } from '@rules/system';
import type { Screen } from './Screen';

export const TYPE_SHADE = 2017;
export const TYPE_NAVIGATION_BAR = 2019;

/** `View.SYSTEM_UI_FLAG_*`. */
export const SystemUiFlag = {
  LOW_PROFILE: 0x1,
  HIDE_NAVIGATION: 0x2,
  FULLSCREEN: 0x4,
  LIGHT_NAVIGATION_BAR: 0x10,
  LAYOUT_HIDE_NAVIGATION: 0x200,
  LAYOUT_FULLSCREEN: 0x400,
  IMMERSIVE: 0x800 | 0x1000,
  LIGHT_STATUS_BAR: 0x2000,
};

/** How the bars are, as the main window on top asks. */
export interface BarState {
  statusHidden: boolean;
  navigationHidden: boolean;
  /** The window draws what is behind the bar. */
  statusClear: boolean;
  navigationClear: boolean;
  darkIcons: boolean;
  darkKeys: boolean;
  lightsOut: boolean;
}

export const isSubWindow = ({ params }: WindowClient) =>
  params.type >= Params.FIRST_SUB_WINDOW && params.type <= Params.LAST_SUB_WINDOW;
export const isSystemWindow = ({ params }: WindowClient) =>
  params.type >= Params.FIRST_SYSTEM_WINDOW;
export const isMainWindow = ({ params }: WindowClient) =>
  params.type === Params.TYPE_BASE_APPLICATION;
export const isWallpaper = ({ params }: WindowClient) => params.type === Params.TYPE_WALLPAPER;
export const isBar = ({ params }: WindowClient) =>
  params.type === Params.TYPE_STATUS_BAR || params.type === TYPE_NAVIGATION_BAR;
export const hasFlag = ({ params }: WindowClient, flag: number) => (params.flags & flag) !== 0;

/** The order among windows that belong to no activity. */
export function systemLayer(window: WindowClient): number {
  if (isBar(window)) return 3;
  if (window.params.type === TYPE_SHADE) return 1.5;
  if (window.params.type === Params.TYPE_TOAST) return 2;
  return window.params.type === Params.TYPE_SYSTEM_ERROR ? 1 : 0;
}

export function barStateFor(window: WindowClient | undefined, dreaming: boolean): BarState {
  const asks = (flag: number) => ((window?.systemUiVisibility ?? 0) & flag) !== 0;
  const has = (flag: number) => window !== undefined && hasFlag(window, flag);
  const drawsBoth = materialSystemUi() && has(Params.FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS);
  const statusHidden = has(Params.FLAG_FULLSCREEN) || asks(SystemUiFlag.FULLSCREEN);
  return {
    statusHidden,
    navigationHidden: asks(SystemUiFlag.HIDE_NAVIGATION) || (dreaming && statusHidden),
    statusClear: drawsBoth || (translucentSystemBars() && has(Params.FLAG_TRANSLUCENT_STATUS)),
    navigationClear:
      drawsBoth || (translucentSystemBars() && has(Params.FLAG_TRANSLUCENT_NAVIGATION)),
    darkIcons: drawsBoth && asks(SystemUiFlag.LIGHT_STATUS_BAR),
    darkKeys: drawsBoth && lightNavigationBars() && asks(SystemUiFlag.LIGHT_NAVIGATION_BAR),
    lightsOut: dreaming || asks(SystemUiFlag.LOW_PROFILE),
  };
}

function between(screen: Screen, overStatus: boolean, overNavigation: boolean): Frame {
  return {
    left: 0,
    top: overStatus ? 0 : screen.statusBar.bottom,
    right: overNavigation ? screen.width : screen.appWidth,
    bottom: overNavigation ? screen.height : screen.appHeight,
  };
}

export function spaceOf(window: WindowClient, screen: Screen, bars: BarState): WindowSpace {
  if (isBar(window)) {
    return {
      bounds: window.params.type === TYPE_NAVIGATION_BAR ? screen.navigationBar : screen.statusBar,
      content: screen.whole,
      stable: screen.whole,
    };
  }
  if (isWallpaper(window))
    return { bounds: screen.whole, content: screen.whole, stable: screen.whole };
  const own = barStateFor(window, false);
  const asks = (flag: number) => (window.systemUiVisibility & flag) !== 0;
  const content = between(screen, bars.statusHidden, bars.navigationHidden);
  const overStatus =
    own.statusClear ||
    hasFlag(window, Params.FLAG_LAYOUT_IN_SCREEN) ||
    asks(SystemUiFlag.LAYOUT_FULLSCREEN);
  const overNavigation = own.navigationClear || asks(SystemUiFlag.LAYOUT_HIDE_NAVIGATION);
  return {
    bounds: between(
      screen,
      overStatus || bars.statusHidden,
      overNavigation || bars.navigationHidden,
    ),
    content,
    stable: between(screen, false, false),
  };
}
