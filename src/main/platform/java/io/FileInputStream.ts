import { api, java } from '@vm';
import { channelOf, type FileChannel } from '@java/nio/channels/FileChannel';
import { nonNull } from '@java/util/checks';
import { IOException } from './exceptions';
import { pathOf, type File } from './File';
import { FileDescriptor } from './FileDescriptor';
import { InputStream } from './InputStream';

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

  read(): number {
    return this.descriptor.readByte();
  }
  override readArray(buffer: Int8Array): number {
    return this.descriptor.read(buffer, 0, buffer.length);
  }
  override readRange(buffer: Int8Array, offset: number, count: number): number {
    return this.descriptor.read(buffer, offset, count);
  }

  override skip(count: bigint): bigint {
    if (!this.descriptor.valid()) throw new IOException('Stream Closed');
    if (this.descriptor.position + Number(count) < 0) throw new IOException('Invalid argument');
    this.descriptor.position += Number(count);
    return count;
  }

  override available(): number {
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
}
