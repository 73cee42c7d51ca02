import { api, java } from '@vm';
import { checkArgument } from '../checks';
import { DataFormatException } from './exceptions';
import { Engine, Flush, slice, Status, WINDOW_BITS, zlib } from './zlib';
import { ZlibCoder } from './ZlibCoder';

@java('java.util.zip.Inflater')
export class Inflater extends ZlibCoder {
  protected readonly engine = new Engine('Inflater');
  private wantsDictionary = false;

  @api('<init>()V') @api('<init>(Z)V') initInflater(raw = false): this {
    zlib().zlibInflateInit2(this.engine.stream, raw ? -WINDOW_BITS : WINDOW_BITS);
    return this;
  }

  @api('([B)I') @api('([BII)I') inflate(
    buffer: Int8Array,
    offset = 0,
    count = buffer.length,
  ): number {
    const { status, written } = this.engine.run(slice(buffer, offset, count), (stream) =>
      zlib().zlibInflate(stream, Flush.SYNC),
    );
    if (status === Status.BAD_DATA) throw new DataFormatException(this.engine.stream.msg);
    this.wantsDictionary = status === Status.NEEDS_DICTIONARY;
    return written;
  }

  @api('([B)V') @api('([BII)V') setDictionary(
    bytes: Int8Array,
    offset = 0,
    count = bytes.length,
  ): void {
    checkArgument(
      zlib().zlibInflateSetDictionary(this.engine.stream, slice(bytes, offset, count)) ===
        Status.OK,
    );
    this.wantsDictionary = false;
  }

  @api('()V') reset(): void {
    zlib().zlibInflateReset(this.engine.restart());
    this.wantsDictionary = false;
  }

  @api('()Z') needsDictionary(): boolean {
    return this.wantsDictionary;
  }
  @api('()I') getRemaining(): number {
    return this.engine.stream.avail_in;
  }
}
