import { javaInterface, type JavaInterface } from '@vm';
import { checkStringIndex, checkStringRange } from './string-bounds';

/** Any `CharSequence` but a `String`. */
export interface CharSequenceObject {
  length(): number;
  charAt(index: number): number;
  subSequence(start: number, end: number): CharSequence;
  toString(): string;
}

/** `text.toString()` works on both kinds; the functions below do the rest. */
export type CharSequence = string | CharSequenceObject;

export const CharSequence: JavaInterface<CharSequence> = javaInterface<CharSequenceObject>(
  'java.lang.CharSequence',
  {
    methods: {
      length: '()I',
      charAt: '(I)C',
      subSequence: '(II)Ljava/lang/CharSequence;',
      toString: '()Ljava/lang/String;',
    },
  },
);

export function lengthOf(text: CharSequence): number {
  return typeof text === 'string' ? text.length : text.length();
}

export function charAt(text: CharSequence, index: number): number {
  if (typeof text !== 'string') return text.charAt(index);
  checkStringIndex(index, text.length);
  return text.charCodeAt(index);
}

export function subSequence(text: CharSequence, start: number, end: number): CharSequence {
  if (typeof text !== 'string') return text.subSequence(start, end);
  checkStringRange(start, end, text.length);
  return text.slice(start, end);
}
