import { api, blocking, field, java, sleep, type JavaObject } from '@vm';
import { forward } from '@java/io/steps';
import { Enum } from '@java/lang/Enum';
import type { Thread } from '@java/lang/Thread';

const LONGEST = 2n ** 63n - 1n;

function rescale(amount: bigint, from: bigint, to: bigint): bigint {
  const scaled = (amount * from) / to;
  return scaled > LONGEST ? LONGEST : scaled < -LONGEST ? -LONGEST - 1n : scaled;
}

const MILLI = 1_000_000n;
const SECOND = 1000n * MILLI;

@java('java.util.concurrent.TimeUnit', { final: true })
export class TimeUnit extends Enum {
  @field('Ljava/util/concurrent/TimeUnit;') static readonly NANOSECONDS = new TimeUnit(1n).initEnum(
    'NANOSECONDS',
    0,
  );
  @field('Ljava/util/concurrent/TimeUnit;') static readonly MICROSECONDS = new TimeUnit(
    1000n,
  ).initEnum('MICROSECONDS', 1);
  @field('Ljava/util/concurrent/TimeUnit;') static readonly MILLISECONDS = new TimeUnit(
    MILLI,
  ).initEnum('MILLISECONDS', 2);
  @field('Ljava/util/concurrent/TimeUnit;') static readonly SECONDS = new TimeUnit(SECOND).initEnum(
    'SECONDS',
    3,
  );
  @field('Ljava/util/concurrent/TimeUnit;', { since: 9 }) static readonly MINUTES = new TimeUnit(
    60n * SECOND,
  ).initEnum('MINUTES', 4);
  @field('Ljava/util/concurrent/TimeUnit;', { since: 9 }) static readonly HOURS = new TimeUnit(
    3600n * SECOND,
  ).initEnum('HOURS', 5);
  @field('Ljava/util/concurrent/TimeUnit;', { since: 9 }) static readonly DAYS = new TimeUnit(
    86_400n * SECOND,
  ).initEnum('DAYS', 6);

  constructor(private readonly nanos = 1n) {
    super();
  }

  @api('(JLjava/util/concurrent/TimeUnit;)J') convert(amount: bigint, unit: TimeUnit): bigint {
    return rescale(amount, unit.nanos, this.nanos);
  }
  @api('(J)J') toNanos(amount: bigint): bigint {
    return TimeUnit.NANOSECONDS.convert(amount, this);
  }
  @api('(J)J') toMicros(amount: bigint): bigint {
    return TimeUnit.MICROSECONDS.convert(amount, this);
  }
  @api('(J)J') toMillis(amount: bigint): bigint {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }
  @api('(J)J') toSeconds(amount: bigint): bigint {
    return TimeUnit.SECONDS.convert(amount, this);
  }
  @api('(J)J', { since: 9 }) toMinutes(amount: bigint): bigint {
    return TimeUnit.MINUTES.convert(amount, this);
  }
  @api('(J)J', { since: 9 }) toHours(amount: bigint): bigint {
    return TimeUnit.HOURS.convert(amount, this);
  }
  @api('(J)J', { since: 9 }) toDays(amount: bigint): bigint {
    return TimeUnit.DAYS.convert(amount, this);
  }

  @api('(J)V', { blocks: true }) sleep(amount: bigint): void {
    if (amount > 0n) return blocking(sleep(this.millis(amount)));
  }

  @api('(Ljava/lang/Object;J)V', { blocks: true }) timedWait(
    target: JavaObject,
    amount: bigint,
  ): void {
    if (amount > 0n)
      return forward(
        target,
        'monitorWait',
        this.toMillis(amount),
        Number(this.toNanos(amount) % MILLI),
      );
  }

  @api('(Ljava/lang/Thread;J)V', { blocks: true }) timedJoin(thread: Thread, amount: bigint): void {
    if (amount > 0n) return forward(thread, 'join', this.toMillis(amount) || 1n);
  }

  /** The amount in milliseconds, with a fraction, as the VM's waits take it. */
  millis(amount: bigint): number {
    return Number(this.toNanos(amount)) / 1e6;
  }
}
