import { api, java } from '@vm';
import { charsOf } from '@java/lang/strings';
import { checkArgument, checkSlice } from '@java/util/checks';
import { IOException } from './exceptions';
import { Reader } from './Reader';

/** What the readers of text in memory share. Java does not see this class. */
abstract class MemoryReader extends Reader {
  protected chars: Uint16Array | null = null;
  protected position = 0;
  private marked = 0;

  override read(): number {
    const chars = this.open();
    return this.position < chars.length ? chars[this.position++] : -1;
  }

  readRange(buffer: Uint16Array, offset: number, count: number): number {
    const next = this.open().subarray(this.position, this.position + count);
    checkSlice(buffer.length, offset, count);
    buffer.set(next, offset);
    this.position += next.length;
    return next.length === 0 && count > 0 ? -1 : next.length;
  }

  override skip(count: bigint): bigint {
    const left = this.open().length - this.position;
    const skipped = left === 0 ? 0 : Math.max(-this.position, Math.min(Number(count), left));
    this.position += skipped;
    return BigInt(skipped);
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(limit: number): void {
    checkArgument(limit >= 0, 'Read-ahead limit < 0');
    this.open();
    this.marked = this.position;
  }

  override reset(): void {
    this.open();
    this.position = this.marked;
  }

  close(): void {
    this.chars = null;
  }

  protected open(): Uint16Array {
    if (!this.chars) throw new IOException('Stream closed');
    return this.chars;
  }
}

@java('java.io.StringReader')
export class StringReader extends MemoryReader {
  @api('<init>(Ljava/lang/String;)V') initStringReader(text: string): this {
    this.chars = charsOf(text);
    return this;
  }

  override ready(): boolean {
    return this.open() !== null;
  }
}

@java('java.io.CharArrayReader')
export class CharArrayReader extends MemoryReader {
  @api('<init>([C)V')
  @api('<init>([CII)V')
  initCharArrayReader(chars: Uint16Array, offset = 0, count = chars.length): this {
    checkArgument(offset >= 0 && offset <= chars.length && count >= 0);
    this.chars = chars.subarray(offset, offset + count);
    return this;
  }

  override skip(count: bigint): bigint {
    return super.skip(count < 0n ? 0n : count);
  }
  override ready(): boolean {
    return this.position < this.open().length;
  }
}
