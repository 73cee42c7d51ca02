import { api, java } from '@vm';
import { ComponentCallbacks2 } from '../content/ComponentCallbacks';
import { ContextWrapper } from '../content/ContextWrapper';
import type { Intent } from '../content/Intent';
import type { Configuration } from '../content/res/Configuration';
import type { IBinder } from '../os/IBinder';
import type { Application } from './Application';

const START_STICKY = 1;

@java('android.app.Service', {
  newable: true,
  implements: [ComponentCallbacks2],
  abstract: { onBind: '(Landroid/content/Intent;)Landroid/os/IBinder;' },
})
export abstract class Service extends ContextWrapper implements ComponentCallbacks2 {
  abstract onBind(intent: Intent): IBinder | null;

  @api('()Landroid/app/Application;') getApplication(): Application {
    return this.getApplicationContext() as Application;
  }

  @api('()V') onCreate(): void {}

  @api('(Landroid/content/Intent;I)V') onStart(_intent: Intent | null, _startId: number): void {}

  @api('(Landroid/content/Intent;II)I', { since: 5 }) onStartCommand(
    intent: Intent | null,
    _flags: number,
    startId: number,
  ): number {
    this.onStart(intent, startId);
    return START_STICKY;
  }

  @api('(Landroid/content/Intent;)Z') onUnbind(_intent: Intent): boolean {
    return false;
  }

  @api('(Landroid/content/Intent;)V') onRebind(_intent: Intent): void {}

  @api('(Landroid/content/Intent;)V', { since: 14 }) onTaskRemoved(_rootIntent: Intent): void {}

  @api('()V') onDestroy(): void {}

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    _configuration: Configuration,
  ): void {}

  @api('()V') onLowMemory(): void {}

  @api('(I)V', { since: 14 }) onTrimMemory(_level: number): void {}
}
