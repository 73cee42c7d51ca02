import { api, clock, field, hashCode, java, JavaObject, typedArray } from '@vm';
import { IOException } from '@java/io/exceptions';
import { nonNull } from '@java/util/checks';
import type { UUID } from '@java/util/UUID';
import type { Context } from '../content/Context';
import type { Handler } from '../os/Handler';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { ParcelUuid } from '../os/ParcelUuid';
import { BluetoothClass } from './BluetoothClass';
import { BluetoothGatt } from './BluetoothGatt';
import type { BluetoothGattCallback } from './BluetoothGattCallback';
import { BluetoothSocket } from './BluetoothSocket';
import { enforceAdministration, enforceUse } from './stack/access';
import { announceDevice } from './stack/announcements';
import { bluetoothHost } from './stack/host';
import { radio } from './stack/radio';
import { Bond, DeviceType, PAGING_MILLIS, remoteAt, type Remote } from './stack/remotes';

const SERVICE_SEARCH_MILLIS = 100;

@java('android.bluetooth.BluetoothDevice', { since: 5, final: true, implements: [Parcelable] })
export class BluetoothDevice extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new BluetoothDevice(parcel.readString() ?? ''),
  );

  constructor(private readonly address = '') {
    super();
  }

  get remote(): Remote {
    return remoteAt(this.address);
  }

  @api('()Ljava/lang/String;') getAddress(): string {
    return this.address;
  }

  @api('()Ljava/lang/String;') getName(): string | null {
    return this.known('getRemoteName')?.name ?? null;
  }

  /** The user cannot rename a device, so this is its name. */
  @api('()Ljava/lang/String;', { since: 30 }) getAlias(): string | null {
    return this.getName();
  }

  @api('()I', { since: 18 }) getType(): number {
    return this.known('getRemoteType')?.type ?? DeviceType.UNKNOWN;
  }

  @api('()Landroid/bluetooth/BluetoothClass;') getBluetoothClass(): BluetoothClass | null {
    const remote = this.known('getRemoteClass');
    return remote && new BluetoothClass(remote.deviceClass);
  }

  @api('()I') getBondState(): number {
    return this.known('getBondState')?.bond ?? Bond.NONE;
  }

  @api('()Z', { since: 19 }) createBond(): boolean {
    enforceAdministration('CONNECT', 'AdapterService createBond');
    return radio.isOn && this.remote.pair();
  }

  @api('()Z', { hidden: true }) removeBond(): boolean {
    enforceAdministration('CONNECT', 'AdapterService removeBond');
    if (!radio.isOn || this.remote.bond !== Bond.BONDED) return false;
    this.remote.setBond(Bond.NONE);
    return true;
  }

  @api('()Z', { hidden: true }) isConnected(): boolean {
    return this.known('getConnectionState')?.isConnected ?? false;
  }

  @api('()[Landroid/os/ParcelUuid;', { since: 15 }) getUuids(): ParcelUuid[] | null {
    return this.known('getRemoteUuids') && this.classicServices();
  }

  @api('()Z', { since: 15 }) fetchUuidsWithSdp(): boolean {
    const remote = this.known('fetchRemoteUuids');
    if (!remote) return false;
    clock.schedule(
      clock.uptime() + (remote.classic?.inReach ? SERVICE_SEARCH_MILLIS : PAGING_MILLIS),
      () => announceDevice('UUID', this.address, { UUID: this.classicServices() }),
    );
    return true;
  }

  @api(
    '(Landroid/content/Context;ZLandroid/bluetooth/BluetoothGattCallback;)Landroid/bluetooth/BluetoothGatt;',
    { since: 18 },
  )
  @api(
    '(Landroid/content/Context;ZLandroid/bluetooth/BluetoothGattCallback;I)Landroid/bluetooth/BluetoothGatt;',
    { since: 23 },
  )
  @api(
    '(Landroid/content/Context;ZLandroid/bluetooth/BluetoothGattCallback;II)Landroid/bluetooth/BluetoothGatt;',
    { since: 26 },
  )
  @api(
    '(Landroid/content/Context;ZLandroid/bluetooth/BluetoothGattCallback;IILandroid/os/Handler;)Landroid/bluetooth/BluetoothGatt;',
    { since: 26 },
  )
  connectGatt(
    _context: Context | null,
    autoConnect: boolean,
    callback: BluetoothGattCallback | null,
    _transport?: number,
    _phy?: number,
    handler: Handler | null = null,
  ): BluetoothGatt | null {
    const listener = nonNull(callback, 'callback is null');
    if (!radio.isOn || !bluetoothHost().hasLowEnergy) return null;
    enforceUse('CONNECT', 'GattService registerClient');
    return BluetoothGatt.open(this, autoConnect, listener, handler);
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothSocket;') createRfcommSocketToServiceRecord(
    service: UUID,
  ): BluetoothSocket {
    return new BluetoothSocket(this, service.toString(), true);
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothSocket;', { since: 10 })
  createInsecureRfcommSocketToServiceRecord(service: UUID): BluetoothSocket {
    return new BluetoothSocket(this, service.toString(), false);
  }

  /** Apps reach this and the next by reflection, to skip the search for a service. */
  @api('(I)Landroid/bluetooth/BluetoothSocket;', { hidden: true })
  createRfcommSocket(channel: number): BluetoothSocket {
    return new BluetoothSocket(this, this.serviceOn(channel), true);
  }

  @api('(I)Landroid/bluetooth/BluetoothSocket;', { hidden: true })
  createInsecureRfcommSocket(channel: number): BluetoothSocket {
    return new BluetoothSocket(this, this.serviceOn(channel), false);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.address);
  }

  override equals(other: unknown): boolean {
    return other instanceof BluetoothDevice && other.address === this.address;
  }

  override hashCode(): number {
    return hashCode(this.address);
  }

  override toString(): string {
    return this.address;
  }

  /** Null while Bluetooth is off. */
  private known(operation: string): Remote | null {
    enforceUse('CONNECT', `AdapterService ${operation}`);
    return radio.isOn ? this.remote : null;
  }

  private classicServices(): ParcelUuid[] | null {
    const services = this.remote.classic?.services ?? [];
    return services.length > 0
      ? typedArray('[Landroid/os/ParcelUuid;', services.map(ParcelUuid.fromString))
      : null;
  }

  /** A device's services take the channels from 1 up. */
  private serviceOn(channel: number): string {
    if (channel < 1 || channel > 30) throw new IOException(`Invalid RFCOMM channel: ${channel}`);
    return this.remote.classic?.services[channel - 1] ?? '';
  }
}
