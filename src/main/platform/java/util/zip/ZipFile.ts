import { ApkError } from '@apk/ApkError';
import { ZipArchive } from '@apk/ZipArchive';
import { api, java, JavaObject } from '@vm';
import { streamOfBytes } from '@java/io/ByteArrayInputStream';
import { unsignedBytes, viewOf } from '@java/io/bytes';
import { Closeable } from '@java/io/Closeable';
import { File, pathOf } from '@java/io/File';
import type { InputStream } from '@java/io/InputStream';
import { openFile } from '@java/io/storage/app-access';
import { IllegalStateException } from '@java/lang/exceptions';
import { nonNull } from '../checks';
import { SnapshotIterator, type Enumeration } from '../Iterator';
import { ZipException } from './exceptions';
import { STORED, timeFromDos, ZipEntry } from './ZipEntry';
import { DEFLATED } from './zlib';

const OPEN_DELETE = 4;
const TIME_OFFSET = 10;

function reading<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ApkError ? new ZipException(error.message) : error;
  }
}

@java('java.util.zip.ZipFile', { implements: [Closeable] })
export class ZipFile extends JavaObject implements Closeable {
  private path = '';
  private opened: { archive: ZipArchive; view: DataView } | null = null;

  @api('<init>(Ljava/io/File;)V')
  @api('<init>(Ljava/io/File;I)V')
  @api('<init>(Ljava/lang/String;)V')
  initZipFile(file: File | string, mode = 1): this {
    this.path = pathOf(file);
    const { bytes } = openFile(this.path, 'read');
    this.opened = {
      archive: reading(() => new ZipArchive(unsignedBytes(bytes))),
      view: viewOf(bytes),
    };
    if (mode & OPEN_DELETE) new File(this.path).delete();
    return this;
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.path;
  }
  @api('()I') size(): number {
    return this.open().archive.names.length;
  }
  @api('()Ljava/util/Enumeration;') entries(): Enumeration {
    return new SnapshotIterator(this.open().archive.names.map((name) => this.entryNamed(name)));
  }
  @api('(Ljava/lang/String;)Ljava/util/zip/ZipEntry;') getEntry(name: string): ZipEntry | null {
    return this.entryNamed(nonNull(name, 'name')) ?? this.entryNamed(`${name}/`);
  }

  @api('(Ljava/util/zip/ZipEntry;)Ljava/io/InputStream;') getInputStream({
    name,
  }: ZipEntry): InputStream | null {
    const { archive } = this.open();
    return archive.has(name) ? streamOfBytes(reading(() => archive.read(name))) : null;
  }

  close(): void {
    this.opened = null;
  }

  private open() {
    if (!this.opened) throw new IllegalStateException('zip file closed');
    return this.opened;
  }

  private entryNamed(name: string): ZipEntry | null {
    const { archive, view } = this.open();
    const found = archive.entry(name);
    if (!found) return null;
    const timeAt = found.headerOffset + TIME_OFFSET;
    return Object.assign(new ZipEntry().initZipEntry(name), {
      method: found.compressed ? DEFLATED : STORED,
      time: timeAt + 4 <= view.byteLength ? timeFromDos(view.getUint32(timeAt, true)) : -1n,
      crc: BigInt(found.checksum),
      size: BigInt(found.size),
      compressedSize: BigInt(found.compressedSize),
    });
  }
}
