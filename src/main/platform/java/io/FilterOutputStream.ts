import { api, asThrowable, blocking, call, field, java, type Steps } from '@vm';
import { nonNull } from '@java/util/checks';
import { OutputStream } from './OutputStream';
import { forward } from './steps';

@java('java.io.FilterOutputStream')
export class FilterOutputStream extends OutputStream {
  @field('Ljava/io/OutputStream;') out: OutputStream | null = null;
  protected closed = false;

  @api('<init>(Ljava/io/OutputStream;)V') initFilterOutputStream(
    target: OutputStream | null,
  ): this {
    this.out = target;
    return this;
  }

  protected get target(): OutputStream {
    return nonNull(this.out);
  }

  @api('(I)V', { blocks: true }) write(byte: number): void {
    return forward(this.target, 'write', byte);
  }
  @api('()V', { blocks: true }) override flush(): void {
    return forward(this.target, 'flush');
  }
  @api('()V', { blocks: true }) override close(): void {
    return blocking(this.closing());
  }

  private *closing(): Steps<void> {
    if (this.closed) return;
    this.closed = true;
    let failure = null;
    try {
      yield* call(this as OutputStream, 'flush');
    } catch (error) {
      failure = asThrowable(error);
    }
    yield* call(this.target, 'close');
    if (failure) throw failure;
  }
}
