import { ask } from '../lab/connection';
import { showError } from '../notices/notice-store';

/** What a device's storage could never hold is not worth reading. */
const LARGEST_APK = 1000 * 2 ** 20;

export async function installFiles(files: File[]): Promise<void> {
  for (const file of files) {
    if (file.size > LARGEST_APK) {
      showError(`${file.name}: The file is larger than the limit of 1000 MB`);
      continue;
    }
    const bytes = await file.arrayBuffer().catch(() => null);
    if (bytes) await ask({ type: 'install', name: file.name, apk: new Uint8Array(bytes) });
    else showError(`Cannot read ${file.name}: it is a folder, or it has gone`);
  }
}
