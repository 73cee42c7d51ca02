/** The lowest API level on which each of an app's methods can be entered, by its call graph. */
import type { AppClass, AppCode, AppMethod } from './AppCode';
import type { Flow } from './level-flow';
import type { Use } from './uses';

export interface CallGraph {
  code: AppCode;
  /** By method id. */
  uses: Use[][];
  flows: Map<AppMethod, Flow>;
  /** The level from which the platform calls a virtual method, if it is known to. */
  callbackLevel(method: AppMethod): number | undefined;
}

/**
 * By method id. A virtual method runs only once it is called and its class has an instance. A method
 * that nothing in the app calls may be reached by reflection, and so on any level.
 */
export function entryLevels({ code, uses, flows, callbackLevel }: CallGraph): number[] {
  const { methods, overrides } = code;
  const called = methods.map(() => Infinity);
  const entered = methods.map(() => Infinity);
  const made = new Map<AppClass, number>();
  const pending = new Set<AppMethod>();
  const constructible = new Set<AppClass>();
  const hasCaller = new Uint8Array(methods.length);
  for (const method of methods) {
    if (method.role === 'constructor') constructible.add(method.owner);
    for (const { target } of uses[method.id]) {
      if (target.kind !== 'method' || target === method || hasCaller[target.id] === 2) continue;
      hasCaller[target.id] = 2;
      for (const { id } of overrides.get(target) ?? []) hasCaller[id] ||= 1;
    }
  }

  function enter(method: AppMethod): void {
    const { id, owner, role } = method;
    const instance =
      role === 'virtual' && constructible.has(owner) ? (made.get(owner) ?? Infinity) : 1;
    const level = Math.max(called[id], instance);
    if (level >= entered[id]) return;
    entered[id] = level;
    pending.add(method);
  }

  function call(method: AppMethod, level: number): void {
    if (level >= called[method.id]) return;
    called[method.id] = level;
    enter(method);
    for (const override of overrides.get(method) ?? []) call(override, level);
  }

  function initialise(owner: AppClass, level: number): void {
    if (owner.initialiser) call(owner.initialiser, level);
  }

  function spread(): void {
    for (const method of pending) {
      pending.delete(method);
      const { id, owner, role } = method;
      const level = entered[id];
      if (role === 'constructor' && level < (made.get(owner) ?? Infinity)) {
        made.set(owner, level);
        for (const member of owner.methods) enter(member);
      }
      initialise(owner, level);
      const levels = flows.get(method)?.levels;
      for (const { pc, target } of uses[id]) {
        const here = Math.max(level, levels?.get(pc) ?? 1);
        if (target.kind === 'method') call(target, here);
        else if (target.kind === 'field' && target.owner !== owner) initialise(target.owner, here);
      }
    }
  }

  for (const method of methods) {
    const callback = method.role === 'virtual' ? callbackLevel(method) : undefined;
    if (callback !== undefined) call(method, callback);
    else if (!hasCaller[method.id] && method.role !== 'initialiser') call(method, 1);
  }
  spread();
  // What is left is called only from within itself, so no test is known to guard it.
  return entered.map((level) => (level < Infinity ? level : 1));
}
