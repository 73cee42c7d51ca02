import { api, field, java } from '@vm';
import { nonNull } from '@java/util/checks';
import { InputStream } from './InputStream';
import { forward } from './steps';

@java('java.io.FilterInputStream')
export class FilterInputStream extends InputStream {
  @field('Ljava/io/InputStream;') in: InputStream | null = null;

  @api('<init>(Ljava/io/InputStream;)V') initFilterInputStream(source: InputStream | null): this {
    this.in = source;
    return this;
  }

  protected get source(): InputStream {
    return nonNull(this.in);
  }

  @api('()I', { blocks: true }) read(): number {
    return forward(this.source, 'read');
  }
  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    return forward(this.source, 'readRange', buffer, offset, count);
  }
  @api('(J)J', { blocks: true }) override skip(count: bigint): bigint {
    return forward(this.source, 'skip', count);
  }
  override available(): number {
    return this.source.available();
  }
  @api('()V', { blocks: true }) override close(): void {
    return forward(this.source, 'close');
  }
  override mark(limit: number): void {
    this.source.mark(limit);
  }
  override reset(): void {
    this.source.reset();
  }
  override markSupported(): boolean {
    return this.source.markSupported();
  }
}
