import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';

@java('java.nio.FloatBuffer', {
  implements: [Comparable],
  abstract: bufferMethods('FloatBuffer', 'F'),
})
export class FloatBuffer extends ElementBuffer<number, Float32Array> {
  @api('(I)Ljava/nio/FloatBuffer;') static allocate(capacity: number): FloatBuffer {
    return FloatBuffer.wrap(new Float32Array(checkCapacity(capacity)));
  }

  @api('([F)Ljava/nio/FloatBuffer;')
  @api('([FII)Ljava/nio/FloatBuffer;')
  static wrap(array: Float32Array, offset = 0, count = array.length): FloatBuffer {
    return new FloatBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 4;
  }
  protected load(offset: number): number {
    return this.memory.getFloat32(offset, this.littleEndian);
  }
  protected store(offset: number, value: number): void {
    this.memory.setFloat32(offset, value, this.littleEndian);
  }
}
