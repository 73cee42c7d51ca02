import { api, JavaObject, javaPart } from '@vm';
import { slice, type Engine } from './zlib';

/** The input and the counters of a zlib stream, whichever way it runs. */
@javaPart('java.util.zip.Deflater', 'java.util.zip.Inflater')
export abstract class ZlibCoder extends JavaObject {
  protected abstract readonly engine: Engine;

  @api('([B)V') @api('([BII)V') setInput(bytes: Int8Array, offset = 0, count = bytes.length): void {
    this.engine.feed(slice(bytes, offset, count));
  }
  @api('()Z') needsInput(): boolean {
    return this.engine.stream.avail_in === 0;
  }
  @api('()Z') finished(): boolean {
    return this.engine.finished;
  }
  @api('()I') getAdler(): number {
    return this.engine.stream.adler;
  }
  @api('()I') getTotalIn(): number {
    return this.engine.stream.total_in;
  }
  @api('()I') getTotalOut(): number {
    return this.engine.stream.total_out;
  }
  @api('()J') getBytesRead(): bigint {
    return BigInt(this.getTotalIn());
  }
  @api('()J') getBytesWritten(): bigint {
    return BigInt(this.getTotalOut());
  }
  @api('()V') end(): void {
    this.engine.end();
  }
}
