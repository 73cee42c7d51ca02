// Lists Android's public resource ids, and the format of each public attribute, from a
// framework-res.apk. Apps are compiled against these numbers, so ours have to be the same.
// Usage: node scripts/read-system-facts.mjs [FRAMEWORK_RES_APK]
import { writeFileSync } from 'node:fs';
import { dumpResources, REFERENCE_APK } from './system-resources/aapt.mjs';
import { ATTRIBUTES_FILE, IDS_FILE } from './system-resources/public.mjs';

const ids = {};
const attributes = {};

for (const { type, name, id, isPublic, lines } of dumpResources(process.argv[2] ?? REFERENCE_APK)) {
  if (!isPublic) continue;
  (ids[type] ??= {})[name.replaceAll('.', '_')] = id;
  if (type !== 'attr') continue;
  const format = /type=(\S+)/.exec(lines[0])[1];
  const symbols = lines.slice(1).flatMap((line) => {
    const match = /^([\w-]+)\(0x\w+\)=(0x\w+)/.exec(line);
    return match ? [`${match[1]}=${Number(match[2]) | 0}`] : [];
  });
  attributes[name] = [format, ...symbols].join(' ');
}

writeFileSync(IDS_FILE, `${JSON.stringify(ids, null, 2)}\n`);
writeFileSync(ATTRIBUTES_FILE, `${JSON.stringify(attributes, null, 2)}\n`);
