/** Makes the text of a pseudo-locale from a resource's own, for an app that was built without it. */
import type { ResourceTarget } from '@apk/resources/choice';
import type { StringSpan } from '@apk/resources/StringPool';
import { accentedPseudoLocale, mirroredPseudoLocale } from '@rules/interface';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķĺɱñóþɋŕšţúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŢÚṼŴẊÝŽ';
/** Translations run about this much longer than English. */
const GROWTH = 0.3;
const [RIGHT_TO_LEFT_MARK, OVERRIDE, END_OVERRIDE] = ['\u200f', '\u202e', '\u202c'];

/** A word is captured. Format specifiers, markup, escapes, placeholders and addresses are not. */
const TOKENS =
  /%(?:\d+\$)?[-#+0,(<]*\d*(?:\.\d+)?[tT]?[a-zA-Z%]|<[^>]*>|&#?\w+;|\{[^}]*\}|\w+:\/\/\S+|([a-zA-Z]+)/g;

/** An APK does not say which strings are for translation, so those for a program go by their looks. */
function isForPeople(text: string): boolean {
  if (!/\s/.test(text)) return /^\p{Lu}[\p{L}'’-]*[.!?:…]*$/u.test(text);
  const isPath = /^\s*M[\s\d.,eMLHVCSQTAZ-]+$/i.test(text);
  const isCode = /^\s*((SELECT|CREATE|INSERT|UPDATE|DELETE|DROP|ALTER) |[[{]\s*["{])/.test(text);
  return !isPath && !isCode;
}

const isPseudoAlready = (text: string) => /^\[.*\]$/s.test(text) || text.includes(OVERRIDE);

interface Disguise {
  opening: string;
  word(word: string): string;
  closing(length: number): string;
}

const ACCENTS: Disguise = {
  opening: '[',
  word: (word) => word.replace(/./g, (letter) => ACCENTED[PLAIN.indexOf(letter)]),
  closing: (length) => ` ${'·'.repeat(Math.ceil(length * GROWTH))}]`,
};

const MIRROR: Disguise = {
  opening: '',
  word: (word) => RIGHT_TO_LEFT_MARK + OVERRIDE + word + END_OVERRIDE + RIGHT_TO_LEFT_MARK,
  closing: () => '',
};

function disguiseFor({ language, region }: ResourceTarget): Disguise | null {
  if (region === 'XA' && language === 'en' && accentedPseudoLocale()) return ACCENTS;
  return region === 'XB' && language === 'ar' && mirroredPseudoLocale() ? MIRROR : null;
}

/** The text with its spans moved to match. Null where it stays as it is. */
export function pseudoLocalized(
  target: ResourceTarget,
  text: string,
  spans: readonly StringSpan[] | null,
): { text: string; spans: StringSpan[] | null } | null {
  const disguise = disguiseFor(target);
  if (!disguise || !isForPeople(text) || isPseudoAlready(text)) return null;
  const edges = spans?.flatMap(({ start, end }) => [start, end]) ?? [];
  const moved = new Map<number, number>();
  let [made, from] = [disguise.opening, 0];
  for (const edge of [...edges, text.length].sort((a, b) => a - b)) {
    made += text
      .slice(from, edge)
      .replace(TOKENS, (token, word?: string) => (word ? disguise.word(word) : token));
    moved.set((from = edge), made.length);
  }
  const at = (offset: number) => moved.get(offset) ?? offset;
  return {
    text: made + disguise.closing(text.length),
    spans: spans && spans.map(({ tag, start, end }) => ({ tag, start: at(start), end: at(end) })),
  };
}
