import { api, java, JavaObject } from '@vm';
import { ArrayList } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import type { UUID } from '@java/util/UUID';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';

@java('android.bluetooth.BluetoothGattService', { since: 18 })
export class BluetoothGattService extends JavaObject {
  static readonly SERVICE_TYPE_PRIMARY = 0;
  static readonly SERVICE_TYPE_SECONDARY = 1;

  /** The address of the device that it was discovered on. Null for one that an app made. */
  address: string | null = null;
  handle = 0;
  private uuid!: UUID;
  private type = 0;
  private readonly characteristics = new ArrayList<BluetoothGattCharacteristic>();
  private readonly included = new ArrayList<BluetoothGattService>();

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
}
