import {
  api,
  blocking,
  call,
  currentProcess,
  gap,
  java,
  JavaObject,
  processLocal,
  type Steps,
} from '@vm';
import { ProcessKilled } from '@vm/faults';
import { IllegalArgumentException, IllegalStateException } from './exceptions';
import type { Thread } from './Thread';

const MEGABYTE = 1n << 20n;

const runtime = processLocal(() => new Runtime());

/** The host's cores and memory are not in the journal, so every device reports the same figures. */
@java('java.lang.Runtime')
export class Runtime extends JavaObject {
  private hooks: Set<Thread> | null = new Set();

  @api('()Ljava/lang/Runtime;') static getRuntime(): Runtime {
    return runtime();
  }

  @api('()I') availableProcessors(): number {
    return 4;
  }

  @api('()J') maxMemory(): bigint {
    return 128n * MEGABYTE;
  }

  @api('()J') totalMemory(): bigint {
    return 32n * MEGABYTE;
  }

  @api('()J') freeMemory(): bigint {
    return 16n * MEGABYTE;
  }

  /** Both are only requests, which a VM may pass over. */
  @api('()V') @api('runFinalization()V') gc(): void {}

  @api('(Ljava/lang/String;)V') @api('load(Ljava/lang/String;)V') loadLibrary(name: string): void {
    gap(`Running native code (the library ${name.toString()})`);
  }

  @api('(Ljava/lang/Thread;)V') addShutdownHook(hook: Thread): void {
    const hooks = this.pendingHooks();
    if (hook.isAlive()) throw new IllegalArgumentException('Hook already running');
    if (hooks.has(hook)) throw new IllegalArgumentException('Hook previously registered');
    hooks.add(hook);
  }

  @api('(Ljava/lang/Thread;)Z') removeShutdownHook(hook: Thread): boolean {
    return this.pendingHooks().delete(hook);
  }

  @api('(I)V', { blocks: true }) exit(status: number): void {
    return blocking(this.exiting(status));
  }

  @api('(I)V') halt(status: number): never {
    currentProcess().end({ reason: 'exited', status });
    throw new ProcessKilled();
  }

  /** Runs the shutdown hooks, and then ends the process. */
  *exiting(status: number): Steps<void> {
    const hooks = this.hooks ?? [];
    this.hooks = null;
    for (const hook of hooks) hook.start();
    for (const hook of hooks) yield* call(hook, 'join');
    this.halt(status);
  }

  private pendingHooks(): Set<Thread> {
    if (this.hooks === null) throw new IllegalStateException('Shutdown in progress');
    return this.hooks;
  }
}
