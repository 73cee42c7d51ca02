import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { naturalOrder } from '@java/util/ordering';
import { api, equals, hashCode, java, JavaObject, stringOf } from '@vm';

@java('android.util.Range', { since: 21 })
export class Range<T> extends JavaObject {
  declare private lower: T;
  declare private upper: T;

  @api('<init>(Ljava/lang/Comparable;Ljava/lang/Comparable;)V') initRange(
    lower: T,
    upper: T,
  ): this {
    if (lower === null || upper === null)
      throw new NullPointerException(`${lower === null ? 'lower' : 'upper'} must not be null`);
    if (naturalOrder(lower, upper) > 0)
      throw new IllegalArgumentException('lower must be less than or equal to upper');
    this.lower = lower;
    this.upper = upper;
    return this;
  }

  @api('(Ljava/lang/Comparable;Ljava/lang/Comparable;)Landroid/util/Range;') static create<T>(
    lower: T,
    upper: T,
  ): Range<T> {
    return new Range<T>().initRange(lower, upper);
  }
  @api('()Ljava/lang/Comparable;') getLower(): T {
    return this.lower;
  }
  @api('()Ljava/lang/Comparable;') getUpper(): T {
    return this.upper;
  }
  @api('(Ljava/lang/Comparable;)Z') contains(value: T): boolean {
    return naturalOrder(value, this.lower) >= 0 && naturalOrder(value, this.upper) <= 0;
  }
  @api('contains(Landroid/util/Range;)Z') containsRange(other: Range<T>): boolean {
    return this.contains(other.lower) && this.contains(other.upper);
  }
  @api('(Ljava/lang/Comparable;)Ljava/lang/Comparable;') clamp(value: T): T {
    return lesser(greater(value, this.lower), this.upper);
  }
  @api('(Ljava/lang/Comparable;Ljava/lang/Comparable;)Landroid/util/Range;') intersect(
    lower: T,
    upper: T,
  ): Range<T> {
    return Range.create(greater(this.lower, lower), lesser(this.upper, upper));
  }
  @api('intersect(Landroid/util/Range;)Landroid/util/Range;') intersectRange(
    other: Range<T>,
  ): Range<T> {
    return this.intersect(other.lower, other.upper);
  }
  @api('(Ljava/lang/Comparable;)Landroid/util/Range;')
  @api('(Ljava/lang/Comparable;Ljava/lang/Comparable;)Landroid/util/Range;')
  extend(lower: T, upper: T = lower): Range<T> {
    return Range.create(lesser(this.lower, lower), greater(this.upper, upper));
  }
  @api('extend(Landroid/util/Range;)Landroid/util/Range;') extendRange(other: Range<T>): Range<T> {
    return this.extend(other.lower, other.upper);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Range && equals(this.lower, other.lower) && equals(this.upper, other.upper)
    );
  }
  override hashCode(): number {
    return (Math.imul(hashCode(this.lower), 31) + hashCode(this.upper)) | 0;
  }
  override toString(): string {
    return `[${stringOf(this.lower)}, ${stringOf(this.upper)}]`;
  }
}

function lesser<T>(first: T, second: T): T {
  return naturalOrder(first, second) <= 0 ? first : second;
}
function greater<T>(first: T, second: T): T {
  return naturalOrder(first, second) >= 0 ? first : second;
}
