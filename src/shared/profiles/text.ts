import type { Build, ListedProfile } from './protocol';

/** A profile as a file that `--device` takes. */
export function profileText(profile: ListedProfile): string {
  return `${JSON.stringify({ ...profile, isOwn: undefined }, null, 2)}\n`;
}

/** Debug builds often share a version, so the start of the fingerprint is part of the name. */
export function buildName({ versionName, versionCode, build }: Build): string {
  return `${versionName ?? `v${versionCode}`} (${build.slice(0, 4)})`;
}
