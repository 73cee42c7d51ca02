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
import type { RuleTest } from '@rules/rule';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { callerHolds, permissionService } from '../../content/permission-checks';
import { isLocationOn } from '../../location/location-setting';
import { writeLog } from '../../util/logcat';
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

export interface Refusal {
  rule: RuleTest;
  /** What Android logs. */
  message: string;
}

const NO_LOCATION: Refusal = {
  rule: scanNeedsLocation,
  message: 'Need ACCESS_COARSE_LOCATION or ACCESS_FINE_LOCATION permission to get scan results',
};
const NO_FINE_LOCATION: Refusal = {
  rule: scanNeedsFineLocation,
  message: 'Need ACCESS_FINE_LOCATION permission to get scan results',
};
const LOCATION_OFF: Refusal = { rule: scanNeedsLocationOn, message: 'Location is off.' };

/** Why the app may not know what is nearby. Null if it may. */
export function locationRefusal({
  uid,
  targetSdk,
  disavowsLocation,
}: BluetoothUser): Refusal | null {
  if (!scanNeedsLocation() || (disavowsLocation && scanMayDisavowLocation())) return null;
  const holds = (kind: string) =>
    permissionService().uidHolds(uid, named(`ACCESS_${kind}_LOCATION`));
  if (!holds('FINE') && scanNeedsFineLocation(targetSdk)) return NO_FINE_LOCATION;
  if (!holds('FINE') && !holds('COARSE')) return NO_LOCATION;
  return !isLocationOn() && scanNeedsLocationOn(targetSdk) ? LOCATION_OFF : null;
}

export function logRefusal({ rule, message }: Refusal, { targetSdk }: BluetoothUser): void {
  writeLog('E', 'BluetoothUtils', `Permission denial: ${message}`);
  rule.noted(targetSdk);
}
