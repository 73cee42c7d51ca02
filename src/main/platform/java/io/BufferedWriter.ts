import { api, java } from '@vm';
import { charsOf } from '@java/lang/strings';
import { checkArgument } from '@java/util/checks';
import { IOException } from './exceptions';
import { andThen, forward } from './steps';
import { TextWriter, type Writer } from './Writer';

@java('java.io.BufferedWriter')
export class BufferedWriter extends TextWriter {
  private target: Writer | null = null;
  private size = 0;
  private held = '';

  @api('<init>(Ljava/io/Writer;)V')
  @api('<init>(Ljava/io/Writer;I)V')
  initBufferedWriter(target: Writer, size = 8192): this {
    checkArgument(size > 0, 'Buffer size <= 0');
    this.target = target;
    this.size = size;
    return this.initWriter(target);
  }

  @api('()V', { blocks: true }) newLine(): void {
    return forward(this as Writer, 'writeString', '\n');
  }
  @api('()V', { blocks: true }) flush(): void {
    return andThen(this.drain(), () => forward(this.open(), 'flush'));
  }

  @api('()V', { blocks: true }) close(): void {
    const { target } = this;
    if (!target) return;
    return andThen(this.drain(), () => {
      this.target = null;
      return forward(target, 'close');
    });
  }

  protected take(text: string): void {
    this.open();
    this.held += text;
    if (this.held.length >= this.size) return this.drain();
  }

  private open(): Writer {
    if (!this.target) throw new IOException('Stream closed');
    return this.target;
  }

  private drain(): void {
    const chars = charsOf(this.held);
    this.held = '';
    if (chars.length > 0) return forward(this.open(), 'writeRange', chars, 0, chars.length);
  }
}
