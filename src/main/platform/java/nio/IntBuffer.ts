import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';

@java('java.nio.IntBuffer', { implements: [Comparable], abstract: bufferMethods('IntBuffer', 'I') })
export class IntBuffer extends ElementBuffer<number, Int32Array> {
  @api('(I)Ljava/nio/IntBuffer;') static allocate(capacity: number): IntBuffer {
    return IntBuffer.wrap(new Int32Array(checkCapacity(capacity)));
  }

  @api('([I)Ljava/nio/IntBuffer;')
  @api('([III)Ljava/nio/IntBuffer;')
  static wrap(array: Int32Array, offset = 0, count = array.length): IntBuffer {
    return new IntBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 4;
  }
  protected load(offset: number): number {
    return this.memory.getInt32(offset, this.littleEndian);
  }
  protected store(offset: number, value: number): void {
    this.memory.setInt32(offset, value, this.littleEndian);
  }
}
