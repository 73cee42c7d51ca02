import { api, currentProcess, java, JavaObject, type VmProcess } from '@vm';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { Executor } from '@java/util/concurrent/interfaces';
import type { Consumer } from '@java/util/function/interfaces';
import type { List } from '@java/util/List';
import { deliveryOn, type Delivery } from '../content/listeners';
import { registerSystemService } from '../content/system-services';
import type { CancellationSignal } from '../os/CancellationSignal';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import { secureSettings } from '../provider/SettingsTable';
import type { Criteria } from './Criteria';
import type { Location } from './Location';
import { enforceLocationPermission, isLocationOn, mayUseProvider } from './location-setting';
import type { LocationListener } from './LocationListener';

const PROVIDERS = ['passive', 'gps', 'network'];
const ACCURACY_COARSE = 2;
const FIX_TIMEOUT = 30_000;

interface Request {
  listener: LocationListener;
  provider: string;
  process: VmProcess;
  deliver: Delivery;
}

let requests: Request[] = [];

function report({ listener, provider, deliver }: Request): void {
  if (isLocationOn()) deliver(() => listener.onProviderEnabled(provider));
  else deliver(() => listener.onProviderDisabled(provider));
}

function settingChanged(name: string): void {
  requests = requests.filter(({ process }) => process.alive);
  if (name === 'location_mode') requests.forEach(report);
}

function checkProvider(provider: string | null): asserts provider is string {
  checkArgument(provider !== null, 'invalid provider: null');
  enforceLocationPermission(provider ?? '');
}

/** A device is indoors and never gets a fix. Listeners hear only of location being switched. */
@java('android.location.LocationManager')
export class LocationManager extends JavaObject {
  @api('()Z', { since: 28 }) isLocationEnabled(): boolean {
    return isLocationOn();
  }

  @api('(Ljava/lang/String;)Z') isProviderEnabled(provider: string | null): boolean {
    return this.hasProvider(provider) && isLocationOn();
  }

  @api('(Ljava/lang/String;)Z', { since: 31 }) hasProvider(provider: string | null): boolean {
    checkArgument(provider !== null, 'invalid provider: null');
    return PROVIDERS.some((each) => each === provider);
  }

  @api('()Ljava/util/List;') getAllProviders(): List<string> {
    return listOf(PROVIDERS);
  }

  @api('(Z)Ljava/util/List;') getProviders(enabledOnly: boolean): List<string> {
    return listOf(enabledOnly && !isLocationOn() ? [] : PROVIDERS);
  }

  @api('(Landroid/location/Criteria;Z)Ljava/lang/String;') getBestProvider(
    criteria: Criteria,
    enabledOnly: boolean,
  ): string | null {
    if (enabledOnly && !isLocationOn()) return null;
    const ranked = criteria.getAccuracy() === ACCURACY_COARSE ? ['network'] : ['gps', 'network'];
    return ranked.find(mayUseProvider) ?? null;
  }

  @api('(Ljava/lang/String;)Landroid/location/Location;') getLastKnownLocation(
    provider: string | null,
  ): Location | null {
    checkProvider(provider);
    return null;
  }

  @api(
    '(Ljava/lang/String;Landroid/os/CancellationSignal;Ljava/util/concurrent/Executor;Ljava/util/function/Consumer;)V',
    { since: 30 },
  )
  getCurrentLocation(
    provider: string | null,
    signal: CancellationSignal | null,
    executor: Executor,
    consumer: Consumer<Location | null>,
  ): void {
    checkProvider(provider);
    const deliver = deliveryOn(executor);
    const giveUp = () => signal?.isCanceled() || deliver(() => consumer.accept(null));
    new Handler()
      .initHandler(Looper.getMainLooper())
      .schedule(giveUp, isLocationOn() ? FIX_TIMEOUT : 0);
  }

  @api('(Ljava/lang/String;JFLandroid/location/LocationListener;)V')
  @api('(Ljava/lang/String;JFLandroid/location/LocationListener;Landroid/os/Looper;)V')
  requestLocationUpdates(
    provider: string | null,
    _interval: bigint,
    _distance: number,
    listener: LocationListener | null,
    looper: Looper | null = null,
  ): void {
    this.listen(provider, listener, looper ?? new Handler().initOnThisThread());
  }

  @api(
    'requestSingleUpdate(Ljava/lang/String;Landroid/location/LocationListener;Landroid/os/Looper;)V',
    { since: 9 },
  )
  listen(
    provider: string | null,
    listener: LocationListener | null,
    place: Looper | Handler | null,
  ): void {
    checkProvider(provider);
    checkArgument(listener !== null, 'invalid listener: null');
    if (!listener) return;
    const request = { listener, provider, process: currentProcess(), deliver: deliveryOn(place) };
    requests = requests.filter((each) => each.listener !== listener || each.provider !== provider);
    requests.push(request);
    secureSettings.listeners.add(settingChanged);
    if (!isLocationOn()) report(request);
  }

  @api('requestLocationUpdates(Ljava/lang/String;JFLandroid/app/PendingIntent;)V', {
    since: 3,
    inert: true,
  })
  @api('requestSingleUpdate(Ljava/lang/String;Landroid/app/PendingIntent;)V', {
    since: 9,
    inert: true,
  })
  awaitFix(provider: string | null): void {
    checkProvider(provider);
  }

  @api('(Landroid/location/LocationListener;)V')
  @api('(Landroid/app/PendingIntent;)V', { since: 3 })
  removeUpdates(target: object | null): void {
    checkArgument(target !== null, 'invalid listener: null');
    requests = requests.filter(({ listener }) => listener !== target);
  }

  @api('addGpsStatusListener(Landroid/location/GpsStatus$Listener;)Z', { since: 3, inert: true })
  @api('registerGnssStatusCallback(Landroid/location/GnssStatus$Callback;)Z', {
    since: 24,
    inert: true,
  })
  @api('registerGnssStatusCallback(Landroid/location/GnssStatus$Callback;Landroid/os/Handler;)Z', {
    since: 24,
    inert: true,
  })
  watchSatellites(): boolean {
    checkProvider('gps');
    return true;
  }

  @api('removeGpsStatusListener(Landroid/location/GpsStatus$Listener;)V', { since: 3, inert: true })
  @api('unregisterGnssStatusCallback(Landroid/location/GnssStatus$Callback;)V', {
    since: 24,
    inert: true,
  })
  @api('addProximityAlert(DDFJLandroid/app/PendingIntent;)V', { inert: true })
  @api('removeProximityAlert(Landroid/app/PendingIntent;)V', { inert: true })
  withoutFix(): void {}
}

registerSystemService('location', {
  className: 'android.location.LocationManager',
  create: () => new LocationManager(),
});
