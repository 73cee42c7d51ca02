/** Sets of characters as JavaScript source, for the `u` flag, which has no set operations. */
import { gap } from '@vm';
import { lowerCaseOf, upperCaseOf } from '@java/lang/strings';
import { JAVA_CLASSES } from '@java/lang/unicode';

/** `members` can go between brackets with others; `source` matches one character by itself. */
export interface CharacterSet {
  members?: string;
  source: string;
}

export function setOf(members: string): CharacterSet {
  return { members, source: `[${members}]` };
}

export function union(sets: CharacterSet[]): CharacterSet {
  const plain = setOf(sets.map((set) => set.members ?? '').join(''));
  const others = sets.filter((set) => set.members === undefined);
  if (others.length === 0) return plain;
  // Each alternative is only looked at, so that overlapping ones add no backtracking.
  return { source: `(?:(?=${[plain, ...others].map((set) => set.source).join('|')})[^])` };
}

export function intersection(first: CharacterSet, second: CharacterSet): CharacterSet {
  return { source: `(?:(?=${first.source})${second.source})` };
}

export function complement({ members, source }: CharacterSet): CharacterSet {
  if (members === undefined) return { source: `(?:(?!${source})[^])` };
  if (/^\\[dw]$|^\\p\{[^}]+\}$/.test(members))
    return setOf(members.replace(/\w/, (letter) => letter.toUpperCase()));
  return { source: `[^${members}]` };
}

/** Everything but a letter is escaped, so no text of the app's pattern becomes syntax. */
export function escapeCodePoint(codePoint: number): string {
  const isLetter = (codePoint | 32) >= 97 && (codePoint | 32) <= 122;
  return isLetter ? String.fromCharCode(codePoint) : `\\u{${codePoint.toString(16)}}`;
}

const LAST_CASED = 0x1e943;

export function rangeOf(first: number, last: number, withOtherCases: boolean): CharacterSet {
  let members = escapeCodePoint(first) + (last > first ? `-${escapeCodePoint(last)}` : '');
  for (let each = first; withOtherCases && each <= Math.min(last, LAST_CASED); each++) {
    for (const other of [lowerCaseOf(each), upperCaseOf(each)]) {
      if (other < first || other > last) members += escapeCodePoint(other);
    }
  }
  return setOf(members);
}

/**
 * The members of `\d`, `\w` and the like. On Android they are always Unicode's; the far smaller
 * ASCII forms give the same answers on ASCII text.
 */
export function predefinedMembers(letter: string, asciiOnly: boolean): string | undefined {
  switch (letter) {
    case 'd':
      return asciiOnly ? '\\d' : '\\p{Nd}';
    case 'w':
      return asciiOnly ? '\\w' : '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';
    case 's':
      return '\\p{White_Space}';
    case 'h':
      return '\\t\\p{Zs}\\u180e';
    case 'v':
      return '\\n-\\r\\x85\\u2028\\u2029';
  }
}

const POSIX: Record<string, string> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\0-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '\\d',
  Alnum: 'a-zA-Z\\d',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  XDigit: '\\da-fA-F',
  Space: ' \\t-\\r',
};

const PROPERTY_ALIASES: Record<string, string> = {
  letter: 'L',
  digit: 'Nd',
  punctuation: 'P',
  control: 'Cc',
  titlecase: 'Lt',
  whitespace: 'White_Space',
  hexdigit: 'Hex_Digit',
};

const BLOCKS: Record<string, [number, number]> = {
  basiclatin: [0, 0x7f],
  latin1supplement: [0x80, 0xff],
  latinextendeda: [0x100, 0x17f],
  latinextendedb: [0x180, 0x24f],
  combiningdiacriticalmarks: [0x300, 0x36f],
  greek: [0x370, 0x3ff],
  cyrillic: [0x400, 0x4ff],
  hebrew: [0x590, 0x5ff],
  arabic: [0x600, 0x6ff],
  devanagari: [0x900, 0x97f],
  thai: [0xe00, 0xe7f],
  generalpunctuation: [0x2000, 0x206f],
  cjksymbolsandpunctuation: [0x3000, 0x303f],
  hiragana: [0x3040, 0x309f],
  katakana: [0x30a0, 0x30ff],
  cjkunifiedideographs: [0x4e00, 0x9fff],
  hangulsyllables: [0xac00, 0xd7af],
  halfwidthandfullwidthforms: [0xff00, 0xffef],
  emoticons: [0x1f600, 0x1f64f],
};

function lookUp<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}

/** The set that `\p{name}` stands for, or null if there is none. */
export function namedSet(name: string): CharacterSet | null {
  const posix = lookUp(POSIX, name);
  if (posix) return setOf(posix);
  const javaClass = name.startsWith('java') && lookUp(JAVA_CLASSES, name.slice(4));
  if (javaClass) return setOf(javaClass.replace(/^\[|\]$/g, ''));
  const block = /^(?:In|blk=|block=)(.+)/.exec(name)?.[1];
  if (block) {
    const range = lookUp(BLOCKS, block.toLowerCase().replace(/[ _-]/g, ''));
    return range ? rangeOf(...range, false) : gap(`the Unicode block ${block} in a pattern`);
  }
  const bare = name.replace(/^(Is|sc=|script=|gc=|general_category=)/, '');
  const titled = bare.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
  const alias = lookUp(PROPERTY_ALIASES, bare.toLowerCase());
  const property = [alias ?? bare, titled, `Script=${titled}`].find(isProperty);
  return property ? setOf(`\\p{${property}}`) : null;
}
