import { api, java, javaInterface, JavaObject } from '@vm';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { slice } from './zlib';

export interface Checksum {
  update(byte: number): void;
  updateRange(bytes: Int8Array, offset: number, count: number): void;
  getValue(): bigint;
  reset(): void;
}
export const Checksum = javaInterface<Checksum>('java.util.zip.Checksum', {
  methods: { update: '(I)V', updateRange: 'update([BII)V', getValue: '()J', reset: '()V' },
});

/** Java does not see this class. */
abstract class RunningSum extends JavaObject implements Checksum {
  protected abstract sum: number;
  protected abstract absorb(bytes: Uint8Array): void;
  abstract reset(): void;

  update(byte: number): void {
    this.absorb(Uint8Array.of(byte));
  }
  updateRange(bytes: Int8Array, offset: number, count: number): void {
    this.absorb(slice(bytes, offset, count));
  }
  getValue(): bigint {
    return BigInt(this.sum >>> 0);
  }

  protected absorbAll(source: Int8Array | ByteBuffer): void {
    const bytes = source instanceof Int8Array ? source : source.remainingBytes();
    if (!(source instanceof Int8Array)) source.toRead(bytes.length);
    this.updateRange(bytes, 0, bytes.length);
  }
}

let crcTable: Int32Array | undefined;

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
}

@java('java.util.zip.CRC32', { newable: true, implements: [Checksum] })
export class CRC32 extends RunningSum {
  protected sum = 0;

  @api('update([B)V') @api('update(Ljava/nio/ByteBuffer;)V', { since: 26 }) updateAll(
    source: Int8Array | ByteBuffer,
  ): void {
    this.absorbAll(source);
  }
  reset(): void {
    this.sum = 0;
  }

  protected absorb(bytes: Uint8Array): void {
    const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));
    let crc = ~this.sum;
    for (let index = 0; index < bytes.length; index++)
      crc = table[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
    this.sum = ~crc;
  }
}

const ADLER_MODULUS = 65_521;

@java('java.util.zip.Adler32', { newable: true, implements: [Checksum] })
export class Adler32 extends RunningSum {
  protected sum = 1;

  @api('update([B)V') @api('update(Ljava/nio/ByteBuffer;)V', { since: 26 }) updateAll(
    source: Int8Array | ByteBuffer,
  ): void {
    this.absorbAll(source);
  }
  reset(): void {
    this.sum = 1;
  }

  protected absorb(bytes: Uint8Array): void {
    let low = this.sum & 0xffff;
    let high = this.sum >>> 16;
    for (let index = 0; index < bytes.length; index++) {
      low = (low + bytes[index]) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
    this.sum = (high << 16) | low;
  }
}
