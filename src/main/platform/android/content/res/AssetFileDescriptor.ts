import { Closeable } from '@java/io/Closeable';
import { FileDescriptor } from '@java/io/FileDescriptor';
import type { FileInputStream } from '@java/io/FileInputStream';
import type { FileOutputStream } from '@java/io/FileOutputStream';
import { FileNode } from '@java/io/storage/file-system';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { Bundle } from '../../os/Bundle';
import type { Parcel } from '../../os/Parcel';
import { Parcelable } from '../../os/Parcelable';
import {
  AutoCloseInputStream,
  AutoCloseOutputStream,
  ParcelFileDescriptor,
} from '../../os/ParcelFileDescriptor';

/** A file to read that is in no folder. */
export function descriptorOver(bytes: Int8Array): ParcelFileDescriptor {
  const node = new FileNode(false);
  node.writeAt(0, bytes);
  return new ParcelFileDescriptor(new FileDescriptor(node));
}

@java('android.content.res.AssetFileDescriptor', { implements: [Parcelable, Closeable] })
export class AssetFileDescriptor extends JavaObject implements Parcelable, Closeable {
  declare private file: ParcelFileDescriptor;
  private start = 0n;
  private length = -1n;
  private extras: Bundle | null = null;

  @api('<init>(Landroid/os/ParcelFileDescriptor;JJ)V')
  @api('<init>(Landroid/os/ParcelFileDescriptor;JJLandroid/os/Bundle;)V', { since: 19 })
  initAssetFileDescriptor(
    file: ParcelFileDescriptor | null,
    start = 0n,
    length = -1n,
    extras: Bundle | null = null,
  ): this {
    if (!file) throw new IllegalArgumentException('fd must not be null');
    if (length < 0n && start !== 0n)
      throw new IllegalArgumentException('startOffset must be 0 when using UNKNOWN_LENGTH');
    return Object.assign(this, { file, start, length, extras });
  }

  @api('()Landroid/os/ParcelFileDescriptor;') getParcelFileDescriptor(): ParcelFileDescriptor {
    return this.file;
  }
  @api('()Ljava/io/FileDescriptor;') getFileDescriptor(): FileDescriptor {
    return this.file.getFileDescriptor();
  }
  @api('()J') getStartOffset(): bigint {
    return this.start;
  }
  @api('()J', { since: 3 }) getDeclaredLength(): bigint {
    return this.length;
  }
  @api('()J') getLength(): bigint {
    return this.length >= 0n ? this.length : this.file.getStatSize();
  }
  @api('()Landroid/os/Bundle;', { since: 19 }) getExtras(): Bundle | null {
    return this.extras;
  }
  @api('()V') close(): void {
    this.file.close();
  }

  @api('()Ljava/io/FileInputStream;', { since: 3 }) createInputStream(): FileInputStream {
    if (this.length < 0n || this.getFileDescriptor().stream)
      return new AutoCloseInputStream().initAutoCloseInputStream(this.file);
    const part = this.getFileDescriptor().node.bytes.subarray(
      Number(this.start),
      Number(this.start + this.length),
    );
    return new AutoCloseInputStream().initAutoCloseInputStream(descriptorOver(part));
  }

  @api('()Ljava/io/FileOutputStream;', { since: 3 }) createOutputStream(): FileOutputStream {
    if (this.start > 0n) this.getFileDescriptor().position = Number(this.start);
    return new AutoCloseOutputStream().initAutoCloseOutputStream(this.file);
  }

  describeContents(): number {
    return this.file.describeContents();
  }
  writeToParcel(parcel: Parcel, flags: number): void {
    (this.file as Parcelable).writeToParcel(parcel, flags);
  }
}
