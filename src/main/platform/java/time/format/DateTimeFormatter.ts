import { api, field, java, JavaObject, stringOf } from '@vm';
import type { CharSequence } from '../../lang/CharSequence';
import { stylePattern } from '../../text/formatting/date-pattern';
import { Locale } from '../../util/Locale';
import { joda, type Joda } from '../joda';
import { TemporalAccessor } from '../temporal/interfaces';
import { checked, TimeValue, unwrap } from '../values';
import type { ZoneId } from '../ZoneId';
import { compile } from './patterns';
import type { FormatStyle } from './styles';

/** A standard format, or a pattern for each locale. */
type Layout = Joda.DateTimeFormatter | ((locale: Locale) => string);

@java('java.time.format.Parsed', { hidden: true, implements: [TemporalAccessor] })
class Parsed extends TimeValue<Joda.TemporalAccessor & { equals(other: unknown): boolean }> {
  get(field: object): number {
    return checked(() => this.value.get(unwrap(field)));
  }

  getLong(field: object): bigint {
    return BigInt(checked(() => this.value.getLong(unwrap(field))));
  }
}

@java('java.time.format.DateTimeFormatter', { since: 26 })
export class DateTimeFormatter extends JavaObject {
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_LOCAL_DATE =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_LOCAL_DATE);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_LOCAL_TIME =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_LOCAL_TIME);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_LOCAL_DATE_TIME =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_INSTANT =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_INSTANT);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_OFFSET_DATE_TIME =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_ZONED_DATE_TIME =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_ZONED_DATE_TIME);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_DATE = new DateTimeFormatter(
    joda().DateTimeFormatter.ISO_DATE,
  );
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_TIME = new DateTimeFormatter(
    joda().DateTimeFormatter.ISO_TIME,
  );
  @field('Ljava/time/format/DateTimeFormatter;') static readonly ISO_DATE_TIME =
    new DateTimeFormatter(joda().DateTimeFormatter.ISO_DATE_TIME);
  @field('Ljava/time/format/DateTimeFormatter;') static readonly BASIC_ISO_DATE =
    new DateTimeFormatter(joda().DateTimeFormatter.BASIC_ISO_DATE);

  constructor(
    private readonly layout: Layout,
    private readonly locale = Locale.forFormats(),
    private readonly zone: ZoneId | null = null,
  ) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/time/format/DateTimeFormatter;')
  @api('(Ljava/lang/String;Ljava/util/Locale;)Ljava/time/format/DateTimeFormatter;')
  static ofPattern(pattern: string, locale = Locale.forFormats()): DateTimeFormatter {
    checked(() => compile(pattern, locale, null));
    return new DateTimeFormatter(() => pattern, locale);
  }

  @api('(Ljava/time/format/FormatStyle;)Ljava/time/format/DateTimeFormatter;')
  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return new DateTimeFormatter((locale) => stylePattern(style.ordinal(), null, locale));
  }

  @api('(Ljava/time/format/FormatStyle;)Ljava/time/format/DateTimeFormatter;')
  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return new DateTimeFormatter((locale) => stylePattern(null, style.ordinal(), locale));
  }

  @api('(Ljava/time/format/FormatStyle;)Ljava/time/format/DateTimeFormatter;')
  @api(
    '(Ljava/time/format/FormatStyle;Ljava/time/format/FormatStyle;)Ljava/time/format/DateTimeFormatter;',
  )
  static ofLocalizedDateTime(date: FormatStyle, time = date): DateTimeFormatter {
    return new DateTimeFormatter((locale) => stylePattern(date.ordinal(), time.ordinal(), locale));
  }

  @api('()Ljava/util/Locale;') getLocale(): Locale {
    return this.locale;
  }

  @api('()Ljava/time/ZoneId;') getZone(): ZoneId | null {
    return this.zone;
  }

  @api('(Ljava/util/Locale;)Ljava/time/format/DateTimeFormatter;') withLocale(
    locale: Locale,
  ): DateTimeFormatter {
    return new DateTimeFormatter(this.layout, locale, this.zone);
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/format/DateTimeFormatter;') withZone(
    zone: ZoneId | null,
  ): DateTimeFormatter {
    return new DateTimeFormatter(this.layout, this.locale, zone);
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/lang/String;') format(
    temporal: object,
  ): string {
    return checked(() => {
      const { ChronoField, Instant, LocalDateTime } = joda();
      let value = unwrap<Joda.TemporalAccessor>(temporal);
      if (this.zone && value.isSupported(ChronoField.INSTANT_SECONDS))
        value = Instant.from(value).atZone(this.zone.value);
      else if (this.zone && value instanceof LocalDateTime) value = value.atZone(this.zone.value);
      return this.compiled(value).format(value);
    });
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/temporal/TemporalAccessor;') parse(
    text: CharSequence,
  ): object {
    return new Parsed(checked(() => this.read(text, (parsed) => parsed as Parsed['value'])));
  }

  /** Parses, and makes a value of the fields. Any failure of either is a failure to parse. */
  read<T>(text: CharSequence, make: (parsed: Joda.TemporalAccessor) => T): T {
    const source = stringOf(text);
    const { LocalDateTime, TemporalQueries } = joda();
    const queryFrom = (parsed: Joda.TemporalAccessor) => {
      const lacksZone =
        this.zone &&
        !parsed.query(TemporalQueries.zone()) &&
        parsed.query(TemporalQueries.localTime()) &&
        parsed.query(TemporalQueries.localDate());
      return make(lacksZone ? LocalDateTime.from(parsed).atZone(this.zone.value) : parsed);
    };
    return this.compiled(source).parse(source, { queryFrom });
  }

  private compiled(subject: Joda.TemporalAccessor | string): Joda.DateTimeFormatter {
    return typeof this.layout === 'function'
      ? compile(this.layout(this.locale), this.locale, subject)
      : this.layout;
  }
}
