import { field, java } from '@vm';
import { Enum } from '../../lang/Enum';
import type { Locale } from '../../util/Locale';
import { dateNames } from '../../util/locale/date-names';

@java('java.time.format.FormatStyle', { since: 26 })
export class FormatStyle extends Enum {
  @field('Ljava/time/format/FormatStyle;') static readonly FULL = new FormatStyle().initEnum(
    'FULL',
    0,
  );
  @field('Ljava/time/format/FormatStyle;') static readonly LONG = new FormatStyle().initEnum(
    'LONG',
    1,
  );
  @field('Ljava/time/format/FormatStyle;') static readonly MEDIUM = new FormatStyle().initEnum(
    'MEDIUM',
    2,
  );
  @field('Ljava/time/format/FormatStyle;') static readonly SHORT = new FormatStyle().initEnum(
    'SHORT',
    3,
  );
}

@java('java.time.format.TextStyle', { since: 26 })
export class TextStyle extends Enum {
  @field('Ljava/time/format/TextStyle;') static readonly FULL = new TextStyle().initEnum('FULL', 0);
  @field('Ljava/time/format/TextStyle;') static readonly FULL_STANDALONE = new TextStyle().initEnum(
    'FULL_STANDALONE',
    1,
  );
  @field('Ljava/time/format/TextStyle;') static readonly SHORT = new TextStyle().initEnum(
    'SHORT',
    2,
  );
  @field('Ljava/time/format/TextStyle;') static readonly SHORT_STANDALONE =
    new TextStyle().initEnum('SHORT_STANDALONE', 3);
  @field('Ljava/time/format/TextStyle;') static readonly NARROW = new TextStyle().initEnum(
    'NARROW',
    4,
  );
  @field('Ljava/time/format/TextStyle;') static readonly NARROW_STANDALONE =
    new TextStyle().initEnum('NARROW_STANDALONE', 5);
}

/** The names of the months from January, or of the days from Monday. */
export function namesOf(kind: 'month' | 'day', style: TextStyle, locale: Locale): string[] {
  const names = dateNames(locale);
  const days = (list: string[]) => [...list.slice(-6), list[list.length - 7]];
  const [full, short] =
    kind === 'day'
      ? [days(names.weekdays), days(names.shortWeekdays)]
      : style.name().endsWith('STANDALONE')
        ? [names.standaloneMonths, names.shortStandaloneMonths]
        : [names.months, names.shortMonths];
  if (style.name().startsWith('NARROW')) return full.map((name) => name.charAt(0).toUpperCase());
  return style.name().startsWith('FULL') ? full : short;
}
