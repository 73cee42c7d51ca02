/**
 * Loading the platform's modules on demand. The build (scripts/lazy-modules.mjs) makes each one a
 * function that runs when an export is first used. What is looked up by name instead, such as a
 * class or a system service, is found in an index that the build makes by loading them all.
 */

export type LoadModule = () => void;

/** The paths of the modules that provide each key. */
export type ModuleIndex = Record<string, string[]>;

const BOOT = '<boot>';
/** Frames that must fit on the stack before a load begins, for one that is cut short stays so. */
const HEADROOM = 2000;

const loading: LoadModule[] = [];
let modules: Record<string, LoadModule> = {};
let index: ModuleIndex = {};
let indexing: ((key: string, module: LoadModule) => void) | null = null;
let settled = (): void => {};

const descend = (frames: number): number => (frames === 0 ? 0 : descend(frames - 1) + 1);

export function $enter(module: LoadModule): void {
  if (loading.length === 0) descend(HEADROOM);
  loading.push(module);
}

export function $leave(): void {
  loading.pop();
  if (loading.length === 0) settled();
}

export function $atBoot(): void {
  provides(BOOT);
}

/** Stands in for a class that is not loaded, on the right of `instanceof`. */
export function $Unloaded(): void {}

export function loadDepth(): number {
  return loading.length;
}

/** Hears when no load is under way any more, and so each class that was declared is whole. */
export function whenLoadsEnd(listener: () => void): void {
  settled = listener;
}

/** Says that the module being evaluated is to be loaded for whoever looks up this key. */
export function provides(key: string): void {
  if (loading.length > 0) indexing?.(key, loading[loading.length - 1]);
}

export function loadProviders(key: string): void {
  if (Object.hasOwn(index, key)) for (const path of index[key]) modules[path]();
}

export function loadOnDemand(all: Record<string, LoadModule>, known: ModuleIndex): void {
  modules = all;
  index = known;
  loadProviders(BOOT);
}

export function loadEverything(all: Record<string, LoadModule>): ModuleIndex {
  const paths = new Map(Object.entries(all).map(([path, module]) => [module, path]));
  const found: ModuleIndex = {};
  indexing = (key, module) => {
    const path = paths.get(module);
    if (path !== undefined && !found[key]?.includes(path)) (found[key] ??= []).push(path);
  };
  for (const module of paths.keys()) module();
  indexing = null;
  return found;
}
