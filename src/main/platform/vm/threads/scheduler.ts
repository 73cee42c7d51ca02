/** Runs threads in turn, and takes the journal's entries between them. */
import type { Value } from '../classes/members';
import { LabGap, ProcessKilled } from '../faults';
import type { Journal } from '../journal';
import { captureStack } from '../stack-traces';
import { restorePrototypes } from '../link/fast-prototypes';
import { state } from '../state';
import { newThrowable, toThrowable } from '../throwing';
import { clockwork, spend } from './clock';
import { currentThread } from './current';
import { unwound } from './frames';
import type { VmThread } from './VmThread';

/**
 * A pinned thread keeps the processor this many quanta, in the hope that it comes unpinned. A main
 * thread is pinned in every callback. Any other gets long, as the main thread might wait above it.
 */
const PINNED_QUANTA = { main: 20, other: 1000 };
/** How long a runnable thread may lie beneath another before the lab admits that it is stuck. */
const LONGEST_BURIAL = 10_000;
const SWITCH_WORK = 200;
/** Saved frames take no room on V8's stack, so recursion that keeps unwinding needs its own limit. */
const MOST_SAVED_FRAMES = 100_000;
/** As arguments, these take 128 kB of the stack. */
const STACK_RESERVE = new Array<undefined>(16_384).fill(undefined);

const ready: VmThread[] = [];
let takeEntry: (idle: boolean) => void;
let pinnedQuanta = 0;

export function makeReady(thread: VmThread): void {
  thread.status = 'runnable';
  thread.readySince = clockwork.now();
  if (!ready.includes(thread)) ready.push(thread);
}

/** Ends a thread. A buried one is woken, to be thrown off the stack when it is uncovered. */
export function retire(thread: VmThread): void {
  thread.process.threads.delete(thread);
  thread.frames.length = 0;
  const index = ready.indexOf(thread);
  if (index >= 0) ready.splice(index, 1);
  if (thread.buried) ready.push(thread);
  thread.status = 'ended';
}

/** Gives the machine its journal. `deliver` gets each event, between threads. */
export function startMachine<Event>(
  journal: Journal<Event>,
  deliver: (event: Event) => void,
): void {
  let number = 0;
  clockwork.setPace(journal.millisPerWork);
  takeEntry = (idle) => {
    if (!idle) restorePrototypes();
    const now = clockwork.now();
    const idleUntil = idle
      ? Math.max(now, Math.min(clockwork.nextDeadline(), burialDeadline()))
      : now;
    const { time, event } = journal.next({ number: number++, now, idleUntil });
    clockwork.advanceTo(time);
    if (event !== undefined) deliver(event);
    reportLongBurial();
  };
}

/** Runs until `finished` says so, at a point where no thread is on the stack. It can be run again. */
export function runMachine(finished: () => boolean): void {
  while (!finished()) step(null);
}

function burialDeadline(): number {
  const starved = ready.find((thread) => thread.buried && thread.process.alive);
  return starved ? starved.readySince + LONGEST_BURIAL : Infinity;
}

function reportLongBurial(): void {
  if (clockwork.now() < burialDeadline()) return;
  const thread = ready.find((each) => each.buried && each.process.alive) as VmThread;
  const gap = new LabGap('Waking a thread while another waits inside a platform callback above it');
  thread.process.end({ reason: 'gap', thread, gap });
}

/** Runs one thread or takes one entry. Gives true when it is the turn of `waiter`. */
function step(waiter: VmThread | null): boolean {
  if (state.work < 0) takeEntry(false);
  const index = ready.findIndex((thread) => !thread.buried || thread === waiter);
  if (index < 0) {
    takeEntry(true);
    return false;
  }
  const [thread] = ready.splice(index, 1);
  if (thread === waiter) return true;
  runThread(thread);
  return false;
}

/** Has the call that the innermost compiled method waits in end with an overflow. */
function overflow({ frames }: VmThread): void {
  const resume = () => {
    throw newThrowable('java.lang.StackOverflowError');
  };
  frames.splice(frames.findLastIndex((frame) => frame.site) + 1, 0, { resume });
}

/** Stack traces end at this function, which they know by its name. */
function runThread(thread: VmThread): void {
  state.thread = thread;
  pinnedQuanta = 0;
  spend(SWITCH_WORK);
  let outcome: Value;
  let threw = false;
  if (thread.frames.length > MOST_SAVED_FRAMES) overflow(thread);
  for (let frame; (frame = thread.frames.pop());) {
    try {
      outcome = frame.resume(outcome, threw);
      threw = false;
    } catch (error) {
      outcome = error;
      threw = true;
    }
    if (state.unwinding) {
      state.unwinding = false;
      while ((frame = unwound.pop())) thread.frames.push(frame);
      state.thread = null;
      return;
    }
    // Java cannot catch this, and the frames that are left say where it happened.
    if (threw && !(outcome instanceof RangeError) && !outcome?.$class) break;
  }
  if (threw) endProcess(thread, outcome);
  retire(thread);
  state.thread = null;
}

function endProcess(thread: VmThread, error: unknown): void {
  if (error instanceof ProcessKilled) return;
  const throwable = toThrowable(error);
  if (throwable) thread.process.end({ reason: 'crashed', thread, throwable });
  else if (error instanceof LabGap) thread.process.end({ reason: 'gap', thread, gap: error });
  else thread.process.end({ reason: 'fault', thread, error });
}

/** Whether the system, and other threads, could run above this place on the stack. */
function hasStackReserve(): boolean {
  try {
    Reflect.apply(Function.prototype, null, STACK_RESERVE);
    return true;
  } catch {
    return false;
  }
}

/** Leaves the running thread where it is on the stack while `action` runs between threads. */
function setAside(action: (thread: VmThread) => void): void {
  const thread = currentThread();
  const { pinned } = state;
  thread.buried = true;
  state.thread = null;
  state.pinned = 0;
  try {
    action(thread);
  } finally {
    thread.buried = false;
    thread.buriedStack = null;
    state.thread = thread;
    state.pinned = pinned;
  }
  if (!thread.process.alive) throw new ProcessKilled();
}

/** Waits, for a thread that cannot unwind, by running the others above it until it is ready. */
export function runOthersAbove(): void {
  const stack = captureStack();
  setAside((thread) => {
    thread.buriedStack = stack;
    while (!step(thread));
  });
}

/** Compiled code calls this when its quantum is spent. True means that it must unwind. */
export function preempt(): boolean {
  if (!hasStackReserve()) {
    // The overflow must be this thread's, and not strike the system in the middle of an event.
    if (state.pinned > 0) throw newThrowable('java.lang.StackOverflowError');
    makeReady(currentThread());
    return (state.unwinding = true);
  }
  setAside(() => takeEntry(false));
  if (ready.every((thread) => thread.buried)) return false;
  const thread = currentThread();
  const patience = thread.id === thread.process.pid ? PINNED_QUANTA.main : PINNED_QUANTA.other;
  if (state.pinned > 0 && ++pinnedQuanta < patience) return false;
  makeReady(thread);
  if (state.pinned === 0) return (state.unwinding = true);
  runOthersAbove();
  return false;
}

/** As `preempt`, for a place where the thread cannot unwind. */
export function preemptPinned(): void {
  state.pinned++;
  try {
    preempt();
  } finally {
    state.pinned--;
  }
}
