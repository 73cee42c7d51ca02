import type { Z_FlushMode, Z_Strategy } from 'pako';
import { api, gap, java } from '@vm';
import { checkArgument } from '../checks';
import { DEFLATED, Engine, Flush, slice, Status, WINDOW_BITS, zlib } from './zlib';
import { ZlibCoder } from './ZlibCoder';

const MEMORY_LEVEL = 8;
/** With it, the output is byte for byte that of zlib itself. */
const CLASSIC_HASH = true;

@java('java.util.zip.Deflater')
export class Deflater extends ZlibCoder {
  static readonly DEFAULT_COMPRESSION = -1;
  protected readonly engine = new Engine('Deflater');
  private level = Deflater.DEFAULT_COMPRESSION;
  private strategy = 0;
  private raw = false;
  private finishing = false;

  @api('<init>()V') @api('<init>(I)V') @api('<init>(IZ)V') initDeflater(
    level = Deflater.DEFAULT_COMPRESSION,
    raw = false,
  ): this {
    this.raw = raw;
    this.configure(level, 0);
    return this;
  }

  @api('(I)V') setLevel(level: number): void {
    if (level !== this.level) this.configure(level, this.strategy);
  }
  @api('(I)V') setStrategy(strategy: number): void {
    if (strategy !== this.strategy) this.configure(this.level, strategy);
  }

  @api('([B)I') @api('([BII)I') @api('([BIII)I', { since: 19 }) deflate(
    buffer: Int8Array,
    offset = 0,
    count = buffer.length,
    flush: number = Flush.NONE,
  ): number {
    const mode = (this.finishing ? Flush.FINISH : flush) as Z_FlushMode;
    return this.engine.run(slice(buffer, offset, count), (stream) =>
      zlib().zlibDeflate(stream, mode),
    ).written;
  }

  @api('([B)V') @api('([BII)V') setDictionary(
    bytes: Int8Array,
    offset = 0,
    count = bytes.length,
  ): void {
    checkArgument(
      zlib().zlibDeflateSetDictionary(this.engine.stream, slice(bytes, offset, count)) ===
        Status.OK,
    );
  }

  @api('()V') finish(): void {
    this.finishing = true;
  }

  @api('()V') reset(): void {
    zlib().zlibDeflateReset(this.engine.restart());
    this.finishing = false;
  }

  private configure(level: number, strategy: number): void {
    checkArgument(
      level >= Deflater.DEFAULT_COMPRESSION && level <= 9 && strategy >= 0 && strategy <= 2,
    );
    if (this.getTotalIn() > 0) gap("Changing a Deflater's level or strategy within a stream");
    this.level = level;
    this.strategy = strategy;
    zlib().zlibDeflateInit2(
      this.engine.stream,
      level,
      DEFLATED,
      this.raw ? -WINDOW_BITS : WINDOW_BITS,
      MEMORY_LEVEL,
      strategy as Z_Strategy,
      CLASSIC_HASH,
    );
  }
}
