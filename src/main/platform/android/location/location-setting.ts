/** The switch for location as a whole, which Bluetooth scans depend on. */
import { sendSystemBroadcast } from '../content/broadcast-service';
import { Intent } from '../content/Intent';
import { secureSettings } from '../provider/SettingsTable';
import { SecurityException } from '@java/lang/exceptions';
import { callerHolds } from '../content/permission-checks';
import { isRestricted } from '../os/user-records';

const HIGH_ACCURACY = 3;

export function isLocationOn(): boolean {
  return secureSettings.number('location_mode') !== 0;
}

export function turnLocation(on: boolean): void {
  if (on === isLocationOn() || (on && isRestricted('no_share_location'))) return;
  secureSettings.put('location_mode', on ? HIGH_ACCURACY : 0);
  secureSettings.put('location_providers_allowed', on ? 'gps,network' : '');
  sendSystemBroadcast(new Intent('android.location.PROVIDERS_CHANGED'));
  sendSystemBroadcast(
    new Intent('android.location.MODE_CHANGED').putBooleanExtra(
      'android.location.extra.LOCATION_ENABLED',
      on,
    ),
  );
}

const needsFine = (provider: string) => provider === 'gps' || provider === 'passive';

export function mayUseProvider(provider: string): boolean {
  if (callerHolds('android.permission.ACCESS_FINE_LOCATION')) return true;
  return !needsFine(provider) && callerHolds('android.permission.ACCESS_COARSE_LOCATION');
}

export function enforceLocationPermission(provider = 'network'): void {
  if (mayUseProvider(provider)) return;
  const wanted = `${needsFine(provider) ? '' : 'ACCESS_COARSE_LOCATION or '}ACCESS_FINE_LOCATION`;
  throw new SecurityException(`"${provider}" location provider requires ${wanted} permission.`);
}
