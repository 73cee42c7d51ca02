/** Both streams convert all of their bytes at once: on closing, or on the first read. */
import { api, java } from '@vm';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import { IOException } from '@java/io/exceptions';
import { FilterInputStream } from '@java/io/FilterInputStream';
import { FilterOutputStream } from '@java/io/FilterOutputStream';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { present } from '@java/util/checks';
import { Base64 } from './Base64';

const NO_CLOSE = 16;

@java('android.util.Base64DataException', { since: 11 })
export class Base64DataException extends IOException {}

@java('android.util.Base64OutputStream', { since: 8 })
export class Base64OutputStream extends FilterOutputStream {
  private readonly plain = new ByteArrayOutputStream();
  private sink: OutputStream | null = null;
  private flags = 0;

  @api('<init>(Ljava/io/OutputStream;I)V') initBase64OutputStream(
    target: OutputStream,
    flags: number,
  ): this {
    this.sink = target;
    this.flags = flags;
    return this.initFilterOutputStream(target);
  }

  override write(byte: number): void {
    this.plain.write(byte);
  }

  override writeRange(bytes: Int8Array, offset: number, count: number): void {
    this.plain.writeRange(bytes, offset, count);
  }

  override close(): void {
    const target = this.sink;
    this.sink = null;
    target?.writeArray(Base64.encode(this.plain.toByteArray(), this.flags));
    if (this.flags & NO_CLOSE) target?.flush();
    else target?.close();
  }
}

@java('android.util.Base64InputStream', { since: 8 })
export class Base64InputStream extends FilterInputStream {
  private encoded: InputStream | null = null;
  private decoded: ByteArrayInputStream | null = null;
  private flags = 0;

  @api('<init>(Ljava/io/InputStream;I)V') initBase64InputStream(
    source: InputStream,
    flags: number,
  ): this {
    this.encoded = source;
    this.flags = flags;
    return this.initFilterInputStream(source);
  }

  override read(): number {
    return this.plain.read();
  }

  override readRange(buffer: Int8Array, offset: number, count: number): number {
    return this.plain.readRange(buffer, offset, count);
  }

  override skip(count: bigint): bigint {
    return this.plain.skip(count);
  }

  override available(): number {
    return this.decoded?.available() ?? 0;
  }

  override markSupported(): boolean {
    return false;
  }

  private get plain(): ByteArrayInputStream {
    if (this.decoded) return this.decoded;
    const all = new ByteArrayOutputStream();
    const chunk = new Int8Array(4096);
    for (let count; (count = present(this.encoded).readArray(chunk)) >= 0;)
      all.writeRange(chunk, 0, count);
    try {
      const bytes = Base64.decode(all.toByteArray(), this.flags);
      return (this.decoded = new ByteArrayInputStream().initByteArrayInputStream(bytes));
    } catch (error) {
      throw error instanceof IllegalArgumentException
        ? new Base64DataException('bad base-64')
        : error;
    }
  }
}
