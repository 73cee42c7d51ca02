// Finds the newest platform and build tools of the SDK in ANDROID_HOME.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

function newest(folder) {
  const home = process.env.ANDROID_HOME;
  if (!home || !existsSync(join(home, folder))) {
    console.error(`ANDROID_HOME must name an Android SDK with a ${folder} folder`);
    process.exit(2);
  }
  const versions = readdirSync(join(home, folder));
  versions.sort((first, second) => first.localeCompare(second, 'en', { numeric: true }));
  return join(home, folder, versions.at(-1));
}

export const platformFile = (name) => join(newest('platforms'), name);
export const buildTool = (name) => join(newest('build-tools'), name);
