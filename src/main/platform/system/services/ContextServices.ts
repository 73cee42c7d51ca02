import type { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import { PackageManager } from '@android/content/pm/PackageManager';
import type { ServiceConnection } from '@android/content/ServiceConnection';
import type { ServiceCalls } from '@android/content/ServiceContext';
import type { Uri } from '@android/net/Uri';
import {
  IllegalArgumentException,
  NullPointerException,
  SecurityException,
} from '@java/lang/exceptions';
import type { Executor } from '@java/util/concurrent/interfaces';
import { everyBindingLendsImportance, serviceIntentsMustBeExplicit } from '@rules/services';
import type { AppProcess } from '../app/AppProcess';
import { Bind } from './ServiceRecord';

/** What one component's context asks of the system, with the checks that concern the caller alone. */
export class ContextServices implements ServiceCalls {
  constructor(
    private readonly app: AppProcess,
    private readonly context: Context,
  ) {}

  startService(intent: Intent): ComponentName | null {
    this.check('startService', intent);
    return this.app.system.services.start(intent, this.app.owner);
  }

  startForegroundService(intent: Intent): ComponentName | null {
    this.check('startService', intent);
    return this.app.system.services.start(intent, this.app.owner, true);
  }

  stopService(intent: Intent): boolean {
    this.check('stopService', intent);
    return this.app.system.services.stop(intent, this.app.owner);
  }

  bindService(intent: Intent, listener: ServiceConnection | null, flags: number): boolean {
    return this.bindIsolatedService(intent, flags, null, null, listener);
  }

  bindIsolatedService(
    intent: Intent,
    flags: number,
    instance: string | null,
    executor: Executor | null,
    listener: ServiceConnection | null,
  ): boolean {
    if (listener === null) throw new IllegalArgumentException('connection is null');
    this.check('bindService', intent);
    if (!(flags & Bind.AUTO_CREATE) && !everyBindingLendsImportance()) flags |= Bind.WAIVE_PRIORITY;
    const { app, context } = this;
    const client = { app, context, listener, executor };
    return app.system.services.bindings.bind(client, intent, flags, instance);
  }

  unbindService(listener: ServiceConnection | null): void {
    if (listener === null) throw new IllegalArgumentException('connection is null');
    this.app.system.services.bindings.unbind(this.context, listener);
  }

  grantUriPermission(packageName: string, uri: Uri, modes: number): void {
    this.refuseIsolated('grantUriPermission');
    const { packages, uriGrants } = this.app.system;
    const holder = packages.find(packageName);
    if (holder) uriGrants.grant(uri, modes, this.app.owner, holder);
  }

  revokeUriPermissionOf(packageName: string | null, uri: Uri, modes: number): void {
    this.refuseIsolated('revokeUriPermission');
    this.app.system.uriGrants.revoke(uri, modes, this.app.owner, packageName);
  }

  checkUriPermission(uri: Uri, _pid: number, uid: number, modes: number): number {
    return this.app.system.uriGrants.holds(uid, uri, modes)
      ? PackageManager.PERMISSION_GRANTED
      : PackageManager.PERMISSION_DENIED;
  }

  private check(method: string, intent: Intent | null): void {
    if (intent === null) throw new NullPointerException(`${method} was given a null Intent`);
    if (
      !intent.getComponent() &&
      intent.getPackage() === null &&
      serviceIntentsMustBeExplicit.noted()
    )
      throw new IllegalArgumentException(`Service Intent must be explicit: ${intent}`);
    this.refuseIsolated(method);
  }

  private refuseIsolated(method: string): void {
    if (this.app.isolated)
      throw new SecurityException(`Isolated process not allowed to call ${method}`);
  }
}
