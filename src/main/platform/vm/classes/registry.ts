/** Every declared platform class, by name. */
import { gap } from '../faults';
import type { PlatformClass } from './PlatformClass';

const classes = new Map<string, PlatformClass>();

export function register(declared: PlatformClass): void {
  if (classes.has(declared.name)) throw new Error(`${declared.name} is declared twice`);
  classes.set(declared.name, declared);
}

export function findPlatformClass(name: string): PlatformClass | undefined {
  return classes.get(name);
}

export function platformClass(name: string): PlatformClass {
  return classes.get(name) ?? gap(name);
}

export function allPlatformClasses(): PlatformClass[] {
  return [...classes.values()];
}

/**
 * A platform class's constructor, for code that cannot import it: a base class that needs its own
 * subclass, or a lower layer. Use as `platformConstructor<typeof ViewGroup>('android.view.ViewGroup')`
 * with a type-only import.
 */
export function platformConstructor<Constructor>(name: string): Constructor {
  return platformClass(name).declaration as Constructor;
}
