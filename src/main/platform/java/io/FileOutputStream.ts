import { api, java } from '@vm';
import { channelOf, type FileChannel } from '@java/nio/channels/FileChannel';
import { nonNull } from '@java/util/checks';
import { pathOf, type File } from './File';
import { FileDescriptor } from './FileDescriptor';
import { OutputStream } from './OutputStream';

@java('java.io.FileOutputStream')
export class FileOutputStream extends OutputStream {
  private descriptor = new FileDescriptor();

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;Z)V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Z)V')
  initFileOutputStream(file: File | string, append = false): this {
    return this.initWithDescriptor(
      FileDescriptor.open(pathOf(file), append ? 'append' : 'replace'),
    );
  }

  @api('<init>(Ljava/io/FileDescriptor;)V') initWithDescriptor(descriptor: FileDescriptor): this {
    this.descriptor = nonNull(descriptor);
    return this;
  }

  write(byte: number): void {
    this.descriptor.writeByte(byte);
  }
  override writeArray(bytes: Int8Array): void {
    this.descriptor.write(bytes, 0, bytes.length);
  }
  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    this.descriptor.write(bytes, offset, count);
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
