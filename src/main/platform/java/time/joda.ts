/** `java.time` is js-joda behind Java's names. This loads it, and gives it the device's time zones. */
import type * as Joda from '@js-joda/core';
import { loadLater } from '@apk/load-later';
import { ZoneRules } from '../util/time/zone-rules';
import type { TimeZone } from '../util/TimeZone';
import { platformConstructor } from '@vm';

export type { Joda };

const DAY = 86_400_000;
const library = loadLater<typeof Joda>('@js-joda/core');
let prepared = false;

/** The part of js-joda's `ZoneRules` that its dates call. */
function rulesOf(id: string) {
  const { DateTimeException, Instant, LocalDateTime, ZoneOffset, ZoneOffsetTransition } = library();
  const zone = ZoneRules.of(id);
  if (!zone) throw new DateTimeException(`Unknown time-zone ID: ${id}`);
  const offsetOf = (millis: number) => ZoneOffset.ofTotalSeconds(millis / 1000);
  const wallOf = (local: Joda.LocalDateTime) => local.toEpochSecond(ZoneOffset.UTC) * 1000;
  const around = (wall: number) => [zone.offsetAt(wall - DAY), zone.offsetAt(wall + DAY)];
  const validOffsets = (local: Joda.LocalDateTime) => {
    const wall = wallOf(local);
    return [...new Set(around(wall))]
      .filter((offset) => zone.offsetAt(wall - offset) === offset)
      .map(offsetOf);
  };
  return {
    isFixedOffset: () => false,
    validOffsets,
    isValidOffset: (local: Joda.LocalDateTime, offset: Joda.ZoneOffset) =>
      validOffsets(local).some((each) => each.equals(offset)),
    offset: (moment: Joda.Instant | Joda.LocalDateTime) =>
      moment instanceof Instant
        ? offsetOf(zone.offsetAt(moment.epochSecond() * 1000))
        : (validOffsets(moment).at(0) ?? offsetOf(around(wallOf(moment))[0])),
    /** Its dates want only the offsets on each side, so the time asked about stands for the moment. */
    transition(local: Joda.LocalDateTime) {
      if (validOffsets(local).length === 1) return null;
      const [before, after] = around(wallOf(local)).map(offsetOf);
      return ZoneOffsetTransition.of(LocalDateTime.from(local).withNano(0), before, after);
    },
  };
}

export function joda(): typeof Joda {
  if (!prepared) {
    prepared = true;
    Object.assign(library().ZoneRulesProvider, {
      getRules: rulesOf,
      getAvailableZoneIds: () =>
        platformConstructor<typeof TimeZone>('java.util.TimeZone').getAvailableIDs(),
    });
  }
  return library();
}
