import { allRules, type Rule } from '@rules/rule';
import { allPlatformClasses } from '@vm/classes/registry';

/** What `check` knows of the platform. The build writes it out, so that `check` need not load it. */
export interface Declarations {
  /** By name, with slashes. A method's key is its signature, and a field's its name. */
  classes: Record<string, { since: number; parents: string[]; members: Record<string, number> }>;
  rules: readonly Rule[];
}

const slashed = ({ name }: { name: string }) => name.replaceAll('.', '/');

export function listDeclarations(): Declarations {
  const classes: Declarations['classes'] = {};
  for (const type of allPlatformClasses()) {
    classes[slashed(type)] = {
      since: type.since,
      parents: [...(type.superclass ? [type.superclass] : []), ...type.interfaces].map(slashed),
      members: Object.fromEntries([
        ...[...type.methods.values()].map(({ signature, since }) => [signature, since] as const),
        ...type.fields.map(({ name, since }) => [name, since] as const),
      ]),
    };
  }
  return { classes, rules: allRules() };
}
