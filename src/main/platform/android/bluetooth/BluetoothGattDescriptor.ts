import { api, field, java, JavaObject } from '@vm';
import { UUID } from '@java/util/UUID';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';

@java('android.bluetooth.BluetoothGattDescriptor', { since: 18, implements: [Parcelable] })
export class BluetoothGattDescriptor extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;', { since: 24 }) static readonly CREATOR = parcelCreator(
    (parcel) => {
      const made = new BluetoothGattDescriptor().initBluetoothGattDescriptor(
        UUID.fromString(parcel.readString() ?? ''),
        parcel.readInt(),
      );
      made.handle = parcel.readInt();
      return made;
    },
  );

  @field('[B') static readonly ENABLE_NOTIFICATION_VALUE = Int8Array.of(1, 0);
  @field('[B') static readonly ENABLE_INDICATION_VALUE = Int8Array.of(2, 0);
  @field('[B') static readonly DISABLE_NOTIFICATION_VALUE = Int8Array.of(0, 0);

  characteristic: BluetoothGattCharacteristic | null = null;
  handle = 0;
  private uuid!: UUID;
  private permissions = 0;
  private value: Int8Array | null = null;

  @api('<init>(Ljava/util/UUID;I)V') initBluetoothGattDescriptor(
    uuid: UUID,
    permissions: number,
  ): this {
    this.uuid = uuid;
    this.permissions = permissions;
    return this;
  }

  @api('()Landroid/bluetooth/BluetoothGattCharacteristic;')
  getCharacteristic(): BluetoothGattCharacteristic | null {
    return this.characteristic;
  }

  @api('()Ljava/util/UUID;') getUuid(): UUID {
    return this.uuid;
  }

  @api('()I') getPermissions(): number {
    return this.permissions;
  }

  @api('()[B') getValue(): Int8Array | null {
    return this.value;
  }

  @api('([B)Z') setValue(value: Int8Array | null): boolean {
    this.value = value;
    return true;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.uuid.toString());
    parcel.writeInt(this.permissions);
    parcel.writeInt(this.handle);
  }
}
