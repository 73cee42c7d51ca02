/** Another build of a recorded app. */
import { storedSetPath } from '@apk/splits/stored-set';
import type { StoredFile } from '@shared/device-protocol';
import { openApk } from '../files';
import { InputError } from '../InputError';
import type { RecordedBoot } from './recorded-boots';

export interface Build {
  package: string;
  apk: Uint8Array;
}

export function packageOf(apk: Uint8Array): string | null {
  try {
    return openApk('', apk).manifest.package;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The apps in a device's storage, each as the APK or the set of splits that was installed. */
export function storedApps(files: StoredFile[]): Build[] {
  return files.flatMap(({ path, bytes }) => {
    const name = bytes && /^\/data\/app\/[^/]+$/.test(path) ? packageOf(bytes) : null;
    if (!bytes || name === null) return [];
    const set = files.find((file) => file.path === storedSetPath(name));
    return { package: name, apk: set?.bytes ?? bytes };
  });
}

export function newBuild(apk: Uint8Array, boots: RecordedBoot[]): Build {
  const name = openApk('The APK', apk).manifest.package;
  const recorded = new Set(
    boots.flatMap(({ boot, deeds }) => [
      ...storedApps(boot.setup.files).map((app) => app.package),
      ...deeds.flatMap((deed) =>
        deed.type === 'command' && deed.command.type === 'install'
          ? (packageOf(deed.command.apk) ?? [])
          : [],
      ),
    ]),
  );
  if (recorded.has(name)) return { package: name, apk };
  const known = [...recorded].join(', ') || 'no app';
  throw new InputError(`The APK is ${name}, and the session has ${known}`);
}
