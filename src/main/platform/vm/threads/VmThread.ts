import type { CapturedStack } from '../stack-traces';
import type { Frame } from './frames';
import { makeReady } from './scheduler';
import type { VmProcess } from './VmProcess';

export type ThreadStatus = 'new' | 'runnable' | 'blocked' | 'waiting' | 'timed-waiting' | 'ended';

/** A green thread. `java.lang.Thread` is its face to apps. */
export class VmThread {
  status: ThreadStatus = 'new';
  daemon = false;
  interrupted = false;
  /** Its `java.lang.Thread`, once it has one. */
  peer: object | null = null;
  /** The saved frames that are not on the JavaScript stack, outermost first. */
  readonly frames: Frame[] = [];
  /** Waits beneath a TypeScript frame, with other threads running above it on the stack. */
  buried = false;
  /** Its Java stack, while other threads run above it. */
  buriedStack: CapturedStack | null = null;
  /** When it last became able to run. */
  readySince = 0;

  constructor(
    readonly process: VmProcess,
    readonly id: number,
    public name: string,
  ) {}

  /** Ends its `park`, if it is in one. Whoever parks must test its own condition again. */
  unpark(): void {
    if (this.status === 'blocked' || this.status === 'waiting' || this.status === 'timed-waiting') {
      makeReady(this);
    }
  }

  interrupt(): void {
    this.interrupted = true;
    this.unpark();
  }

  /** Reads and clears the interrupt flag. */
  takeInterrupt(): boolean {
    const was = this.interrupted;
    this.interrupted = false;
    return was;
  }
}
