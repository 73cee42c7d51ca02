import { api, java } from '@vm';
import { Comparable } from '@java/lang/Comparable';
import { bufferMethods, checkCapacity, ElementBuffer } from './ElementBuffer';
import { ByteOrder } from './ByteOrder';
import { CharBuffer } from './CharBuffer';
import { DoubleBuffer } from './DoubleBuffer';
import { FloatBuffer } from './FloatBuffer';
import { IntBuffer } from './IntBuffer';
import { LongBuffer } from './LongBuffer';
import { ShortBuffer } from './ShortBuffer';

@java('java.nio.ByteBuffer', {
  implements: [Comparable],
  abstract: bufferMethods('ByteBuffer', 'B'),
})
export class ByteBuffer extends ElementBuffer<number, Int8Array> {
  protected override littleEndian = false;

  @api('(I)Ljava/nio/ByteBuffer;') static allocate(capacity: number): ByteBuffer {
    return ByteBuffer.wrap(new Int8Array(checkCapacity(capacity)));
  }

  @api('([B)Ljava/nio/ByteBuffer;')
  @api('([BII)Ljava/nio/ByteBuffer;')
  static wrap(array: Int8Array, offset = 0, count = array.length): ByteBuffer {
    return new ByteBuffer().wrapping(array, offset, count);
  }

  protected get width(): number {
    return 1;
  }
  protected load(offset: number): number {
    return this.memory.getInt8(offset);
  }
  protected store(offset: number, value: number): void {
    this.memory.setInt8(offset, value);
  }

  /** On Android a direct buffer has an array too. */
  @api('(I)Ljava/nio/ByteBuffer;') static allocateDirect(capacity: number): ByteBuffer {
    const buffer = ByteBuffer.allocate(capacity);
    buffer.direct = true;
    return buffer;
  }

  @api('order(Ljava/nio/ByteOrder;)Ljava/nio/ByteBuffer;') setOrder(order: ByteOrder | null): this {
    this.littleEndian = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  @api('()C') @api('(I)C') getChar(index = this.toRead(2)): number {
    return this.memory.getUint16(this.checked(index, 2), this.littleEndian);
  }
  @api('(C)Ljava/nio/ByteBuffer;') putChar(value: number): this {
    return this.putCharAt(this.toWrite(2), value);
  }

  @api('putChar(IC)Ljava/nio/ByteBuffer;') putCharAt(index: number, value: number): this {
    this.checkWritable();
    this.memory.setUint16(this.checked(index, 2), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/CharBuffer;') asCharBuffer(): CharBuffer {
    return new CharBuffer().viewing(this.remainingBytes(), this);
  }

  @api('()S') @api('(I)S') getShort(index = this.toRead(2)): number {
    return this.memory.getInt16(this.checked(index, 2), this.littleEndian);
  }
  @api('(S)Ljava/nio/ByteBuffer;') putShort(value: number): this {
    return this.putShortAt(this.toWrite(2), value);
  }

  @api('putShort(IS)Ljava/nio/ByteBuffer;') putShortAt(index: number, value: number): this {
    this.checkWritable();
    this.memory.setInt16(this.checked(index, 2), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/ShortBuffer;') asShortBuffer(): ShortBuffer {
    return new ShortBuffer().viewing(this.remainingBytes(), this);
  }

  @api('()I') @api('(I)I') getInt(index = this.toRead(4)): number {
    return this.memory.getInt32(this.checked(index, 4), this.littleEndian);
  }
  @api('(I)Ljava/nio/ByteBuffer;') putInt(value: number): this {
    return this.putIntAt(this.toWrite(4), value);
  }

  @api('putInt(II)Ljava/nio/ByteBuffer;') putIntAt(index: number, value: number): this {
    this.checkWritable();
    this.memory.setInt32(this.checked(index, 4), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/IntBuffer;') asIntBuffer(): IntBuffer {
    return new IntBuffer().viewing(this.remainingBytes(), this);
  }

  @api('()J') @api('(I)J') getLong(index = this.toRead(8)): bigint {
    return this.memory.getBigInt64(this.checked(index, 8), this.littleEndian);
  }
  @api('(J)Ljava/nio/ByteBuffer;') putLong(value: bigint): this {
    return this.putLongAt(this.toWrite(8), value);
  }

  @api('putLong(IJ)Ljava/nio/ByteBuffer;') putLongAt(index: number, value: bigint): this {
    this.checkWritable();
    this.memory.setBigInt64(this.checked(index, 8), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/LongBuffer;') asLongBuffer(): LongBuffer {
    return new LongBuffer().viewing(this.remainingBytes(), this);
  }

  @api('()F') @api('(I)F') getFloat(index = this.toRead(4)): number {
    return this.memory.getFloat32(this.checked(index, 4), this.littleEndian);
  }
  @api('(F)Ljava/nio/ByteBuffer;') putFloat(value: number): this {
    return this.putFloatAt(this.toWrite(4), value);
  }

  @api('putFloat(IF)Ljava/nio/ByteBuffer;') putFloatAt(index: number, value: number): this {
    this.checkWritable();
    this.memory.setFloat32(this.checked(index, 4), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/FloatBuffer;') asFloatBuffer(): FloatBuffer {
    return new FloatBuffer().viewing(this.remainingBytes(), this);
  }

  @api('()D') @api('(I)D') getDouble(index = this.toRead(8)): number {
    return this.memory.getFloat64(this.checked(index, 8), this.littleEndian);
  }
  @api('(D)Ljava/nio/ByteBuffer;') putDouble(value: number): this {
    return this.putDoubleAt(this.toWrite(8), value);
  }

  @api('putDouble(ID)Ljava/nio/ByteBuffer;') putDoubleAt(index: number, value: number): this {
    this.checkWritable();
    this.memory.setFloat64(this.checked(index, 8), value, this.littleEndian);
    return this;
  }

  @api('()Ljava/nio/DoubleBuffer;') asDoubleBuffer(): DoubleBuffer {
    return new DoubleBuffer().viewing(this.remainingBytes(), this);
  }
}

@java('java.nio.MappedByteBuffer')
export class MappedByteBuffer extends ByteBuffer {
  protected override direct = true;

  @api('()Z') isLoaded(): boolean {
    return true;
  }
  @api('load()Ljava/nio/MappedByteBuffer;')
  @api('force()Ljava/nio/MappedByteBuffer;')
  synchronize(): this {
    return this;
  }
}
