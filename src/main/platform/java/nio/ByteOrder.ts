import { api, field, java, JavaObject } from '@vm';

@java('java.nio.ByteOrder', { final: true })
export class ByteOrder extends JavaObject {
  @field('Ljava/nio/ByteOrder;') static readonly BIG_ENDIAN = new ByteOrder();
  @field('Ljava/nio/ByteOrder;') static readonly LITTLE_ENDIAN = new ByteOrder();

  @api('()Ljava/nio/ByteOrder;') static nativeOrder(): ByteOrder {
    return ByteOrder.LITTLE_ENDIAN;
  }
  override toString(): string {
    return this === ByteOrder.BIG_ENDIAN ? 'BIG_ENDIAN' : 'LITTLE_ENDIAN';
  }
}
