import { api, blocking, call, java, type Steps } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import type { Intent } from '../content/Intent';
import { Handler } from '../os/Handler';
import { HandlerThread } from '../os/HandlerThread';
import type { IBinder } from '../os/IBinder';
import type { Looper } from '../os/Looper';
import type { Message } from '../os/Message';
import { Service, StartMode } from './Service';

@java('android.app.IntentService$ServiceHandler', { hidden: true })
class WorkHandler extends Handler {
  constructor(private readonly service: IntentService) {
    super();
  }

  @api('(Landroid/os/Message;)V', { blocks: true }) override handleMessage(message: Message): void {
    return blocking(this.working(message));
  }

  private *working({ obj, arg1 }: Message): Steps<void> {
    yield* call(this.service, 'onHandleIntent', obj as Intent | null);
    this.service.stopSelf(arg1);
  }
}

@java('android.app.IntentService', {
  since: 3,
  abstract: { onHandleIntent: '(Landroid/content/Intent;)V' },
})
export abstract class IntentService extends Service {
  private workerName: string | null = null;
  private redelivers = false;
  private worker: Handler | null = null;

  abstract onHandleIntent(intent: Intent | null): void;

  @api('<init>(Ljava/lang/String;)V') initIntentService(name: string | null): this {
    this.workerName = name;
    return this;
  }

  @api('(Z)V', { since: 5 }) setIntentRedelivery(enabled: boolean): void {
    this.redelivers = enabled;
  }

  @api('()V', { blocks: true }) override onCreate(): void {
    return blocking(this.startingWorker());
  }

  override onStart(intent: Intent | null, startId: number): void {
    if (!this.worker) throw new NullPointerException('IntentService.onCreate() was not called');
    this.worker.sendMessage(this.worker.obtainMessage(0, startId, 0, intent));
  }

  override onStartCommand(intent: Intent | null, _flags: number, startId: number): number {
    this.onStart(intent, startId);
    return this.redelivers ? StartMode.REDELIVER_INTENT : StartMode.NOT_STICKY;
  }

  override onDestroy(): void {
    this.worker?.getLooper().quit();
  }

  onBind(_intent: Intent): IBinder | null {
    return null;
  }

  private *startingWorker(): Steps<void> {
    const thread = new HandlerThread().initHandlerThread(`IntentService[${this.workerName}]`);
    thread.start();
    this.worker = new WorkHandler(this).initHandler((yield* call(thread, 'getLooper')) as Looper);
  }
}
