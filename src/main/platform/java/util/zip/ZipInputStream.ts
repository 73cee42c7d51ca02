import { api, blocking, java, type Steps } from '@vm';
import { viewOf } from '@java/io/bytes';
import type { InputStream } from '@java/io/InputStream';
import { charsetNamed, type Charset } from '@java/nio/charset/Charset';
import { CRC32 } from './checksums';
import { ZipException } from './exceptions';
import { Inflater } from './Inflater';
import { InflaterInputStream } from './InflaterInputStream';
import { DATA_DESCRIPTOR, HAS_DESCRIPTOR, LOCAL_HEADER, longAt, UTF8_NAMES } from './records';
import { checkEntry, STORED, timeFromDos, ZipEntry } from './ZipEntry';
import { DEFLATED } from './zlib';

const HEADER_SIZE = 30;
const ENCRYPTED = 1;

@java('java.util.zip.ZipInputStream')
export class ZipInputStream extends InflaterInputStream {
  private charset = charsetNamed('UTF-8');
  private entry: ZipEntry | null = null;
  private produced = 0n;
  private readonly checksum = new CRC32();

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;Ljava/nio/charset/Charset;)V', { since: 24 })
  initZipInputStream(source: InputStream, charset: Charset = this.charset): this {
    this.charset = charset;
    return this.initInflaterInputStream(source, new Inflater().initInflater(true), 4096);
  }

  @api('()Ljava/util/zip/ZipEntry;', { blocks: true }) getNextEntry(): ZipEntry | null {
    return blocking(this.opening());
  }
  @api('()V', { blocks: true }) closeEntry(): void {
    return blocking(this.skippingEntry());
  }
  @api('(Ljava/lang/String;)Ljava/util/zip/ZipEntry;') createZipEntry(name: string): ZipEntry {
    return new ZipEntry().initZipEntry(name);
  }

  protected override *reading(buffer: Int8Array, offset: number, count: number): Steps<number> {
    const { entry } = this;
    if (!entry) return -1;
    const read =
      entry.method === STORED
        ? yield* this.copying(buffer, offset, Math.min(count, Number(entry.size - this.produced)))
        : yield* this.inflating(buffer, offset, count);
    if (read < 0) yield* this.verifying(entry);
    else {
      this.checksum.updateRange(buffer, offset, read);
      this.produced += BigInt(read);
    }
    return read;
  }

  private *copying(buffer: Int8Array, offset: number, count: number): Steps<number> {
    if (count === 0) return -1;
    const bytes = yield* this.readingRaw(count);
    if (bytes.length === 0) throw new ZipException('unexpected EOF');
    buffer.set(bytes, offset);
    return bytes.length;
  }

  private *skippingEntry(): Steps<void> {
    this.checkOpen();
    for (const scrap = new Int8Array(4096); this.entry;)
      yield* this.reading(scrap, 0, scrap.length);
  }

  private *opening(): Steps<ZipEntry | null> {
    yield* this.skippingEntry();
    const header = viewOf(yield* this.readingRaw(HEADER_SIZE));
    if (header.byteLength < HEADER_SIZE || header.getUint32(0, true) !== LOCAL_HEADER) return null;
    const flags = header.getUint16(6, true);
    const name = yield* this.readingRaw(header.getUint16(26, true));
    const extra = yield* this.readingRaw(header.getUint16(28, true));
    const entry = this.createZipEntry(
      (flags & UTF8_NAMES ? charsetNamed('UTF-8') : this.charset).decodeBytes(name),
    );
    entry.method = header.getUint16(8, true);
    entry.time = timeFromDos(header.getUint32(10, true));
    entry.extra = extra.length > 0 ? extra : null;
    if (flags & ENCRYPTED) throw new ZipException('encrypted ZIP entry not supported');
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw new ZipException('invalid compression method');
    if (!(flags & HAS_DESCRIPTOR))
      Object.assign(entry, {
        crc: longAt(header, 14),
        compressedSize: longAt(header, 18),
        size: longAt(header, 22),
      });
    else if (entry.method === STORED)
      throw new ZipException('only DEFLATED entries can have EXT descriptor');
    this.checksum.reset();
    this.produced = 0n;
    this.ended = false;
    return (this.entry = entry);
  }

  private *verifying(entry: ZipEntry): Steps<void> {
    this.entry = null;
    this.ended = true;
    if (entry.method === DEFLATED) this.reclaimInput();
    if (entry.size < 0n) {
      // The descriptor's signature is optional.
      entry.crc = longAt(yield* this.readingRecord(4), 0);
      if (entry.crc === BigInt(DATA_DESCRIPTOR))
        entry.crc = longAt(yield* this.readingRecord(4), 0);
      const sizes = yield* this.readingRecord(8);
      entry.compressedSize = longAt(sizes, 0);
      entry.size = longAt(sizes, 4);
    }
    checkEntry(entry, this.produced, this.checksum.getValue());
  }
}
