/** Properties of characters, from the JavaScript engine's Unicode tables. */
import { isCodePoint } from './code-points';

/** A test for the members of a character class, with a table for Latin-1. */
export function characterTest(characterClass: string): (codePoint: number) => boolean {
  let pattern: RegExp | undefined;
  const known = new Int8Array(256);
  const test = (codePoint: number) =>
    (pattern ??= new RegExp(characterClass, 'u')).test(String.fromCodePoint(codePoint));
  return (codePoint) => {
    if (codePoint >>> 8 !== 0) return isCodePoint(codePoint) && test(codePoint);
    return (known[codePoint] ||= test(codePoint) ? 1 : -1) > 0;
  };
}

const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

/** The classes behind `Character.isX`, which patterns name as `\p{javaX}`. */
export const JAVA_CLASSES = {
  Alphabetic: '\\p{Alphabetic}',
  Defined: '\\P{Cn}',
  Digit: '\\p{Nd}',
  IdentifierIgnorable: `[${IGNORABLE}]`,
  Ideographic: '\\p{Ideographic}',
  ISOControl: '\\p{Cc}',
  JavaIdentifierPart: `[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}]`,
  JavaIdentifierStart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]',
  Letter: '\\p{L}',
  LetterOrDigit: '[\\p{L}\\p{Nd}]',
  LowerCase: '\\p{Lowercase}',
  Mirrored: '\\p{Bidi_Mirrored}',
  SpaceChar: '\\p{Z}',
  TitleCase: '\\p{Lt}',
  UnicodeIdentifierPart: `[\\p{ID_Continue}${IGNORABLE}]`,
  UnicodeIdentifierStart: '\\p{ID_Start}',
  UpperCase: '\\p{Uppercase}',
  Whitespace: '[\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]',
};

export const is = Object.fromEntries(
  Object.entries(JAVA_CLASSES).map(([name, source]) => [name, characterTest(source)]),
) as Record<keyof typeof JAVA_CLASSES, (codePoint: number) => boolean>;

/** General categories, at the positions of `Character`'s constants. No category has number 17. */
const CATEGORIES =
  'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';
let categoryPattern: RegExp | undefined;

/** `Character.getType`. */
export function categoryOf(codePoint: number): number {
  if (!isCodePoint(codePoint)) return 0;
  categoryPattern ??= new RegExp(CATEGORIES.replace(/\w+/g, '(\\p{$&})').replaceAll(' ', '|'), 'u');
  const char = String.fromCodePoint(codePoint);
  return (categoryPattern.exec(char) as RegExpExecArray).indexOf(char, 1) - 1;
}
