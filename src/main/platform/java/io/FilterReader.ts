import { api, field, java } from '@vm';
import { Reader } from './Reader';
import { forward } from './steps';

@java('java.io.FilterReader', { abstract: {} })
export class FilterReader extends Reader {
  @field('Ljava/io/Reader;') in!: Reader;

  @api('<init>(Ljava/io/Reader;)V') initFilterReader(source: Reader): this {
    this.in = source;
    return this.initReader(source);
  }

  @api('()I', { blocks: true }) override read(): number {
    return forward(this.in, 'read');
  }
  @api('read([CII)I', { blocks: true }) readRange(
    buffer: Uint16Array,
    offset: number,
    count: number,
  ): number {
    return forward(this.in, 'readRange', buffer, offset, count);
  }
  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return forward(this.in, 'skip', count);
  }
  override ready(): boolean {
    return this.in.ready();
  }
  override markSupported(): boolean {
    return this.in.markSupported();
  }
  override mark(limit: number): void {
    this.in.mark(limit);
  }
  override reset(): void {
    this.in.reset();
  }
  @api('()V', { blocks: true }) close(): void {
    return forward(this.in, 'close');
  }
}
