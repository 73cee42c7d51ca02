import { loadLater } from '@apk/load-later';
import { api, java, JavaObject } from '@vm';

type Point = Record<'x' | 'y' | 'z' | 'h' | 'f' | 'decl' | 'incl', number>;

const geomagnetism = loadLater<{
  model(date: Date): {
    point(place: [latitude: number, longitude: number, kilometres: number]): Point;
  };
}>('geomagnetism');

/** At a pole itself, north has no direction. */
const HIGHEST_LATITUDE = 90 - 1e-5;
/** The span of the library's World Magnetic Models. Beyond it the nearest day stands in. */
const [FIRST_DAY, LAST_DAY] = [Date.UTC(2015, 1), Date.UTC(2029, 9)];

const within = (value: number, least: number, most: number) =>
  Math.min(most, Math.max(least, value));

/** The Earth's field at a place and time, in nanoteslas and degrees. */
@java('android.hardware.GeomagneticField', { since: 3 })
export class GeomagneticField extends JavaObject {
  private point!: Point;

  @api('<init>(FFFJ)V') initGeomagneticField(
    latitude: number,
    longitude: number,
    metres: number,
    time: bigint,
  ): this {
    this.point = geomagnetism()
      .model(new Date(within(Number(time), FIRST_DAY, LAST_DAY)))
      .point([within(latitude, -HIGHEST_LATITUDE, HIGHEST_LATITUDE), longitude, metres / 1000]);
    return this;
  }

  @api('()F') getX(): number {
    return this.point.x;
  }
  @api('()F') getY(): number {
    return this.point.y;
  }
  @api('()F') getZ(): number {
    return this.point.z;
  }
  @api('()F') getDeclination(): number {
    return this.point.decl;
  }
  @api('()F') getInclination(): number {
    return this.point.incl;
  }
  @api('()F') getHorizontalStrength(): number {
    return this.point.h;
  }
  @api('()F') getFieldStrength(): number {
    return this.point.f;
  }
}
