import { api, field, java, runPinned, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { CRC32 } from './checksums';
import { Deflater } from './Deflater';
import { DeflaterOutputStream } from './DeflaterOutputStream';
import { ZipException } from './exceptions';
import { Inflater } from './Inflater';
import { InflaterInputStream } from './InflaterInputStream';
import { longAt, record } from './records';
import { DEFLATED } from './zlib';

const MAGIC = 0x8b1f;
const Has = { HEADER_CRC: 2, EXTRA: 4, NAME: 8, COMMENT: 16 } as const;

@java('java.util.zip.GZIPInputStream')
export class GZIPInputStream extends InflaterInputStream {
  @field('Ljava/util/zip/CRC32;') crc = new CRC32();

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;I)V')
  initGZIPInputStream(source: InputStream, size = 512): this {
    this.initInflaterInputStream(source, new Inflater().initInflater(true), size);
    runPinned(this.readingHeader());
    return this;
  }

  protected override *reading(buffer: Int8Array, offset: number, count: number): Steps<number> {
    while (!this.ended) {
      const read = yield* this.inflating(buffer, offset, count);
      if (read < 0) this.ended = !(yield* this.nextMember());
      else {
        this.crc.updateRange(buffer, offset, read);
        return read;
      }
    }
    return -1;
  }

  private *readingHeader(): Steps<void> {
    if ((yield* this.readingRecord(2)).getUint16(0, true) !== MAGIC)
      throw new ZipException('Not in GZIP format');
    const header = yield* this.readingRecord(8);
    if (header.getUint8(0) !== DEFLATED) throw new ZipException('Unsupported compression method');
    const flags = header.getUint8(1);
    if (flags & Has.EXTRA)
      yield* this.readingRecord((yield* this.readingRecord(2)).getUint16(0, true));
    for (const text of [Has.NAME, Has.COMMENT])
      if (flags & text) while ((yield* this.readingRecord(1)).getUint8(0) !== 0);
    if (flags & Has.HEADER_CRC) yield* this.readingRecord(2);
    this.crc.reset();
  }

  /** Checks the trailer, and gives whether another gzip stream follows. What else follows is ignored. */
  private *nextMember(): Steps<boolean> {
    const size = BigInt.asUintN(32, this.inf.getBytesWritten());
    this.reclaimInput();
    const trailer = yield* this.readingRecord(8);
    if (longAt(trailer, 0) !== this.crc.getValue() || longAt(trailer, 4) !== size)
      throw new ZipException('Corrupt GZIP trailer');
    if (!this.hasRawInput()) return false;
    try {
      yield* this.readingHeader();
      return true;
    } catch (error) {
      if (error instanceof IOException) return false;
      throw error;
    }
  }
}

@java('java.util.zip.GZIPOutputStream')
export class GZIPOutputStream extends DeflaterOutputStream {
  @field('Ljava/util/zip/CRC32;') crc = new CRC32();

  @api('<init>(Ljava/io/OutputStream;)V')
  @api('<init>(Ljava/io/OutputStream;I)V')
  @api('<init>(Ljava/io/OutputStream;IZ)V', { since: 19 })
  initGZIPOutputStream(target: OutputStream, size = 512, syncFlush = false): this {
    this.initDeflaterOutputStream(
      target,
      new Deflater().initDeflater(undefined, true),
      size,
      syncFlush,
    );
    target.writeArray(record(MAGIC, DEFLATED, 0n, 0));
    return this;
  }

  @api('<init>(Ljava/io/OutputStream;Z)V', { since: 19 }) override initFlushing(
    target: OutputStream,
    syncFlush: boolean,
  ): this {
    return this.initGZIPOutputStream(target, undefined, syncFlush);
  }

  protected override *writing(bytes: Int8Array, offset: number, count: number): Steps<void> {
    yield* super.writing(bytes, offset, count);
    this.crc.updateRange(bytes, offset, count);
  }

  protected override *finishing(): Steps<void> {
    if (this.def.finished()) return;
    yield* super.finishing();
    yield* this.emitting(record(this.crc.getValue(), this.def.getBytesRead()));
  }
}
