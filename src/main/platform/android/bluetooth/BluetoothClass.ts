import { api, field, java, JavaObject } from '@vm';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';

@java('android.bluetooth.BluetoothClass', { since: 5, final: true, implements: [Parcelable] })
export class BluetoothClass extends JavaObject implements Parcelable {
  static readonly UNCATEGORIZED = 0x1f00;

  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new BluetoothClass(parcel.readInt()),
  );

  constructor(private readonly bits = BluetoothClass.UNCATEGORIZED) {
    super();
  }

  @api('()I') getDeviceClass(): number {
    return this.bits & 0x1ffc;
  }

  @api('()I') getMajorDeviceClass(): number {
    return this.bits & 0x1f00;
  }

  @api('(I)Z') hasService(service: number): boolean {
    return (this.bits & 0xffe000 & service) !== 0;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.bits);
  }

  override equals(other: unknown): boolean {
    return other instanceof BluetoothClass && other.bits === this.bits;
  }

  override hashCode(): number {
    return this.bits;
  }

  override toString(): string {
    return this.bits.toString(16);
  }
}
