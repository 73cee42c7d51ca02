import { api, field, java, JavaObject } from '@vm';
import { IOException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import { fileSystem } from '@java/io/storage/file-system';
import { isWithin } from '@java/io/storage/paths';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { UUID } from '@java/util/UUID';
import { registerSystemService } from '../../content/system-services';
import { Environment } from '../Environment';
import { Parcelable } from '../Parcelable';
import { ParcelledValue, valueCreator } from '../ParcelledValue';
import { sharedStorageOf } from '@java/io/storage/user-paths';

/** The built-in shared storage, which is the only volume. */
@java('android.os.storage.StorageVolume', { since: 24, implements: [Parcelable] })
export class StorageVolume extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<StorageVolume>();

  @api('()Z') @api('isEmulated()Z') isPrimary(): boolean {
    return true;
  }

  @api('()Z') isRemovable(): boolean {
    return false;
  }

  @api('()Ljava/lang/String;') getState(): string {
    return Environment.getExternalStorageState();
  }

  @api('()Ljava/lang/String;') getUuid(): string | null {
    return null;
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;') getDescription(): string {
    return 'Internal shared storage';
  }

  @api('()Ljava/io/File;', { since: 30 }) getDirectory(): File {
    return new File(sharedStorageOf());
  }

  @api('()Ljava/lang/String;', { hidden: true }) getPath(): string {
    return sharedStorageOf();
  }
}

const primary = new StorageVolume();

@java('android.os.storage.StorageManager', { since: 9 })
export class StorageManager extends JavaObject {
  @field('Ljava/util/UUID;', { since: 26 }) static readonly UUID_DEFAULT = UUID.fromString(
    '41217664-9172-527a-b3d5-edabb50a7d69',
  );

  @api('()Landroid/os/storage/StorageVolume;', { since: 24 })
  getPrimaryStorageVolume(): StorageVolume {
    return primary;
  }

  @api('()Ljava/util/List;', { since: 24 }) getStorageVolumes(): List<StorageVolume> {
    return listOf([primary]);
  }

  @api('(Ljava/io/File;)Landroid/os/storage/StorageVolume;', { since: 24 }) getStorageVolume(
    file: File,
  ): StorageVolume | null {
    return isWithin(file.getCanonicalPath(), sharedStorageOf()) ? primary : null;
  }

  @api('(Ljava/io/File;)Ljava/util/UUID;', { since: 26 }) getUuidForPath(): UUID {
    return StorageManager.UUID_DEFAULT;
  }

  @api('(Ljava/util/UUID;)J', { since: 26 }) getAllocatableBytes(): bigint {
    return BigInt(fileSystem.freeSpace());
  }

  @api('(Ljava/util/UUID;J)V', { since: 26 }) allocateBytes(_volume: UUID, bytes: bigint): void {
    if (bytes > this.getAllocatableBytes())
      throw new IOException(`Failed to allocate ${bytes} bytes`);
  }

  @api('(Ljava/lang/String;)Z')
  @api('isEncrypted(Ljava/io/File;)Z', { since: 24 })
  isObbMounted(): boolean {
    return false;
  }
}

registerSystemService('storage', {
  className: 'android.os.storage.StorageManager',
  since: 9,
  create: () => new StorageManager(),
});
