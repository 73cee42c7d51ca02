import type { ByteStream } from '@java/io/ByteStream';
import { Closeable } from '@java/io/Closeable';
import { pathOf, type File } from '@java/io/File';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { openFile } from '@java/io/storage/app-access';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { api, gap, java, JavaObject } from '@vm';
import { descriptorNumbered, numberOf } from './descriptor-numbers';
import { openPipe } from './descriptor-pipe';
import { Parcelable } from './Parcelable';

const READ = 0x10000000;
const WRITE = 0x20000000;
const CREATE = 0x08000000;
const TRUNCATE = 0x04000000;
const APPEND = 0x02000000;
const CONTENTS_FILE_DESCRIPTOR = 1;

const MODES = new Map([
  ['r', READ],
  ['w', WRITE | CREATE | TRUNCATE],
  ['wt', WRITE | CREATE | TRUNCATE],
  ['wa', WRITE | CREATE | APPEND],
  ['rw', READ | WRITE | CREATE],
  ['rwt', READ | WRITE | CREATE | TRUNCATE],
]);

@java('android.os.ParcelFileDescriptor', { implements: [Parcelable, Closeable] })
export class ParcelFileDescriptor extends JavaObject implements Parcelable, Closeable {
  constructor(private descriptor = new FileDescriptor()) {
    super();
  }

  static overStream(stream: ByteStream): ParcelFileDescriptor {
    return new ParcelFileDescriptor(FileDescriptor.overStream(stream));
  }

  @api('(Ljava/io/File;I)Landroid/os/ParcelFileDescriptor;') static open(
    file: File,
    mode: number,
  ): ParcelFileDescriptor {
    checkArgument(
      (mode & (READ | WRITE)) !== 0,
      'Must specify MODE_READ_ONLY, MODE_WRITE_ONLY, or MODE_READ_WRITE',
    );
    const path = pathOf(file);
    // Opening to write would make a file that is not there.
    if (!(mode & CREATE)) openFile(path, 'read');
    const writing = mode & APPEND ? 'append' : 'update';
    const descriptor = FileDescriptor.open(path, mode & WRITE ? writing : 'read');
    if (mode & WRITE && mode & TRUNCATE) descriptor.node.resize(0);
    return new ParcelFileDescriptor(descriptor);
  }

  @api('(Ljava/lang/String;)I', { since: 19 }) static parseMode(mode: string): number {
    const flags = MODES.get(mode);
    if (flags === undefined) throw new IllegalArgumentException(`Bad mode '${mode}'`);
    return flags;
  }

  @api('()[Landroid/os/ParcelFileDescriptor;', { since: 9 })
  static createPipe(): ParcelFileDescriptor[] {
    return openPipe().map(ParcelFileDescriptor.overStream);
  }

  @api('()Ljava/io/FileDescriptor;') getFileDescriptor(): FileDescriptor {
    return this.descriptor;
  }

  @api('()J', { since: 3 }) getStatSize(): bigint {
    return this.descriptor.valid() && !this.descriptor.stream
      ? BigInt(this.descriptor.node.size)
      : -1n;
  }

  @api('()I', { since: 12 }) getFd(): number {
    if (!this.descriptor.valid()) throw new IllegalStateException('Already closed');
    return numberOf(this.descriptor);
  }

  /** The file stays open, for whoever adopts its number. */
  @api('()I', { since: 12 }) detachFd(): number {
    const number = this.getFd();
    this.descriptor = new FileDescriptor();
    return number;
  }

  @api('(I)Landroid/os/ParcelFileDescriptor;', { since: 13 }) static adoptFd(
    number: number,
  ): ParcelFileDescriptor {
    return new ParcelFileDescriptor(descriptorNumbered(number));
  }

  @api('()V') close(): void {
    this.descriptor.close();
  }

  describeContents(): number {
    return CONTENTS_FILE_DESCRIPTOR;
  }
  writeToParcel(): void {
    gap('A ParcelFileDescriptor in a Parcel');
  }
}

@java('android.os.ParcelFileDescriptor$AutoCloseInputStream')
export class AutoCloseInputStream extends FileInputStream {
  @api('<init>(Landroid/os/ParcelFileDescriptor;)V') initAutoCloseInputStream(
    source: ParcelFileDescriptor,
  ): this {
    return this.initWithDescriptor(source.getFileDescriptor());
  }
}

@java('android.os.ParcelFileDescriptor$AutoCloseOutputStream')
export class AutoCloseOutputStream extends FileOutputStream {
  @api('<init>(Landroid/os/ParcelFileDescriptor;)V') initAutoCloseOutputStream(
    target: ParcelFileDescriptor,
  ): this {
    return this.initWithDescriptor(target.getFileDescriptor());
  }
}
