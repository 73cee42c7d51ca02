/** Why Google Play would not offer an app to a device. An app that cannot install is never offered. */
import type { Manifest } from '@apk/manifest';
import { glEsVersion, systemFeatures } from '@rules/features';
import { SCREEN_SIZES, screenSizeOf } from '@rules/screens';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import type { DeviceSpec } from '../device-spec';
import { featuresOf } from './requirements';

/** Older devices had the common hardware, and no names for it. */
const COMMON_HARDWARE_NAMED = 8;
const LEANBACK_LAUNCHER = 'android.intent.category.LEANBACK_LAUNCHER';

export const glEsName = (version: number) => `${version >>> 16}.${version & 0xffff}`;

function featureFilters(manifest: Manifest, { profile, level }: DeviceSpec): string[] {
  const named = new Set([
    ...systemFeatures(profile, level),
    ...systemFeatures(profile, COMMON_HARDWARE_NAMED).filter((name) => name.includes('.hardware.')),
  ]);
  // What is only implied is not held against a device that is too old to name it.
  const present = new Set(systemFeatures(profile, HIGHEST_LEVEL));
  if (present.has('android.hardware.touchscreen')) present.add('android.hardware.faketouch');
  return featuresOf(manifest)
    .filter(({ name, required, impliedBy }) => required && !(impliedBy ? present : named).has(name))
    .map(
      ({ name, impliedBy }) =>
        `The device lacks ${name}, which the app requires${impliedBy ? ` by ${impliedBy}` : ''}`,
    );
}

function screenFilters(
  { screens, compatibleScreens }: Manifest,
  { profile }: DeviceSpec,
): string[] {
  const size = screenSizeOf(profile);
  const name = SCREEN_SIZES[size - 1];
  const reasons = [];
  // Android can fit an app to a larger screen than it supports, but not to a smaller one.
  if (!SCREEN_SIZES.slice(0, size).some((each) => screens[each]))
    reasons.push(`The app's <supports-screens> leaves out ${name} screens`);
  const isListed = compatibleScreens.some(
    (screen) => screen.size === 100 * (size + 1) && screen.density === profile.dpi,
  );
  if (compatibleScreens.length > 0 && !isListed)
    reasons.push(`The app's <compatible-screens> leaves out ${name} screens of ${profile.dpi} dpi`);
  return reasons;
}

export function playFilters(manifest: Manifest, device: DeviceSpec): string[] {
  const { maxSdk, activities } = manifest;
  const { profile, level } = device;
  const reasons = [...featureFilters(manifest, device), ...screenFilters(manifest, device)];
  if (maxSdk !== null && maxSdk < level)
    reasons.unshift(`The app's maxSdkVersion is ${maxSdk}, and this device has API level ${level}`);
  if (manifest.glEsVersion > glEsVersion(level)) {
    reasons.push(
      `The app requires OpenGL ES ${glEsName(manifest.glEsVersion)}, and this device has ${glEsName(glEsVersion(level))}`,
    );
  }
  const launchesOnTelevision = activities.some(({ filters }) =>
    filters.some(({ categories }) => categories.includes(LEANBACK_LAUNCHER)),
  );
  if (systemFeatures(profile, level).includes('android.software.leanback') && !launchesOnTelevision)
    reasons.push(`A television is offered only apps with an activity in ${LEANBACK_LAUNCHER}`);
  return reasons;
}
