import { api, equals, field, hashCode, java, JavaObject } from '@vm';
import type { Parcel } from '../../os/Parcel';
import { Parcelable, parcelCreator } from '../../os/Parcelable';
import { BluetoothDevice } from '../BluetoothDevice';
import { ScanRecord } from './ScanRecord';

const CONNECTABLE = 0x01;
const LEGACY = 0x10;

@java('android.bluetooth.le.ScanResult', { since: 21, final: true, implements: [Parcelable] })
export class ScanResult extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const address = parcel.readString();
    const result = new ScanResult().initScanResult(
      address === null ? null : new BluetoothDevice(address),
      ScanRecord.parseFromBytes(parcel.createByteArray()),
      parcel.readInt(),
      parcel.readLong(),
    );
    const [eventType, primaryPhy, secondaryPhy, sid, txPower, interval] =
      parcel.createIntArray() ?? [];
    result.radio = { eventType, primaryPhy, secondaryPhy, sid, txPower, interval };
    return result;
  });

  private device: BluetoothDevice | null = null;
  private record: ScanRecord | null = null;
  private rssi = 0;
  private nanos = 0n;
  private radio = {
    eventType: LEGACY | CONNECTABLE,
    primaryPhy: 1,
    secondaryPhy: 0,
    sid: 0xff,
    txPower: 127,
    interval: 0,
  };

  @api('<init>(Landroid/bluetooth/BluetoothDevice;Landroid/bluetooth/le/ScanRecord;IJ)V')
  initScanResult(
    device: BluetoothDevice | null,
    record: ScanRecord | null,
    rssi: number,
    nanos: bigint,
  ): this {
    this.device = device;
    this.record = record;
    this.rssi = rssi;
    this.nanos = nanos;
    return this;
  }

  @api('<init>(Landroid/bluetooth/BluetoothDevice;IIIIIIILandroid/bluetooth/le/ScanRecord;J)V', {
    since: 26,
  })
  initExtended(
    device: BluetoothDevice | null,
    eventType: number,
    primaryPhy: number,
    secondaryPhy: number,
    sid: number,
    txPower: number,
    rssi: number,
    interval: number,
    record: ScanRecord | null,
    nanos: bigint,
  ): this {
    this.radio = { eventType, primaryPhy, secondaryPhy, sid, txPower, interval };
    return this.initScanResult(device, record, rssi, nanos);
  }

  withConnectable(connectable: boolean): this {
    this.radio.eventType = LEGACY | (connectable ? CONNECTABLE : 0);
    return this;
  }

  @api('()Landroid/bluetooth/BluetoothDevice;') getDevice(): BluetoothDevice | null {
    return this.device;
  }
  @api('()Landroid/bluetooth/le/ScanRecord;') getScanRecord(): ScanRecord | null {
    return this.record;
  }
  @api('()I') getRssi(): number {
    return this.rssi;
  }
  @api('()J') getTimestampNanos(): bigint {
    return this.nanos;
  }
  @api('()Z', { since: 26 }) isLegacy(): boolean {
    return (this.radio.eventType & LEGACY) !== 0;
  }
  @api('()Z', { since: 26 }) isConnectable(): boolean {
    return (this.radio.eventType & CONNECTABLE) !== 0;
  }
  @api('()I', { since: 26 }) getDataStatus(): number {
    return (this.radio.eventType >> 5) & 3;
  }
  @api('()I', { since: 26 }) getPrimaryPhy(): number {
    return this.radio.primaryPhy;
  }
  @api('()I', { since: 26 }) getSecondaryPhy(): number {
    return this.radio.secondaryPhy;
  }
  @api('()I', { since: 26 }) getAdvertisingSid(): number {
    return this.radio.sid;
  }
  @api('()I', { since: 26 }) getTxPower(): number {
    return this.radio.txPower;
  }
  @api('()I', { since: 26 }) getPeriodicAdvertisingInterval(): number {
    return this.radio.interval;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.device?.getAddress() ?? null);
    parcel.writeByteArray(this.record?.getBytes() ?? null);
    parcel.writeInt(this.rssi);
    parcel.writeLong(this.nanos);
    parcel.writeIntArray(Int32Array.from(Object.values(this.radio)));
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ScanResult &&
      equals(this.device, other.device) &&
      this.record === other.record &&
      this.rssi === other.rssi &&
      this.nanos === other.nanos
    );
  }

  override hashCode(): number {
    return hashCode(`${this.device} ${this.rssi} ${this.nanos}`);
  }

  override toString(): string {
    return `ScanResult{device=${this.device}, scanRecord=${this.record}, rssi=${this.rssi}, timestampNanos=${this.nanos}}`;
  }
}
