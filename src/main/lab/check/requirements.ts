/** The permissions and features that an app asks for, by name or by implication. */
import type { Manifest } from '@apk/manifest';
import type { FeatureUse } from '@shared/check-report';

const PERMISSION = 'android.permission.';

/** Permissions that were split from others, or came after the app's target. Order matters. */
const ADDED_PERMISSIONS = [
  { name: 'WRITE_EXTERNAL_STORAGE', belowTarget: 4 },
  { name: 'READ_PHONE_STATE', belowTarget: 4 },
  { name: 'READ_EXTERNAL_STORAGE', holding: 'WRITE_EXTERNAL_STORAGE' },
  { name: 'READ_CALL_LOG', holding: 'READ_CONTACTS', belowTarget: 16 },
  { name: 'WRITE_CALL_LOG', holding: 'WRITE_CONTACTS', belowTarget: 16 },
];

const IMPLIED_HARDWARE = [
  { feature: 'bluetooth', by: 'BLUETOOTH BLUETOOTH_ADMIN', fromTarget: 5 },
  { feature: 'camera', by: 'CAMERA' },
  {
    feature: 'location',
    by: `ACCESS_COARSE_LOCATION ACCESS_FINE_LOCATION ACCESS_LOCATION_EXTRA_COMMANDS
      ACCESS_MOCK_LOCATION INSTALL_LOCATION_PROVIDER`,
  },
  { feature: 'location.gps', by: 'ACCESS_FINE_LOCATION', belowTarget: 21 },
  { feature: 'location.network', by: 'ACCESS_COARSE_LOCATION', belowTarget: 21 },
  { feature: 'microphone', by: 'RECORD_AUDIO' },
  {
    feature: 'telephony',
    by: `CALL_PHONE CALL_PRIVILEGED MODIFY_PHONE_STATE PROCESS_OUTGOING_CALLS READ_SMS RECEIVE_MMS
      RECEIVE_SMS RECEIVE_WAP_PUSH SEND_SMS WRITE_APN_SETTINGS WRITE_SMS`,
  },
  { feature: 'wifi', by: 'ACCESS_WIFI_STATE CHANGE_WIFI_MULTICAST_STATE CHANGE_WIFI_STATE' },
];

/** `ActivityInfo.SCREEN_ORIENTATION_*`: plain, sensor and reverse. */
const ORIENTATIONS = { landscape: [0, 6, 8], portrait: [1, 7, 9] };

export function permissionsOf({ usesPermissions, targetSdk }: Manifest): string[] {
  const names = new Set(usesPermissions.map(({ name }) => name));
  for (const { name, holding, belowTarget = Infinity } of ADDED_PERMISSIONS) {
    if (targetSdk < belowTarget && (!holding || names.has(PERMISSION + holding)))
      names.add(PERMISSION + name);
  }
  return [...names];
}

export function featuresOf(manifest: Manifest): FeatureUse[] {
  const { targetSdk, usesPermissions, activities } = manifest;
  const uses = new Map<string, FeatureUse>();
  for (const { name, required } of manifest.features)
    uses.set(name, { name, required: required || !!uses.get(name)?.required, impliedBy: null });
  const imply = (feature: string, impliedBy: string) => {
    const name = `android.hardware.${feature}`;
    if (!uses.has(name)) uses.set(name, { name, required: true, impliedBy });
  };

  for (const { feature, by, fromTarget = 1, belowTarget = Infinity } of IMPLIED_HARDWARE) {
    const causes = by.split(/\s+/).map((name) => PERMISSION + name);
    const cause = usesPermissions.find(({ name }) => causes.includes(name));
    if (cause && targetSdk >= fromTarget && targetSdk < belowTarget)
      imply(feature, `the permission ${cause.name}`);
  }
  for (const [name, values] of Object.entries(ORIENTATIONS)) {
    const cause = activities.find(({ screenOrientation }) => values.includes(screenOrientation));
    if (cause) imply(`screen.${name}`, `the orientation of ${cause.name}`);
  }
  if (!uses.has('android.hardware.touchscreen'))
    imply('faketouch', 'not declaring android.hardware.touchscreen optional');
  return [...uses.values()];
}
