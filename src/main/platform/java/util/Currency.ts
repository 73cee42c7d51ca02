import { api, gap, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Locale } from './Locale';

const EURO_COUNTRIES = 'AD AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA';

/** A national currency's code starts with its country's; these are the ones where several do. */
const CURRENT_CODES =
  'ARS BRL BYN CHF CLP CNY COP CZK ILS ISK KRW MXN PEN PLN RON RSD RUB TRY UAH USD UYU VES VND ZAR BGN';

const NO_CURRENCY = 'XXX';
const instances = new Map<string, Currency>();

function codeOfCountry(country: string): string {
  if (EURO_COUNTRIES.split(' ').includes(country)) return 'EUR';
  const ofCountry = (code: string) => code.startsWith(country);
  const current = CURRENT_CODES.split(' ').find(ofCountry);
  if (current) return current;
  const codes = Intl.supportedValuesOf('currency').filter(ofCountry);
  return codes.length === 1 ? codes[0] : gap(`the currency of the country ${country}`);
}

@java('java.util.Currency', { final: true, implements: [Serializable] })
export class Currency extends JavaObject {
  constructor(private readonly code: string) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/util/Currency;')
  @api('(Ljava/util/Locale;)Ljava/util/Currency;')
  static getInstance(source: string | Locale): Currency {
    if (source instanceof Locale && source.getCountry().length !== 2) {
      throw new IllegalArgumentException(`Unsupported ISO 3166 country: ${source}`);
    }
    const code = source instanceof Locale ? codeOfCountry(source.getCountry()) : source.toString();
    let currency = instances.get(code);
    if (!currency) {
      if (code !== NO_CURRENCY && !Intl.supportedValuesOf('currency').includes(code)) {
        throw new IllegalArgumentException(`Unsupported ISO 4217 currency code: ${code}`);
      }
      instances.set(code, (currency = new Currency(code)));
    }
    return currency;
  }

  /** What a format uses: a locale with no country has the code that means "no currency". */
  static of(locale: Locale): Currency {
    return Currency.getInstance(locale.getCountry().length === 2 ? locale : NO_CURRENCY);
  }

  @api('()Ljava/lang/String;') getCurrencyCode(): string {
    return this.code;
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') getSymbol(
    locale = Locale.getDefault(),
  ): string {
    return (
      this.intlFormat(locale)
        .formatToParts(1)
        .find(({ type }) => type === 'currency')?.value ?? this.code
    );
  }

  @api('()Ljava/lang/String;', { since: 19 })
  @api('(Ljava/util/Locale;)Ljava/lang/String;', { since: 19 })
  getDisplayName(locale = Locale.getDefault()): string {
    return (
      new Intl.DisplayNames(locale.intlLocales(), { type: 'currency' }).of(this.code) ?? this.code
    );
  }

  @api('()I') getDefaultFractionDigits(): number {
    if (this.code === NO_CURRENCY) return -1;
    return this.intlFormat(Locale.US).resolvedOptions().maximumFractionDigits ?? 2;
  }

  override toString(): string {
    return this.code;
  }

  private intlFormat(locale: Locale): Intl.NumberFormat {
    return new Intl.NumberFormat(locale.intlLocales(), { style: 'currency', currency: this.code });
  }
}
