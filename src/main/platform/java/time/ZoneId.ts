import { api, field, java } from '@vm';
import { Serializable } from '../io/Serializable';
import { setOf } from '../util/HashSet';
import type { JavaSet } from '../util/Set';
import { TimeZone } from '../util/TimeZone';
import type { Instant } from './Instant';
import { joda, type Joda } from './joda';
import type { LocalDateTime } from './LocalDateTime';
import { TimeValue, unwrap, wrapped } from './values';

@java('java.time.zone.ZoneRules', { since: 26 })
export class JavaZoneRules extends TimeValue<Joda.ZoneId> {
  @api('(Ljava/time/Instant;)Ljava/time/ZoneOffset;')
  @api('(Ljava/time/LocalDateTime;)Ljava/time/ZoneOffset;')
  getOffset(moment: Instant | LocalDateTime): ZoneOffset {
    return wrapped(() => this.value.rules().offset(unwrap<Joda.Instant>(moment)));
  }
}

@java('java.time.ZoneId', { since: 26, implements: [Serializable] })
export class ZoneId<T extends Joda.ZoneId = Joda.ZoneId> extends TimeValue<T> {
  @api('()Ljava/time/ZoneId;') static systemDefault(): ZoneId {
    return ZoneId.of(TimeZone.getDefault().getID());
  }

  @api('(Ljava/lang/String;)Ljava/time/ZoneId;') static of(id: string): ZoneId {
    return wrapped(() => joda().ZoneId.of(id));
  }

  @api('()Ljava/util/Set;') static getAvailableZoneIds(): JavaSet<string> {
    return setOf(TimeZone.getAvailableIDs());
  }

  @api('()Ljava/lang/String;') getId(): string {
    return this.value.id();
  }

  @api('()Ljava/time/zone/ZoneRules;') getRules(): JavaZoneRules {
    return new JavaZoneRules(this.value);
  }

  @api('()Ljava/time/ZoneId;') normalized(): ZoneId {
    return wrapped(() => this.value.normalized());
  }
}

@java('java.time.ZoneRegion', { hidden: true })
export class ZoneRegion extends ZoneId {}

@java('java.time.ZoneOffset', { since: 26 })
export class ZoneOffset extends ZoneId<Joda.ZoneOffset> {
  @field('Ljava/time/ZoneOffset;') static readonly UTC = new ZoneOffset(joda().ZoneOffset.UTC);

  @api('(Ljava/lang/String;)Ljava/time/ZoneOffset;') static override of(id: string): ZoneOffset {
    return wrapped(() => joda().ZoneOffset.of(id));
  }

  @api('(I)Ljava/time/ZoneOffset;') @api('ofHoursMinutes(II)Ljava/time/ZoneOffset;') static ofHours(
    hours: number,
    minutes = 0,
  ): ZoneOffset {
    return wrapped(() => joda().ZoneOffset.ofHoursMinutes(hours, minutes));
  }

  @api('(I)Ljava/time/ZoneOffset;') static ofTotalSeconds(seconds: number): ZoneOffset {
    return wrapped(() => joda().ZoneOffset.ofTotalSeconds(seconds));
  }

  @api('()I') getTotalSeconds(): number {
    return this.value.totalSeconds();
  }
}
