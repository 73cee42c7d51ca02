import { api, field, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import type { Parcel } from '../../os/Parcel';
import { Parcelable, parcelCreator } from '../../os/Parcelable';

export const ScanMode = { OPPORTUNISTIC: -1, LOW_POWER: 0, LOW_LATENCY: 2 };
export const CallbackType = { ALL_MATCHES: 1, FIRST_MATCH: 2, MATCH_LOST: 4 };

const DEFAULTS = {
  mode: ScanMode.LOW_POWER,
  callbackType: CallbackType.ALL_MATCHES,
  delay: 0n,
  legacy: true,
  phy: 255,
};

@java('android.bluetooth.le.ScanSettings', { since: 21, final: true, implements: [Parcelable] })
export class ScanSettings extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) =>
      new ScanSettings({
        mode: parcel.readInt(),
        callbackType: parcel.readInt(),
        delay: parcel.readLong(),
        legacy: parcel.readBoolean(),
        phy: parcel.readInt(),
      }),
  );

  constructor(private readonly values = DEFAULTS) {
    super();
  }

  @api('()I') getScanMode(): number {
    return this.values.mode;
  }
  @api('()I') getCallbackType(): number {
    return this.values.callbackType;
  }
  /** Results are always full ones. */
  @api('()I') getScanResultType(): number {
    return 0;
  }
  @api('()J') getReportDelayMillis(): bigint {
    return this.values.delay;
  }
  @api('()Z', { since: 26 }) getLegacy(): boolean {
    return this.values.legacy;
  }
  @api('()I', { since: 26 }) getPhy(): number {
    return this.values.phy;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.values.mode);
    parcel.writeInt(this.values.callbackType);
    parcel.writeLong(this.values.delay);
    parcel.writeBoolean(this.values.legacy);
    parcel.writeInt(this.values.phy);
  }
}

@java('android.bluetooth.le.ScanSettings$Builder', { since: 21, final: true, newable: true })
export class ScanSettingsBuilder extends JavaObject {
  private readonly values = { ...DEFAULTS };

  @api('(I)Landroid/bluetooth/le/ScanSettings$Builder;') setScanMode(mode: number): this {
    checkArgument(
      mode >= ScanMode.OPPORTUNISTIC && mode <= ScanMode.LOW_LATENCY,
      `invalid scan mode ${mode}`,
    );
    this.values.mode = mode;
    return this;
  }

  @api('(I)Landroid/bluetooth/le/ScanSettings$Builder;', { since: 23 }) setCallbackType(
    type: number,
  ): this {
    const valid = [
      ...Object.values(CallbackType),
      CallbackType.FIRST_MATCH | CallbackType.MATCH_LOST,
    ];
    checkArgument(valid.includes(type), `invalid callback type - ${type}`);
    this.values.callbackType = type;
    return this;
  }

  @api('(J)Landroid/bluetooth/le/ScanSettings$Builder;') setReportDelay(millis: bigint): this {
    checkArgument(millis >= 0n, 'reportDelay must be > 0');
    this.values.delay = millis;
    return this;
  }

  /** This and the number of matches tune a controller's filter for weak signals and scarce slots. */
  @api('(I)Landroid/bluetooth/le/ScanSettings$Builder;', { since: 23, inert: true }) setMatchMode(
    mode: number,
  ): this {
    checkArgument(mode === 1 || mode === 2, `invalid matchMode ${mode}`);
    return this;
  }

  @api('(I)Landroid/bluetooth/le/ScanSettings$Builder;', { since: 23, inert: true })
  setNumOfMatches(count: number): this {
    checkArgument(count >= 1 && count <= 3, `invalid numOfMatches ${count}`);
    return this;
  }

  @api('(Z)Landroid/bluetooth/le/ScanSettings$Builder;', { since: 26 }) setLegacy(
    legacy: boolean,
  ): this {
    this.values.legacy = legacy;
    return this;
  }

  @api('(I)Landroid/bluetooth/le/ScanSettings$Builder;', { since: 26 }) setPhy(phy: number): this {
    this.values.phy = phy;
    return this;
  }

  @api('()Landroid/bluetooth/le/ScanSettings;') build(): ScanSettings {
    return new ScanSettings({ ...this.values });
  }
}
