import { api, java, javaDefaults, javaInterface, JavaObject } from '@vm';
import type { Bundle } from '../os/Bundle';
import type { Location } from './Location';

export interface LocationListener {
  onLocationChanged(location: Location): void;
  onStatusChanged(provider: string, status: number, extras: Bundle | null): void;
  onProviderEnabled(provider: string): void;
  onProviderDisabled(provider: string): void;
}

export const LocationListener = javaInterface<LocationListener>(
  'android.location.LocationListener',
  {
    methods: {
      onLocationChanged: '(Landroid/location/Location;)V',
      onStatusChanged: '(Ljava/lang/String;ILandroid/os/Bundle;)V',
      onProviderEnabled: '(Ljava/lang/String;)V',
      onProviderDisabled: '(Ljava/lang/String;)V',
    },
  },
);

/** Apps built against level 30 or later may leave these out. */
@javaDefaults(LocationListener)
export class LocationListenerDefaults {
  @api('(Ljava/lang/String;)V') onProviderEnabled(): void {}
  @api('(Ljava/lang/String;)V') onProviderDisabled(): void {}
}

export const GpsStatusListener = javaInterface<{ onGpsStatusChanged(event: number): void }>(
  'android.location.GpsStatus$Listener',
  { since: 3, methods: { onGpsStatusChanged: '(I)V' } },
);

/** No satellite is ever heard, so it is never called. */
@java('android.location.GnssStatus$Callback', { since: 24, newable: true })
export class GnssStatusCallback extends JavaObject {}
