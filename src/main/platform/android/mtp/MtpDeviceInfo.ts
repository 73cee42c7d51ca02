import type { DeviceDataset } from '@shared/usb/ptp';
import { api, java, JavaObject } from '@vm';

@java('android.mtp.MtpDeviceInfo', { since: 12 })
export class MtpDeviceInfo extends JavaObject {
  constructor(private readonly dataset: DeviceDataset) {
    super();
  }

  @api('()Ljava/lang/String;') getManufacturer(): string {
    return this.dataset.manufacturer;
  }
  @api('()Ljava/lang/String;') getModel(): string {
    return this.dataset.model;
  }
  @api('()Ljava/lang/String;') getVersion(): string {
    return this.dataset.version;
  }
  @api('()Ljava/lang/String;') getSerialNumber(): string {
    return this.dataset.serialNumber;
  }
  @api('()[I', { since: 24 }) getOperationsSupported(): Int32Array {
    return Int32Array.from(this.dataset.operations);
  }
  @api('()[I', { since: 24 }) getEventsSupported(): Int32Array {
    return Int32Array.from(this.dataset.events);
  }
  @api('(I)Z', { since: 24 }) isOperationSupported(code: number): boolean {
    return this.dataset.operations.includes(code);
  }
  @api('(I)Z', { since: 24 }) isEventSupported(code: number): boolean {
    return this.dataset.events.includes(code);
  }
}
