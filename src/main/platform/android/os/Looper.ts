import {
  api,
  blocking,
  call,
  checkpoint,
  clock,
  currentThread,
  java,
  JavaObject,
  processLocal,
} from '@vm';
import type { Steps, VmProcess, VmThread } from '@vm';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { Thread } from '@java/lang/Thread';
import type { Handler } from './Handler';
import { MessageQueue } from './MessageQueue';

/** Counted for each message, so that time passes for a handler that keeps posting to itself. */
const DISPATCH_WORK = 500;

const loopers = new WeakMap<VmThread, Looper>();
const main = processLocal<{ looper: Looper | null }>(() => ({ looper: null }));

@java('android.os.Looper')
export class Looper extends JavaObject {
  readonly queue: MessageQueue;

  constructor(readonly owner: VmThread) {
    super();
    this.queue = new MessageQueue(owner);
  }

  /** Makes a process's main looper before its thread runs, so that work can be posted at once. */
  static createMain(thread: VmThread): Looper {
    const looper = new Looper(thread);
    loopers.set(thread, looper);
    return (main(thread.process).looper = looper);
  }

  /** The main looper of any process, from any thread or between threads. */
  static mainOf(process: VmProcess): Looper {
    return main(process).looper as Looper;
  }

  @api('()V') static prepare(): void {
    const thread = currentThread();
    if (loopers.has(thread))
      throw new RuntimeException('Only one Looper may be created per thread');
    loopers.set(thread, new Looper(thread));
  }

  @api('()V') static prepareMainLooper(): void {
    Looper.prepare();
    if (main().looper)
      throw new IllegalStateException('The main Looper has already been prepared.');
    main().looper = Looper.myLooper();
  }

  /** Null only in a program that has no Android application around it. */
  @api('()Landroid/os/Looper;') static getMainLooper(): Looper {
    return main().looper as Looper;
  }

  @api('()Landroid/os/Looper;') static myLooper(): Looper | null {
    return loopers.get(currentThread()) ?? null;
  }

  @api('()Landroid/os/MessageQueue;') static myQueue(): MessageQueue {
    return Looper.required().queue;
  }

  @api('()V', { blocks: true }) static loop(): void {
    return blocking(Looper.required().looping());
  }

  private static required(): Looper {
    const looper = Looper.myLooper();
    if (looper) return looper;
    throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
  }

  *looping(): Steps<void> {
    for (let message; (message = yield* this.queue.next());) {
      yield* call(message.target as Handler, 'dispatchMessage', message);
      message.inUse = false;
      yield* checkpoint(DISPATCH_WORK);
    }
  }

  @api('()V') quit(): void {
    this.stop(-Infinity);
  }

  @api('()V', { since: 18 }) quitSafely(): void {
    this.stop(clock.uptime());
  }

  @api('()Ljava/lang/Thread;', { since: 3 }) getThread(): Thread {
    return Thread.of(this.owner);
  }

  @api('()Landroid/os/MessageQueue;', { since: 23 }) getQueue(): MessageQueue {
    return this.queue;
  }

  @api('()Z', { since: 23 }) isCurrentThread(): boolean {
    return currentThread() === this.owner;
  }

  override toString(): string {
    return `Looper (${this.owner.name}, tid ${this.owner.id}) {${this.hashCode().toString(16)}}`;
  }

  private stop(lastDue: number): void {
    if (this === main(this.owner.process).looper) {
      throw new IllegalStateException('Main thread not allowed to quit.');
    }
    this.queue.quit(lastDue);
  }
}
