import { api, field, java, JavaObject } from '@vm';
import { ArrayList } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { UUID } from '@java/util/UUID';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';

@java('android.bluetooth.BluetoothGattService', { since: 18, implements: [Parcelable] })
export class BluetoothGattService extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;', { since: 24 }) static readonly CREATOR = parcelCreator(
    (parcel) => {
      const made = new BluetoothGattService().initBluetoothGattService(
        UUID.fromString(parcel.readString() ?? ''),
        parcel.readInt(),
      );
      made.handle = parcel.readInt();
      for (let left = parcel.readInt(); left > 0; left--)
        made.addCharacteristic(BluetoothGattCharacteristic.CREATOR.createFromParcel(parcel));
      return made;
    },
  );

  static readonly SERVICE_TYPE_PRIMARY = 0;
  static readonly SERVICE_TYPE_SECONDARY = 1;

  /** The address of the device that it was discovered on. Null for one that an app made. */
  address: string | null = null;
  handle = 0;
  private uuid!: UUID;
  private type = 0;
  readonly characteristics = new ArrayList<BluetoothGattCharacteristic>();
  readonly included = new ArrayList<BluetoothGattService>();

  @api('<init>(Ljava/util/UUID;I)V') initBluetoothGattService(uuid: UUID, type: number): this {
    this.uuid = uuid;
    this.type = type;
    return this;
  }

  @api('(Landroid/bluetooth/BluetoothGattCharacteristic;)Z') addCharacteristic(
    characteristic: BluetoothGattCharacteristic,
  ): boolean {
    characteristic.service = this;
    return this.characteristics.add(characteristic);
  }

  @api('(Landroid/bluetooth/BluetoothGattService;)Z') addService(
    service: BluetoothGattService,
  ): boolean {
    return this.included.add(service);
  }

  @api('()Ljava/util/UUID;') getUuid(): UUID {
    return this.uuid;
  }

  @api('()I') getInstanceId(): number {
    return this.handle;
  }

  @api('()I') getType(): number {
    return this.type;
  }

  @api('()Ljava/util/List;') getIncludedServices(): List<BluetoothGattService> {
    return this.included;
  }

  @api('()Ljava/util/List;') getCharacteristics(): List<BluetoothGattCharacteristic> {
    return this.characteristics;
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothGattCharacteristic;') getCharacteristic(
    uuid: UUID,
  ): BluetoothGattCharacteristic | null {
    return this.characteristics.items.find((each) => uuid.equals(each.getUuid())) ?? null;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.uuid.toString());
    const characteristics = this.characteristics.items;
    for (const each of [this.type, this.handle, characteristics.length]) parcel.writeInt(each);
    for (const each of characteristics) each.writeToParcel(parcel);
  }
}
