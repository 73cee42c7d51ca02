/**
 * Java stack traces, read off V8's own stack so that calls pay nothing for them. Generated code is
 * named `dreamlab:N`, and each of its lines stands for one place in one method.
 */
import type { JavaClass } from './classes/JavaClass';
import type { JavaMethod } from './classes/members';
import { state } from './state';
import type { Frame } from './threads/frames';
import type { VmThread } from './threads/VmThread';

export interface Location {
  className: string;
  methodName: string;
  fileName: string | null;
  /** -1 where it is not known, and -2 in the platform. */
  line: number;
}

/** A place in a method. */
export interface Site {
  method: JavaMethod;
  fileName: string | null;
  line: number;
}

export interface CapturedStack {
  /** Gets V8's `stack`, which is formatted only when it is first read. */
  holder: object;
  /** The callers that were saved, and so not on V8's stack. */
  saved: readonly Frame[];
}

const DEEPEST_TRACE = 256;
const SCRIPT_PREFIX = 'dreamlab:';
const scripts = new Map<number, (line: number) => Site | null>();
let lastScript = 0;

/** Gives the comment that names a generated script. `siteAt` maps the script's lines to sites. */
export function nameScript(siteAt: (line: number) => Site | null, lifetime?: Set<number>): string {
  scripts.set(++lastScript, siteAt);
  lifetime?.add(lastScript);
  return `\n//# sourceURL=${SCRIPT_PREFIX}${lastScript}`;
}

/** Lets go of a dead process's scripts. */
export function forgetScripts(lifetime: Set<number>): void {
  for (const id of lifetime) scripts.delete(id);
}

const callSites = new WeakMap<object, NodeJS.CallSite[]>();

/** Has V8 keep deep stacks, and hand over their frames. A device does this once, in its worker. */
export function enableStackTraces(): void {
  Error.stackTraceLimit = DEEPEST_TRACE;
  Error.prepareStackTrace = (error, sites) => {
    callSites.set(error, sites);
    if (!(error instanceof Error)) return '';
    return [`${error.name}: ${error.message}`, ...sites.slice(0, 30)].join('\n    at ');
  };
}

export function captureStack(): CapturedStack {
  const holder = {};
  Error.captureStackTrace(holder);
  return { holder, saved: state.thread?.frames.slice() ?? [] };
}

/** The runs of sites on V8's stack: the innermost thread's first, then those beneath it. */
function sitesByThread(holder: object): Site[][] {
  void (holder as Error).stack;
  const runs: Site[][] = [[]];
  for (const callSite of callSites.get(holder) ?? []) {
    const script = callSite.getScriptNameOrSourceURL();
    if (callSite.getFunctionName() === 'runThread') runs.push([]);
    if (!script?.startsWith(SCRIPT_PREFIX)) continue;
    const site = scripts.get(Number(script.slice(SCRIPT_PREFIX.length)))?.(
      callSite.getLineNumber() ?? 0,
    );
    if (site) runs[runs.length - 1].push(site);
  }
  return runs;
}

/** @param thrown The class of the exception, whose own constructors are left out. */
export function stackLocations({ holder, saved }: CapturedStack, thrown?: JavaClass): Location[] {
  const sites = [
    ...sitesByThread(holder)[0],
    ...saved.flatMap((frame) => frame.site ?? []).reverse(),
  ];
  const isMakingIt = ({ method }: Site) =>
    (method.name === '<init>' || method.name === 'fillInStackTrace') &&
    thrown?.isSubtypeOf(method.owner);
  while (sites.length > 0 && isMakingIt(sites[0])) sites.shift();
  return sites.map(({ method, fileName, line }) => ({
    className: method.owner.name,
    methodName: method.name,
    fileName,
    line,
  }));
}

/** Where a thread is now, whether it runs or waits. */
export function threadLocations(thread: VmThread): Location[] {
  if (thread.buriedStack) return stackLocations(thread.buriedStack);
  const isOnStack = thread === state.thread || thread.buried;
  return stackLocations({ holder: isOnStack ? captureStack().holder : {}, saved: thread.frames });
}

/** Where in the app a gap or a fault of the lab arose. Ask before its thread's frames are gone. */
export function errorLocations(error: unknown, thread: VmThread): Location[] {
  if (thread !== state.thread || !(error instanceof Error)) return threadLocations(thread);
  return stackLocations({ holder: error, saved: thread.frames });
}
