// The apps that are measured. A suite is a section of the page, and can be run alone.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UsageError } from './options.mjs';
import { root } from './sources.mjs';

export const API_DEMOS = [
  {
    id: 'apidemos-2',
    title: 'ApiDemos 2.1.2',
    path: join(root, 'node_modules/android-apidemos/bin/ApiDemos-debug.apk'),
    device: 'phone@19',
    passing: 'test/system/apidemos-passing.txt',
  },
  {
    id: 'apidemos-5',
    title: 'ApiDemos 5.0.0',
    path: join(root, 'node_modules/apidemos-5/apks/ApiDemos-debug.apk'),
    device: 'phone@34',
    passing: 'test/system/apidemos-5-passing.txt',
  },
];

const ANDROGUARD = '/usr/share/doc/androguard/examples/tests';
/** The folder's other files are odd archives for testing parsers. */
const ANDROGUARD_APPS = [
  { file: 'a2dp.Vol_137.apk' },
  { file: 'com.android.example.text.styling.apk' },
  { file: 'com.example.android.tvleanback.apk', device: 'tv@28' },
  { file: 'com.example.android.wearable.wear.weardrawers.apk' },
  { file: 'com.politedroid_4.apk' },
  { file: 'com.teleca.jamendo_35.apk' },
  { file: 'hello-world.apk' },
];

export const BUILT_IN = [
  ...API_DEMOS.map(({ id, title, path, device }) => ({
    id,
    title,
    everyActivity: true,
    apps: [{ file: title, path, device, source: 'npm android-apidemos' }],
  })),
  {
    id: 'androguard',
    title: "Androguard's examples",
    apps: ANDROGUARD_APPS.map((app) => ({
      ...app,
      path: join(ANDROGUARD, app.file),
      source: 'Debian androguard',
    })),
  },
];

function readIndex(folder) {
  const path = join(folder, 'index.json');
  try {
    const entries = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
    return new Map(entries.map((entry) => [entry.file, entry]));
  } catch {
    throw new UsageError(`${path} is not a JSON list of { file, repository, licence, device }`);
  }
}

/** @param given The id of a built-in suite, `FOLDER`, or `TITLE=FOLDER`. */
export function suiteNamed(given) {
  const builtIn = BUILT_IN.find(({ id }) => id === given);
  if (builtIn) return builtIn;
  const [, named, folder] = /^(?:([^=/]+)=)?(.*)$/s.exec(given);
  if (!existsSync(join(folder, '/'))) {
    const ids = BUILT_IN.map(({ id }) => id).join(', ');
    throw new UsageError(`${folder} is not a folder, nor one of ${ids}`);
  }
  const files = readdirSync(folder).filter((name) => /\.(apks?|xapk)$/i.test(name));
  if (files.length === 0) throw new UsageError(`${folder} holds no APK`);
  const index = readIndex(folder);
  const title = named ?? basename(resolve(folder));
  const apps = files.sort().map((file) => {
    const { repository, licence, device } = index.get(file) ?? {};
    return { file, path: join(folder, file), source: repository, licence, device };
  });
  return { id: title, title, apps };
}
