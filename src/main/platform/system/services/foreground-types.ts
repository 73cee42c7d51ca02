/** The types of foreground service, and the permissions that each needs. */
import {
  InvalidForegroundServiceTypeException,
  MissingForegroundServiceTypeException,
} from '@android/app/service-exceptions';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import { foregroundServicesNeedType } from '@rules/services';
import { holdsPermission } from '../packages/permissions';
import type { ServiceRecord } from './ServiceRecord';

export const TYPE_MANIFEST = -1;
export const TYPE_SHORT_SERVICE = 0x800;

/** Each needs FOREGROUND_SERVICE_ and its own name, and one of the permissions listed. */
const TYPES: [bit: number, name: string, anyOf?: string][] = [
  [0x1, 'dataSync'],
  [0x2, 'mediaPlayback'],
  [0x4, 'phoneCall', 'MANAGE_OWN_CALLS'],
  [0x8, 'location', 'ACCESS_COARSE_LOCATION ACCESS_FINE_LOCATION'],
  [
    0x10,
    'connectedDevice',
    'BLUETOOTH_ADVERTISE BLUETOOTH_CONNECT BLUETOOTH_SCAN CHANGE_NETWORK_STATE CHANGE_WIFI_STATE CHANGE_WIFI_MULTICAST_STATE NFC TRANSMIT_IR UWB_RANGING',
  ],
  [0x20, 'mediaProjection'],
  [0x40, 'camera', 'CAMERA'],
  [0x80, 'microphone', 'RECORD_AUDIO'],
  [0x100, 'health', 'ACTIVITY_RECOGNITION BODY_SENSORS HIGH_SAMPLING_RATE_SENSORS'],
  [0x200, 'remoteMessaging'],
  [0x400, 'systemExempted'],
  [0x2000, 'mediaProcessing'],
  [0x40000000, 'specialUse'],
];

const hex = (bits: number) => `0x${(bits >>> 0).toString(16).padStart(8, '0')}`;
const inFull = (name: string) => `android.permission.${name}`;

/** The type that a call of `startForeground` comes to. It throws where the app may not have it. */
export function checkedType({ owner, declared }: ServiceRecord, asked: number): number {
  const allowed = declared.foregroundServiceType;
  const type = asked === TYPE_MANIFEST ? allowed : asked;
  if (type & ~allowed) {
    throw new IllegalArgumentException(
      `foregroundServiceType ${hex(type)} is not a subset of foregroundServiceType attribute ${hex(allowed)} in service element of manifest file`,
    );
  }
  const { targetSdk } = owner.manifest;
  if (!foregroundServicesNeedType.noted(targetSdk)) return type;
  const caller = `callerApp=${owner.name} targetSDK=${targetSdk}`;
  if (type === 0) {
    throw asked === TYPE_MANIFEST
      ? new MissingForegroundServiceTypeException(`Starting FGS without a type ${caller}`)
      : new InvalidForegroundServiceTypeException(
          `Starting FGS with type none ${caller} has been prohibited`,
        );
  }
  for (const [bit, name, anyOf] of TYPES) {
    if (!(type & bit)) continue;
    const own = inFull(`FOREGROUND_SERVICE_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`);
    const others = anyOf?.split(' ').map(inFull);
    const holds = (permission: string) => holdsPermission(owner, permission);
    if (holds(own) && (others?.some(holds) ?? true)) continue;
    const more = others ? ` any of the permissions [${others.join(', ')}]` : '';
    throw new SecurityException(
      `Starting FGS with type ${name} ${caller} requires permissions: all of the permissions [${own}]${more}`,
    );
  }
  return type;
}
