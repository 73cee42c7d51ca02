/** The permissions that exist on the device: Android's at its level, and those of its apps. */
import { NameNotFoundException } from '@android/content/exceptions';
import { PermissionInfo } from '@android/content/pm/PermissionInfo';
import { apiLevel } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import installPermissions from './install-permissions.json';

export type Protection = 'normal' | 'dangerous' | 'signature';

export interface Definition {
  protection: Protection;
  /** Dangerous permissions are asked for by group. An app's own is a group by itself. */
  group: string | null;
  /** Null for Android's. */
  definer: InstalledPackage | null;
}

const PROTECTIONS: Protection[] = ['normal', 'dangerous', 'signature'];

export const permissionNamed = (short: string) =>
  short.includes('.') ? short : `android.permission.${short}`;

/** For each group, how the dialog asks for it, and its permissions with the levels that added them. */
export const GROUPS: Record<string, { request: string; members: Record<string, number> }> = {
  ACTIVITY_RECOGNITION: {
    request: 'access your physical activity',
    members: { ACTIVITY_RECOGNITION: 29 },
  },
  CALENDAR: { request: 'access your calendar', members: { READ_CALENDAR: 1, WRITE_CALENDAR: 1 } },
  CALL_LOG: {
    request: 'access your phone call logs',
    members: { READ_CALL_LOG: 16, WRITE_CALL_LOG: 16, PROCESS_OUTGOING_CALLS: 1 },
  },
  CAMERA: { request: 'take pictures and record video', members: { CAMERA: 1 } },
  CONTACTS: {
    request: 'access your contacts',
    members: { READ_CONTACTS: 1, WRITE_CONTACTS: 1, GET_ACCOUNTS: 1 },
  },
  LOCATION: {
    request: "access this device's location",
    members: { ACCESS_FINE_LOCATION: 1, ACCESS_COARSE_LOCATION: 1 },
  },
  BACKGROUND_LOCATION: {
    request: "access this device's location all the time",
    members: { ACCESS_BACKGROUND_LOCATION: 29 },
  },
  MICROPHONE: { request: 'record audio', members: { RECORD_AUDIO: 1 } },
  NEARBY_DEVICES: {
    request: 'find and connect to nearby devices',
    members: {
      BLUETOOTH_SCAN: 31,
      BLUETOOTH_CONNECT: 31,
      BLUETOOTH_ADVERTISE: 31,
      UWB_RANGING: 31,
      NEARBY_WIFI_DEVICES: 33,
    },
  },
  NOTIFICATIONS: { request: 'send you notifications', members: { POST_NOTIFICATIONS: 33 } },
  PHONE: {
    request: 'make and manage phone calls',
    members: {
      READ_PHONE_STATE: 1,
      READ_PHONE_NUMBERS: 26,
      CALL_PHONE: 1,
      ANSWER_PHONE_CALLS: 26,
      ACCEPT_HANDOVER: 28,
      USE_SIP: 9,
      'com.android.voicemail.permission.ADD_VOICEMAIL': 14,
    },
  },
  READ_MEDIA_AURAL: { request: 'access music and audio', members: { READ_MEDIA_AUDIO: 33 } },
  READ_MEDIA_VISUAL: {
    request: 'access photos and videos',
    members: { READ_MEDIA_IMAGES: 33, READ_MEDIA_VIDEO: 33, READ_MEDIA_VISUAL_USER_SELECTED: 34 },
  },
  SENSORS: {
    request: 'access sensor data about your vital signs',
    members: { BODY_SENSORS: 20, BODY_SENSORS_BACKGROUND: 33 },
  },
  SMS: {
    request: 'send and view SMS messages',
    members: { SEND_SMS: 1, RECEIVE_SMS: 1, READ_SMS: 1, RECEIVE_WAP_PUSH: 1, RECEIVE_MMS: 1 },
  },
  STORAGE: {
    request: 'access photos, media and files on your device',
    members: { READ_EXTERNAL_STORAGE: 16, WRITE_EXTERNAL_STORAGE: 4, ACCESS_MEDIA_LOCATION: 29 },
  },
};

let platform: Map<string, Definition> | null = null;

function platformDefinitions(): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const add = (members: Record<string, number>, protection: Protection, group: string | null) => {
    for (const [name, since] of Object.entries(members)) {
      if (apiLevel() >= since)
        definitions.set(permissionNamed(name), { protection, group, definer: null });
    }
  };
  add(installPermissions.normal, 'normal', null);
  add(installPermissions.signature, 'signature', null);
  for (const [group, { members }] of Object.entries(GROUPS)) add(members, 'dangerous', group);
  return definitions;
}

/** The system puts its own look-up here at boot. */
export const definers = { all: (): InstalledPackage[] => [] };

export function definitionOf(permission: string): Definition | null {
  const own = (platform ??= platformDefinitions()).get(permission);
  if (own) return own;
  for (const definer of definers.all()) {
    const declared = definer.manifest.permissions.find(({ name }) => name === permission);
    if (!declared) continue;
    const protection = PROTECTIONS[Math.min(declared.protectionLevel & 0xf, 2)];
    return { protection, group: protection === 'dangerous' ? permission : null, definer };
  }
  return null;
}

export function permissionInfoOf(name: string): PermissionInfo {
  const definition = definitionOf(name);
  if (!definition) throw new NameNotFoundException(name);
  const { protection, group, definer } = definition;
  const info = new PermissionInfo();
  info.name = name;
  info.packageName = definer?.name ?? 'android';
  info.protectionLevel = PROTECTIONS.indexOf(protection);
  info.group = group === null || definer ? null : `android.permission-group.${group}`;
  return info;
}
