/** The platform's own tasks that may block, and so are written as steps. */
import { api, blocking, call, java, JavaObject, type Steps } from '@vm';
import { Runnable } from '@java/lang/Runnable';
import { nonNull } from '../checks';
import { Callable } from './interfaces';

@java('dreamlab.SteppedTask', { hidden: true, implements: [Runnable, Callable] })
export class SteppedTask<V = void> extends JavaObject implements Runnable, Callable<V> {
  constructor(private readonly steps: () => Steps<V>) {
    super();
  }
  @api('()V', { blocks: true }) run(): void {
    return blocking(this.steps() as Steps<void>);
  }
  @api('()Ljava/lang/Object;', { blocks: true }) call(): V {
    return blocking(this.steps());
  }
}

export function callableOf<V>(task: Runnable, result: V): Callable<V> {
  nonNull(task);
  return new SteppedTask(function* () {
    yield* call(task, 'run');
    return result;
  });
}
