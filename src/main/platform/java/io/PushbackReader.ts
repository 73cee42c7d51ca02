import { api, java } from '@vm';
import { checkArgument } from '@java/util/checks';
import { IOException } from './exceptions';
import { FilterReader } from './FilterReader';
import type { Reader } from './Reader';
import { pushBack, readThrough, skipThrough } from './pushback';
import { forward } from './steps';

@java('java.io.PushbackReader')
export class PushbackReader extends FilterReader {
  /** What was pushed back lies from `pos` to the end. */
  buf = new Uint16Array(1);
  pos = 1;

  @api('<init>(Ljava/io/Reader;)V') @api('<init>(Ljava/io/Reader;I)V') initPushbackReader(
    source: Reader,
    size = 1,
  ): this {
    checkArgument(size > 0, 'size <= 0');
    this.buf = new Uint16Array(size);
    this.pos = size;
    return this.initFilterReader(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    return this.pos < this.buf.length ? this.buf[this.pos++] : forward(this.in, 'read');
  }

  @api('read([CII)I', { blocks: true }) override readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    return readThrough(this, buffer, offset, count, (start, rest) =>
      forward(this.in, 'readRange', buffer, start, rest),
    );
  }

  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return skipThrough(this, count, (rest) => forward(this.in, 'skip', rest));
  }

  @api('(I)V') unread(unit: number): void {
    this.unreadRange(Uint16Array.of(unit));
  }

  @api('unread([C)V') @api('unread([CII)V') unreadRange(
    source: Uint16Array,
    offset = 0,
    count = source.length,
  ): void {
    pushBack(this, source, offset, count, 'Pushback buffer overflow');
  }

  override ready(): boolean {
    return this.pos < this.buf.length || super.ready();
  }
  override mark(): void {
    this.reset();
  }
  override markSupported(): boolean {
    return false;
  }
  override reset(): void {
    throw new IOException('mark/reset not supported');
  }
}
