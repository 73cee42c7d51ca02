import { Configuration } from '@android/content/res/Configuration';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import type { Frame, ScreenInfo } from '@android/view/WindowService';
import type { Manifest } from '@apk/manifest';
import {
  handsetScreenIsZoomed,
  needsHandsetScreen,
  oldAppsAreFittedToScreen,
} from '@rules/screens';
import type { Rotation, ViewNode } from '@shared/device-protocol';
import type { Screen } from './Screen';

const HANDSET_DP = { short: 320, long: 480 };
const BASE_DPI = 160;

/**
 * Screen compatibility: the smaller screen that an app is told of, where it does not support the real
 * one. The app works in its own pixels, which the system scales on the way in and out.
 */
export class FittedScreen implements ScreenInfo {
  private constructor(
    private readonly screen: Screen,
    private readonly mode: 'density' | 'window' | 'zoom',
    private readonly anyDensity: boolean,
  ) {}

  /** Null for an app that takes the screen as it is. */
  static for(manifest: Manifest, screen: Screen): FittedScreen | null {
    const { anyDensity } = manifest.screens;
    const isTooLarge = needsHandsetScreen(manifest, screen.profile);
    const isTooDense = !anyDensity && screen.dpi !== BASE_DPI;
    if (!(isTooLarge || isTooDense) || !oldAppsAreFittedToScreen.noted()) return null;
    const handset = handsetScreenIsZoomed() ? 'zoom' : 'window';
    return new FittedScreen(screen, isTooLarge ? handset : 'density', anyDensity);
  }

  get dpi(): number {
    return this.anyDensity ? this.screen.dpi : BASE_DPI;
  }

  get glassDpi(): number {
    return this.dpi;
  }

  /** Screen pixels for each of the app's. */
  get scale(): number {
    const { screen, dpi } = this;
    if (this.mode !== 'zoom') return screen.dpi / dpi;
    return Math.min(screen.width, screen.height) / ((HANDSET_DP.short * dpi) / BASE_DPI);
  }

  get rotation(): Rotation {
    return this.screen.rotation;
  }

  /** The part of the real screen that the app has. */
  get area(): Frame {
    const { screen } = this;
    if (this.mode !== 'window') return screen.whole;
    const { short, long } = HANDSET_DP;
    const sides = screen.width > screen.height ? [long, short] : [short, long];
    const [width, height] = sides.map((dp) => screen.pixels(dp));
    const left = (screen.appWidth - width) >> 1;
    return { left, top: 0, right: left + width, bottom: height };
  }

  get width(): number {
    return this.frameToApp(this.screen.whole).right;
  }

  get height(): number {
    return this.frameToApp(this.screen.whole).bottom;
  }

  get appWidth(): number {
    return this.frameToApp({ ...this.screen.whole, right: this.screen.appWidth }).right;
  }

  get appHeight(): number {
    return this.frameToApp({ ...this.screen.whole, bottom: this.screen.appHeight }).bottom;
  }

  get statusBar(): Frame {
    return this.frameToApp(this.screen.statusBar);
  }

  metrics(): DisplayMetrics {
    return new DisplayMetrics().setScreen(this.appWidth, this.appHeight, this.dpi);
  }

  configuration(): Configuration {
    const made = this.screen.configuration();
    made.densityDpi = this.dpi;
    if (this.mode === 'density') return made;
    const dp = (pixels: number) => Math.floor((pixels * BASE_DPI) / this.dpi);
    made.screenLayout &= ~Configuration.SCREENLAYOUT_SIZE_MASK;
    made.screenLayout |= Configuration.SCREENLAYOUT_SIZE_NORMAL;
    made.screenWidthDp = dp(this.appWidth);
    made.screenHeightDp = dp(this.appHeight - this.screen.statusBar.bottom / this.scale);
    made.smallestScreenWidthDp = HANDSET_DP.short;
    return made;
  }

  pointToApp({ x, y }: { x: number; y: number }): { x: number; y: number } {
    return { x: (x - this.area.left) / this.scale, y: y / this.scale };
  }

  frameToApp(frame: Frame): Frame {
    const { area, scale } = this;
    return {
      left: Math.round((Math.max(frame.left, area.left) - area.left) / scale),
      top: Math.round(frame.top / scale),
      right: Math.round((Math.min(frame.right, area.right) - area.left) / scale),
      bottom: Math.round(Math.min(frame.bottom, area.bottom) / scale),
    };
  }

  frameToScreen({ left, top, right, bottom }: Frame): Frame {
    const { area, scale } = this;
    return {
      left: area.left + Math.round(left * scale),
      top: Math.round(top * scale),
      right: area.left + Math.round(right * scale),
      bottom: Math.round(bottom * scale),
    };
  }

  viewToScreen(view: ViewNode): ViewNode {
    const children = view.children.map((child) => this.viewToScreen(child));
    return { ...view, bounds: this.frameToScreen(view.bounds), children };
  }
}
