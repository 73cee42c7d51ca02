import { api, field, hashCode, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import type { Parcel } from '../../os/Parcel';
import { Parcelable, parcelCreator } from '../../os/Parcelable';
import { ParcelUuid } from '../../os/ParcelUuid';
import { isBluetoothAddress } from '@shared/bluetooth/addresses';
import type { ScanResult } from './ScanResult';

/** What is wanted, in the bits that the mask sets. A null value asks for nothing. */
interface Masked<T> {
  value: T | null;
  mask: T | null;
}

interface Criteria {
  name: string | null;
  address: string | null;
  service: Masked<ParcelUuid>;
  solicited: Masked<ParcelUuid>;
  dataUuid: ParcelUuid | null;
  serviceData: Masked<Int8Array>;
  company: number;
  manufacturerData: Masked<Int8Array>;
}

const ANY = { value: null, mask: null };
const NO_CRITERIA: Criteria = {
  name: null,
  address: null,
  service: ANY,
  solicited: ANY,
  dataUuid: null,
  serviceData: ANY,
  company: -1,
  manufacturerData: ANY,
};

const bitsOf = (uuid: ParcelUuid | string) => BigInt(`0x${uuid.toString().replaceAll('-', '')}`);

function hasUuid({ value, mask }: Masked<ParcelUuid>, uuids: string[] = []): boolean {
  if (value === null) return true;
  return uuids.some(
    (uuid) => ((bitsOf(uuid) ^ bitsOf(value)) & (mask ? bitsOf(mask) : -1n)) === 0n,
  );
}

function startsWith({ value, mask }: Masked<Int8Array>, data: Int8Array | null): boolean {
  if (data === null || data.length < (value?.length ?? 0)) return false;
  return value?.every((byte, at) => ((byte ^ data[at]) & (mask?.[at] ?? -1)) === 0) ?? true;
}

function readCriteria(parcel: Parcel): Criteria {
  const uuid = () => {
    const text = parcel.readString();
    return text === null ? null : ParcelUuid.fromString(text);
  };
  const bytes = () => ({ value: parcel.createByteArray(), mask: parcel.createByteArray() });
  return {
    name: parcel.readString(),
    address: parcel.readString(),
    service: { value: uuid(), mask: uuid() },
    solicited: { value: uuid(), mask: uuid() },
    dataUuid: uuid(),
    serviceData: bytes(),
    manufacturerData: bytes(),
    company: parcel.readInt(),
  };
}

@java('android.bluetooth.le.ScanFilter', { since: 21, final: true, implements: [Parcelable] })
export class ScanFilter extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new ScanFilter(readCriteria(parcel)),
  );

  constructor(private readonly criteria = NO_CRITERIA) {
    super();
  }

  @api('(Landroid/bluetooth/le/ScanResult;)Z') matches(result: ScanResult | null): boolean {
    if (result === null) return false;
    const { name, address, service, solicited, dataUuid, serviceData, company, manufacturerData } =
      this.criteria;
    const record = result.getScanRecord();
    return (
      (address === null || address === result.getDevice()?.getAddress()) &&
      (name === null || name === record?.getDeviceName()) &&
      hasUuid(service, record?.fields.services) &&
      hasUuid(solicited, record?.fields.solicited) &&
      (dataUuid === null || startsWith(serviceData, record?.getServiceDataOf(dataUuid) ?? null)) &&
      (company < 0 || startsWith(manufacturerData, record?.getManufacturerDataOf(company) ?? null))
    );
  }

  @api('()Ljava/lang/String;') getDeviceName(): string | null {
    return this.criteria.name;
  }
  @api('()Ljava/lang/String;') getDeviceAddress(): string | null {
    return this.criteria.address;
  }
  @api('()Landroid/os/ParcelUuid;') getServiceUuid(): ParcelUuid | null {
    return this.criteria.service.value;
  }
  @api('()Landroid/os/ParcelUuid;') getServiceUuidMask(): ParcelUuid | null {
    return this.criteria.service.mask;
  }
  @api('()Landroid/os/ParcelUuid;', { since: 29 }) getServiceSolicitationUuid(): ParcelUuid | null {
    return this.criteria.solicited.value;
  }
  @api('()Landroid/os/ParcelUuid;', { since: 29 })
  getServiceSolicitationUuidMask(): ParcelUuid | null {
    return this.criteria.solicited.mask;
  }
  @api('()Landroid/os/ParcelUuid;') getServiceDataUuid(): ParcelUuid | null {
    return this.criteria.dataUuid;
  }
  @api('()[B') getServiceData(): Int8Array | null {
    return this.criteria.serviceData.value;
  }
  @api('()[B') getServiceDataMask(): Int8Array | null {
    return this.criteria.serviceData.mask;
  }
  @api('()I') getManufacturerId(): number {
    return this.criteria.company;
  }
  @api('()[B') getManufacturerData(): Int8Array | null {
    return this.criteria.manufacturerData.value;
  }
  @api('()[B') getManufacturerDataMask(): Int8Array | null {
    return this.criteria.manufacturerData.mask;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    const { name, address, service, solicited, dataUuid, serviceData, company, manufacturerData } =
      this.criteria;
    for (const text of [
      name,
      address,
      service.value,
      service.mask,
      solicited.value,
      solicited.mask,
      dataUuid,
    ])
      parcel.writeString(text?.toString() ?? null);
    for (const { value, mask } of [serviceData, manufacturerData]) {
      parcel.writeByteArray(value);
      parcel.writeByteArray(mask);
    }
    parcel.writeInt(company);
  }

  override equals(other: unknown): boolean {
    return other instanceof ScanFilter && other.toString() === this.toString();
  }

  override hashCode(): number {
    return hashCode(this.toString());
  }

  override toString(): string {
    const { name, address, service, solicited, dataUuid, serviceData, company, manufacturerData } =
      this.criteria;
    const list = (bytes: Int8Array | null) => bytes && `[${bytes.join(', ')}]`;
    const parts = [
      `mDeviceName=${name}, mDeviceAddress=${address}, mUuid=${service.value}, mUuidMask=${service.mask}`,
      `mServiceSolicitationUuid=${solicited.value}, mServiceSolicitationUuidMask=${solicited.mask}`,
      `mServiceDataUuid=${dataUuid}, mServiceData=${list(serviceData.value)}, mServiceDataMask=${list(serviceData.mask)}`,
      `mManufacturerId=${company}, mManufacturerData=${list(manufacturerData.value)}, mManufacturerDataMask=${list(manufacturerData.mask)}`,
    ];
    return `BluetoothLeScanFilter [${parts.join(', ')}]`;
  }
}

function maskedUuid(value: ParcelUuid | null, mask: ParcelUuid | null): Masked<ParcelUuid> {
  checkArgument(value !== null || mask === null, 'uuid is null while uuidMask is not null!');
  return { value, mask };
}

function maskedBytes(
  name: string,
  value: Int8Array | null,
  mask: Int8Array | null,
): Masked<Int8Array> {
  if (mask !== null) {
    checkArgument(value !== null, `${name} is null while ${name}Mask is not null`);
    checkArgument(value?.length === mask.length, `size mismatch for ${name} and ${name}Mask`);
  }
  return { value, mask };
}

@java('android.bluetooth.le.ScanFilter$Builder', { since: 21, final: true, newable: true })
export class ScanFilterBuilder extends JavaObject {
  private readonly criteria = { ...NO_CRITERIA };

  @api('(Ljava/lang/String;)Landroid/bluetooth/le/ScanFilter$Builder;') setDeviceName(
    name: string | null,
  ): this {
    this.criteria.name = name;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/bluetooth/le/ScanFilter$Builder;') setDeviceAddress(
    address: string | null,
  ): this {
    checkArgument(
      address === null || isBluetoothAddress(address),
      `invalid device address ${address}`,
    );
    this.criteria.address = address;
    return this;
  }

  @api('(Landroid/os/ParcelUuid;)Landroid/bluetooth/le/ScanFilter$Builder;')
  @api('(Landroid/os/ParcelUuid;Landroid/os/ParcelUuid;)Landroid/bluetooth/le/ScanFilter$Builder;')
  setServiceUuid(uuid: ParcelUuid | null, mask: ParcelUuid | null = null): this {
    this.criteria.service = maskedUuid(uuid, mask);
    return this;
  }

  @api('(Landroid/os/ParcelUuid;)Landroid/bluetooth/le/ScanFilter$Builder;', { since: 29 })
  @api(
    '(Landroid/os/ParcelUuid;Landroid/os/ParcelUuid;)Landroid/bluetooth/le/ScanFilter$Builder;',
    { since: 29 },
  )
  setServiceSolicitationUuid(uuid: ParcelUuid | null, mask: ParcelUuid | null = null): this {
    this.criteria.solicited = maskedUuid(uuid, mask);
    return this;
  }

  @api('(Landroid/os/ParcelUuid;[B)Landroid/bluetooth/le/ScanFilter$Builder;')
  @api('(Landroid/os/ParcelUuid;[B[B)Landroid/bluetooth/le/ScanFilter$Builder;')
  setServiceData(
    uuid: ParcelUuid | null,
    data: Int8Array | null,
    mask: Int8Array | null = null,
  ): this {
    checkArgument(uuid !== null, 'serviceDataUuid is null');
    this.criteria.serviceData = maskedBytes('serviceData', data, mask);
    this.criteria.dataUuid = uuid;
    return this;
  }

  @api('(I[B)Landroid/bluetooth/le/ScanFilter$Builder;')
  @api('(I[B[B)Landroid/bluetooth/le/ScanFilter$Builder;')
  setManufacturerData(
    company: number,
    data: Int8Array | null,
    mask: Int8Array | null = null,
  ): this {
    checkArgument(data === null || company >= 0, 'invalid manufacture id');
    this.criteria.manufacturerData = maskedBytes('manufacturerData', data, mask);
    this.criteria.company = company;
    return this;
  }

  @api('()Landroid/bluetooth/le/ScanFilter;') build(): ScanFilter {
    return new ScanFilter({ ...this.criteria });
  }
}
