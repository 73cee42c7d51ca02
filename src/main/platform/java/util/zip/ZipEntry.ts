import { api, hashCode, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { checkArgument, nonNull } from '../checks';
import { TimeZone } from '../TimeZone';
import { ZipException } from './exceptions';
import { DEFLATED } from './zlib';

export const STORED = 0;
const FIRST_YEAR = 1980;

/** A zip file holds local time, to two seconds. */
export function timeFromDos(dos: number): bigint {
  const local = BigInt(
    Date.UTC(
      FIRST_YEAR + (dos >>> 25),
      ((dos >> 21) & 15) - 1,
      (dos >> 16) & 31,
      (dos >> 11) & 31,
      (dos >> 5) & 63,
      (dos & 31) * 2,
    ),
  );
  return local - BigInt(TimeZone.getDefault().getOffset(local));
}

export function dosFromTime(time: bigint): bigint {
  const local = new Date(
    Math.max(Number(time) + TimeZone.getDefault().getOffset(time), Date.UTC(FIRST_YEAR, 0)),
  );
  const day =
    ((local.getUTCFullYear() - FIRST_YEAR) << 9) |
    ((local.getUTCMonth() + 1) << 5) |
    local.getUTCDate();
  return BigInt(
    day * 0x10000 +
      ((local.getUTCHours() << 11) | (local.getUTCMinutes() << 5) | (local.getUTCSeconds() >> 1)),
  );
}

/** What is not known yet is -1. */
@java('java.util.zip.ZipEntry', { implements: [Cloneable] })
export class ZipEntry extends JavaObject {
  name = '';
  method = -1;
  time = -1n;
  crc = -1n;
  size = -1n;
  compressedSize = -1n;
  extra: Int8Array | null = null;
  comment: string | null = null;

  @api('<init>(Ljava/lang/String;)V') initZipEntry(name: string): this {
    this.name = nonNull(name, 'name');
    return this;
  }

  @api('<init>(Ljava/util/zip/ZipEntry;)V') initWithEntry({
    name,
    method,
    time,
    crc,
    size,
    compressedSize,
    extra,
    comment,
  }: ZipEntry): this {
    return Object.assign(this, { name, method, time, crc, size, compressedSize, extra, comment });
  }
  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()Z') isDirectory(): boolean {
    return this.name.endsWith('/');
  }
  @api('()I') getMethod(): number {
    return this.method;
  }

  @api('(I)V') setMethod(method: number): void {
    checkArgument(method === STORED || method === DEFLATED, 'invalid compression method');
    this.method = method;
  }

  @api('()J') getTime(): bigint {
    return this.time;
  }
  @api('(J)V') setTime(time: bigint): void {
    this.time = time;
  }
  @api('()J') getCrc(): bigint {
    return this.crc;
  }
  @api('(J)V') setCrc(crc: bigint): void {
    this.crc = crc;
  }
  @api('()J') getSize(): bigint {
    return this.size;
  }
  @api('(J)V') setSize(size: bigint): void {
    this.size = size;
  }
  @api('()J') getCompressedSize(): bigint {
    return this.compressedSize;
  }
  @api('(J)V') setCompressedSize(compressedSize: bigint): void {
    this.compressedSize = compressedSize;
  }
  @api('()[B') getExtra(): Int8Array | null {
    return this.extra;
  }
  @api('([B)V') setExtra(extra: Int8Array | null): void {
    this.extra = extra;
  }
  @api('()Ljava/lang/String;') getComment(): string | null {
    return this.comment;
  }
  @api('(Ljava/lang/String;)V') setComment(comment: string | null): void {
    this.comment = comment;
  }
  override hashCode(): number {
    return hashCode(this.name);
  }
  override toString(): string {
    return this.name;
  }
}

export function checkEntry(entry: ZipEntry, size: bigint, crc: bigint): void {
  if (entry.size !== size)
    throw new ZipException(`invalid entry size (expected ${entry.size} but got ${size} bytes)`);
  if (entry.crc !== crc)
    throw new ZipException(
      `invalid entry CRC (expected 0x${entry.crc.toString(16)} but got 0x${crc.toString(16)})`,
    );
}
