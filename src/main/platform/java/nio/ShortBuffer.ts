import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';

@java('java.nio.ShortBuffer', {
  implements: [Comparable],
  abstract: bufferMethods('ShortBuffer', 'S'),
})
export class ShortBuffer extends ElementBuffer<number, Int16Array> {
  @api('(I)Ljava/nio/ShortBuffer;') static allocate(capacity: number): ShortBuffer {
    return ShortBuffer.wrap(new Int16Array(checkCapacity(capacity)));
  }

  @api('([S)Ljava/nio/ShortBuffer;')
  @api('([SII)Ljava/nio/ShortBuffer;')
  static wrap(array: Int16Array, offset = 0, count = array.length): ShortBuffer {
    return new ShortBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 2;
  }
  protected load(offset: number): number {
    return this.memory.getInt16(offset, this.littleEndian);
  }
  protected store(offset: number, value: number): void {
    this.memory.setInt16(offset, value, this.littleEndian);
  }
}
