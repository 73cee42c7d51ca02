import { api, currentProcess, java, JavaObject, WaitQueue, type Steps } from '@vm';
import type { FileNode } from '@java/io/storage/file-system';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import { ClosedChannelException, OverlappingFileLockException } from './Channel';
import type { FileChannel } from './FileChannel';

let held: FileLock[] = [];
const waiters = new WaitQueue();
/** A lock also ends when its file is closed or its process dies, and nothing signals those. */
const RECHECK_MILLIS = 50;

@java('java.nio.channels.FileLock', { implements: [AutoCloseable] })
export class FileLock extends JavaObject {
  private readonly process = currentProcess();
  private released = false;

  constructor(
    private readonly owner: FileChannel,
    private readonly file: FileNode,
    private readonly start: bigint,
    private readonly length: bigint,
    private readonly shared: boolean,
  ) {
    super();
  }

  @api('()Ljava/nio/channels/FileChannel;') channel(): FileChannel {
    return this.owner;
  }
  @api('()J') position(): bigint {
    return this.start;
  }
  @api('()J') size(): bigint {
    return this.length;
  }
  @api('()Z') isShared(): boolean {
    return this.shared;
  }
  @api('()Z') isValid(): boolean {
    return !this.released && this.owner.isOpen() && this.process.alive;
  }
  @api('(JJ)Z') overlaps(start: bigint, length: bigint): boolean {
    return start < this.start + this.length && this.start < start + length;
  }
  close(): void {
    this.release();
  }

  @api('()V') release(): void {
    if (!this.owner.isOpen()) throw new ClosedChannelException();
    this.released = true;
    waiters.wakeAll();
  }

  tryAcquire(): boolean {
    held = held.filter((lock) => lock.isValid());
    const rivals = held.filter(
      (lock) => lock.file === this.file && lock.overlaps(this.start, this.length),
    );
    if (rivals.some((lock) => lock.process === this.process))
      throw new OverlappingFileLockException();
    if (rivals.some((lock) => !lock.shared || !this.shared)) return false;
    held.push(this);
    return true;
  }

  *acquiring(): Steps<FileLock> {
    while (
      !(yield* waiters.until(() => this.tryAcquire(), {
        timeoutMillis: RECHECK_MILLIS,
        interruptible: false,
      }))
    );
    return this;
  }
}
