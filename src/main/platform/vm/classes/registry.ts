/** The platform's classes, by name. Asking for one loads it. */
import { gap } from '../faults';
import { loadProviders, provides, whenLoadsEnd } from '../modules';
import type { PlatformClass } from './PlatformClass';

const classes = new Map<string, PlatformClass>();
const fresh: PlatformClass[] = [];

export function register(declared: PlatformClass): void {
  if (classes.has(declared.name)) throw new Error(`${declared.name} is declared twice`);
  classes.set(declared.name, declared);
  provides(declared.name);
  fresh.push(declared);
}

/** Hears of each class once it is whole: for an interface, with its default methods. */
export function whenDeclared(listener: (declared: PlatformClass) => void): void {
  let isTelling = false;
  whenLoadsEnd(() => {
    if (isTelling) return;
    isTelling = true;
    for (const declared of fresh) if (!declared.declaration) loadProviders(declared.name);
    isTelling = false;
    fresh.splice(0).forEach(listener);
  });
}

export function findPlatformClass(name: string): PlatformClass | undefined {
  if (!classes.has(name)) loadProviders(name);
  return classes.get(name);
}

export function platformClass(name: string): PlatformClass {
  return findPlatformClass(name) ?? gap(name);
}

/** Those that are loaded. */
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
