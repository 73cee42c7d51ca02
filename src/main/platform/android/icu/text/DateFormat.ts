/** Dates by skeleton, as Material's date picker asks for them. */
import { api, field, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import { SimpleDateFormat } from '@java/text/SimpleDateFormat';
import type { JavaDate } from '@java/util/Date';
import { Locale } from '@java/util/Locale';
import { bestPattern } from '../../text/format/best-pattern';
import type { IcuTimeZone } from '../util/TimeZone';

@java('android.icu.text.DisplayContext', { since: 24 })
export class DisplayContext extends Enum {
  @field('Landroid/icu/text/DisplayContext;') static readonly STANDARD_NAMES =
    new DisplayContext().initEnum('STANDARD_NAMES', 0);
  @field('Landroid/icu/text/DisplayContext;') static readonly DIALECT_NAMES =
    new DisplayContext().initEnum('DIALECT_NAMES', 1);
  @field('Landroid/icu/text/DisplayContext;') static readonly CAPITALIZATION_NONE =
    new DisplayContext().initEnum('CAPITALIZATION_NONE', 2);
  @field('Landroid/icu/text/DisplayContext;')
  static readonly CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE = new DisplayContext().initEnum(
    'CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE',
    3,
  );
  @field('Landroid/icu/text/DisplayContext;')
  static readonly CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE = new DisplayContext().initEnum(
    'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE',
    4,
  );
  @field('Landroid/icu/text/DisplayContext;') static readonly CAPITALIZATION_FOR_UI_LIST_OR_MENU =
    new DisplayContext().initEnum('CAPITALIZATION_FOR_UI_LIST_OR_MENU', 5);
  @field('Landroid/icu/text/DisplayContext;') static readonly CAPITALIZATION_FOR_STANDALONE =
    new DisplayContext().initEnum('CAPITALIZATION_FOR_STANDALONE', 6);
}

@java('android.icu.text.DateFormat', { since: 24 })
export class IcuDateFormat extends JavaObject {
  private capitalized = false;

  constructor(private readonly dates: SimpleDateFormat) {
    super();
  }

  @api('(Ljava/lang/String;)Landroid/icu/text/DateFormat;')
  @api('(Ljava/lang/String;Ljava/util/Locale;)Landroid/icu/text/DateFormat;')
  @api('getPatternInstance(Ljava/lang/String;Ljava/util/Locale;)Landroid/icu/text/DateFormat;')
  static getInstanceForSkeleton(skeleton: string, locale = Locale.forFormats()): IcuDateFormat {
    const pattern = bestPattern(locale, skeleton);
    return new IcuDateFormat(new SimpleDateFormat().initSimpleDateFormat(pattern, locale));
  }

  @api('(Landroid/icu/util/TimeZone;)V') setTimeZone({ zone }: IcuTimeZone): void {
    this.dates.setTimeZone(zone);
  }

  @api('(Landroid/icu/text/DisplayContext;)V') setContext(context: DisplayContext): void {
    this.capitalized =
      context.ordinal() >= DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE.ordinal();
  }

  @api('(Ljava/util/Date;)Ljava/lang/String;') format(date: JavaDate): string {
    const text = this.dates.formatDate(date);
    return this.capitalized ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  }
}
