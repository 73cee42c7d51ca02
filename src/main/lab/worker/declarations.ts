import { allRules, type Rule } from '@rules/rule';
import type { PlatformClass } from '@vm/classes/PlatformClass';
import { allPlatformClasses } from '@vm/classes/registry';

/** What `check` knows of the platform. The build writes it out, so that `check` need not load it. */
export interface Declarations {
  /** By name, with slashes. A method's key is its signature, and a field's its name. */
  classes: Record<string, { since: number; parents: string[]; members: Record<string, number> }>;
  rules: readonly Rule[];
}

const slashed = ({ name }: { name: string }) => name.replaceAll('.', '/');

/** The values of a class's upper-case statics as they are at run time, however they were computed. */
function constantsOf({ declaration }: PlatformClass): Record<string, string> {
  const constants: Record<string, string> = {};
  // A class may be a chain of layers, each with statics of its own.
  for (
    let layer: object | null = declaration;
    layer;
    layer = Object.getPrototypeOf(layer) as object | null
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(layer))) {
      if (
        /^[A-Z]/.test(name) &&
        ['number', 'bigint', 'string', 'boolean'].includes(typeof value) &&
        !(name in constants)
      )
        constants[name] = String(value);
    }
  }
  return constants;
}

/** The constants are for the test that holds them against Android's. */
export function listDeclarations(): Declarations & { constants: Record<string, object> } {
  const classes: Declarations['classes'] = {};
  const constants: Record<string, object> = {};
  for (const type of allPlatformClasses()) {
    constants[type.name] = constantsOf(type);
    classes[slashed(type)] = {
      since: type.since,
      parents: [...(type.superclass ? [type.superclass] : []), ...type.interfaces].map(slashed),
      members: Object.fromEntries([
        ...[...type.methods.values()].map(({ signature, since }) => [signature, since] as const),
        ...type.fields.map(({ name, since }) => [name, since] as const),
      ]),
    };
  }
  return { classes, constants, rules: allRules() };
}
