/** Another build of a recorded app. */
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

/** The app that a file in a device's storage is, if it is one. */
export function storedApp({ path, bytes }: StoredFile): Build | null {
  const name = bytes && path.startsWith('/data/app/') ? packageOf(bytes) : null;
  return bytes && name !== null ? { package: name, apk: bytes } : null;
}

export function newBuild(apk: Uint8Array, boots: RecordedBoot[]): Build {
  const name = openApk('The APK', apk).manifest.package;
  const recorded = new Set(
    boots.flatMap(({ boot, deeds }) => [
      ...boot.setup.files.flatMap((file) => storedApp(file)?.package ?? []),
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
