/** A user's own device profile: JSON with the fields of the bundled ones, and perhaps a level. */
import type { DeviceProfile } from '@shared/device-protocol';
import { readUserText } from './files';
import { parseProfile } from './profiles/parse-profile';

export function readProfileFile(path: string): { profile: DeviceProfile; level?: number } {
  const { level, ...profile } = parseProfile(path, readUserText(path));
  return { profile, level };
}
