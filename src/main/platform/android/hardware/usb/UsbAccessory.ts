import { Parcelable } from '@android/os/Parcelable';
import { SecurityException } from '@java/lang/exceptions';
import { usbSerialNumberNeedsPermission } from '@rules/usb';
import type { AccessoryIdentity } from '@shared/peripherals/serial';
import { api, currentProcess, field, hashCode, java } from '@vm';
import { usbService } from './usb-service';
import { UsbValue, valueCreator } from './UsbValue';

@java('android.hardware.usb.UsbAccessory', { since: 12, implements: [Parcelable] })
export class UsbAccessory extends UsbValue<AccessoryIdentity> {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator(
    (fields: AccessoryIdentity) => new UsbAccessory(fields),
  );

  @api('()Ljava/lang/String;') getManufacturer(): string {
    return this.fields.manufacturer;
  }
  @api('()Ljava/lang/String;') getModel(): string {
    return this.fields.model;
  }
  @api('()Ljava/lang/String;') getDescription(): string | null {
    return this.fields.description ?? null;
  }
  @api('()Ljava/lang/String;') getVersion(): string | null {
    return this.fields.version ?? null;
  }
  @api('()Ljava/lang/String;') getUri(): string | null {
    return this.fields.uri ?? null;
  }

  @api('()Ljava/lang/String;') getSerial(): string | null {
    if (!usbService().hasPermission(this) && usbSerialNumberNeedsPermission.noted()) this.refuse();
    return this.fields.serial ?? null;
  }

  refuse(): never {
    throw new SecurityException(
      `User has not given ${currentProcess().name} permission to accessory ${this}`,
    );
  }

  override equals(other: unknown): boolean {
    return other instanceof UsbAccessory && other.toString() === this.toString();
  }
  override hashCode(): number {
    return hashCode(this.toString());
  }

  override toString(): string {
    return `UsbAccessory[mManufacturer=${this.getManufacturer()}, mModel=${this.getModel()}, mDescription=${this.getDescription()}, mVersion=${this.getVersion()}, mUri=${this.getUri()}]`;
  }
}
