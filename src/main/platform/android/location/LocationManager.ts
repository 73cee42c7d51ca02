import { api, java, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import { registerSystemService } from '../content/system-services';
import { isLocationOn } from './location-setting';

const PROVIDERS = ['passive', 'gps', 'network'];

/** Says only whether location is on. A device has no position, so asking for one is a gap. */
@java('android.location.LocationManager')
export class LocationManager extends JavaObject {
  @api('()Z', { since: 28 }) isLocationEnabled(): boolean {
    return isLocationOn();
  }

  @api('(Ljava/lang/String;)Z') isProviderEnabled(provider: string | null): boolean {
    checkArgument(provider !== null, 'invalid provider: null');
    return isLocationOn() && PROVIDERS.some((each) => each === provider);
  }

  @api('()Ljava/util/List;') getAllProviders(): List<string> {
    return listOf(PROVIDERS);
  }

  @api('(Z)Ljava/util/List;') getProviders(enabledOnly: boolean): List<string> {
    return listOf(enabledOnly && !isLocationOn() ? [] : PROVIDERS);
  }
}

registerSystemService('location', {
  className: 'android.location.LocationManager',
  create: () => new LocationManager(),
});
