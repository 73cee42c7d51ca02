import { api, blocking, java, type Steps } from '@vm';
import { channelOf, type FileChannel } from '@java/nio/channels/FileChannel';
import { checkSlice, nonNull } from '@java/util/checks';
import type { ByteStream } from './ByteStream';
import { IOException } from './exceptions';
import { pathOf, type File } from './File';
import { FileDescriptor } from './FileDescriptor';
import { InputStream } from './InputStream';

function* readingByte(stream: ByteStream): Steps<number> {
  const single = new Int8Array(1);
  return (yield* stream.read(single)) < 0 ? -1 : single[0] & 0xff;
}

@java('java.io.FileInputStream')
export class FileInputStream extends InputStream {
  private descriptor = new FileDescriptor();

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/lang/String;)V')
  initFileInputStream(file: File | string): this {
    return this.initWithDescriptor(FileDescriptor.open(pathOf(file), 'read'));
  }

  @api('<init>(Ljava/io/FileDescriptor;)V') initWithDescriptor(descriptor: FileDescriptor): this {
    this.descriptor = nonNull(descriptor);
    return this;
  }

  @api('()I', { blocks: true }) read(): number {
    const { stream } = this.descriptor;
    return stream ? blocking(readingByte(stream)) : this.descriptor.readByte();
  }
  @api('read([B)I', { blocks: true }) override readArray(buffer: Int8Array): number {
    return this.fill(buffer, 0, buffer.length);
  }
  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return this.fill(buffer, offset, count);
  }

  override skip(count: bigint): bigint {
    if (!this.descriptor.valid()) throw new IOException('Stream Closed');
    if (this.descriptor.stream) throw new IOException('Illegal seek');
    if (this.descriptor.position + Number(count) < 0) throw new IOException('Invalid argument');
    this.descriptor.position += Number(count);
    return count;
  }

  override available(): number {
    if (this.descriptor.stream) return this.descriptor.stream.available();
    return Math.max(0, this.descriptor.node.size - this.descriptor.position);
  }
  override close(): void {
    this.descriptor.close();
  }
  @api('()Ljava/io/FileDescriptor;') getFD(): FileDescriptor {
    return this.descriptor;
  }
  @api('()Ljava/nio/channels/FileChannel;') getChannel(): FileChannel {
    return channelOf(this.descriptor);
  }

  private fill(buffer: Int8Array, offset: number, count: number): number {
    const { stream } = this.descriptor;
    if (!stream) return this.descriptor.read(buffer, offset, count);
    checkSlice(buffer.length, offset, count);
    return count === 0 ? 0 : blocking(stream.read(buffer.subarray(offset, offset + count)));
  }
}
