import type { Clock, Timer } from './clock';

/** A queue that can delay and stall. What meets neither passes at once, and order is kept. */
export class Pipe {
  private readonly waiting = new Set<{ due: number; pass(): void }>();
  private timer: Timer | null = null;
  private isStalled = false;

  constructor(private readonly clock: Clock) {}

  get length(): number {
    return this.waiting.size;
  }

  /** Gives the way to take it out again, which says whether it was still there. */
  push(delayMillis: number, pass: () => void): () => boolean {
    if (delayMillis === 0 && !this.isStalled && this.waiting.size === 0) {
      pass();
      return () => false;
    }
    const item = { due: this.clock.now() + delayMillis, pass };
    this.waiting.add(item);
    if (!this.timer) this.drain();
    return () => this.waiting.delete(item);
  }

  setStalled(stalled: boolean): void {
    this.isStalled = stalled;
    this.drain();
  }

  clear(): void {
    this.waiting.clear();
    this.drain();
  }

  private drain(): void {
    this.timer?.cancel();
    this.timer = null;
    for (const item of this.waiting) {
      if (this.isStalled || this.timer) return;
      const wait = item.due - this.clock.now();
      if (wait > 0) {
        this.timer = this.clock.after(wait, () => this.drain());
        return;
      }
      this.waiting.delete(item);
      item.pass();
    }
  }
}
