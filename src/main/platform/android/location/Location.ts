import { api, field, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import type { Bundle } from '../os/Bundle';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { geodesic } from './geodesic';

const blank = () => ({
  latitude: 0,
  longitude: 0,
  time: 0n,
  elapsed: 0n,
  altitude: null as number | null,
  speed: null as number | null,
  bearing: null as number | null,
  accuracy: null as number | null,
  verticalAccuracy: null as number | null,
  extras: null as Bundle | null,
});

@java('android.location.Location', { implements: [Parcelable] })
export class Location extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new Location().initCopy(parcel.buffer.readObject() as Location),
  );
  private provider: string | null = null;
  private fix = blank();

  @api('<init>(Ljava/lang/String;)V') initLocation(provider: string | null): this {
    this.provider = provider;
    return this;
  }

  @api('<init>(Landroid/location/Location;)V') initCopy(source: Location): this {
    this.set(source);
    return this;
  }

  @api('(DDDD[F)V') static distanceBetween(
    fromLatitude: number,
    fromLongitude: number,
    toLatitude: number,
    toLongitude: number,
    results: Float32Array | null,
  ): void {
    checkArgument(Boolean(results?.length), 'results is null or has length < 1');
    results?.set(
      geodesic(fromLatitude, fromLongitude, toLatitude, toLongitude).slice(0, results.length),
    );
  }

  /** The format is how many of minutes and seconds follow the degrees. */
  @api('(DI)Ljava/lang/String;') static convert(coordinate: number, format: number): string {
    checkArgument(Math.abs(coordinate) <= 180, `coordinate=${coordinate}`);
    checkArgument(format >= 0 && format <= 2, `outputType=${format}`);
    const parts = [Math.abs(coordinate)];
    for (let index = 0; index < format; index++)
      parts.splice(index, 1, Math.floor(parts[index]), (parts[index] % 1) * 60);
    return (coordinate < 0 ? '-' : '') + parts.map((part) => Number(part.toFixed(5))).join(':');
  }

  @api('convert(Ljava/lang/String;)D') static parse(text: string): number {
    const parts = text.replace(/^-/, '').split(':').map(Number);
    const degrees = parts.reduce((sum, part, index) => sum + part / 60 ** index, 0);
    checkArgument(
      text !== '' && degrees <= 180 && parts.slice(1).every((part) => part < 60),
      `coordinate=${text}`,
    );
    return text.startsWith('-') ? -degrees : degrees;
  }

  @api('(Landroid/location/Location;)V') set({ provider, fix }: Location): void {
    this.provider = provider;
    this.fix = { ...fix, extras: fix.extras?.clone() ?? null };
  }

  @api('()V') reset(): void {
    this.provider = null;
    this.fix = blank();
  }

  @api('(Landroid/location/Location;)F') distanceTo(other: Location): number {
    return this.pathTo(other)[0];
  }

  @api('(Landroid/location/Location;)F') bearingTo(other: Location): number {
    return this.pathTo(other)[1];
  }

  @api('()Ljava/lang/String;') getProvider(): string | null {
    return this.provider;
  }

  @api('(Ljava/lang/String;)V') setProvider(provider: string | null): void {
    this.provider = provider;
  }

  @api('()D') getLatitude(): number {
    return this.fix.latitude;
  }

  @api('(D)V') setLatitude(latitude: number): void {
    this.fix.latitude = latitude;
  }

  @api('()D') getLongitude(): number {
    return this.fix.longitude;
  }

  @api('(D)V') setLongitude(longitude: number): void {
    this.fix.longitude = longitude;
  }

  @api('()J') getTime(): bigint {
    return this.fix.time;
  }

  @api('(J)V') setTime(time: bigint): void {
    this.fix.time = time;
  }

  @api('()J', { since: 17 }) getElapsedRealtimeNanos(): bigint {
    return this.fix.elapsed;
  }

  @api('(J)V', { since: 17 }) setElapsedRealtimeNanos(elapsed: bigint): void {
    this.fix.elapsed = elapsed;
  }

  @api('()Landroid/os/Bundle;') getExtras(): Bundle | null {
    return this.fix.extras;
  }

  @api('(Landroid/os/Bundle;)V') setExtras(extras: Bundle | null): void {
    this.fix.extras = extras;
  }

  @api('()Z') hasAltitude(): boolean {
    return this.fix.altitude !== null;
  }

  @api('()D') getAltitude(): number {
    return this.fix.altitude ?? 0;
  }

  @api('(D)V') setAltitude(altitude: number): void {
    this.fix.altitude = altitude;
  }

  @api('()V') removeAltitude(): void {
    this.fix.altitude = null;
  }

  @api('()Z') hasSpeed(): boolean {
    return this.fix.speed !== null;
  }

  @api('()F') getSpeed(): number {
    return this.fix.speed ?? 0;
  }

  @api('(F)V') setSpeed(speed: number): void {
    this.fix.speed = speed;
  }

  @api('()V') removeSpeed(): void {
    this.fix.speed = null;
  }

  @api('()Z') hasBearing(): boolean {
    return this.fix.bearing !== null;
  }

  @api('()F') getBearing(): number {
    return this.fix.bearing ?? 0;
  }

  @api('(F)V') setBearing(bearing: number): void {
    this.fix.bearing = ((bearing % 360) + 360) % 360;
  }

  @api('()V') removeBearing(): void {
    this.fix.bearing = null;
  }

  @api('()Z') hasAccuracy(): boolean {
    return this.fix.accuracy !== null;
  }

  @api('()F') getAccuracy(): number {
    return this.fix.accuracy ?? 0;
  }

  @api('(F)V') setAccuracy(accuracy: number): void {
    this.fix.accuracy = accuracy;
  }

  @api('()V') removeAccuracy(): void {
    this.fix.accuracy = null;
  }

  @api('()Z', { since: 26 }) hasVerticalAccuracy(): boolean {
    return this.fix.verticalAccuracy !== null;
  }

  @api('()F', { since: 26 }) getVerticalAccuracyMeters(): number {
    return this.fix.verticalAccuracy ?? 0;
  }

  @api('(F)V', { since: 26 }) setVerticalAccuracyMeters(verticalAccuracy: number): void {
    this.fix.verticalAccuracy = verticalAccuracy;
  }

  @api('()Z', { since: 18 }) @api('isMock()Z', { since: 31 }) isFromMockProvider(): boolean {
    return false;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(new Location().initCopy(this));
  }

  override toString(): string {
    return `Location[${this.provider} ${this.fix.latitude.toFixed(6)},${this.fix.longitude.toFixed(6)}]`;
  }

  private pathTo({ fix }: Location): number[] {
    return geodesic(this.fix.latitude, this.fix.longitude, fix.latitude, fix.longitude);
  }
}
