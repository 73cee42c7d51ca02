import { api, field, java } from '@vm';
import { checkArgument } from '@java/util/checks';
import { IOException } from './exceptions';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { pushBack, readThrough, skipThrough } from './pushback';
import { forward } from './steps';

@java('java.io.PushbackInputStream')
export class PushbackInputStream extends FilterInputStream {
  /** What was pushed back lies from `pos` to the end. */
  @field('[B') buf = new Int8Array(1);
  @field('I') pos = 1;

  @api('<init>(Ljava/io/InputStream;)V')
  @api('<init>(Ljava/io/InputStream;I)V')
  initPushbackInputStream(source: InputStream, size = 1): this {
    checkArgument(size > 0, 'size <= 0');
    this.buf = new Int8Array(size);
    this.pos = size;
    return this.initFilterInputStream(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    return this.pos < this.buf.length ? this.buf[this.pos++] & 0xff : forward(this.source, 'read');
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return readThrough(this, buffer, offset, count, (start, rest) =>
      forward(this.source, 'readRange', buffer, start, rest),
    );
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return skipThrough(this, count, (rest) => forward(this.source, 'skip', rest));
  }

  @api('(I)V') unread(unit: number): void {
    this.unreadRange(Int8Array.of(unit));
  }

  @api('unread([B)V') @api('unread([BII)V') unreadRange(
    source: Int8Array,
    offset = 0,
    count = source.length,
  ): void {
    pushBack(this, source, offset, count, 'Push back buffer is full');
  }

  override available(): number {
    return this.buf.length - this.pos + super.available();
  }
  override mark(): void {}
  override markSupported(): boolean {
    return false;
  }
  override reset(): void {
    throw new IOException('mark/reset not supported');
  }
}
