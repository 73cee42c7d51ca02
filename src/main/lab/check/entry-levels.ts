/** The lowest API level on which a method can be entered, found by walking up from it to its callers. */
import type { AppCode, AppMethod, Referent } from './AppCode';
import type { Flow } from './level-flow';
import type { Uses } from './uses';

export interface CallGraph {
  code: AppCode;
  uses: Uses;
  flows: Map<AppMethod, Flow>;
  minSdk: number;
  /** The level from which the platform calls a virtual method, if it is known to. */
  callbackLevel(method: AppMethod): number | undefined;
}

/** A longer chain of callers counts as having no test. */
const LONGEST_CHAIN = 300;

/**
 * A virtual method runs only once it is called and its class has an instance. A method that nothing in
 * the app calls may be reached by reflection, and so on any level.
 */
export function entryLevels(
  graph: CallGraph,
  methods: Iterable<AppMethod>,
): Map<AppMethod, number> {
  const { code, uses, flows, minSdk, callbackLevel } = graph;
  const best = new Map<AppMethod, number>();
  const visited = new Set<AppMethod>();
  let hasChanged = true;

  function lowestUse(referents: Referent[], depth: number, start = Infinity): number {
    let level = start;
    for (const referent of referents) {
      for (const { method, pc } of uses.of(referent)) {
        if (level <= minSdk) return minSdk;
        const tested = flows.get(method)?.levels.get(pc) ?? 1;
        if (tested < level) level = Math.min(level, Math.max(tested, levelOf(method, depth + 1)));
      }
    }
    return level;
  }

  function lowestEntry(entries: AppMethod[], depth: number, start: number): number {
    let level = start;
    for (const entry of entries)
      if (level > minSdk) level = Math.min(level, levelOf(entry, depth + 1));
    return level;
  }

  function evaluate(method: AppMethod, depth: number): number {
    const { owner, role } = method;
    if (role === 'initialiser') {
      const entries = owner.methods.filter((each) => each !== method && each.role !== 'virtual');
      return lowestEntry(entries, depth, lowestUse(owner.fields, depth));
    }
    const named = role === 'virtual' ? [method, ...code.overriddenBy(method)] : [method];
    const callback = role === 'virtual' ? callbackLevel(method) : undefined;
    const isUsed = callback !== undefined || named.some((each) => uses.has(each));
    const called = isUsed ? lowestUse(named, depth, callback) : minSdk;
    const constructors = owner.methods.filter((each) => each.role === 'constructor');
    return role === 'virtual' && constructors.length > 0
      ? Math.max(called, lowestEntry(constructors, depth, Infinity))
      : called;
  }

  function levelOf(method: AppMethod, depth: number): number {
    const known = best.get(method) ?? Infinity;
    if (known <= minSdk || visited.has(method)) return known;
    visited.add(method);
    const level = depth > LONGEST_CHAIN ? minSdk : Math.max(minSdk, evaluate(method, depth));
    if (level >= known) return known;
    best.set(method, level);
    hasChanged = true;
    return level;
  }

  // Within a cycle of calls a level may be read before it is final, so this goes on until none falls.
  while (hasChanged) {
    hasChanged = false;
    visited.clear();
    for (const method of methods) levelOf(method, 0);
  }
  return best;
}
