import { api, java, JavaObject } from '@vm';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { Integer } from '@java/lang/Integer';
import { listOf } from '@java/util/ArrayList';
import { mapOf } from '@java/util/HashMap';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { parseAdvertising, structuresOf, type Advertising } from '@shared/bluetooth/advertising';
import { ParcelUuid } from '../../os/ParcelUuid';
import { SparseArray } from '../../util/SparseArray';

const NO_TX_POWER = -0x80000000;

@java('android.bluetooth.le.ScanRecord', { since: 21, final: true })
export class ScanRecord extends JavaObject {
  readonly fields: Advertising;

  constructor(private readonly bytes: Int8Array = new Int8Array(0)) {
    super();
    this.fields = parseAdvertising(unsignedBytes(bytes));
  }

  /** Scanning libraries reach this by reflection. */
  @api('([B)Landroid/bluetooth/le/ScanRecord;', { hidden: true })
  static parseFromBytes(bytes: Int8Array | null): ScanRecord | null {
    return bytes && new ScanRecord(bytes);
  }

  @api('()[B') getBytes(): Int8Array {
    return this.bytes;
  }

  @api('()I') getAdvertiseFlags(): number {
    return this.fields.flags ?? -1;
  }

  @api('()Ljava/lang/String;') getDeviceName(): string | null {
    return this.fields.name ?? null;
  }

  @api('()I') getTxPowerLevel(): number {
    return this.fields.txPower ?? NO_TX_POWER;
  }

  @api('()Ljava/util/List;') getServiceUuids(): List<ParcelUuid> | null {
    return this.fields.services ? listOf(this.fields.services.map(ParcelUuid.fromString)) : null;
  }

  @api('()Ljava/util/List;', { since: 29 }) getServiceSolicitationUuids(): List<ParcelUuid> {
    return listOf((this.fields.solicited ?? []).map(ParcelUuid.fromString));
  }

  @api('()Ljava/util/Map;') getServiceData(): JavaMap<ParcelUuid, Int8Array> {
    const entries = this.fields.serviceData ?? [];
    return mapOf(entries.map(({ uuid, data }) => [ParcelUuid.fromString(uuid), signedBytes(data)]));
  }

  @api('getServiceData(Landroid/os/ParcelUuid;)[B') getServiceDataOf(
    uuid: ParcelUuid | null,
  ): Int8Array | null {
    return this.getServiceData().get(uuid);
  }

  @api('()Landroid/util/SparseArray;') getManufacturerSpecificData(): SparseArray<Int8Array> {
    const all = new SparseArray<Int8Array>();
    for (const { company, data } of this.fields.manufacturerData ?? [])
      all.put(company, signedBytes(data));
    return all;
  }

  @api('getManufacturerSpecificData(I)[B') getManufacturerDataOf(
    company: number,
  ): Int8Array | null {
    return this.getManufacturerSpecificData().get(company);
  }

  @api('()Ljava/util/Map;', { since: 33 }) getAdvertisingDataMap(): JavaMap<Integer, Int8Array> {
    const structures = structuresOf(unsignedBytes(this.bytes));
    return mapOf(structures.map(({ type, data }) => [Integer.valueOf(type), signedBytes(data)]));
  }

  override toString(): string {
    const { services, manufacturerData = [], serviceData = [] } = this.fields;
    const entry = (key: string | number, data: Uint8Array) =>
      `${key}=[${signedBytes(data).join(', ')}]`;
    const parts = [
      `mAdvertiseFlags=${this.getAdvertiseFlags()}`,
      `mServiceUuids=${services ? `[${services.join(', ')}]` : null}`,
      `mManufacturerSpecificData={${manufacturerData.map((each) => entry(each.company, each.data)).join(', ')}}`,
      `mServiceData={${serviceData.map((each) => entry(each.uuid, each.data)).join(', ')}}`,
      `mTxPowerLevel=${this.getTxPowerLevel()}`,
      `mDeviceName=${this.getDeviceName()}`,
    ];
    return `ScanRecord [${parts.join(', ')}]`;
  }
}
