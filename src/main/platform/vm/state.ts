import type { VmThread } from './threads/VmThread';

/** The work that a thread does between two turns of the journal. A unit is about one instruction. */
export const QUANTUM = 500_000;

/** The registers of the machine. Compiled code reads them after calls and in loops. */
export const state = {
  /** Set while a thread's frames are saving themselves and returning, so that another can run. */
  unwinding: false,
  /** Work left in this quantum. */
  work: QUANTUM,
  /** How many TypeScript frames that cannot be saved lie on the running thread's stack. */
  pinned: 0,
  /** Null between threads: in timers, and while the system handles an event. */
  thread: null as VmThread | null,
};
