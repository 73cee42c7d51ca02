import { api, field, java } from '@vm';
import { DataOutput, withDataOutput } from './DataOutput';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { forward } from './steps';

@java('java.io.DataOutputStream', { implements: [DataOutput] })
export class DataOutputStream extends withDataOutput(FilterOutputStream) {
  @field('I') written = 0;

  @api('<init>(Ljava/io/OutputStream;)V') initDataOutputStream(target: OutputStream): this {
    return this.initFilterOutputStream(target);
  }
  @api('()I') size(): number {
    return this.written;
  }

  @api('(I)V', { blocks: true }) override write(byte: number): void {
    this.written++;
    return forward(this.target, 'write', byte);
  }

  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    this.written += count;
    return forward(this.target, 'writeRange', bytes, offset, count);
  }

  emit(bytes: Int8Array): void {
    this.written += bytes.length;
    return forward(this.target, 'writeRange', bytes, 0, bytes.length);
  }
}
