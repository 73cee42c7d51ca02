import { api, java, JavaObject } from '@vm';
import type { BluetoothDevice } from './BluetoothDevice';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';
import type { BluetoothGattDescriptor } from './BluetoothGattDescriptor';
import type { BluetoothGattService } from './BluetoothGattService';

@java('android.bluetooth.BluetoothGattServerCallback', { since: 18, newable: true })
export class BluetoothGattServerCallback extends JavaObject {
  @api('(Landroid/bluetooth/BluetoothDevice;II)V', { blocks: true })
  onConnectionStateChange(_device: BluetoothDevice, _status: number, _state: number): void {}

  @api('(ILandroid/bluetooth/BluetoothGattService;)V', { blocks: true })
  onServiceAdded(_status: number, _service: BluetoothGattService): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;IILandroid/bluetooth/BluetoothGattCharacteristic;)V', {
    blocks: true,
  })
  onCharacteristicReadRequest(
    _device: BluetoothDevice,
    _requestId: number,
    _offset: number,
    _characteristic: BluetoothGattCharacteristic,
  ): void {}

  @api(
    '(Landroid/bluetooth/BluetoothDevice;ILandroid/bluetooth/BluetoothGattCharacteristic;ZZI[B)V',
    { blocks: true },
  )
  onCharacteristicWriteRequest(
    _device: BluetoothDevice,
    _requestId: number,
    _characteristic: BluetoothGattCharacteristic,
    _prepared: boolean,
    _responseNeeded: boolean,
    _offset: number,
    _value: Int8Array,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;IILandroid/bluetooth/BluetoothGattDescriptor;)V', {
    blocks: true,
  })
  onDescriptorReadRequest(
    _device: BluetoothDevice,
    _requestId: number,
    _offset: number,
    _descriptor: BluetoothGattDescriptor,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;ILandroid/bluetooth/BluetoothGattDescriptor;ZZI[B)V', {
    blocks: true,
  })
  onDescriptorWriteRequest(
    _device: BluetoothDevice,
    _requestId: number,
    _descriptor: BluetoothGattDescriptor,
    _prepared: boolean,
    _responseNeeded: boolean,
    _offset: number,
    _value: Int8Array,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;IZ)V', { blocks: true })
  onExecuteWrite(_device: BluetoothDevice, _requestId: number, _execute: boolean): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;I)V', { since: 21, blocks: true })
  onNotificationSent(_device: BluetoothDevice, _status: number): void {}

  @api('(Landroid/bluetooth/BluetoothDevice;I)V', { since: 22, blocks: true })
  onMtuChanged(_device: BluetoothDevice, _mtu: number): void {}
}
