import { api, field, java, JavaObject } from '@vm';
import type { UUID } from '@java/util/UUID';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';

@java('android.bluetooth.BluetoothGattDescriptor', { since: 18 })
export class BluetoothGattDescriptor extends JavaObject {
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
}
