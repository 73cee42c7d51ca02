import { api, java, processLocal } from '@vm';
import { checkArgument, unsupported } from '../checks';
import { Random } from '../Random';

/** One serves every thread, since threads never switch within its methods. */
const shared = processLocal(() => new ThreadLocalRandom());

@java('java.util.concurrent.ThreadLocalRandom', { since: 21 })
export class ThreadLocalRandom extends Random {
  @api('()Ljava/util/concurrent/ThreadLocalRandom;') static current(): ThreadLocalRandom {
    return shared();
  }
  override setSeed(): void {
    unsupported();
  }
  @api('nextInt(II)I') nextIntBetween(origin: number, bound: number): number {
    return Number(this.nextLongBetween(BigInt(origin), BigInt(bound)));
  }

  @api('nextLong(J)J') nextLongBelow(bound: bigint): bigint {
    checkArgument(bound > 0n, 'bound must be positive');
    return this.nextLongBetween(0n, bound);
  }

  @api('nextLong(JJ)J') nextLongBetween(origin: bigint, bound: bigint): bigint {
    checkArgument(origin < bound, 'bound must be greater than origin');
    return (
      origin + (BigInt.asUintN(128, (this.nextLong() << 64n) ^ this.nextLong()) % (bound - origin))
    );
  }

  @api('nextDouble(D)D') nextDoubleBelow(bound: number): number {
    checkArgument(bound > 0, 'bound must be positive');
    return this.nextDoubleBetween(0, bound);
  }

  @api('nextDouble(DD)D') nextDoubleBetween(origin: number, bound: number): number {
    checkArgument(origin < bound, 'bound must be greater than origin');
    const value = origin + this.nextDouble() * (bound - origin);
    return value < bound ? value : origin;
  }
}
