/** Screen sizes, and the modes that fit an app to a screen that it does not support. */
import type { Manifest } from '@apk/manifest';
import type { DeviceProfile } from '@shared/device-protocol';
import { rule } from './rule';

/** In the order of `Configuration.SCREENLAYOUT_SIZE_*`, which starts at 1. */
export const SCREEN_SIZES = ['small', 'normal', 'large', 'xlarge'] as const;

export function screenSizeOf({ width, height, dpi }: DeviceProfile): number {
  const long = Math.floor((Math.max(width, height) * 160) / dpi);
  const short = Math.floor((Math.min(width, height) * 160) / dpi);
  return short >= 720 ? 4 : short >= 480 ? 3 : long >= 470 ? 2 : 1;
}

/** Whether the app must be shown as on a handset, because this screen is too large for it. */
export function needsHandsetScreen({ screens }: Manifest, profile: DeviceProfile): boolean {
  const size = screenSizeOf(profile);
  return size > 2 && !screens.resizeable && !screens.large && !(size === 4 && screens.xlarge);
}

export const oldAppsAreFittedToScreen = rule({
  name: 'old-apps-are-fitted-to-screen',
  description:
    'An app without anyDensity is scaled from 160 dpi, and one without support for large screens gets a window of 320 by 480 dp.',
  device: 4,
});

export const handsetScreenIsZoomed = rule({
  name: 'handset-screen-is-zoomed',
  description:
    'An app without support for large screens is laid out 320 dp wide and zoomed to fill the screen.',
  device: 13,
});
