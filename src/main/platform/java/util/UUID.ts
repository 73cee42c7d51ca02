import { api, entropy, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Comparable } from '@java/lang/Comparable';
import { IllegalArgumentException, UnsupportedOperationException } from '@java/lang/exceptions';
import { Long } from '@java/lang/Long';
import { MessageDigest } from '@java/security/MessageDigest';

const GROUP_BITS = [32, 16, 16, 16, 48];

function fromBytes(bytes: Int8Array, version: number): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const view = new DataView(bytes.buffer);
  return new UUID().initUUID(view.getBigInt64(0), view.getBigInt64(8));
}

@java('java.util.UUID', { final: true, implements: [Serializable, Comparable] })
export class UUID extends JavaObject implements Comparable<UUID> {
  private high = 0n;
  private low = 0n;

  @api('<init>(JJ)V') initUUID(high: bigint, low: bigint): this {
    this.high = high;
    this.low = low;
    return this;
  }

  @api('()Ljava/util/UUID;') static randomUUID(): UUID {
    return fromBytes(Int8Array.from({ length: 16 }, entropy.nextInt), 4);
  }

  @api('([B)Ljava/util/UUID;') static nameUUIDFromBytes(name: Int8Array): UUID {
    return fromBytes(MessageDigest.getInstance('MD5').digest(name), 3);
  }

  @api('(Ljava/lang/String;)Ljava/util/UUID;') static fromString(text: string): UUID {
    const groups = text.split('-');
    if (groups.length !== GROUP_BITS.length)
      throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const bits = GROUP_BITS.reduce(
      (all, size, index) =>
        (all << BigInt(size)) | BigInt.asUintN(size, Long.parseLong(groups[index], 16)),
      0n,
    );
    return new UUID().initUUID(BigInt.asIntN(64, bits >> 64n), BigInt.asIntN(64, bits));
  }

  @api('()J') getMostSignificantBits(): bigint {
    return this.high;
  }

  @api('()J') getLeastSignificantBits(): bigint {
    return this.low;
  }

  @api('()I') version(): number {
    return Number((this.high >> 12n) & 15n);
  }

  @api('()I') variant(): number {
    const top = Number((this.low >> 61n) & 7n);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  @api('()J') timestamp(): bigint {
    const { high } = this.timeBased();
    return (
      ((high & 0xfffn) << 48n) | (((high >> 16n) & 0xffffn) << 32n) | ((high >> 32n) & 0xffffffffn)
    );
  }

  @api('()I') clockSequence(): number {
    return Number((this.timeBased().low >> 48n) & 0x3fffn);
  }

  @api('()J') node(): bigint {
    return BigInt.asUintN(48, this.timeBased().low);
  }

  @api('(Ljava/util/UUID;)I') compareTo(other: UUID): number {
    return Long.compare(this.high, other.high) || Long.compare(this.low, other.low);
  }

  override equals(other: unknown): boolean {
    return other instanceof UUID && other.high === this.high && other.low === this.low;
  }

  override hashCode(): number {
    return Long.hashOf(this.high ^ this.low);
  }

  override toString(): string {
    const hex = [this.high, this.low]
      .map((half) => Long.toHexString(half).padStart(16, '0'))
      .join('');
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  private timeBased(): UUID {
    if (this.version() !== 1) throw new UnsupportedOperationException('Not a time-based UUID');
    return this;
  }
}
