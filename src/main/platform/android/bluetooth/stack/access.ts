/** Which apps may use Bluetooth, and hear what it finds. */
import { SecurityException } from '@java/lang/exceptions';
import {
  nearbyDevicesPermissions,
  scanMayDisavowLocation,
  scanNeedsFineLocation,
  scanNeedsLocation,
  scanNeedsLocationOn,
  stateNeedsNoPermission,
} from '@rules/bluetooth';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { callerHolds, permissionService } from '../../content/permission-checks';
import { isLocationOn } from '../../location/location-setting';
import { bluetoothHost, type BluetoothUser } from './host';

export type Use = 'CONNECT' | 'SCAN' | 'ADVERTISE';

const named = (permission: string) => `android.permission.${permission}`;

/** Where they exist, an older app is given the newer permissions along with its own. */
const deviceHasNewPermissions = () => nearbyDevicesPermissions(HIGHEST_LEVEL);

export function permissionFor(use: Use): string {
  return named(deviceHasNewPermissions() ? `BLUETOOTH_${use}` : 'BLUETOOTH');
}

function enforceOlder(permission: string): void {
  if (callerHolds(named(permission))) return;
  const { uid } = bluetoothHost().caller();
  throw new SecurityException(
    `Need ${permission} permission: Neither user ${uid} nor current process has ${named(permission)}.`,
  );
}

/** Throws what Android throws to an app that may not do `operation`. */
export function enforceUse(use: Use, operation: string): void {
  if (!deviceHasNewPermissions()) return enforceOlder('BLUETOOTH');
  if (callerHolds(permissionFor(use))) return;
  nearbyDevicesPermissions.noted();
  const { uid, packageName } = bluetoothHost().caller();
  throw new SecurityException(
    `Need ${permissionFor(use)} permission for AttributionSource { uid = ${uid}, packageName = ${packageName} }: ${operation}`,
  );
}

/** The same, for what once needed `BLUETOOTH_ADMIN` as well. */
export function enforceAdministration(use: Use, operation: string): void {
  enforceUse(use, operation);
  if (!deviceHasNewPermissions()) enforceOlder('BLUETOOTH_ADMIN');
}

export function enforceStateReading(): void {
  if (!stateNeedsNoPermission()) enforceOlder('BLUETOOTH');
}

/** Why the app may not know what is nearby, as Android logs it. Null if it may. */
export function locationRefusal(
  { uid, targetSdk, disavowsLocation }: BluetoothUser,
  quietly = false,
): string | null {
  if (!scanNeedsLocation() || (disavowsLocation && scanMayDisavowLocation())) return null;
  const holds = (kind: string) =>
    permissionService().uidHolds(uid, named(`ACCESS_${kind}_LOCATION`));
  const applies = (rule: typeof scanNeedsLocation) =>
    quietly ? rule(targetSdk) : rule.noted(targetSdk);
  if (!holds('FINE')) {
    if (!holds('COARSE') && applies(scanNeedsLocation) && !scanNeedsFineLocation(targetSdk))
      return 'Permission denial: Need ACCESS_COARSE_LOCATION or ACCESS_FINE_LOCATION permission to get scan results';
    if (applies(scanNeedsFineLocation))
      return 'Permission denial: Need ACCESS_FINE_LOCATION permission to get scan results';
  }
  return !isLocationOn() && applies(scanNeedsLocationOn)
    ? 'Permission denial: Location is off.'
    : null;
}
