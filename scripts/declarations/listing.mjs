// The SDK's listing: which members exist, and from which level.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { platformFile } from '../android-sdk.mjs';
import { readClassFile } from './class-file.mjs';

const classes = new Map();
export let highestLevel = 1;

const ELEMENT = /<(class|extends|implements|method|field) name="([^"]+)"([^>]*)>/g;
let current;
for (const [, tag, raw, rest] of readFileSync(
  platformFile('data/api-versions.xml'),
  'utf8',
).matchAll(ELEMENT)) {
  const stated = Number(/since="(\d+)"/.exec(rest)?.[1] ?? 0);
  highestLevel = Math.max(highestLevel, stated);
  if (tag === 'class') {
    current = {
      name: raw.replaceAll('/', '.'),
      since: stated || 1,
      parents: [],
      members: new Map(),
    };
    classes.set(current.name, current);
  } else if (tag === 'method' || tag === 'field') {
    current.members.set(raw.replace('&lt;', '<'), stated || current.since);
  } else {
    const removed = rest.includes('removed=');
    current.parents.push({ name: raw.replaceAll('/', '.'), tag, since: stated, removed });
  }
}

export const listedClasses = () => classes.values();
export const listedClass = (name) => classes.get(name);

const inherited = new Map();

/** Each member of a class, its own or inherited, with the first level on which the class has it. */
export function membersOf(name) {
  if (inherited.has(name)) return inherited.get(name);
  const listed = classes.get(name);
  const members = new Map(listed?.members);
  inherited.set(name, members);
  for (const parent of listed?.parents ?? []) {
    for (const [signature, since] of membersOf(parent.name)) {
      if (signature.startsWith('<')) continue;
      const level = Math.max(since, parent.since, listed.since);
      members.set(signature, Math.min(level, members.get(signature) ?? Infinity));
    }
  }
  return members;
}

function ancestorsOf(name) {
  const parents = classes.get(name)?.parents.filter(({ removed }) => !removed) ?? [];
  return [name, ...parents.flatMap((parent) => ancestorsOf(parent.name))];
}

const subclasses = new Map();
for (const listed of classes.values()) {
  for (const { name, tag } of listed.parents) {
    if (tag === 'extends') subclasses.set(name, [...(subclasses.get(name) ?? []), listed]);
  }
}

/**
 * The `since` that a member's mark should carry, if any. A member that moved up keeps the level that
 * it had before: into a newer class, as from Bundle to BaseBundle, or from every subclass, as to Buffer.
 */
export function sinceToMark(name, signature) {
  const own = membersOf(name).get(signature);
  const { since } = classes.get(name);
  const below = signature.startsWith('<') ? [] : (subclasses.get(name) ?? []);
  const levelIn = (listed) => membersOf(listed.name).get(signature) ?? own;
  const older = below.filter((listed) => listed.since < since);
  const inAll = below.length > 1 ? Math.max(...below.map(levelIn)) : own;
  const level = Math.min(own, inAll, ...older.map(levelIn));
  return level > Math.min(since, ...older.map((listed) => listed.since)) ? level : undefined;
}

const jar = readFileSync(platformFile('android.jar'));
const compiled = new Map();

/** Reads these classes and their ancestors from android.jar, which has types, flags and values. */
export function loadCompiled(names) {
  const wanted = new Set(
    names.flatMap(ancestorsOf).map((name) => `${name.replaceAll('.', '/')}.class`),
  );
  for (const [path, bytes] of Object.entries(
    unzipSync(jar, { filter: ({ name }) => wanted.has(name) }),
  )) {
    const { fields, methods } = readClassFile(bytes);
    const entries = [
      ...fields.map((member) => [member.name, member]),
      ...methods.map((member) => [member.name + member.descriptor, member]),
    ];
    compiled.set(path.slice(0, -'.class'.length).replaceAll('/', '.'), new Map(entries));
  }
}

export function compiledMember(name, signature) {
  return ancestorsOf(name)
    .map((ancestor) => compiled.get(ancestor)?.get(signature))
    .find(Boolean);
}
