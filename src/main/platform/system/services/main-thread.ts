/** Calling an app's components in a way that lets them wait without pinning their thread. */
import { Runnable } from '@java/lang/Runnable';
import { api, blocking, java, JavaObject, type Steps } from '@vm';
import { attempt } from '../app/components';

@java('dreamlab.StepsRunnable', { hidden: true, implements: [Runnable] })
class StepsRunnable extends JavaObject implements Runnable {
  constructor(private readonly steps: () => Steps<void>) {
    super();
  }

  @api('()V', { blocks: true }) run(): void {
    return blocking(this.steps());
  }
}

export function stepsRunnable(steps: () => Steps<void>): Runnable {
  return new StepsRunnable(steps);
}

/** As `attempt`, for steps. */
export function* attempting<T>(what: string, steps: () => Steps<T>): Steps<T> {
  try {
    return yield* steps();
  } catch (error) {
    return attempt(what, () => {
      throw error;
    });
  }
}
