import { floatToString } from '@java/lang/numbers/float-text';
import { api, java, JavaObject } from '@vm';
import { Reporting, type SensorKind } from './sensors/kinds';
import { LONGEST_PERIOD_MICROS, SHORTEST_PERIOD_MICROS } from './sensors/Subscription';

/** Half of a 16-bit converter's steps. */
const STEPS = 32768;

@java('android.hardware.Sensor', { since: 3 })
export class Sensor extends JavaObject {
  constructor(readonly kind: SensorKind) {
    super();
  }

  @api('()I') getType(): number {
    return this.kind.type;
  }
  @api('()Ljava/lang/String;', { since: 20 }) getStringType(): string {
    return `android.sensor.${this.kind.key}`;
  }
  @api('()Ljava/lang/String;') getName(): string {
    const words = this.kind.key.split('_').map((word) => word[0].toUpperCase() + word.slice(1));
    return `${words.join(' ')} Sensor`;
  }
  @api('()Ljava/lang/String;') getVendor(): string {
    return 'Dreamlab';
  }
  @api('()I') getVersion(): number {
    return 1;
  }
  @api('()F') getMaximumRange(): number {
    return this.kind.range;
  }
  @api('()F') getResolution(): number {
    return this.getReportingMode() === Reporting.Continuous ? this.kind.range / STEPS : 1;
  }
  @api('()F') getPower(): number {
    return 0.25;
  }
  @api('()I', { since: 21 }) getReportingMode(): Reporting {
    return this.kind.reporting ?? Reporting.Continuous;
  }
  @api('()I', { since: 9 }) getMinDelay(): number {
    if (this.getReportingMode() === Reporting.OneShot) return -1;
    return this.getReportingMode() === Reporting.Continuous ? SHORTEST_PERIOD_MICROS : 0;
  }
  @api('()I', { since: 21 }) getMaxDelay(): number {
    return this.getReportingMode() <= Reporting.OnChange ? LONGEST_PERIOD_MICROS : 0;
  }
  @api('()Z', { since: 21 }) isWakeUpSensor(): boolean {
    return this.kind.wakeUp ?? false;
  }

  /** No sensor here batches, has a direct channel or has an id beyond its type and name. */
  @api('getFifoMaxEventCount()I', { since: 19 })
  @api('getFifoReservedEventCount()I', { since: 19 })
  @api('getHighestDirectReportRateLevel()I', { since: 26 })
  @api('getId()I', { since: 24 })
  getNone(): number {
    return 0;
  }

  @api('isDynamicSensor()Z', { since: 24 })
  @api('isAdditionalInfoSupported()Z', { since: 24 })
  @api('isDirectChannelTypeSupported(I)Z', { since: 26 })
  isSpecial(): boolean {
    return false;
  }

  override toString(): string {
    const [range, resolution, power] = [this.kind.range, this.getResolution(), this.getPower()].map(
      (value) => floatToString(Math.fround(value)),
    );
    return (
      `{Sensor name="${this.getName()}", vendor="${this.getVendor()}", version=${this.getVersion()}, ` +
      `type=${this.getType()}, maxRange=${range}, resolution=${resolution}, power=${power}, ` +
      `minDelay=${this.getMinDelay()}}`
    );
  }
}
