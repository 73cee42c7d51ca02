/** Conversions between TypeScript values and the Java objects that carry them across the API. */
import { currentProcess, type JavaClass } from '@vm';
import { findPlatformClass } from '@vm/classes/registry';
import type { Collection } from '@java/util/Collection';
import { LinkedHashSet } from '@java/util/LinkedHashSet';

export { listOf } from '@java/util/ArrayList';

export function setOf<T>(items: Iterable<T>): LinkedHashSet<T> {
  const set = new LinkedHashSet<T>();
  for (const item of items) set.add(item);
  return set;
}

export function itemsOf<T>(collection: Collection<T>): T[] {
  return [...collection.toArray()] as T[];
}

/** A class of the running app or of the platform. */
export function findClassNamed(name: string): JavaClass | null {
  return findPlatformClass(name) ?? currentProcess().loader.findClass(name);
}
