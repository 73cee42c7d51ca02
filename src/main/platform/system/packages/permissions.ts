/** Whether an app holds a permission. */
import { exactAlarmsStartDenied } from '@rules/alarms';
import {
  appsAskToNotify,
  backgroundLocationMustBeAsked,
  callLogHasOwnPermissions,
  nearbyDevicesMustBeAsked,
  permissionsAreAskedAtRunTime,
  storageAndPhoneStateMustBeAsked,
} from '@rules/permissions';
import { apiLevel } from '@vm';
import { definitionOf, permissionNamed } from '../permissions/definitions';
import type { InstalledPackage } from './InstalledPackage';

export const POST_NOTIFICATIONS = permissionNamed('POST_NOTIFICATIONS');
export const SCHEDULE_EXACT_ALARM = permissionNamed('SCHEDULE_EXACT_ALARM');
const BACKGROUND_LOCATION = permissionNamed('ACCESS_BACKGROUND_LOCATION');

interface Implication {
  /** Any one of these brings it. Every app has it where there are none. */
  from: string[];
  /** Whether an app with this target has to ask for it instead. */
  ended?(targetSdk: number): boolean;
}

const FROM_BLUETOOTH = { from: ['BLUETOOTH', 'BLUETOOTH_ADMIN'], ended: nearbyDevicesMustBeAsked };

/** What an app is taken to ask for, mostly because it was built before the permission existed. */
const IMPLIED = new Map(
  Object.entries<Implication>({
    WRITE_EXTERNAL_STORAGE: { from: [], ended: storageAndPhoneStateMustBeAsked },
    READ_PHONE_STATE: { from: [], ended: storageAndPhoneStateMustBeAsked },
    READ_EXTERNAL_STORAGE: { from: ['WRITE_EXTERNAL_STORAGE'] },
    READ_CALL_LOG: { from: ['READ_CONTACTS'], ended: callLogHasOwnPermissions },
    WRITE_CALL_LOG: { from: ['WRITE_CONTACTS'], ended: callLogHasOwnPermissions },
    ACCESS_BACKGROUND_LOCATION: {
      from: ['ACCESS_FINE_LOCATION', 'ACCESS_COARSE_LOCATION'],
      ended: backgroundLocationMustBeAsked,
    },
    BLUETOOTH_SCAN: FROM_BLUETOOTH,
    BLUETOOTH_CONNECT: FROM_BLUETOOTH,
    BLUETOOTH_ADVERTISE: FROM_BLUETOOTH,
    POST_NOTIFICATIONS: { from: [], ended: appsAskToNotify },
  }).map(([name, implication]) => [permissionNamed(name), implication]),
);

/** Android's own, which any app could have until the user came to grant them in the settings. */
const ONCE_OPEN = ['SYSTEM_ALERT_WINDOW', 'WRITE_SETTINGS'].map(permissionNamed);

function isListed({ manifest }: InstalledPackage, permission: string): boolean {
  return manifest.usesPermissions.some(
    ({ name, minSdk, maxSdk }) =>
      name === permission && apiLevel() >= minSdk && apiLevel() <= (maxSdk ?? Infinity),
  );
}

/** The permissions that bring this one to the app, or null if none does. */
function sourcesOf(owner: InstalledPackage, permission: string): string[] | null {
  const implied = IMPLIED.get(permission);
  if (!implied || implied.ended?.(owner.manifest.targetSdk)) return null;
  const sources = implied.from.map(permissionNamed).filter((each) => asksFor(owner, each));
  return implied.from.length === 0 || sources.length > 0 ? sources : null;
}

export function asksFor(owner: InstalledPackage, permission: string): boolean {
  return isListed(owner, permission) || sourcesOf(owner, permission) !== null;
}

/** Every permission that the app asks for, outright or by implication. */
export function askedPermissions(owner: InstalledPackage): string[] {
  const names = [...owner.manifest.usesPermissions.map(({ name }) => name), ...IMPLIED.keys()];
  return [...new Set(names)].filter((name) => asksFor(owner, name));
}

/** Whether it is for the user to grant and revoke, for this app on this device. */
export function isUsersChoice(owner: InstalledPackage, permission: string): boolean {
  const definition = definitionOf(permission);
  if (!definition || !asksFor(owner, permission)) return false;
  if (permission === POST_NOTIFICATIONS || permission === SCHEDULE_EXACT_ALARM) return true;
  return (
    (definition.protection === 'dangerous' || ONCE_OPEN.includes(permission)) &&
    permissionsAreAskedAtRunTime(owner.manifest.targetSdk)
  );
}

export function holdsPermission(owner: InstalledPackage, permission: string): boolean {
  const definition = definitionOf(permission);
  if (!definition || !asksFor(owner, permission)) return false;
  const { targetSdk, sharedUserId } = owner.manifest;
  if (isUsersChoice(owner, permission)) {
    const answer = owner.settings.permissions?.[permission];
    if (answer) return answer === 'granted' || answer === 'once';
    if (permission === SCHEDULE_EXACT_ALARM) return !exactAlarmsStartDenied(targetSdk);
    const inherits =
      permission === BACKGROUND_LOCATION ||
      IMPLIED.get(permission) === FROM_BLUETOOTH ||
      !isListed(owner, permission);
    const sources = inherits ? sourcesOf(owner, permission) : null;
    return sources?.some((source) => holdsPermission(owner, source)) ?? false;
  }
  if (definition.protection !== 'signature' || ONCE_OPEN.includes(permission)) return true;
  // The lab reads no certificates. Apps that share a user are known to share one.
  const { definer } = definition;
  return (
    definer?.name === owner.name ||
    (sharedUserId !== null && definer?.manifest.sharedUserId === sharedUserId)
  );
}
