import type { InstalledPackage } from './InstalledPackage';

/** An app holds each permission that its manifest asks for, as before level 23 it would. */
export function holdsPermission(owner: InstalledPackage, permission: string): boolean {
  return owner.requests(permission);
}
