import { api, java, JavaObject } from '@vm';
import { DecimalFormatSymbols } from '@java/text/DecimalFormatSymbols';
import { Locale } from '@java/util/Locale';

/** Support libraries ask it for a locale's digits, to tell which way a phone number runs. */
@java('android.icu.text.DecimalFormatSymbols', { since: 24 })
export class IcuDecimalFormatSymbols extends JavaObject {
  constructor(private readonly symbols: DecimalFormatSymbols) {
    super();
  }

  @api('()Landroid/icu/text/DecimalFormatSymbols;')
  @api('(Ljava/util/Locale;)Landroid/icu/text/DecimalFormatSymbols;')
  static getInstance(locale = Locale.forFormats()): IcuDecimalFormatSymbols {
    return new IcuDecimalFormatSymbols(DecimalFormatSymbols.getInstance(locale));
  }

  @api('()[Ljava/lang/String;', { since: 28 }) getDigitStrings(): string[] {
    return Array.from({ length: 10 }, (_, digit) =>
      String.fromCharCode(this.getZeroDigit() + digit),
    );
  }

  @api('()C') getZeroDigit(): number {
    return this.symbols.getZeroDigit();
  }

  @api('()C') getDecimalSeparator(): number {
    return this.symbols.getDecimalSeparator();
  }

  @api('()C') getGroupingSeparator(): number {
    return this.symbols.getGroupingSeparator();
  }

  @api('()C') getMinusSign(): number {
    return this.symbols.getMinusSign();
  }

  @api('()C') getPercent(): number {
    return this.symbols.getPercent();
  }
}
