import { JavaObject, java, javaInterface } from '@vm';

export interface Runnable {
  run(): void;
}

export const Runnable = javaInterface<Runnable>('java.lang.Runnable', { methods: { run: '()V' } });

@java('dreamlab.PlatformRunnable', { hidden: true, implements: [Runnable] })
class PlatformRunnable extends JavaObject implements Runnable {
  constructor(private readonly action: () => void) {
    super();
  }

  run(): void {
    this.action();
  }
}

/** A `Runnable` for the platform's own work, which is safe to hand to an app. */
export function runnable(action: () => void): Runnable {
  return new PlatformRunnable(action);
}
