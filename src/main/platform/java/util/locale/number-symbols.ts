import { perLocale } from '../Locale';

export interface NumberSymbols {
  zero: string;
  decimal: string;
  grouping: string;
  minus: string;
}

const ENGLISH: NumberSymbols = { zero: '0', decimal: '.', grouping: ',', minus: '-' };

export const numberSymbols = perLocale((locale): NumberSymbols => {
  if (locale.isPlainEnglish()) return ENGLISH;
  const parts = new Intl.NumberFormat(locale.intlLocales()).formatToParts(-1000000.5);
  const last = (type: string) => parts.findLast((part) => part.type === type)?.value.slice(-1);
  return {
    zero: last('integer') ?? '0',
    decimal: last('decimal') ?? '.',
    grouping: last('group') ?? ',',
    minus: last('minusSign') ?? '-',
  };
});

/** Rewrites ASCII digits in the script whose zero is given. */
export function localDigits(text: string, zero: string): string {
  if (zero === '0') return text;
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

/** Separates the last `size` digits, and the rest in groups of `outerSize`. */
export function groupDigits(digits: string, separator: string, size = 3, outerSize = size): string {
  let grouped = digits.slice(-size);
  for (let end = digits.length - size; end > 0; end -= outerSize) {
    grouped = digits.slice(Math.max(0, end - outerSize), end) + separator + grouped;
  }
  return grouped;
}
