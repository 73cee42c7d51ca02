// Lists the public attributes that every one of Android's themes sets, from a framework-res.apk.
// Where one of them is unset on a device, the lab's theme is at fault and not the app.
// Usage: node scripts/read-theme-facts.mjs [FRAMEWORK_RES_APK]
import { writeFileSync } from 'node:fs';
import { dumpResources, REFERENCE_APK } from './system-resources/aapt.mjs';

const FILE = new URL(
  '../src/main/platform/android/content/res/theme-attributes.json',
  import.meta.url,
);

const resources = dumpResources(process.argv[2] ?? REFERENCE_APK);
const publicNames = new Map(
  resources.filter(({ isPublic }) => isPublic).map(({ id, name }) => [id, name]),
);
const theme = resources.find(({ type, name }) => type === 'style' && name === 'Theme');
const names = theme.lines.flatMap((line) => {
  const [, id, value] = /\((0x\w+)\)=(.*)/.exec(line) ?? [];
  return value === '@null' || value === '@empty' ? [] : (publicNames.get(Number(id)) ?? []);
});

writeFileSync(FILE, `${JSON.stringify([...new Set(names)].sort(), null, 2)}\n`);
