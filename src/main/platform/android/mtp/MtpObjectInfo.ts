import { IllegalStateException } from '@java/lang/exceptions';
import type { ObjectDataset } from '@shared/usb/ptp';
import { api, java, JavaObject } from '@vm';

function narrowed(value: number): number {
  if (value > 0x7fffffff) throw new IllegalStateException();
  return value;
}

@java('android.mtp.MtpObjectInfo', { since: 12, final: true })
export class MtpObjectInfo extends JavaObject {
  constructor(
    private readonly handle: number,
    readonly dataset: ObjectDataset,
  ) {
    super();
  }

  @api('()I') getObjectHandle(): number {
    return this.handle;
  }
  @api('()I') getStorageId(): number {
    return this.dataset.storageId;
  }
  @api('()I') getFormat(): number {
    return this.dataset.format;
  }
  @api('()I') getProtectionStatus(): number {
    return this.dataset.protection;
  }
  @api('()I') getThumbFormat(): number {
    return this.dataset.thumbFormat;
  }
  @api('()I') getParent(): number {
    return this.dataset.parent;
  }
  @api('()I') getAssociationType(): number {
    return this.dataset.associationType;
  }
  @api('()I') getAssociationDesc(): number {
    return this.dataset.associationDescription;
  }
  @api('()I') getCompressedSize(): number {
    return narrowed(this.dataset.size);
  }
  @api('()J', { since: 24 }) getCompressedSizeLong(): bigint {
    return BigInt(this.dataset.size);
  }
  @api('()I') getThumbCompressedSize(): number {
    return narrowed(this.dataset.thumbSize);
  }
  @api('()J', { since: 24 }) getThumbCompressedSizeLong(): bigint {
    return BigInt(this.dataset.thumbSize);
  }
  @api('()I') getThumbPixWidth(): number {
    return narrowed(this.dataset.thumbWidth);
  }
  @api('()J', { since: 24 }) getThumbPixWidthLong(): bigint {
    return BigInt(this.dataset.thumbWidth);
  }
  @api('()I') getThumbPixHeight(): number {
    return narrowed(this.dataset.thumbHeight);
  }
  @api('()J', { since: 24 }) getThumbPixHeightLong(): bigint {
    return BigInt(this.dataset.thumbHeight);
  }
  @api('()I') getImagePixWidth(): number {
    return narrowed(this.dataset.width);
  }
  @api('()J', { since: 24 }) getImagePixWidthLong(): bigint {
    return BigInt(this.dataset.width);
  }
  @api('()I') getImagePixHeight(): number {
    return narrowed(this.dataset.height);
  }
  @api('()J', { since: 24 }) getImagePixHeightLong(): bigint {
    return BigInt(this.dataset.height);
  }
  @api('()I') getImagePixDepth(): number {
    return narrowed(this.dataset.depth);
  }
  @api('()J', { since: 24 }) getImagePixDepthLong(): bigint {
    return BigInt(this.dataset.depth);
  }
  @api('()I') getSequenceNumber(): number {
    return narrowed(this.dataset.sequenceNumber);
  }
  @api('()J', { since: 24 }) getSequenceNumberLong(): bigint {
    return BigInt(this.dataset.sequenceNumber);
  }
  @api('()J') getDateCreated(): bigint {
    return BigInt(this.dataset.created);
  }
  @api('()J') getDateModified(): bigint {
    return BigInt(this.dataset.modified);
  }
  @api('()Ljava/lang/String;') getName(): string {
    return this.dataset.name;
  }
  @api('()Ljava/lang/String;') getKeywords(): string {
    return this.dataset.keywords;
  }
}
