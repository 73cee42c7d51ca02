/** The patterns of `DecimalFormat`. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Currency } from '@java/util/Currency';
import type { Locale } from '@java/util/Locale';
import { groupDigits } from '@java/util/locale/number-symbols';
import type { DecimalFormatSymbols } from '../DecimalFormatSymbols';

export const UNLIMITED = 0x7fffffff;

/** How many digits a number is given. */
export interface DigitLayout {
  minimumWhole: number;
  maximumWhole: number;
  minimumFraction: number;
  maximumFraction: number;
  grouped: boolean;
}

/** The rest of a pattern. Affixes stay in pattern syntax, so that they follow the symbols. */
export interface Decoration {
  positivePrefix: string;
  positiveSuffix: string;
  negativePrefix: string;
  negativeSuffix: string;
  groupSize: number;
  /** 0 where there is no exponent. */
  exponentDigits: number;
  alwaysPoint: boolean;
  multiplier: number;
}

const AFFIX = "((?:'[^']*'|[^'#0,.;])*)";
const SUBPATTERN = `${AFFIX}((?:[#0,.]+(?:E0+)?)?)${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);
const NUMBER = /^([#,]*[0,]*)(?<!,)(?:(\.)(0*#*))?(?:E(0+))?$/;

function unquoted(affix: string): string {
  return affix.replace(/'[^']*'/g, '');
}

export function parseDecimalPattern(pattern: string): [DigitLayout, Decoration] {
  const parts = PATTERN.exec(pattern.toString());
  const number = parts && NUMBER.exec(parts[2]);
  if (!number) {
    const problem = /\.[#0]*\./.test(pattern)
      ? 'Multiple decimal separators in'
      : /\.0*#+0|0#+0/.test(pattern)
        ? "Unexpected '0' in"
        : 'Malformed';
    throw new IllegalArgumentException(`${problem} pattern "${pattern}"`);
  }
  const [, prefix, , suffix, negativePrefix = '', , negativeSuffix = ''] = parts;
  const [, groupedWhole, point, fraction = '', exponent = ''] = number;
  const whole = groupedWhole.replaceAll(',', '');
  const zeros = (digits: string) => digits.replaceAll('#', '').length;
  // With a point but no zero, the digit beside the point counts as one.
  const implied = point !== undefined && zeros(whole + fraction) === 0;
  const symbols = unquoted(prefix + suffix);
  const ownNegative =
    pattern.includes(';') &&
    (negativePrefix !== prefix || negativeSuffix !== suffix) &&
    !pattern.endsWith(';');
  return [
    {
      minimumWhole: implied && whole ? 1 : zeros(whole),
      maximumWhole: exponent ? whole.length : UNLIMITED,
      minimumFraction: implied && !whole ? Math.min(1, fraction.length) : zeros(fraction),
      maximumFraction: pattern === '' ? UNLIMITED : fraction.length,
      grouped: groupedWhole.includes(',') || pattern === '',
    },
    {
      positivePrefix: prefix,
      positiveSuffix: suffix,
      negativePrefix: ownNegative ? negativePrefix : `-${prefix}`,
      negativeSuffix: ownNegative ? negativeSuffix : suffix,
      groupSize: pattern === '' ? 3 : (/,([^,]*)$/.exec(groupedWhole)?.[1].length ?? 0),
      exponentDigits: exponent.length,
      alwaysPoint: point !== undefined && (whole === '' || fraction === ''),
      multiplier: symbols.includes('%') ? 100 : symbols.includes('\u2030') ? 1000 : 1,
    },
  ];
}

export function decimalPatternText(layout: DigitLayout, decoration: Decoration): string {
  const {
    positivePrefix,
    positiveSuffix,
    negativePrefix,
    negativeSuffix,
    groupSize,
    exponentDigits,
  } = decoration;
  const places =
    exponentDigits > 0 ? layout.maximumWhole : Math.max(groupSize, layout.minimumWhole) + 1;
  let number = '0'.repeat(layout.minimumWhole).padStart(places, '#');
  if (layout.grouped && groupSize > 0) number = groupDigits(number, ',', groupSize);
  if (layout.maximumFraction > 0 || decoration.alwaysPoint) number += '.';
  number += '0'.repeat(layout.minimumFraction).padEnd(Math.min(layout.maximumFraction, 340), '#');
  if (exponentDigits > 0) number += `E${'0'.repeat(exponentDigits)}`;
  const positive = positivePrefix + number + positiveSuffix;
  const usual = negativePrefix === `-${positivePrefix}` && negativeSuffix === positiveSuffix;
  return usual ? positive : `${positive};${negativePrefix}${number}${negativeSuffix}`;
}

export function isMonetary({ positivePrefix, positiveSuffix }: Decoration): boolean {
  return unquoted(positivePrefix + positiveSuffix).includes('\u00a4');
}

export function expandAffix(affix: string, symbols: DecimalFormatSymbols): string {
  return affix.replace(/''|'((?:[^']|'')*)'|\u00a4{1,2}|[%\u2030-]/g, (token, quoted?: string) => {
    switch (token) {
      case "''":
        return "'";
      case '\u00a4':
        return symbols.getCurrencySymbol();
      case '\u00a4\u00a4':
        return symbols.getInternationalCurrencySymbol();
      case '%':
        return symbols.percent;
      case '\u2030':
        return symbols.perMille;
      case '-':
        return symbols.minus;
      default:
        return quoted?.replaceAll("''", "'") ?? '';
    }
  });
}

export function quoteAffix(text: string): string {
  return text.replaceAll("'", "''").replace(/[#0,.;%\u2030\u00a4-]+/g, "'$&'");
}

export type NumberStyle = 'decimal' | 'percent' | 'currency';

const PATTERN_SYMBOLS: Record<string, string> = { currency: '\u00a4', percentSign: '%' };

/** A locale's own pattern. */
export function localePattern(locale: Locale, style: NumberStyle): string {
  if (style === 'decimal') return '#,##0.###';
  const currency = style === 'currency' ? Currency.of(locale).getCurrencyCode() : undefined;
  const parts = new Intl.NumberFormat(locale.intlLocales(), { style, currency }).formatToParts(1);
  const pieces = parts.map(({ type, value }) => {
    if (type === 'integer') return '#,##0';
    if (type === 'decimal') return '.';
    return type === 'fraction'
      ? '0'.repeat(value.length)
      : (PATTERN_SYMBOLS[type] ?? quoteAffix(value));
  });
  return pieces.join('');
}
