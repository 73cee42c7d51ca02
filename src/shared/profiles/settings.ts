/** What a user sets on a device, as against its hardware. */
import type { DeviceProfile, DeviceSettings, DeviceSetup, Rotation } from '../device-protocol';

export const USUAL_LOCALE = 'en-US';
/** An older device takes a new density only when it starts. */
export const FIRST_LIVE_DENSITY_LEVEL = 17;

/** What a new device of this profile starts with. */
export function firstSettings({ locale, fontScale, density, dpi }: DeviceProfile): DeviceSettings {
  return { locale: locale ?? USUAL_LOCALE, fontScale: fontScale ?? 1, density: density ?? dpi };
}

export function settingsAtBoot({
  profile,
  locale,
  fontScale,
  density,
}: DeviceSetup): DeviceSettings {
  return { locale, fontScale: fontScale ?? 1, density: density ?? profile.dpi };
}

/** How a device must be held for its screen to have that orientation. */
export function rotationFor(profile: DeviceProfile, orientation = profile.orientation): Rotation {
  return !orientation || orientation === orientationAt(profile, 0) ? 0 : 1;
}

export function orientationAt(
  { width, height }: DeviceProfile,
  rotation: Rotation,
): 'portrait' | 'landscape' {
  return width > height === (rotation % 2 === 0) ? 'landscape' : 'portrait';
}

/** The settings that are not the usual ones, in a word or two each. */
export function unusualSettings(
  { locale, fontScale, density }: DeviceSettings,
  { dpi }: DeviceProfile,
): string[] {
  return [
    ...(locale === USUAL_LOCALE ? [] : [locale]),
    ...(fontScale === 1 ? [] : [`font ${Math.round(fontScale * 100)}%`]),
    ...(density === dpi ? [] : [`${density} dpi`]),
  ];
}
