import { checkArgument, nonNull } from '@java/util/checks';
import { BLANK_OBJECT, type ObjectDataset } from '@shared/usb/ptp';
import { api, java, JavaObject } from '@vm';
import { MtpObjectInfo } from './MtpObjectInfo';

export function unsigned(value: bigint): number {
  checkArgument(value >= 0n && value <= 0xffffffffn, `${value} is not a 32-bit unsigned integer`);
  return Number(value);
}

@java('android.mtp.MtpObjectInfo$Builder', { since: 24, newable: true })
export class MtpObjectInfoBuilder extends JavaObject {
  private handle = -1;
  private dataset = BLANK_OBJECT;

  @api('<init>(Landroid/mtp/MtpObjectInfo;)V') initFrom(source: MtpObjectInfo): this {
    return this.with(source.dataset);
  }

  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setObjectHandle(handle: number): this {
    this.handle = handle;
    return this;
  }

  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setStorageId(value: number): this {
    return this.with({ storageId: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setFormat(value: number): this {
    return this.with({ format: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setProtectionStatus(value: number): this {
    return this.with({ protection: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setThumbFormat(value: number): this {
    return this.with({ thumbFormat: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setParent(value: number): this {
    return this.with({ parent: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setAssociationType(value: number): this {
    return this.with({ associationType: value >>> 0 });
  }
  @api('(I)Landroid/mtp/MtpObjectInfo$Builder;') setAssociationDesc(value: number): this {
    return this.with({ associationDescription: value >>> 0 });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setCompressedSize(value: bigint): this {
    return this.with({ size: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setThumbCompressedSize(value: bigint): this {
    return this.with({ thumbSize: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setThumbPixWidth(value: bigint): this {
    return this.with({ thumbWidth: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setThumbPixHeight(value: bigint): this {
    return this.with({ thumbHeight: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setImagePixWidth(value: bigint): this {
    return this.with({ width: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setImagePixHeight(value: bigint): this {
    return this.with({ height: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setImagePixDepth(value: bigint): this {
    return this.with({ depth: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setSequenceNumber(value: bigint): this {
    return this.with({ sequenceNumber: unsigned(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setDateCreated(value: bigint): this {
    return this.with({ created: Number(value) });
  }
  @api('(J)Landroid/mtp/MtpObjectInfo$Builder;') setDateModified(value: bigint): this {
    return this.with({ modified: Number(value) });
  }
  @api('(Ljava/lang/String;)Landroid/mtp/MtpObjectInfo$Builder;') setName(value: string): this {
    return this.with({ name: nonNull(value) });
  }
  @api('(Ljava/lang/String;)Landroid/mtp/MtpObjectInfo$Builder;') setKeywords(value: string): this {
    return this.with({ keywords: nonNull(value) });
  }

  @api('()Landroid/mtp/MtpObjectInfo;') build(): MtpObjectInfo {
    return new MtpObjectInfo(this.handle, this.dataset);
  }

  private with(changes: Partial<ObjectDataset>): this {
    this.dataset = { ...this.dataset, ...changes };
    return this;
  }
}
