import { api, javaPart } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { Binder } from '../os/Binder';
import { Process } from '../os/Process';
import { ContextDatabases } from './ContextDatabases';

const GRANTED = 0;
const DENIED = -1;

function enforce(outcome: number, message: string | null, reason: string): void {
  if (outcome !== GRANTED)
    throw new SecurityException(message === null ? reason : `${message}: ${reason}`);
}

/** The part of `Context` with which an app guards what it offers to others. */
@javaPart('android.content.Context')
export abstract class ContextPermissions extends ContextDatabases {
  abstract checkPermission(permission: string, pid: number, uid: number): number;

  /** Outside a call from another process there is no caller, which counts as a refusal. */
  @api('(Ljava/lang/String;)I') checkCallingPermission(permission: string): number {
    const pid = Binder.getCallingPid();
    return pid === Process.myPid()
      ? DENIED
      : this.checkPermission(permission, pid, Binder.getCallingUid());
  }

  @api('(Ljava/lang/String;IILjava/lang/String;)V') enforcePermission(
    permission: string,
    pid: number,
    uid: number,
    message: string | null,
  ): void {
    const reason = `uid ${uid} does not have ${permission}.`;
    enforce(this.checkPermission(permission, pid, uid), message, reason);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') enforceCallingPermission(
    permission: string,
    message: string | null,
  ): void {
    const reason = `uid ${Binder.getCallingUid()} does not have ${permission}.`;
    enforce(this.checkCallingPermission(permission), message, reason);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') enforceCallingOrSelfPermission(
    permission: string,
    message: string | null,
  ): void {
    const uid = Binder.getCallingUid();
    const reason = `Neither user ${uid} nor current process has ${permission}.`;
    enforce(this.checkPermission(permission, Binder.getCallingPid(), uid), message, reason);
  }
}
