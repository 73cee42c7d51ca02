import { api, java, JavaObject } from '@vm';
import { visibleNode } from '@java/io/storage/app-access';
import { CAPACITY, fileSystem } from '@java/io/storage/file-system';
import { checkArgument } from '@java/util/checks';

const BLOCK = 4096;

/** All of a device's folders are on one volume. */
@java('android.os.StatFs')
export class StatFs extends JavaObject {
  private free = 0;

  @api('<init>(Ljava/lang/String;)V') initStatFs(path: string): this {
    this.restat(path);
    return this;
  }

  @api('(Ljava/lang/String;)V') restat(path: string): void {
    checkArgument(fileSystem.exists(path) || visibleNode(path) !== null, `Invalid path: ${path}`);
    this.free = Math.floor(fileSystem.freeSpace() / BLOCK);
  }

  @api('()I') getBlockSize(): number {
    return BLOCK;
  }

  @api('()I') getBlockCount(): number {
    return CAPACITY / BLOCK;
  }

  @api('()I') @api('getAvailableBlocks()I') getFreeBlocks(): number {
    return this.free;
  }

  @api('()J', { since: 18 }) getBlockSizeLong(): bigint {
    return BigInt(BLOCK);
  }

  @api('()J', { since: 18 }) getBlockCountLong(): bigint {
    return BigInt(CAPACITY / BLOCK);
  }

  @api('()J', { since: 18 })
  @api('getAvailableBlocksLong()J', { since: 18 })
  getFreeBlocksLong(): bigint {
    return BigInt(this.free);
  }

  @api('()J', { since: 18 }) @api('getAvailableBytes()J', { since: 18 }) getFreeBytes(): bigint {
    return BigInt(this.free * BLOCK);
  }

  @api('()J', { since: 18 }) getTotalBytes(): bigint {
    return BigInt(CAPACITY);
  }
}
