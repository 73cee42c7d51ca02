import { api, equals, field, hashCode, java, JavaObject, stringOf } from '@vm';

@java('android.util.Pair', { since: 5 })
export class Pair<First, Second> extends JavaObject {
  @field('Ljava/lang/Object;') first: First | null = null;
  @field('Ljava/lang/Object;') second: Second | null = null;

  @api('<init>(Ljava/lang/Object;Ljava/lang/Object;)V') initPair(
    first: First,
    second: Second,
  ): this {
    return Object.assign(this, { first, second });
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Landroid/util/Pair;') static create<First, Second>(
    first: First,
    second: Second,
  ): Pair<First, Second> {
    return new Pair<First, Second>().initPair(first, second);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Pair && equals(this.first, other.first) && equals(this.second, other.second)
    );
  }
  override hashCode(): number {
    return hashCode(this.first) ^ hashCode(this.second);
  }
  override toString(): string {
    return `Pair{${stringOf(this.first)} ${stringOf(this.second)}}`;
  }
}
