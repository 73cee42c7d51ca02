import { api, java } from '@vm';
import { forward } from '@java/io/steps';
import type { Runnable } from '@java/lang/Runnable';
import type { List } from '../List';
import { AbstractExecutorService } from './AbstractExecutorService';
import type { ExecutorService } from './interfaces';
import type { TimeUnit } from './TimeUnit';

/** An executor that shows nothing of the one behind it but `ExecutorService`. */
@java('java.util.concurrent.Executors$DelegatedExecutorService', { hidden: true })
export class DelegatedService<
  Inner extends ExecutorService = ExecutorService,
> extends AbstractExecutorService {
  constructor(protected inner: Inner) {
    super();
  }

  @api('(Ljava/lang/Runnable;)V', { blocks: true }) execute(task: Runnable): void {
    return forward(this.inner as ExecutorService, 'execute', task);
  }
  shutdown(): void {
    this.inner.shutdown();
  }
  shutdownNow(): List<Runnable> {
    return this.inner.shutdownNow();
  }
  isShutdown(): boolean {
    return this.inner.isShutdown();
  }
  isTerminated(): boolean {
    return this.inner.isTerminated();
  }

  @api('(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  awaitTermination(timeout: bigint, unit: TimeUnit): boolean {
    return forward(this.inner as ExecutorService, 'awaitTermination', timeout, unit);
  }
}
