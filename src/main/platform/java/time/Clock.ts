import { api, clock, java, JavaObject } from '@vm';
import { Instant } from './Instant';
import { joda, type Joda } from './joda';
import { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.Clock', {
  since: 26,
  newable: true,
  abstract: {
    getZone: '()Ljava/time/ZoneId;',
    instant: '()Ljava/time/Instant;',
    withZone: '(Ljava/time/ZoneId;)Ljava/time/Clock;',
  },
})
export abstract class Clock extends JavaObject {
  @api('()Ljava/time/Clock;') static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  @api('()Ljava/time/Clock;') static systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/Clock;') static system(zone: ZoneId): Clock {
    return new PlainClock(zone, null);
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/Clock;') static fixed(
    instant: Instant,
    zone: ZoneId,
  ): Clock {
    return new PlainClock(zone, instant);
  }

  abstract getZone(): ZoneId;
  abstract instant(): Instant;
  abstract withZone(zone: ZoneId): Clock;

  @api('()J') millis(): bigint {
    return this.instant().toEpochMilli();
  }
}

@java('java.time.Clock$SystemClock', { hidden: true })
class PlainClock extends Clock {
  constructor(
    private readonly zone: ZoneId,
    private readonly stoppedAt: Instant | null,
  ) {
    super();
  }

  getZone(): ZoneId {
    return this.zone;
  }

  instant(): Instant {
    return this.stoppedAt ?? Instant.ofEpochMilli(BigInt(clock.currentTimeMillis()));
  }

  withZone(zone: ZoneId): Clock {
    return new PlainClock(zone, this.stoppedAt);
  }
}

/** What a `now` is given, stopped, so that js-joda never reads the host's clock. */
export function clockOf(source: Clock | ZoneId = ZoneId.systemDefault()): Joda.Clock {
  const own = source instanceof Clock ? source : Clock.system(source);
  return joda().Clock.fixed(own.instant().value, own.getZone().value);
}
