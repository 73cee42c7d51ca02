import type { Context } from '@android/content/Context';
import type { CharSequence } from '@java/lang/CharSequence';
import { DateFormat as JavaDateFormat } from '@java/text/DateFormat';
import { Calendar } from '@java/util/Calendar';
import type { JavaDate } from '@java/util/Date';
import { Locale, perLocale } from '@java/util/Locale';
import { intlDateFormat } from '@java/util/locale/date-names';
import { TimeZone } from '@java/util/TimeZone';
import { api, java, JavaObject } from '@vm';
import { plainText } from '../characters';
import { formatPattern } from './date-pattern';
import { bestPattern } from './best-pattern';

const [LONG, MEDIUM, SHORT] = [1, 2, 3];

const uses24Hours = perLocale(
  (locale) =>
    !locale.isPlainEnglish() &&
    !intlDateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12,
);

/** The device has no settings of its own for dates and times, so its locale decides. */
@java('android.text.format.DateFormat', { since: 3, newable: true })
export class DateFormat extends JavaObject {
  @api('(Ljava/lang/CharSequence;J)Ljava/lang/CharSequence;')
  @api('(Ljava/lang/CharSequence;Ljava/util/Date;)Ljava/lang/CharSequence;')
  @api('(Ljava/lang/CharSequence;Ljava/util/Calendar;)Ljava/lang/CharSequence;')
  static format(pattern: CharSequence, time: bigint | JavaDate | Calendar): CharSequence {
    if (time instanceof Calendar)
      return formatPattern(plainText(pattern), time.millis, time.getTimeZone());
    return formatPattern(
      plainText(pattern),
      Number(typeof time === 'bigint' ? time : time.getTime()),
      TimeZone.getDefault(),
    );
  }

  @api('(Landroid/content/Context;)Z') static is24HourFormat(_context: Context | null): boolean {
    return uses24Hours(Locale.getDefault());
  }
  @api('(Landroid/content/Context;)Ljava/text/DateFormat;') static getTimeFormat(
    _context: Context | null,
  ): JavaDateFormat {
    return JavaDateFormat.getTimeInstance(SHORT);
  }
  @api('(Landroid/content/Context;)Ljava/text/DateFormat;') static getDateFormat(
    _context: Context | null,
  ): JavaDateFormat {
    return JavaDateFormat.getDateInstance(SHORT);
  }
  @api('(Landroid/content/Context;)Ljava/text/DateFormat;') static getMediumDateFormat(
    _context: Context | null,
  ): JavaDateFormat {
    return JavaDateFormat.getDateInstance(MEDIUM);
  }
  @api('(Landroid/content/Context;)Ljava/text/DateFormat;') static getLongDateFormat(
    _context: Context | null,
  ): JavaDateFormat {
    return JavaDateFormat.getDateInstance(LONG);
  }

  @api('(Landroid/content/Context;)[C') static getDateFormatOrder(
    _context: Context | null,
  ): Uint16Array {
    const parts = intlDateFormat(Locale.getDefault(), { dateStyle: 'short' })
      .formatToParts(0)
      .filter(({ type }) => type !== 'literal');
    return Uint16Array.from(parts, ({ type }) => (type === 'month' ? 'M' : type).charCodeAt(0));
  }

  @api('(Ljava/util/Locale;Ljava/lang/String;)Ljava/lang/String;', { since: 18 })
  static getBestDateTimePattern(locale: Locale, skeleton: string): string {
    return bestPattern(locale, skeleton);
  }
}
