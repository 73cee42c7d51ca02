import type { StorageDataset } from '@shared/usb/ptp';
import { api, java, JavaObject } from '@vm';

@java('android.mtp.MtpStorageInfo', { since: 12, final: true })
export class MtpStorageInfo extends JavaObject {
  constructor(
    private readonly id: number,
    private readonly dataset: StorageDataset,
  ) {
    super();
  }

  @api('()I') getStorageId(): number {
    return this.id;
  }
  @api('()J') getMaxCapacity(): bigint {
    return BigInt(this.dataset.capacity);
  }
  @api('()J') getFreeSpace(): bigint {
    return BigInt(this.dataset.freeSpace);
  }
  @api('()Ljava/lang/String;') getDescription(): string {
    return this.dataset.description;
  }
  @api('()Ljava/lang/String;') getVolumeIdentifier(): string {
    return this.dataset.volume;
  }
}
