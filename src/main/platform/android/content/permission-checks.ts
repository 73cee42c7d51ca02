/** How platform code asks whether the running app holds a permission. */
import { SecurityException } from '@java/lang/exceptions';
import { Process } from '../os/Process';
import { serviceSlot } from './service-slot';

export interface PermissionService {
  uidHolds(uid: number, permission: string): boolean;
}

export const permissionService = serviceSlot<PermissionService>('permission');

export function callerHolds(permission: string): boolean {
  return permissionService().uidHolds(Process.myUid(), permission);
}

export function enforcePermission(permission: string, message?: string): void {
  if (callerHolds(permission)) return;
  throw new SecurityException(
    message ?? `Neither user ${Process.myUid()} nor current process has ${permission}.`,
  );
}
