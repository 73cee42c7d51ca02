/** What the window asks of the lab about profiles, a device's settings, and builds of an app. */
import { z } from 'zod';
import type { AppInfo, DeviceProfile } from '../device-protocol';
import { settingsSchema } from './schema';

/** What a profile file holds. */
export type ProfileFile = DeviceProfile & { level?: number };

/** `isOwn` marks the user's, which can be changed. */
export type ListedProfile = ProfileFile & { isOwn?: boolean };

export type Build = Pick<AppInfo, 'build' | 'versionName' | 'versionCode'>;

/** Keeps a device on one build of an app, whatever is installed on the others. */
export interface Pin {
  package: string;
  build: string;
}

const device = z.int();
const name = z.string().min(1).max(1000);
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

export const profileRequests = [
  z.object({ type: z.literal('configure'), device, settings: settingsSchema.partial() }),
  // `replaces` names the profile that was edited.
  z.object({ type: z.literal('saveProfile'), profile: z.unknown(), replaces: name.optional() }),
  z.object({ type: z.literal('importProfile'), name, bytes }),
  z.object({ type: z.literal('deleteProfile'), name }),
  z.object({ type: z.literal('formFeatures'), form: z.enum(['phone', 'tablet', 'tv']) }),
  // With no build, the device follows the bench again.
  z.object({ type: z.literal('pinBuild'), device, package: name, build: name.nullable() }),
  // Adds a twin of the device, pinned to a build that the bench has, or to a file.
  z.object({
    type: z.literal('compareBuild'),
    device,
    package: name,
    build: z.union([name, z.object({ name, apk: bytes })]),
  }),
] as const;

export type ProfileRequest = z.infer<(typeof profileRequests)[number]>;

const TYPES = new Set<string>(profileRequests.map(({ shape }) => shape.type.value));

export function isProfileRequest(request: { type: string }): request is ProfileRequest {
  return TYPES.has(request.type);
}

/** The editor shows an `error` itself, beside what the user typed. */
export type Kept = { profile: ProfileFile; error: null } | { profile: null; error: string };

export interface ProfileReplies {
  saveProfile: Kept;
  importProfile: Kept;
  /** All that a form has on the newest level. */
  formFeatures: string[];
  /** The twin's id. */
  compareBuild: number;
}
