import type { Runnable } from '@java/lang/Runnable';
import { api, blocking, call, clock, java, type Steps } from '@vm';
import { AsyncTask } from '../os/AsyncTask';
import { OperationCanceledException } from '../os/exceptions';
import { Handler } from '../os/Handler';
import type { Context } from './Context';
import { Loader } from './Loader';

@java('dreamlab.LoadTask', { hidden: true })
class LoadTask extends AsyncTask {
  constructor(
    private readonly loader: AsyncTaskLoader,
    private readonly ended: (data: unknown) => void,
  ) {
    super();
  }

  @api('([Ljava/lang/Object;)Ljava/lang/Object;', { blocks: true, hidden: true })
  doInBackground(): unknown {
    return blocking(this.loading());
  }

  override onPostExecute(data: unknown): void {
    this.ended(data);
  }
  override onCancelledWithResult(data: unknown): void {
    this.ended(data);
  }

  private *loading(): Steps<unknown> {
    try {
      return yield* call(this.loader, 'onLoadInBackground');
    } catch (error) {
      if (error instanceof OperationCanceledException && this.isCancelled()) return null;
      throw error;
    }
  }
}

/** One load runs at a time: the next waits for a cancelled one to end, and for the throttle. */
@java('android.content.AsyncTaskLoader', {
  since: 11,
  abstract: { loadInBackground: '()Ljava/lang/Object;' },
})
export abstract class AsyncTaskLoader extends Loader {
  private running: LoadTask | null = null;
  private wanted = false;
  private throttle: { millis: number; handler: Handler } | null = null;
  private delayed: Runnable | null = null;
  private lastEnded = -Infinity;

  abstract loadInBackground(): unknown;

  @api('<init>(Landroid/content/Context;)V') initAsyncTaskLoader(context: Context): this {
    return this.initLoader(context);
  }

  @api('(J)V') setUpdateThrottle(millis: bigint): void {
    this.throttle = {
      millis: Number(millis),
      handler: this.throttle?.handler ?? new Handler().initOnThisThread(),
    };
  }

  @api('()Ljava/lang/Object;', { blocks: true }) onLoadInBackground(): unknown {
    return blocking(call(this as AsyncTaskLoader, 'loadInBackground'));
  }
  @api('(Ljava/lang/Object;)V') onCanceled(_data: unknown): void {}
  @api('()V', { since: 16 }) cancelLoadInBackground(): void {}
  @api('()Z', { since: 16 }) isLoadInBackgroundCanceled(): boolean {
    return this.running?.isCancelled() ?? false;
  }

  @api('()Z') override cancelLoad(): boolean {
    return this.onCancelLoad();
  }

  override onForceLoad(): void {
    this.cancelLoad();
    this.wanted = true;
    this.beginIfDue();
  }

  override onCancelLoad(): boolean {
    const { running } = this;
    const active = running !== null && !running.isCancelled();
    if ((active || this.wanted) && !this.isStarted()) this.onContentChanged();
    this.wanted = false;
    if (this.delayed) this.throttle?.handler.removeCallbacks(this.delayed);
    this.delayed = null;
    if (!active) return false;
    running.cancel(false);
    this.cancelLoadInBackground();
    return true;
  }

  private beginIfDue(): void {
    if (!this.wanted || this.running) return;
    const early = this.lastEnded + (this.throttle?.millis ?? 0) - clock.uptimeMillis();
    if (this.throttle && early > 0) {
      this.delayed = this.throttle.handler.schedule(() => this.beginIfDue(), early);
      return;
    }
    this.wanted = false;
    this.running = new LoadTask(this, (data) => this.ended(data));
    this.running.executeOnExecutor(AsyncTask.THREAD_POOL_EXECUTOR, null);
  }

  private ended(data: unknown): void {
    const cancelled = this.isLoadInBackgroundCanceled();
    this.running = null;
    this.lastEnded = clock.uptimeMillis();
    if (cancelled || this.isAbandoned()) this.onCanceled(data);
    if (cancelled) {
      if (!this.wanted) this.rollbackContentChanged();
      this.deliverCancellation();
      this.beginIfDue();
    } else if (!this.isAbandoned()) {
      this.commitContentChanged();
      this.deliverResult(data);
    }
  }
}
