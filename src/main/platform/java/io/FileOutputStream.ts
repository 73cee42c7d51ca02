import { api, blocking, java } from '@vm';
import { channelOf, type FileChannel } from '@java/nio/channels/FileChannel';
import { checkSlice, nonNull } from '@java/util/checks';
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

  @api('(I)V', { blocks: true }) write(byte: number): void {
    const { stream } = this.descriptor;
    return stream ? blocking(stream.write(Int8Array.of(byte))) : this.descriptor.writeByte(byte);
  }
  @api('write([B)V', { blocks: true }) override writeArray(bytes: Int8Array): void {
    return this.send(bytes, 0, bytes.length);
  }
  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    return this.send(bytes, offset, count);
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

  private send(bytes: Int8Array, offset: number, count: number): void {
    const { stream } = this.descriptor;
    if (!stream) return this.descriptor.write(bytes, offset, count);
    checkSlice(bytes.length, offset, count);
    return blocking(stream.write(bytes.subarray(offset, offset + count)));
  }
}
