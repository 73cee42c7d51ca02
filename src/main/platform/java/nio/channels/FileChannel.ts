import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import type { FileNode } from '@java/io/storage/file-system';
import { MAX_LONG } from '@java/lang/numbers/casts';
import { checkArgument } from '@java/util/checks';
import { api, blocking, field, gap, java, JavaObject, runPinned } from '@vm';
import { ByteBuffer, MappedByteBuffer } from '../ByteBuffer';
import {
  ByteChannel,
  ClosedChannelException,
  NonReadableChannelException,
  NonWritableChannelException,
  type ReadableByteChannel,
  type WritableByteChannel,
} from './Channel';
import { FileLock } from './FileLock';
import { AbstractInterruptibleChannel } from './spi/AbstractInterruptibleChannel';

@java('java.nio.channels.FileChannel$MapMode')
export class MapMode extends JavaObject {
  @field('Ljava/nio/channels/FileChannel$MapMode;') static readonly READ_ONLY = new MapMode(
    'READ_ONLY',
  );
  @field('Ljava/nio/channels/FileChannel$MapMode;') static readonly READ_WRITE = new MapMode(
    'READ_WRITE',
  );
  @field('Ljava/nio/channels/FileChannel$MapMode;') static readonly PRIVATE = new MapMode(
    'PRIVATE',
  );

  constructor(private readonly name: string) {
    super();
  }
  override toString(): string {
    return this.name;
  }
}

function offsetOf(position: bigint): number {
  checkArgument(position >= 0n, 'Negative position');
  return Number(position);
}

@java('java.nio.channels.FileChannel', { implements: [ByteChannel] })
export class FileChannel
  extends AbstractInterruptibleChannel
  implements ReadableByteChannel, WritableByteChannel
{
  constructor(private readonly descriptor: FileDescriptor) {
    super();
  }

  isOpen(): boolean {
    return this.descriptor.valid();
  }
  close(): void {
    this.descriptor.close();
  }

  read(target: ByteBuffer): number {
    const { stream } = this.descriptor;
    if (stream) {
      target.checkWritable();
      const read = target.hasRemaining() ? runPinned(stream.read(target.remainingBytes())) : 0;
      if (read > 0) target.toWrite(read);
      return read;
    }
    const count = this.readAt(target, BigInt(this.descriptor.position));
    if (count > 0) this.descriptor.position += count;
    return count;
  }

  write(source: ByteBuffer): number {
    const { stream } = this.descriptor;
    if (stream) {
      const bytes = source.remainingBytes();
      runPinned(stream.write(bytes));
      source.toRead(bytes.length);
      return bytes.length;
    }
    const start = this.position();
    const count = this.writeAt(source, start);
    this.descriptor.position = Number(start) + count;
    return count;
  }

  @api('read(Ljava/nio/ByteBuffer;J)I') readAt(target: ByteBuffer, position: bigint): number {
    target.checkWritable();
    const count = this.file('read').readAt(offsetOf(position), target.remainingBytes());
    if (count > 0) target.toWrite(count);
    return count;
  }

  @api('write(Ljava/nio/ByteBuffer;J)I') writeAt(source: ByteBuffer, position: bigint): number {
    const bytes = source.remainingBytes();
    this.file('write').writeAt(offsetOf(position), bytes);
    source.toRead(bytes.length);
    return bytes.length;
  }

  @api('read([Ljava/nio/ByteBuffer;)J')
  @api('read([Ljava/nio/ByteBuffer;II)J')
  scatter(targets: ByteBuffer[], offset = 0, count = targets.length): bigint {
    const counts = targets.slice(offset, offset + count).map((target) => this.read(target));
    const total = counts.reduce((sum, read) => sum + Math.max(read, 0), 0);
    return BigInt(total === 0 && counts.includes(-1) ? -1 : total);
  }

  @api('write([Ljava/nio/ByteBuffer;)J')
  @api('write([Ljava/nio/ByteBuffer;II)J')
  gather(sources: ByteBuffer[], offset = 0, count = sources.length): bigint {
    return BigInt(
      sources.slice(offset, offset + count).reduce((sum, source) => sum + this.write(source), 0),
    );
  }

  @api('()J') position(): bigint {
    const { size } = this.file();
    return BigInt(this.descriptor.mode === 'append' ? size : this.descriptor.position);
  }

  @api('position(J)Ljava/nio/channels/FileChannel;') setPosition(position: bigint): this {
    this.file();
    this.descriptor.position = offsetOf(position);
    return this;
  }

  @api('()J') size(): bigint {
    return BigInt(this.file().size);
  }
  @api('(Z)V') force(_metadata: boolean): void {
    this.file();
  }

  @api('(J)Ljava/nio/channels/FileChannel;') truncate(size: bigint): this {
    const file = this.file('write');
    if (offsetOf(size) < file.size) file.resize(Number(size));
    this.descriptor.position = Math.min(this.descriptor.position, Number(size));
    return this;
  }

  @api('(JJLjava/nio/channels/WritableByteChannel;)J') transferTo(
    position: bigint,
    count: bigint,
    target: WritableByteChannel,
  ): bigint {
    const bytes = this.file('read').bytes.slice(offsetOf(position), offsetOf(position + count));
    return BigInt(target.write(ByteBuffer.wrap(bytes)));
  }

  @api('(Ljava/nio/channels/ReadableByteChannel;JJ)J') transferFrom(
    source: ReadableByteChannel,
    position: bigint,
    count: bigint,
  ): bigint {
    if (position > this.file('write').size) return 0n;
    const chunk = ByteBuffer.allocate(65_536);
    let done = 0n;
    while (
      done < count &&
      source.read(chunk.clear().setLimit(Math.min(chunk.capacity(), Number(count - done)))) > 0
    ) {
      done += BigInt(this.writeAt(chunk.flip(), position + done));
    }
    return done;
  }

  @api('(Ljava/nio/channels/FileChannel$MapMode;JJ)Ljava/nio/MappedByteBuffer;') map(
    mode: MapMode,
    position: bigint,
    size: bigint,
  ): MappedByteBuffer {
    if (mode !== MapMode.READ_ONLY) this.file('write');
    if (mode === MapMode.READ_WRITE) gap('FileChannel.map with READ_WRITE');
    const { bytes } = this.file('read');
    if (position + size > bytes.length)
      throw new IOException('Channel not open for writing - cannot extend file to required size');
    const region = bytes.subarray(offsetOf(position), offsetOf(position + size));
    return mode === MapMode.PRIVATE
      ? new MappedByteBuffer().wrapping(region.slice())
      : new MappedByteBuffer().wrapping(region).asReadOnlyBuffer();
  }

  @api('()Ljava/nio/channels/FileLock;', { blocks: true })
  @api('(JJZ)Ljava/nio/channels/FileLock;', { blocks: true })
  lock(position = 0n, size = MAX_LONG, shared = false): FileLock {
    return blocking(
      new FileLock(this, this.file(shared ? 'read' : 'write'), position, size, shared).acquiring(),
    );
  }

  @api('()Ljava/nio/channels/FileLock;') @api('(JJZ)Ljava/nio/channels/FileLock;') tryLock(
    position = 0n,
    size = MAX_LONG,
    shared = false,
  ): FileLock | null {
    const lock = new FileLock(this, this.file(shared ? 'read' : 'write'), position, size, shared);
    return lock.tryAcquire() ? lock : null;
  }

  private file(use?: 'read' | 'write'): FileNode {
    if (!this.isOpen()) throw new ClosedChannelException();
    if (use === 'read' && !this.descriptor.canRead) throw new NonReadableChannelException();
    if (use === 'write' && !this.descriptor.canWrite) throw new NonWritableChannelException();
    return this.descriptor.node;
  }
}

const channels = new WeakMap<FileDescriptor, FileChannel>();

export function channelOf(descriptor: FileDescriptor): FileChannel {
  const channel = channels.get(descriptor) ?? new FileChannel(descriptor);
  channels.set(descriptor, channel);
  return channel;
}
