import { ask } from '../lab/connection';
import { showError } from '../notices/notice-store';

/** What a device's storage could never hold is not worth reading. */
const LARGEST_APK = 1000 * 2 ** 20;

export async function installFiles(files: File[]): Promise<void> {
  for (const file of files) {
    const apk = await readApk(file);
    if (apk) await ask({ type: 'install', name: file.name, apk });
  }
}

/** Gives null once the user has been shown why it cannot be read. */
export async function readApk(file: File): Promise<Uint8Array | null> {
  if (file.size > LARGEST_APK) {
    showError(`${file.name}: The file is larger than the limit of 1000 MB`);
    return null;
  }
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) showError(`Cannot read ${file.name}: it is a folder, or it has gone`);
  return bytes && new Uint8Array(bytes);
}
