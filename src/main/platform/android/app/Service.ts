import { api, java } from '@vm';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import type { PrintWriter } from '@java/io/PrintWriter';
import { servicesAreStickyByDefault, setForegroundIgnored } from '@rules/services';
import { ComponentCallbacks2 } from '../content/ComponentCallbacks';
import { ContextWrapper } from '../content/ContextWrapper';
import type { Intent } from '../content/Intent';
import type { Configuration } from '../content/res/Configuration';
import type { IBinder } from '../os/IBinder';
import type { Application } from './Application';
import type { Notification } from './Notification';

export const StartMode = { STICKY_COMPATIBILITY: 0, STICKY: 1, NOT_STICKY: 2, REDELIVER_INTENT: 3 };

const TYPE_MANIFEST = -1;

/** What a running service asks of the system. */
export interface ServiceHost {
  readonly foregroundType: number;
  /** A negative id stands for any. */
  stop(startId: number): boolean;
  startForeground(id: number, notification: Notification | null, type: number): void;
  stopForeground(flags: number): void;
  setForeground(foreground: boolean): void;
}

@java('android.app.Service', {
  newable: true,
  implements: [ComponentCallbacks2],
  abstract: { onBind: '(Landroid/content/Intent;)Landroid/os/IBinder;' },
})
export abstract class Service extends ContextWrapper implements ComponentCallbacks2 {
  /** Null in a service that another part of the system runs, such as a dream. */
  serviceHost: ServiceHost | null = null;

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
    return servicesAreStickyByDefault() ? StartMode.STICKY : StartMode.STICKY_COMPATIBILITY;
  }

  @api('(Landroid/content/Intent;)Z') onUnbind(_intent: Intent): boolean {
    return false;
  }

  @api('(Landroid/content/Intent;)V') onRebind(_intent: Intent): void {}

  @api('(Landroid/content/Intent;)V', { since: 14 }) onTaskRemoved(_rootIntent: Intent): void {}

  @api('()V')
  @api('(I)V')
  stopSelf(startId = -1): void {
    this.stopSelfResult(startId);
  }

  @api('(I)Z') stopSelfResult(startId: number): boolean {
    return this.serviceHost?.stop(startId) ?? false;
  }

  @api('(ILandroid/app/Notification;)V', { since: 5 })
  @api('(ILandroid/app/Notification;I)V', { since: 29 })
  startForeground(id: number, notification: Notification | null, type = TYPE_MANIFEST): void {
    this.serviceHost?.startForeground(id, notification, type);
  }

  @api('(Z)V', { since: 5 })
  @api('(I)V', { since: 24 })
  stopForeground(flags: boolean | number): void {
    this.serviceHost?.stopForeground(Number(flags));
  }

  @api('(Z)V', { hidden: true }) setForeground(foreground: boolean): void {
    if (!setForegroundIgnored.noted()) this.serviceHost?.setForeground(foreground);
  }

  @api('()I', { since: 29 }) getForegroundServiceType(): number {
    return this.serviceHost?.foregroundType ?? 0;
  }

  @api('(I)V', { since: 34 }) onTimeout(_startId: number): void {}

  @api('(Ljava/io/FileDescriptor;Ljava/io/PrintWriter;[Ljava/lang/String;)V') dump(
    _descriptor: FileDescriptor,
    writer: PrintWriter,
    _args: string[],
  ): void {
    writer.printlnString('nothing to dump');
  }

  @api('()V') onDestroy(): void {}

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    _configuration: Configuration,
  ): void {}

  @api('()V') onLowMemory(): void {}

  @api('(I)V', { since: 14 }) onTrimMemory(_level: number): void {}
}
