import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';

@java('java.nio.LongBuffer', {
  implements: [Comparable],
  abstract: bufferMethods('LongBuffer', 'J'),
})
export class LongBuffer extends ElementBuffer<bigint, BigInt64Array> {
  @api('(I)Ljava/nio/LongBuffer;') static allocate(capacity: number): LongBuffer {
    return LongBuffer.wrap(new BigInt64Array(checkCapacity(capacity)));
  }

  @api('([J)Ljava/nio/LongBuffer;')
  @api('([JII)Ljava/nio/LongBuffer;')
  static wrap(array: BigInt64Array, offset = 0, count = array.length): LongBuffer {
    return new LongBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 8;
  }
  protected load(offset: number): bigint {
    return this.memory.getBigInt64(offset, this.littleEndian);
  }
  protected store(offset: number, value: bigint): void {
    this.memory.setBigInt64(offset, value, this.littleEndian);
  }
}
