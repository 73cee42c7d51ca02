/** The sections that apps mark with `Trace`, gathered for the session. They cost no device time. */
import type { TraceSection } from '@shared/session/records';
import { currentThread, type VmThread } from '@vm';
import { BOOT_UPTIME, clockwork } from '@vm/threads/clock';

/** As in Android's trace buffer. */
const LONGEST_NAME = 127;
/** An app may begin sections that it never ends, or mark the body of a hot loop. */
const DEEPEST = 256;
const MOST_PER_SECOND = 2000;

interface Nesting {
  depth: number;
  open: { name: string; start: number }[];
}

const nestings = new WeakMap<VmThread, Nesting>();
let finished: TraceSection[] = [];
let dropped = 0;
let second = 0;
let keptInSecond = 0;

const now = () => clockwork.now() - BOOT_UPTIME;

export function beginSection(name: string): void {
  const thread = currentThread();
  let nesting = nestings.get(thread);
  if (!nesting) nestings.set(thread, (nesting = { depth: 0, open: [] }));
  if (++nesting.depth <= DEEPEST) nesting.open.push({ name, start: now() });
}

export function endSection(): void {
  const thread = currentThread();
  const nesting = nestings.get(thread);
  if (!nesting?.depth) return;
  const section = nesting.depth-- <= DEEPEST ? nesting.open.pop() : undefined;
  const end = now();
  if (Math.floor(end / 1000) !== second) keptInSecond = 0;
  second = Math.floor(end / 1000);
  if (!section || ++keptInSecond > MOST_PER_SECOND) return void dropped++;
  const name = section.name.slice(0, LONGEST_NAME);
  finished.push({ name, thread: thread.name, tid: thread.id, start: section.start, end });
}

export function takeSections(): { sections: TraceSection[]; dropped: number } | null {
  if (finished.length === 0 && dropped === 0) return null;
  const taken = { sections: finished, dropped };
  finished = [];
  dropped = 0;
  return taken;
}
