import { LocaleList } from '@android/os/LocaleList';
import type { Locale } from '@java/util/Locale';
import { api, java } from '@vm';
import type { TextPaint } from '../TextPaint';
import { MetricAffectingSpan } from './CharacterStyle';

@java('android.text.style.LocaleSpan', { since: 17 })
export class LocaleSpan extends MetricAffectingSpan {
  private locales = LocaleList.getEmptyLocaleList();

  @api('<init>(Ljava/util/Locale;)V')
  @api('<init>(Landroid/os/LocaleList;)V', { since: 24 })
  initLocaleSpan(locales: Locale | LocaleList | null): this {
    if (locales)
      this.locales =
        locales instanceof LocaleList ? locales : new LocaleList().initLocaleList([locales]);
    return this;
  }

  @api('()Ljava/util/Locale;') getLocale(): Locale | null {
    return this.locales.get(0);
  }

  @api('()Landroid/os/LocaleList;', { since: 24 }) getLocales(): LocaleList {
    return this.locales;
  }

  updateDrawState(paint: TextPaint): void {
    this.updateMeasureState(paint);
  }

  updateMeasureState(paint: TextPaint): void {
    if (!this.locales.isEmpty()) paint.setTextLocales(this.locales);
  }
}
