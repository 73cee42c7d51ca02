/** Which level added a class or a member: by Dreamlab's declarations, or by an SDK's listing. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFile } from '@apk/project-files';
import type { Declarations } from '../worker/declarations';

/** Class names have slashes. A member is a method's signature or a field's name. */
export interface ApiLevels {
  ofClass(name: string): number | undefined;
  /** The first level on which the class has the member, as its own or inherited. */
  ofMember(name: string, member: string): number | undefined;
}

const OBJECT = 'java/lang/Object';

let loaded: Declarations | undefined;

export function declarations(): Declarations {
  return (loaded ??= JSON.parse(
    readFileSync(projectFile('out/node/declarations.json'), 'utf8'),
  ) as Declarations);
}

/** Finds members as the VM's linker does. */
export class DeclaredLevels implements ApiLevels {
  private readonly classes = new Map(Object.entries(declarations().classes));
  private readonly lineages = new Map<string, string[]>();

  ofClass(name: string): number | undefined {
    return this.classes.get(name)?.since;
  }

  ofMember(name: string, member: string): number | undefined {
    const own = this.ofClass(name);
    if (own === undefined) return undefined;
    const lineage = this.lineage(name);
    const inherits = member[0] !== '<' || lineage.includes('java/lang/Throwable');
    let level = Infinity;
    for (const each of inherits ? lineage : [name]) {
      const members = this.classes.get(each)?.members;
      if (members && Object.hasOwn(members, member)) level = Math.min(level, members[member]);
    }
    return level < Infinity ? Math.max(level, own) : undefined;
  }

  private lineage(name: string): string[] {
    let found = this.lineages.get(name);
    if (!found) {
      const parents = this.classes.get(name)?.parents ?? [];
      found = [...new Set([name, ...parents.flatMap((parent) => this.lineage(parent)), OBJECT])];
      this.lineages.set(name, found);
    }
    return found;
  }
}

const ELEMENT = /<(\w+) name="([^"]+)"(?:[^>]*? since="(\d+))?/g;

interface Inheritance {
  members: Map<string, number>;
  since: number;
}

interface ListedClass {
  lineage?: Inheritance[];
  since: number;
  parents: { name: string; since: number }[];
  members: Map<string, number>;
}

/** An SDK's api-versions.xml. It runs to megabytes, so a class is parsed when first asked for. */
export class ListedLevels implements ApiLevels {
  private readonly offsets = new Map<string, number>();
  private readonly parsed = new Map<string, ListedClass>();

  constructor(
    readonly platform: string,
    private readonly xml: string,
  ) {
    for (const match of xml.matchAll(/<class name="([^"]+)"/g))
      this.offsets.set(match[1], match.index);
  }

  ofClass(name: string): number | undefined {
    return this.listed(name)?.since;
  }

  ofMember(name: string, member: string): number | undefined {
    const listed = this.listed(name);
    if (!listed) return undefined;
    if (member[0] === '<') return listed.members.get(member);
    let level = Infinity;
    for (const { members, since } of this.lineage(listed)) {
      level = Math.min(level, Math.max(since, members.get(member) ?? Infinity));
      if (level <= listed.since) break;
    }
    return level < Infinity ? level : undefined;
  }

  /** The class and all above it, each with the level from which the class inherits from it. */
  private lineage(listed: ListedClass): Inheritance[] {
    if (listed.lineage) return listed.lineage;
    listed.lineage = [];
    const levels = new Map([[listed.members, listed.since]]);
    for (const parent of listed.parents) {
      const above = this.listed(parent.name);
      for (const { members, since } of above ? this.lineage(above) : [])
        levels.set(
          members,
          Math.min(levels.get(members) ?? Infinity, Math.max(since, parent.since)),
        );
    }
    return (listed.lineage = [...levels].map(([members, since]) => ({ members, since })));
  }

  private listed(name: string): ListedClass | undefined {
    const start = this.offsets.get(name);
    let listed = this.parsed.get(name);
    if (listed || start === undefined) return listed;
    listed = { since: 1, parents: [], members: new Map() };
    const end = this.xml.indexOf('<class ', start + 1);
    const text = this.xml.slice(start, end < 0 ? undefined : end);
    for (let match; (match = ELEMENT.exec(text));) {
      const { 1: tag, 2: key, 3: stated } = match;
      const since: number = stated ? Number(stated) : listed.since;
      if (tag === 'class') listed.since = since;
      else if (tag === 'extends' || tag === 'implements') listed.parents.push({ name: key, since });
      else
        listed.members.set(
          key[0] === '&' ? key.replace('&lt;', '<').replace('&gt;', '>') : key,
          since,
        );
    }
    this.parsed.set(name, listed);
    return listed;
  }
}

/** The listing of the newest platform in the user's SDK, where there is one. */
export function sdkLevels(): ListedLevels | null {
  const home = process.env.ANDROID_HOME || process.env.ANDROID_SDK_ROOT;
  if (!home || !existsSync(join(home, 'platforms'))) return null;
  const listingOf = (platform: string) =>
    join(home, 'platforms', platform, 'data/api-versions.xml');
  const newest = readdirSync(join(home, 'platforms'))
    .filter((platform) => /^android-\d/.test(platform) && existsSync(listingOf(platform)))
    .sort((first, second) => parseFloat(second.slice(8)) - parseFloat(first.slice(8)))
    .at(0);
  return newest ? new ListedLevels(newest, readFileSync(listingOf(newest), 'latin1')) : null;
}
