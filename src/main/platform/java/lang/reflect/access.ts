/** Who is using reflection, and what that class may reach. */
import { currentProcess, currentThread, type JavaClass } from '@vm';
import { Access } from '@vm/classes/access';
import type { JavaField, JavaMethod } from '@vm/classes/members';
import { threadLocations } from '@vm/stack-traces';

/** The class whose code is using reflection now, or null if it is the platform. */
export function callerClass(): JavaClass | null {
  const caller = threadLocations(currentThread()).find(({ line }) => line !== -2);
  return caller ? currentProcess().loader.findClass(caller.className) : null;
}

export function mayAccess(caller: JavaClass, { owner, flags }: JavaField | JavaMethod): boolean {
  if (flags & Access.PRIVATE) return caller === owner;
  return (
    caller.packageName === owner.packageName ||
    ((flags & Access.PROTECTED) !== 0 && caller.isSubtypeOf(owner))
  );
}
