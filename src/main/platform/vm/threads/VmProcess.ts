import type { DexLoader } from '../classes/DexLoader';
import type { LabGap } from '../faults';
import { forgetScripts } from '../stack-traces';
import type { VmThrowable } from '../throwing';
import type { Steps } from './blocking';
import { NativeFrame } from './frames';
import { makeReady, retire } from './scheduler';
import { VmThread } from './VmThread';

/** Why a process ended. A `fault` is a bug in the lab, and is reported as a gap. */
export type ProcessEnd =
  | { reason: 'killed' }
  | { reason: 'exited'; status: number }
  | { reason: 'crashed'; thread: VmThread; throwable: VmThrowable }
  | { reason: 'gap'; thread: VmThread; gap: LabGap }
  | { reason: 'fault'; thread: VmThread; error: unknown };

/** What a process needs from whoever started it. */
export interface ProcessHost {
  ended(end: ProcessEnd): void;
  /** `System.out` and `System.err`, as UTF-8. */
  write(stream: 'out' | 'err', bytes: Uint8Array): void;
  /** Called once for each inert member that the process uses. */
  usedInert(member: string): void;
}

let lastId = 1000;

/** An app's process: its own classes, statics and threads. */
export class VmProcess {
  readonly pid = ++lastId;
  readonly threads = new Set<VmThread>();
  /** For what the platform holds on its behalf. They run on any thread, or none. */
  readonly endListeners: (() => void)[] = [];
  alive = true;
  private hasMainThread = false;
  private readonly inertUsed = new Set<string>();

  constructor(
    readonly name: string,
    readonly loader: DexLoader,
    /** The app's `targetSdkVersion`, which some rules depend on. */
    readonly targetSdk: number,
    readonly host: ProcessHost,
  ) {}

  /** Makes a thread that has not started. The first has the process's id, as on Linux. */
  createThread(name: string): VmThread {
    const id = this.hasMainThread ? ++lastId : this.pid;
    this.hasMainThread = true;
    return new VmThread(this, id, name);
  }

  /** Apps' threads start through `java.lang.Thread`, which handles uncaught exceptions. */
  start(thread: VmThread, body: Steps<void>): void {
    if (!this.alive) return;
    this.threads.add(thread);
    thread.frames.push(new NativeFrame(body));
    makeReady(thread);
  }

  noteInert(member: string): void {
    if (this.inertUsed.has(member)) return;
    this.inertUsed.add(member);
    this.host.usedInert(member);
  }

  /** Ends every thread where it stands. One of its own that calls this must throw `ProcessKilled`. */
  end(end: ProcessEnd = { reason: 'killed' }): void {
    if (!this.alive) return;
    this.alive = false;
    try {
      this.host.ended(end);
    } finally {
      for (const thread of [...this.threads]) retire(thread);
      for (const listener of this.endListeners) listener();
      forgetScripts(this.loader.scripts);
    }
  }
}
