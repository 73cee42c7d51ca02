import { api, blocking, classOf, java, JavaObject, WaitQueue, type Steps } from '@vm';
import type { Intent } from '../content/Intent';
import type { IntentFilter } from '../content/IntentFilter';
import type { Activity } from './Activity';

@java('android.app.Instrumentation$ActivityResult')
export class ActivityResult extends JavaObject {
  private code = 0;
  private data: Intent | null = null;

  @api('<init>(ILandroid/content/Intent;)V') initActivityResult(
    code: number,
    data: Intent | null,
  ): this {
    return Object.assign(this, { code, data });
  }

  @api('()I') getResultCode(): number {
    return this.code;
  }

  @api('()Landroid/content/Intent;') getResultData(): Intent | null {
    return this.data;
  }
}

@java('android.app.Instrumentation$ActivityMonitor')
export class ActivityMonitor extends JavaObject {
  /** A class name, or a filter of intents. */
  private which: string | IntentFilter | null = null;
  private result: ActivityResult | null = null;
  private blocks = false;
  private hits = 0;
  private last: Activity | null = null;
  private readonly waiters = new WaitQueue();

  @api('<init>(Ljava/lang/String;Landroid/app/Instrumentation$ActivityResult;Z)V')
  @api('<init>(Landroid/content/IntentFilter;Landroid/app/Instrumentation$ActivityResult;Z)V')
  initActivityMonitor(
    which: string | IntentFilter | null,
    result: ActivityResult | null,
    blocks: boolean,
  ): this {
    return Object.assign(this, { which, result, blocks });
  }

  @api('()Landroid/content/IntentFilter;') getFilter(): IntentFilter | null {
    return typeof this.which === 'string' ? null : this.which;
  }

  @api('()Landroid/app/Instrumentation$ActivityResult;') getResult(): ActivityResult | null {
    return this.result;
  }

  @api('()Z') isBlocking(): boolean {
    return this.blocks;
  }

  @api('()I') getHits(): number {
    return this.hits;
  }

  @api('()Landroid/app/Activity;') getLastActivity(): Activity | null {
    return this.last;
  }

  @api('()Landroid/app/Activity;', { blocks: true })
  @api('waitForActivityWithTimeout(J)Landroid/app/Activity;', { blocks: true })
  waitForActivity(timeout?: bigint): Activity | null {
    return blocking(this.waiting(timeout ? Number(timeout) : Infinity));
  }

  *waiting(timeoutMillis: number): Steps<Activity | null> {
    yield* this.waiters.until(() => this.last !== null, { timeoutMillis, interruptible: false });
    const { last } = this;
    this.last = null;
    return last;
  }

  /** Counts a start, and says whether it is one that it watches for. */
  sawStart(intent: Intent): boolean {
    const isHit = this.matches(intent, intent.getComponent()?.getClassName());
    if (isHit) this.hits++;
    return isHit;
  }

  sawActivity(activity: Activity): void {
    if (!this.matches(activity.getIntent() as Intent, classOf(activity).name)) return;
    this.last = activity;
    this.waiters.wakeAll();
  }

  private matches(intent: Intent, className: string | undefined): boolean {
    const { which } = this;
    if (which === null || typeof which === 'string') return which === null || which === className;
    const [action, type, scheme] = [intent.getAction(), intent.getType(), intent.getScheme()];
    return which.match(action, type, scheme, intent.getData(), intent.getCategories()) >= 0;
  }
}
