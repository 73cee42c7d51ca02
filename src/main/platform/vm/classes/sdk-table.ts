/** What Android's SDK has, whether or not the lab declares it. It is read at the first miss. */
import { readFileSync } from 'node:fs';
import { projectFile } from '@apk/project-files';
import type { JavaClass } from './JavaClass';
import { isPlatformName } from './platform-packages';
import { digest, DIGEST_BYTES, ENTRY_BYTES } from './sdk-digest';

let table: Buffer | undefined;

/** The level that added a class, or a member as scripts/build-sdk-table.mjs names it. */
export function sdkLevel(name: string): number | undefined {
  table ??= readFileSync(projectFile('resources/system/sdk-table.bin'));
  const wanted = digest(name);
  for (let low = 0, high = table.length / ENTRY_BYTES; low < high;) {
    const middle = (low + high) >>> 1;
    const found = table.readUIntBE(middle * ENTRY_BYTES, DIGEST_BYTES);
    if (found === wanted) return table[middle * ENTRY_BYTES + DIGEST_BYTES];
    if (found < wanted) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

/**
 * The oldest listing of a member among a class and its supertypes.
 * @param member A field's name, or a method's with its parameters. A return type is passed over.
 */
export function listedMember(
  type: JavaClass,
  member: string,
): { name: string; since: number } | null {
  const [, name, parameters = ''] = /^([^(]*)(\(.*\))?/s.exec(member) ?? [];
  const owners = name === '<init>' ? [type] : [...type.supertypes];
  const oldest = (suffix: string) =>
    owners
      .filter((owner) => isPlatformName(owner.name))
      .flatMap((owner) => {
        const since = sdkLevel(`${owner.name}.${name}${suffix}`);
        return since === undefined ? [] : { name: `${owner.name}.${name}`, since };
      })
      .sort((first, second) => first.since - second.since)
      .at(0);
  return oldest(parameters) ?? (parameters ? oldest('(…)') : null) ?? null;
}
