import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';

@java('java.nio.DoubleBuffer', {
  implements: [Comparable],
  abstract: bufferMethods('DoubleBuffer', 'D'),
})
export class DoubleBuffer extends ElementBuffer<number, Float64Array> {
  @api('(I)Ljava/nio/DoubleBuffer;') static allocate(capacity: number): DoubleBuffer {
    return DoubleBuffer.wrap(new Float64Array(checkCapacity(capacity)));
  }

  @api('([D)Ljava/nio/DoubleBuffer;')
  @api('([DII)Ljava/nio/DoubleBuffer;')
  static wrap(array: Float64Array, offset = 0, count = array.length): DoubleBuffer {
    return new DoubleBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 8;
  }
  protected load(offset: number): number {
    return this.memory.getFloat64(offset, this.littleEndian);
  }
  protected store(offset: number, value: number): void {
    this.memory.setFloat64(offset, value, this.littleEndian);
  }
}
