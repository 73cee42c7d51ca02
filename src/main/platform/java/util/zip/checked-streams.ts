import { api, blocking, java } from '@vm';
import { FilterInputStream } from '@java/io/FilterInputStream';
import { FilterOutputStream } from '@java/io/FilterOutputStream';
import { skipping, type InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen, forward } from '@java/io/steps';
import type { Checksum } from './checksums';

@java('java.util.zip.CheckedInputStream')
export class CheckedInputStream extends FilterInputStream {
  private checksum!: Checksum;

  @api('<init>(Ljava/io/InputStream;Ljava/util/zip/Checksum;)V') initCheckedInputStream(
    source: InputStream,
    checksum: Checksum,
  ): this {
    this.checksum = checksum;
    return this.initFilterInputStream(source);
  }

  @api('()Ljava/util/zip/Checksum;') getChecksum(): Checksum {
    return this.checksum;
  }

  @api('()I', { blocks: true }) override read(): number {
    return andThen(forward(this.source, 'read'), (byte) => {
      if (byte >= 0) this.checksum.update(byte);
      return byte;
    });
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return andThen(forward(this.source, 'readRange', buffer, offset, count), (read) => {
      if (read > 0) this.checksum.updateRange(buffer, offset, read);
      return read;
    });
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return blocking(skipping(this, Number(count)));
  }
}

@java('java.util.zip.CheckedOutputStream')
export class CheckedOutputStream extends FilterOutputStream {
  private checksum!: Checksum;

  @api('<init>(Ljava/io/OutputStream;Ljava/util/zip/Checksum;)V') initCheckedOutputStream(
    target: OutputStream,
    checksum: Checksum,
  ): this {
    this.checksum = checksum;
    return this.initFilterOutputStream(target);
  }

  @api('()Ljava/util/zip/Checksum;') getChecksum(): Checksum {
    return this.checksum;
  }

  @api('(I)V', { blocks: true }) override write(byte: number): void {
    this.checksum.update(byte);
    return forward(this.target, 'write', byte);
  }

  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    this.checksum.updateRange(bytes, offset, count);
    return forward(this.target, 'writeRange', bytes, offset, count);
  }
}
