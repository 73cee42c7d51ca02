import { api, javaPart } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import type { Executor } from '@java/util/concurrent/interfaces';
import type { Uri } from '../net/Uri';
import { callingIdentity } from '../os/binder/identity';
import { Process } from '../os/Process';
import type { ComponentName } from './ComponentName';
import type { Intent } from './Intent';
import type { ServiceConnection } from './ServiceConnection';
import { ContextBroadcasts } from './ContextBroadcasts';

const DENIED = -1;

export type ServiceCalls = Pick<
  ServiceContext,
  | 'startService'
  | 'startForegroundService'
  | 'stopService'
  | 'bindService'
  | 'bindIsolatedService'
  | 'unbindService'
  | 'grantUriPermission'
  | 'revokeUriPermissionOf'
  | 'checkUriPermission'
>;

function enforce(result: number, uid: number, uri: Uri, message: string | null): void {
  if (result !== DENIED) return;
  const prefix = message === null ? '' : `${message}: `;
  throw new SecurityException(`${prefix}User ${uid} does not have permission on ${uri}.`);
}

/** The part of `Context` that reaches services, and grants access to URIs. */
@javaPart('android.content.Context')
export abstract class ServiceContext extends ContextBroadcasts {
  /** A wrapper's base, or the system behind the context at the bottom. */
  protected abstract serviceCalls(): ServiceCalls;

  @api('(Landroid/content/Intent;)Landroid/content/ComponentName;') startService(
    intent: Intent,
  ): ComponentName | null {
    return this.serviceCalls().startService(intent);
  }

  @api('(Landroid/content/Intent;)Landroid/content/ComponentName;', { since: 26 })
  startForegroundService(intent: Intent): ComponentName | null {
    return this.serviceCalls().startForegroundService(intent);
  }

  @api('(Landroid/content/Intent;)Z') stopService(intent: Intent): boolean {
    return this.serviceCalls().stopService(intent);
  }

  @api('(Landroid/content/Intent;Landroid/content/ServiceConnection;I)Z') bindService(
    intent: Intent,
    connection: ServiceConnection | null,
    flags: number,
  ): boolean {
    return this.serviceCalls().bindService(intent, connection, flags);
  }

  @api(
    'bindService(Landroid/content/Intent;ILjava/util/concurrent/Executor;Landroid/content/ServiceConnection;)Z',
    { since: 29 },
  )
  bindServiceOn(
    intent: Intent,
    flags: number,
    executor: Executor,
    connection: ServiceConnection | null,
  ): boolean {
    return this.serviceCalls().bindIsolatedService(intent, flags, null, executor, connection);
  }

  @api(
    '(Landroid/content/Intent;ILjava/lang/String;Ljava/util/concurrent/Executor;Landroid/content/ServiceConnection;)Z',
    { since: 29 },
  )
  bindIsolatedService(
    intent: Intent,
    flags: number,
    instance: string | null,
    executor: Executor,
    connection: ServiceConnection | null,
  ): boolean {
    return this.serviceCalls().bindIsolatedService(intent, flags, instance, executor, connection);
  }

  @api('(Landroid/content/ServiceConnection;)V') unbindService(
    connection: ServiceConnection | null,
  ): void {
    this.serviceCalls().unbindService(connection);
  }

  @api('(Ljava/lang/String;Landroid/net/Uri;I)V') grantUriPermission(
    packageName: string,
    uri: Uri,
    modes: number,
  ): void {
    this.serviceCalls().grantUriPermission(packageName, uri, modes);
  }

  @api('(Landroid/net/Uri;I)V') revokeUriPermission(uri: Uri, modes: number): void {
    this.serviceCalls().revokeUriPermissionOf(null, uri, modes);
  }

  @api('revokeUriPermission(Ljava/lang/String;Landroid/net/Uri;I)V', { since: 26 })
  revokeUriPermissionOf(packageName: string | null, uri: Uri, modes: number): void {
    this.serviceCalls().revokeUriPermissionOf(packageName, uri, modes);
  }

  @api('(Landroid/net/Uri;III)I') checkUriPermission(
    uri: Uri,
    pid: number,
    uid: number,
    modes: number,
  ): number {
    return this.serviceCalls().checkUriPermission(uri, pid, uid, modes);
  }

  @api('(Landroid/net/Uri;I)I') checkCallingUriPermission(uri: Uri, modes: number): number {
    if (callingIdentity().pid === Process.myPid()) return DENIED;
    return this.checkCallingOrSelfUriPermission(uri, modes);
  }

  @api('(Landroid/net/Uri;I)I') checkCallingOrSelfUriPermission(uri: Uri, modes: number): number {
    const { pid, uid } = callingIdentity();
    return this.checkUriPermission(uri, pid, uid, modes);
  }

  @api('(Landroid/net/Uri;IIILjava/lang/String;)V')
  enforceUriPermission(uri: Uri, pid: number, uid: number, modes: number, message: string): void {
    enforce(this.checkUriPermission(uri, pid, uid, modes), uid, uri, message);
  }

  @api('(Landroid/net/Uri;ILjava/lang/String;)V') enforceCallingUriPermission(
    uri: Uri,
    modes: number,
    message: string | null,
  ): void {
    enforce(this.checkCallingUriPermission(uri, modes), callingIdentity().uid, uri, message);
  }

  @api('(Landroid/net/Uri;ILjava/lang/String;)V') enforceCallingOrSelfUriPermission(
    uri: Uri,
    modes: number,
    message: string | null,
  ): void {
    enforce(this.checkCallingOrSelfUriPermission(uri, modes), callingIdentity().uid, uri, message);
  }
}
