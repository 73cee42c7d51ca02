/** What the classes of `java.time` are to each other. Only the lab's own classes may implement them. */
import { javaInterface } from '@vm';

export const TemporalAccessor = javaInterface<{
  get(field: object): number;
  getLong(field: object): bigint;
}>('java.time.temporal.TemporalAccessor', {
  since: 26,
  methods: {
    get: '(Ljava/time/temporal/TemporalField;)I',
    getLong: '(Ljava/time/temporal/TemporalField;)J',
  },
});
export const Temporal = javaInterface<object>('java.time.temporal.Temporal', {
  since: 26,
  extends: [TemporalAccessor],
});
export const TemporalAdjuster = javaInterface<object>('java.time.temporal.TemporalAdjuster', {
  since: 26,
});
export const TemporalAmount = javaInterface<object>('java.time.temporal.TemporalAmount', {
  since: 26,
});
export const TemporalUnit = javaInterface<object>('java.time.temporal.TemporalUnit', { since: 26 });
export const TemporalField = javaInterface<object>('java.time.temporal.TemporalField', {
  since: 26,
});
export const ChronoLocalDate = javaInterface<object>('java.time.chrono.ChronoLocalDate', {
  since: 26,
  extends: [Temporal, TemporalAdjuster],
});
export const ChronoLocalDateTime = javaInterface<object>('java.time.chrono.ChronoLocalDateTime', {
  since: 26,
  extends: [Temporal, TemporalAdjuster],
});
export const ChronoZonedDateTime = javaInterface<object>('java.time.chrono.ChronoZonedDateTime', {
  since: 26,
  extends: [Temporal],
});
