import { api, java, JavaObject } from '@vm';
import type { UsbAccessory } from '../UsbAccessory';

/** An accessory, as the add-on library of Android 2.3.4 shows it. */
@java('com.android.future.usb.UsbAccessory', { since: 10, hidden: true })
export class FutureUsbAccessory extends JavaObject {
  constructor(readonly accessory: UsbAccessory) {
    super();
  }

  @api('()Ljava/lang/String;') getManufacturer(): string {
    return this.accessory.getManufacturer();
  }
  @api('()Ljava/lang/String;') getModel(): string {
    return this.accessory.getModel();
  }
  @api('()Ljava/lang/String;') getDescription(): string | null {
    return this.accessory.getDescription();
  }
  @api('()Ljava/lang/String;') getVersion(): string | null {
    return this.accessory.getVersion();
  }
  @api('()Ljava/lang/String;') getUri(): string | null {
    return this.accessory.getUri();
  }
  @api('()Ljava/lang/String;') getSerial(): string | null {
    return this.accessory.getSerial();
  }

  override equals(other: unknown): boolean {
    return other instanceof FutureUsbAccessory && other.accessory.equals(this.accessory);
  }
  override hashCode(): number {
    return this.accessory.hashCode();
  }
  override toString(): string {
    return this.accessory.toString();
  }
}
