// Builds resources/system/framework.apk, the package 0x01 of every device, with aapt2.
// docs/system-resources.md describes the sources.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { aapt2, dumpResources } from './system-resources/aapt.mjs';
import { derivedStyles } from './system-resources/derived-styles.mjs';
import { ICON_FOLDER, paintIcons } from './system-resources/icons.mjs';
import {
  declarationsXml,
  LATER_IDS_FILE,
  pinsXml,
  publicResources,
  readJson,
  SYSTEM_FOLDER,
} from './system-resources/public.mjs';

/** Private entries start here, clear of the ids that newer levels have made public. */
const FIRST_PRIVATE_ENTRY = { attr: 0x800, style: 0x400, other: 0x100 };

const work = fs.mkdtempSync(join(tmpdir(), 'system-resources-'));
const res = join(work, 'res');

function write(path, content) {
  fs.mkdirSync(dirname(join(res, path)), { recursive: true });
  fs.writeFileSync(join(res, path), content);
}

function writtenStyles() {
  const values = join(res, 'values');
  const xml = fs.readdirSync(values).map((file) => fs.readFileSync(join(values, file), 'utf8'));
  return new Set([...xml.join('').matchAll(/<style name="([^"]+)"/g)].map((match) => match[1]));
}

function link(output, ...options) {
  const compiled = join(work, 'compiled.zip');
  aapt2('compile', '--dir', res, '-o', compiled);
  const manifest = join(SYSTEM_FOLDER, 'AndroidManifest.xml');
  // Every attribute works on every level here, so aapt2 must not split files by version.
  const unversioned = ['--no-auto-version', '--no-version-vectors', '--no-version-transitions'];
  aapt2('link', '--manifest', manifest, '-o', output, ...unversioned, ...options, compiled);
}

/** Numbers the resources that are not public, in the form of aapt2's --stable-ids. */
function privateIds(built, publics) {
  const taken = new Set(publics.map(({ type, name }) => `${type}/${name}`));
  const next = new Map(
    publics.map(({ type, id }) => [
      type,
      (id & 0xffff0000) + (FIRST_PRIVATE_ENTRY[type] ?? FIRST_PRIVATE_ENTRY.other),
    ]),
  );
  return built
    .filter(({ type, name }) => !taken.has(`${type}/${name}`))
    .map(({ type, name }) => {
      const id = next.get(type);
      next.set(type, id + 1);
      return { type, name, id };
    });
}

try {
  const publics = [...publicResources(), ...publicResources(LATER_IDS_FILE)];
  fs.cpSync(join(SYSTEM_FOLDER, 'res'), res, { recursive: true });

  const styles = publics.filter(({ type }) => type === 'style').map(({ name }) => name);
  for (const [folder, xml] of derivedStyles(styles, writtenStyles())) {
    write(`${folder}/derived.xml`, xml);
  }
  write('values/declarations.xml', declarationsXml());
  for (const [name, png] of paintIcons(readJson(join(SYSTEM_FOLDER, 'icons.json')))) {
    write(`${ICON_FOLDER}/${name}.png`, png);
  }

  // A first link tells which resources exist, and the second gives each its id.
  const draft = join(work, 'draft.apk');
  link(draft);
  const built = dumpResources(draft);
  const exists = new Set(built.map(({ type, name }) => `${type}/${name}`));
  const present = publics.filter(({ type, name }) => exists.has(`${type}/${name}`));
  const privates = privateIds(built, publics);
  // aapt2 would move an attribute that is not pinned as public to a type of its own.
  const ownAttributes = privates.filter(({ type }) => type === 'attr');
  write('values/pins.xml', pinsXml([...present, ...ownAttributes]));
  const stableIds = join(work, 'ids.txt');
  const lines = privates.map(
    ({ type, name, id }) => `android:${type}/${name} = 0x0${id.toString(16)}\n`,
  );
  fs.writeFileSync(stableIds, lines.join(''));
  link(join(SYSTEM_FOLDER, 'framework.apk'), '--stable-ids', stableIds);

  console.log(
    `framework.apk has ${present.length} of Android's ${publics.length} public resources.`,
  );
  if (process.argv.includes('--missing')) {
    const missing = publics.filter((resource) => !present.includes(resource));
    console.log(missing.map(({ type, name }) => `${type}/${name}`).join('\n'));
  }
} catch (error) {
  console.error(error.message.replaceAll(work, 'resources/system'));
  process.exitCode = 1;
} finally {
  fs.rmSync(work, { recursive: true });
}
