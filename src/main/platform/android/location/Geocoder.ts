import { api, java, JavaObject } from '@vm';
import { IOException } from '@java/io/exceptions';
import { checkArgument } from '@java/util/checks';

const unavailable = () => new IOException('Service not Available');

/** No geocoding service is installed. */
@java('android.location.Geocoder')
export class Geocoder extends JavaObject {
  @api('()Z', { since: 9 }) static isPresent(): boolean {
    return false;
  }

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Ljava/util/Locale;)V')
  initGeocoder(): this {
    return this;
  }

  @api('(DDI)Ljava/util/List;') getFromLocation(
    latitude: number,
    longitude: number,
    _limit: number,
  ): never {
    checkArgument(Math.abs(latitude) <= 90, `latitude == ${latitude}`);
    checkArgument(Math.abs(longitude) <= 180, `longitude == ${longitude}`);
    throw unavailable();
  }

  @api('(Ljava/lang/String;I)Ljava/util/List;')
  @api('(Ljava/lang/String;IDDDD)Ljava/util/List;')
  getFromLocationName(name: string | null): never {
    checkArgument(name !== null, 'locationName == null');
    throw unavailable();
  }
}
