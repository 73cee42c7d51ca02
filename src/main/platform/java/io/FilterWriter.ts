import { api, field, java } from '@vm';
import { forward } from './steps';
import { Writer } from './Writer';

@java('java.io.FilterWriter', { abstract: {} })
export class FilterWriter extends Writer {
  @field('Ljava/io/Writer;') out!: Writer;

  @api('<init>(Ljava/io/Writer;)V') initFilterWriter(target: Writer): this {
    this.out = target;
    return this.initWriter(target);
  }

  @api('(I)V', { blocks: true }) override write(char: number): void {
    return forward(this.out, 'write', char);
  }
  @api('write([CII)V', { blocks: true }) writeRange(
    chars: Uint16Array,
    offset: number,
    count: number,
  ): void {
    return forward(this.out, 'writeRange', chars, offset, count);
  }
  @api('write(Ljava/lang/String;II)V', { blocks: true }) override writeSubstring(
    text: string,
    offset: number,
    count: number,
  ): void {
    return forward(this.out, 'writeSubstring', text, offset, count);
  }
  @api('()V', { blocks: true }) flush(): void {
    return forward(this.out, 'flush');
  }
  @api('()V', { blocks: true }) close(): void {
    return forward(this.out, 'close');
  }
}
