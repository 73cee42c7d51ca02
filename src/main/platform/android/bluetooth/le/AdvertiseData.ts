import { api, java, JavaObject } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import { buildAdvertising } from '@shared/bluetooth/advertising';
import type { ParcelUuid } from '../../os/ParcelUuid';

@java('android.bluetooth.le.AdvertiseData', { since: 21, final: true })
export class AdvertiseData extends JavaObject {
  services: ParcelUuid[] = [];
  serviceData = new Map<string, Uint8Array>();
  manufacturerData = new Map<number, Uint8Array>();
  hasName = false;
  hasPower = false;

  @api('()Ljava/util/List;') getServiceUuids(): List<ParcelUuid> {
    return listOf(this.services);
  }

  @api('()Z') getIncludeDeviceName(): boolean {
    return this.hasName;
  }

  @api('()Z') getIncludeTxPowerLevel(): boolean {
    return this.hasPower;
  }

  toRecord(name: string, txPower: number): Uint8Array {
    return buildAdvertising({
      name: this.hasName ? name : undefined,
      txPower: this.hasPower ? txPower : undefined,
      services: this.services.map((each) => each.getUuid().toString()),
      serviceData: [...this.serviceData].map(([uuid, data]) => ({ uuid, data })),
      manufacturerData: [...this.manufacturerData].map(([company, data]) => ({ company, data })),
    });
  }
}

@java('android.bluetooth.le.AdvertiseData$Builder', { since: 21, final: true, newable: true })
export class AdvertiseDataBuilder extends JavaObject {
  private readonly draft = new AdvertiseData();

  @api('(Landroid/os/ParcelUuid;)Landroid/bluetooth/le/AdvertiseData$Builder;') addServiceUuid(
    uuid: ParcelUuid,
  ): this {
    checkArgument(uuid !== null, 'serviceUuid is null');
    this.draft.services.push(uuid);
    return this;
  }

  @api('(Landroid/os/ParcelUuid;[B)Landroid/bluetooth/le/AdvertiseData$Builder;') addServiceData(
    uuid: ParcelUuid,
    data: Int8Array,
  ): this {
    checkArgument(uuid !== null && data !== null, 'serviceDataUuid or serviceData is null');
    this.draft.serviceData.set(uuid.getUuid().toString(), unsignedBytes(data));
    return this;
  }

  @api('(I[B)Landroid/bluetooth/le/AdvertiseData$Builder;') addManufacturerData(
    company: number,
    data: Int8Array,
  ): this {
    checkArgument(company >= 0, `invalid manufacturerId - ${company}`);
    checkArgument(data !== null, 'manufacturerSpecificData is null');
    this.draft.manufacturerData.set(company, unsignedBytes(data));
    return this;
  }

  @api('(Z)Landroid/bluetooth/le/AdvertiseData$Builder;') setIncludeDeviceName(
    include: boolean,
  ): this {
    this.draft.hasName = include;
    return this;
  }

  @api('(Z)Landroid/bluetooth/le/AdvertiseData$Builder;') setIncludeTxPowerLevel(
    include: boolean,
  ): this {
    this.draft.hasPower = include;
    return this;
  }

  @api('()Landroid/bluetooth/le/AdvertiseData;') build(): AdvertiseData {
    const { services, serviceData, manufacturerData, hasName, hasPower } = this.draft;
    return Object.assign(new AdvertiseData(), {
      services: [...services],
      serviceData: new Map(serviceData),
      manufacturerData: new Map(manufacturerData),
      hasName,
      hasPower,
    });
  }
}
