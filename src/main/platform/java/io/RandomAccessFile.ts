import { api, java, JavaObject } from '@vm';
import { channelOf, type FileChannel } from '@java/nio/channels/FileChannel';
import { checkArgument } from '@java/util/checks';
import { Closeable } from './Closeable';
import { DataInput, withDataInput, type ByteSource } from './DataInput';
import { DataOutput, withDataOutput } from './DataOutput';
import { IOException } from './exceptions';
import { pathOf, type File } from './File';
import { FileDescriptor } from './FileDescriptor';

@java('java.io.RandomAccessFile', { implements: [DataOutput, DataInput, Closeable] })
export class RandomAccessFile extends withDataInput(withDataOutput(JavaObject)) {
  private descriptor = new FileDescriptor();

  @api('<init>(Ljava/io/File;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initRandomAccessFile(file: File | string, mode: string): this {
    checkArgument(
      /^r(w[sd]?)?$/.test(mode),
      `Illegal mode "${mode}" must be one of "r", "rw", "rws", or "rwd"`,
    );
    this.descriptor = FileDescriptor.open(pathOf(file), mode === 'r' ? 'read' : 'update');
    return this;
  }

  get byteSource(): ByteSource {
    return this;
  }
  emit(bytes: Int8Array): void {
    this.descriptor.write(bytes, 0, bytes.length);
  }
  @api('()I') read(): number {
    return this.descriptor.readByte();
  }
  @api('read([B)I') @api('read([BII)I') readRange(
    buffer: Int8Array,
    offset = 0,
    count = buffer.length,
  ): number {
    return this.descriptor.read(buffer, offset, count);
  }
  write(byte: number): void {
    this.descriptor.writeByte(byte);
  }
  writeArray(bytes: Int8Array): void {
    this.emit(bytes);
  }
  writeRange(bytes: Int8Array, offset: number, count: number): void {
    this.descriptor.write(bytes, offset, count);
  }

  override readLine(): string | null {
    const line = super.readLine();
    const source = this.byteSource;
    if (source.afterReturn && this.descriptor.node.bytes[this.descriptor.position] === 0x0a)
      this.descriptor.position++;
    source.afterReturn = false;
    return line;
  }

  @api('()J') getFilePointer(): bigint {
    return BigInt(this.descriptor.position);
  }
  @api('()J') length(): bigint {
    return BigInt(this.descriptor.node.size);
  }

  @api('(J)V') seek(position: bigint): void {
    if (position < 0n) throw new IOException('Negative seek offset');
    this.descriptor.position = Number(position);
  }

  @api('(J)V') setLength(length: bigint): void {
    if (length < 0n || !this.descriptor.canWrite) throw new IOException('Invalid argument');
    this.descriptor.node.resize(Number(length));
    this.descriptor.position = Math.min(this.descriptor.position, Number(length));
  }

  @api('()Ljava/io/FileDescriptor;') getFD(): FileDescriptor {
    return this.descriptor;
  }
  @api('()Ljava/nio/channels/FileChannel;') getChannel(): FileChannel {
    return channelOf(this.descriptor);
  }
  close(): void {
    this.descriptor.close();
  }
}
