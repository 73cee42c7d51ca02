// Writes resources/system/sdk-table.bin: the level that added each class and member of the SDK.
// A key is `class`, `class.field` or `class.method(parameters)`. Above the SDK's own level the
// parameters are not known, and `class.method(…)` stands for the oldest of such overloads.
// With --check it only says whether the file is up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { highestLevel, listedClasses, sinceToMark } from './declarations/listing.mjs';
import { readTypings } from './declarations/typings.mjs';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { digest, DIGEST_BYTES, ENTRY_BYTES } = (
  await runnerImport(inProject('src/main/platform/vm/classes/sdk-digest.ts'), { configFile: false })
).module;

const levels = new Map();
function add(name, since) {
  const key = digest(name);
  levels.set(key, Math.min(since, levels.get(key) ?? since));
}

for (const { name, since, members } of listedClasses()) {
  add(name, since);
  for (const signature of members.keys())
    add(`${name}.${signature.replace(/\).*/, ')')}`, sinceToMark(name, signature) ?? 1);
}
for (const [path, { since, members }] of readTypings()) {
  const name = path.replaceAll('/', '.');
  if (since > highestLevel) add(name, since);
  for (const [member, overloads] of members) {
    for (const overload of overloads.filter((each) => each.since > highestLevel)) {
      const key = member === 'constructor' ? '<init>' : member;
      add(`${name}.${key}${overload.isMethod ? '(…)' : ''}`, overload.since);
    }
  }
}

const table = Buffer.alloc(levels.size * ENTRY_BYTES);
[...levels]
  .sort(([first], [second]) => first - second)
  .forEach(([key, since], index) => {
    table.writeUIntBE(key, index * ENTRY_BYTES, DIGEST_BYTES);
    table[index * ENTRY_BYTES + DIGEST_BYTES] = since;
  });

const file = inProject('resources/system/sdk-table.bin');
if (!process.argv.includes('--check')) writeFileSync(file, table);
else if (!table.equals(readFileSync(file))) {
  console.error('resources/system/sdk-table.bin is out of date: run scripts/build-sdk-table.mjs');
  process.exitCode = 1;
}
