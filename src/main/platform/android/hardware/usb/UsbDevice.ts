import { Parcelable } from '@android/os/Parcelable';
import { SecurityException } from '@java/lang/exceptions';
import { usbSerialNumberNeedsPermission } from '@rules/usb';
import { versionText, type DeviceInfo } from '@shared/usb/descriptors';
import { api, currentProcess, field, hashCode, java } from '@vm';
import { elementAt, listed } from './elements';
import { usbService } from './usb-service';
import { UsbConfiguration, type ConfigurationFields } from './UsbConfiguration';
import type { UsbInterface } from './UsbInterface';
import { UsbValue, valueCreator } from './UsbValue';

/** An id is the number of the bus in thousands, plus the address on it. */
const IDS_PER_BUS = 1000;

export interface DeviceFields {
  name: string;
  vendorId: number;
  productId: number;
  class: number;
  subclass: number;
  protocol: number;
  version: string;
  manufacturer: string | null;
  product: string | null;
  serialNumber: string | null;
  configurations: ConfigurationFields[];
}

@java('android.hardware.usb.UsbDevice', { since: 12, implements: [Parcelable] })
export class UsbDevice extends UsbValue<DeviceFields> {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator(
    (fields: DeviceFields) => new UsbDevice(fields),
  );

  readonly configurations = this.fields.configurations.map((each) => new UsbConfiguration(each));
  readonly interfaces = this.configurations.flatMap((each) => each.interfaces);

  static describing(id: number, info: DeviceInfo, strings: Record<number, string>): UsbDevice {
    const text = (index: number) => strings[index] ?? null;
    return new UsbDevice({
      ...info,
      name: UsbDevice.nameOfId(id),
      version: versionText(info.version),
      manufacturer: text(info.manufacturer),
      product: text(info.product),
      serialNumber: text(info.serialNumber),
      configurations: info.configurations.map(({ id, name, attributes, maxPower, interfaces }) => ({
        id,
        name: text(name),
        attributes,
        maxPower,
        interfaces: interfaces.map((each) => ({
          ...each,
          extra: undefined,
          name: text(each.name),
        })),
      })),
    });
  }

  @api('getDeviceId(Ljava/lang/String;)I') static idOfName(name: string): number {
    const [, bus = 0, address = 0] = /^\/dev\/bus\/usb\/(\d+)\/(\d+)/.exec(name.toString()) ?? [];
    return Number(bus) * IDS_PER_BUS + Number(address);
  }

  @api('getDeviceName(I)Ljava/lang/String;') static nameOfId(id: number): string {
    const parts = [Math.trunc(id / IDS_PER_BUS), id % IDS_PER_BUS];
    return `/dev/bus/usb/${parts.map((part) => String(part).padStart(3, '0')).join('/')}`;
  }

  @api('()Ljava/lang/String;') getDeviceName(): string {
    return this.fields.name;
  }
  @api('()I') getDeviceId(): number {
    return UsbDevice.idOfName(this.fields.name);
  }
  @api('()I') getVendorId(): number {
    return this.fields.vendorId;
  }
  @api('()I') getProductId(): number {
    return this.fields.productId;
  }
  @api('()I') getDeviceClass(): number {
    return this.fields.class;
  }
  @api('()I') getDeviceSubclass(): number {
    return this.fields.subclass;
  }
  @api('()I') getDeviceProtocol(): number {
    return this.fields.protocol;
  }
  @api('()Ljava/lang/String;', { since: 23 }) getVersion(): string {
    return this.fields.version;
  }
  @api('()Ljava/lang/String;', { since: 21 }) getManufacturerName(): string | null {
    return this.fields.manufacturer;
  }
  @api('()Ljava/lang/String;', { since: 21 }) getProductName(): string | null {
    return this.fields.product;
  }

  @api('()Ljava/lang/String;', { since: 21 }) getSerialNumber(): string | null {
    if (!usbService().hasPermission(this) && usbSerialNumberNeedsPermission.noted()) {
      throw new SecurityException(
        `User has not given ${currentProcess().name} permission to access device ${this.fields.name}`,
      );
    }
    return this.fields.serialNumber;
  }

  @api('()I', { since: 21 }) getConfigurationCount(): number {
    return this.configurations.length;
  }
  @api('(I)Landroid/hardware/usb/UsbConfiguration;', { since: 21 }) getConfiguration(
    index: number,
  ): UsbConfiguration {
    return elementAt(this.configurations, index);
  }
  @api('()I') getInterfaceCount(): number {
    return this.interfaces.length;
  }
  @api('(I)Landroid/hardware/usb/UsbInterface;') getInterface(index: number): UsbInterface {
    return elementAt(this.interfaces, index);
  }

  override equals(other: unknown): boolean {
    return (other instanceof UsbDevice ? other.fields.name : other) === this.fields.name;
  }
  override hashCode(): number {
    return hashCode(this.fields.name);
  }

  override toString(): string {
    const {
      name,
      vendorId,
      productId,
      class: kind,
      subclass,
      protocol,
      manufacturer,
      product,
      version,
    } = this.fields;
    return `UsbDevice[mName=${name},mVendorId=${vendorId},mProductId=${productId},mClass=${kind},mSubclass=${subclass},mProtocol=${protocol},mManufacturerName=${manufacturer},mProductName=${product},mVersion=${version},mConfigurations=[${listed(this.configurations)}]`;
  }
}
