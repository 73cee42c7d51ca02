import type { View } from '@android/view/View';
import type { Runnable } from '@java/lang/Runnable';

/** Runs a view's periodic update. `tick` gives the milliseconds until it should run again. */
export class Ticker {
  private cancel: (() => void) | null = null;

  constructor(
    private readonly view: View,
    private readonly tick: () => number,
  ) {}

  get isRunning(): boolean {
    return this.cancel !== null;
  }

  /** Ticks at once where it starts. A view that is in no window cannot run. */
  setRunning(running: boolean): void {
    this.cancel?.();
    this.cancel = null;
    const handler = running ? this.view.getHandler() : null;
    if (!handler) return;
    let next: Runnable | null = null;
    const cancel = () => handler.removeCallbacks(next);
    const run = () => {
      const delay = this.tick();
      if (this.cancel === cancel) next = handler.schedule(run, delay);
    };
    this.cancel = cancel;
    run();
  }
}
