import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { IndexOutOfBoundsException, NegativeArraySizeException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';

function checkBit(index: number, name = 'bitIndex', least = 0): number {
  if (index < least) throw new IndexOutOfBoundsException(`${name} < ${least}: ${index}`);
  return index;
}

function checkRange(from: number, to: number): void {
  if (checkBit(from, 'fromIndex') > checkBit(to, 'toIndex'))
    throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
}

/** Java's words are 64 bits, and `size` shows it, so these 32-bit ones come in pairs. */
function wordsFor(bits: number): number {
  return Math.ceil(bits / 64) * 2;
}

@java('java.util.BitSet', { newable: true, implements: [Cloneable, Serializable] })
export class BitSet extends JavaObject {
  private words = new Int32Array(2);

  @api('<init>(I)V') initBitSet(bits: number): this {
    if (bits < 0) throw new NegativeArraySizeException(`nbits < 0: ${bits}`);
    this.words = new Int32Array(wordsFor(bits));
    return this;
  }

  @api('valueOf([B)Ljava/util/BitSet;', { since: 19 })
  @api('valueOf([J)Ljava/util/BitSet;', { since: 19 })
  static ofArray(array: Int8Array | BigInt64Array): BitSet {
    const set = new BitSet().initBitSet(array.byteLength * 8);
    new Int8Array(set.words.buffer).set(
      new Int8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    return set;
  }

  @api('(I)Z') get(index: number): boolean {
    return (this.word(checkBit(index) >> 5) & (1 << index)) !== 0;
  }

  @api('get(II)Ljava/util/BitSet;') getRange(from: number, to: number): BitSet {
    checkRange(from, to);
    const part = new BitSet();
    for (let bit = this.nextSetBit(from); bit >= 0 && bit < to; bit = this.nextSetBit(bit + 1))
      part.set(bit - from);
    return part;
  }

  @api('(I)V') @api('(IZ)V') set(index: number, value = true): void {
    if (!value) return this.clearBit(index);
    this.reserve(checkBit(index) + 1);
    this.words[index >> 5] |= 1 << index;
  }

  @api('set(II)V') @api('set(IIZ)V') setRange(from: number, to: number, value = true): void {
    if (value) this.changeRange(from, to, (word, mask) => word | mask);
    else this.clearRange(from, to);
  }

  @api('()V') clear(): void {
    this.words.fill(0);
  }
  @api('clear(I)V') clearBit(index: number): void {
    if (checkBit(index) < this.size()) this.words[index >> 5] &= ~(1 << index);
  }

  @api('clear(II)V') clearRange(from: number, to: number): void {
    checkRange(from, to);
    if (from < this.size())
      this.changeRange(from, Math.min(to, this.size()), (word, mask) => word & ~mask);
  }

  @api('(I)V') @api('(II)V') flip(from: number, to = checkBit(from) + 1): void {
    this.changeRange(from, to, (word, mask) => word ^ mask);
  }
  @api('(Ljava/util/BitSet;)V') and(other: BitSet): void {
    this.combine(other, (mine, theirs) => mine & theirs);
  }
  @api('(Ljava/util/BitSet;)V') andNot(other: BitSet): void {
    this.combine(other, (mine, theirs) => mine & ~theirs);
  }

  @api('(Ljava/util/BitSet;)V') or(other: BitSet): void {
    this.reserve(other.length());
    this.combine(other, (mine, theirs) => mine | theirs);
  }

  @api('(Ljava/util/BitSet;)V') xor(other: BitSet): void {
    this.reserve(other.length());
    this.combine(other, (mine, theirs) => mine ^ theirs);
  }

  @api('(Ljava/util/BitSet;)Z') intersects(other: BitSet): boolean {
    return this.words.some((word, index) => (word & other.word(index)) !== 0);
  }
  @api('()I') cardinality(): number {
    return this.words.reduce((sum, word) => sum + Integer.bitCount(word), 0);
  }
  @api('()I') size(): number {
    return this.words.length * 32;
  }
  @api('()I') length(): number {
    return this.previousSetBit(this.size()) + 1;
  }
  @api('()Z') isEmpty(): boolean {
    return this.length() === 0;
  }
  @api('(I)I') nextSetBit(from: number): number {
    return this.scanUp(from, 0);
  }
  @api('(I)I') nextClearBit(from: number): number {
    return from >= this.size() ? from : this.scanUp(from, -1);
  }
  @api('(I)I', { since: 19 }) previousSetBit(from: number): number {
    return this.scanDown(Math.min(from, this.size()), 0);
  }
  @api('(I)I', { since: 19 }) previousClearBit(from: number): number {
    return this.scanDown(from, -1);
  }
  @api('()[B', { since: 19 }) toByteArray(): Int8Array {
    return new Int8Array(this.words.buffer).slice(0, Math.ceil(this.length() / 8));
  }
  @api('()[J', { since: 19 }) toLongArray(): BigInt64Array {
    return new BigInt64Array(this.words.buffer).slice(0, Math.ceil(this.length() / 64));
  }
  override equals(other: unknown): boolean {
    return (
      other instanceof BitSet &&
      other.length() === this.length() &&
      this.words.every((word, index) => word === other.word(index))
    );
  }

  override hashCode(): number {
    const hash = this.toLongArray().reduce(
      (sum, word, index) => sum ^ (word * BigInt(index + 1)),
      1234n,
    );
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  override toString(): string {
    const bits = [];
    for (let bit = this.nextSetBit(0); bit >= 0; bit = this.nextSetBit(bit + 1)) bits.push(bit);
    return `{${bits.join(', ')}}`;
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.words = this.words.slice();
    return copy;
  }

  private word(index: number): number {
    return index < this.words.length ? this.words[index] : 0;
  }

  private reserve(bits: number): void {
    if (bits <= this.words.length * 32) return;
    const words = new Int32Array(Math.max(this.words.length * 2, wordsFor(bits)));
    words.set(this.words);
    this.words = words;
  }

  private combine(other: BitSet, operator: (mine: number, theirs: number) => number): void {
    this.words.forEach((word, index, words) => (words[index] = operator(word, other.word(index))));
  }

  private changeRange(
    from: number,
    to: number,
    change: (word: number, mask: number) => number,
  ): void {
    checkRange(from, to);
    if (from === to) return;
    this.reserve(to);
    const [first, last] = [from >> 5, (to - 1) >> 5];
    for (let index = first; index <= last; index++) {
      this.words[index] = change(
        this.words[index],
        (index === first ? -1 << from : -1) & (index === last ? -1 >>> -to : -1),
      );
    }
  }

  /** `invert` is -1 to look for a clear bit, and 0 for a set one. */
  private scanUp(from: number, invert: number): number {
    for (
      let index = checkBit(from, 'fromIndex') >> 5, mask = -1 << from;
      index <= this.words.length;
      index++, mask = -1
    ) {
      const word = (this.word(index) ^ invert) & mask;
      if (word !== 0) return index * 32 + 31 - Math.clz32(word & -word);
    }
    return -1;
  }

  private scanDown(from: number, invert: number): number {
    for (
      let index = checkBit(from, 'fromIndex', -1) >> 5, mask = -1 >>> ~from;
      index >= 0;
      index--, mask = -1
    ) {
      const word = (this.word(index) ^ invert) & mask;
      if (word !== 0) return index * 32 + 31 - Math.clz32(word);
    }
    return -1;
  }
}
