import { api, blocking, clock, gap, java, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import type { OutputStream } from '@java/io/OutputStream';
import { charsetNamed, type Charset } from '@java/nio/charset/Charset';
import { checkArgument } from '../checks';
import { CRC32 } from './checksums';
import { Deflater } from './Deflater';
import { DeflaterOutputStream } from './DeflaterOutputStream';
import { ZipException } from './exceptions';
import {
  DATA_DESCRIPTOR,
  DIRECTORY_END,
  DIRECTORY_HEADER,
  HAS_DESCRIPTOR,
  LOCAL_HEADER,
  record,
  UTF8_NAMES,
} from './records';
import { checkEntry, dosFromTime, STORED, type ZipEntry } from './ZipEntry';
import { DEFLATED } from './zlib';

const NO_BYTES = new Int8Array(0);

function versionFor({ method }: ZipEntry): number {
  return method === STORED ? 10 : 20;
}

@java('java.util.zip.ZipOutputStream')
export class ZipOutputStream extends DeflaterOutputStream {
  private charset = charsetNamed('UTF-8');
  private method = DEFLATED;
  private comment = '';
  private readonly entries = new Map<string, { entry: ZipEntry; offset: bigint }>();
  private current: ZipEntry | null = null;
  private readonly checksum = new CRC32();
  private entrySize = 0n;
  private offset = 0n;
  private complete = false;

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;Ljava/nio/charset/Charset;)V', { since: 24 })
  initZipOutputStream(target: OutputStream, charset: Charset = this.charset): this {
    this.charset = charset;
    return this.initDeflaterOutputStream(
      target,
      new Deflater().initDeflater(undefined, true),
      4096,
    );
  }

  @api('(Ljava/lang/String;)V') setComment(comment: string | null): void {
    this.comment = comment ?? '';
  }
  @api('(I)V') setLevel(level: number): void {
    this.def.setLevel(level);
  }

  @api('(I)V') setMethod(method: number): void {
    checkArgument(method === STORED || method === DEFLATED, 'invalid compression method');
    this.method = method;
  }

  @api('(Ljava/util/zip/ZipEntry;)V', { blocks: true }) putNextEntry(entry: ZipEntry): void {
    return blocking(this.opening(entry));
  }
  @api('()V', { blocks: true }) closeEntry(): void {
    return blocking(this.closingEntry());
  }

  protected override *writing(bytes: Int8Array, offset: number, count: number): Steps<void> {
    if (this.closed) throw new IOException('Stream closed');
    if (!this.current) throw new ZipException('no current ZIP entry');
    this.checksum.updateRange(bytes, offset, count);
    this.entrySize += BigInt(count);
    yield* this.current.method === STORED
      ? this.emitting(bytes.subarray(offset, offset + count))
      : super.writing(bytes, offset, count);
  }

  protected override *finishing(): Steps<void> {
    if (this.complete) return;
    yield* this.closingEntry();
    const { offset: start, entries } = this;
    if (entries.size > 0xffff) gap('Writing a ZIP64 file');
    for (const { entry, offset } of entries.values()) {
      const comment = this.charset.encodeText(entry.comment ?? '');
      const { fields, name, extra } = this.header(entry, true);
      yield* this.emitting(
        record(
          BigInt(DIRECTORY_HEADER),
          versionFor(entry),
          fields,
          comment.length,
          0,
          0,
          0n,
          offset,
          name,
          extra,
          comment,
        ),
      );
    }
    const comment = this.charset.encodeText(this.comment);
    yield* this.emitting(
      record(
        BigInt(DIRECTORY_END),
        0,
        0,
        entries.size,
        entries.size,
        this.offset - start,
        start,
        comment.length,
        comment,
      ),
    );
    this.complete = true;
  }

  protected override emitting(bytes: Int8Array): Steps<void> {
    this.offset += BigInt(bytes.length);
    return super.emitting(bytes);
  }

  /** The part that an entry's local header and its directory record share. */
  private header(entry: ZipEntry, withSizes: boolean) {
    const name = this.charset.encodeText(entry.name);
    const extra = entry.extra ?? NO_BYTES;
    const flags =
      (entry.method === STORED ? 0 : HAS_DESCRIPTOR) |
      (this.charset.name() === 'UTF-8' ? UTF8_NAMES : 0);
    const sizes = withSizes ? [entry.crc, entry.compressedSize, entry.size] : [0n, 0n, 0n];
    return {
      name,
      extra,
      fields: record(
        versionFor(entry),
        flags,
        entry.method,
        dosFromTime(entry.time),
        ...sizes,
        name.length,
        extra.length,
      ),
    };
  }

  private *opening(entry: ZipEntry): Steps<void> {
    yield* this.closingEntry();
    if (entry.time === -1n) entry.time = BigInt(clock.currentTimeMillis());
    if (entry.method === -1) entry.method = this.method;
    if (entry.method === STORED) {
      entry.size = entry.compressedSize = entry.size === -1n ? entry.compressedSize : entry.size;
      if (entry.size === -1n || entry.crc === -1n)
        throw new ZipException('STORED entry missing size, compressed size, or crc-32');
    }
    if (this.entries.has(entry.name)) throw new ZipException(`duplicate entry: ${entry.name}`);
    this.entries.set(entry.name, { entry, offset: this.offset });
    this.current = entry;
    this.checksum.reset();
    this.entrySize = 0n;
    const { fields, name, extra } = this.header(entry, entry.method === STORED);
    yield* this.emitting(record(BigInt(LOCAL_HEADER), fields, name, extra));
  }

  private *closingEntry(): Steps<void> {
    if (this.closed) throw new IOException('Stream closed');
    const entry = this.current;
    this.current = null;
    if (!entry) return;
    if (entry.method === STORED) return checkEntry(entry, this.entrySize, this.checksum.getValue());
    yield* super.finishing();
    Object.assign(entry, {
      crc: this.checksum.getValue(),
      size: this.entrySize,
      compressedSize: this.def.getBytesWritten(),
    });
    this.offset += entry.compressedSize;
    this.def.reset();
    yield* this.emitting(
      record(BigInt(DATA_DESCRIPTOR), entry.crc, entry.compressedSize, entry.size),
    );
  }
}
