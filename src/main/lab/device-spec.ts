/** What a user calls a device: `phone@18`, or the path of a profile file. */
import { existsSync } from 'node:fs';
import {
  HIGHEST_LEVEL,
  LOWEST_LEVEL,
  type DeviceProfile,
  type DeviceSetup,
} from '@shared/device-protocol';
import { firstSettings, rotationFor } from '@shared/profiles/settings';
import phone from '../../../resources/profiles/phone.json';
import tablet from '../../../resources/profiles/tablet.json';
import tv from '../../../resources/profiles/tv.json';
import { InputError } from './InputError';
import { FIXED_BOOT_TIME } from './worker/messages';

export const BUNDLED_PROFILES = [phone, tablet, tv] as DeviceProfile[];

export interface DeviceSpec {
  profile: DeviceProfile;
  level: number;
}

export function specName({ profile, level }: DeviceSpec): string {
  return `${profile.name}@${level}`;
}

export async function parseDeviceSpec(text: string): Promise<DeviceSpec> {
  const [, name = text, stated] = (existsSync(text) ? null : /^(.*)@([^@]*)$/.exec(text)) ?? [];
  const bundled = BUNDLED_PROFILES.find((profile) => profile.name === name);
  if (!bundled && !existsSync(name)) {
    const names = BUNDLED_PROFILES.map((profile) => profile.name).join(', ');
    throw new InputError(
      `There is no device profile "${name}": use ${names} or the path of a profile file`,
    );
  }
  const found = bundled
    ? { profile: bundled }
    : (await import('./profile-file')).readProfileFile(name);
  if (stated === undefined && found.level === undefined) {
    throw new InputError(`The device "${text}" needs an API level, as in ${text}@23`);
  }
  const level = found.level !== undefined && stated === undefined ? found.level : Number(stated);
  if (!/^\d+$/.test(stated ?? '0') || level < LOWEST_LEVEL || level > HIGHEST_LEVEL) {
    throw new InputError(
      `The device "${text}" has no valid API level: levels run from ${LOWEST_LEVEL} to ${HIGHEST_LEVEL}`,
    );
  }
  return { profile: found.profile, level };
}

/** An empty device whose clock, place and seed are always the same, so that its runs are too. */
export function freshSetup({ profile, level }: DeviceSpec): DeviceSetup {
  return {
    profile,
    level,
    rotation: rotationFor(profile),
    ...firstSettings(profile),
    timeZone: 'UTC',
    bootTime: FIXED_BOOT_TIME,
    seed: 1,
    files: [],
  };
}
