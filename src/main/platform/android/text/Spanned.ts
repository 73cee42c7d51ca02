import { CharSequence, type CharSequenceObject } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { javaInterface, type JavaInterface, type Reference } from '@vm';

export const SPAN_POINT_MARK_MASK = 0x33;
export const SPAN_INCLUSIVE_EXCLUSIVE = 0x11;
export const SPAN_INCLUSIVE_INCLUSIVE = 0x12;
export const SPAN_EXCLUSIVE_EXCLUSIVE = 0x21;
export const SPAN_POINT_POINT = 0x22;
export const SPAN_PARAGRAPH = 0x33;
export const SPAN_COMPOSING = 0x100;
export const SPAN_INTERMEDIATE = 0x200;
export const SPAN_PRIORITY = 0xff0000;

export interface Spanned extends CharSequenceObject {
  getSpans(start: number, end: number, type: Class | null): Reference[];
  getSpanStart(span: Reference): number;
  getSpanEnd(span: Reference): number;
  getSpanFlags(span: Reference): number;
  nextSpanTransition(start: number, limit: number, type: Class | null): number;
}
export const Spanned: JavaInterface<Spanned> = javaInterface<Omit<Spanned, 'toString'>>(
  'android.text.Spanned',
  {
    extends: [CharSequence],
    methods: {
      getSpans: '(IILjava/lang/Class;)[Ljava/lang/Object;',
      getSpanStart: '(Ljava/lang/Object;)I',
      getSpanEnd: '(Ljava/lang/Object;)I',
      getSpanFlags: '(Ljava/lang/Object;)I',
      nextSpanTransition: '(IILjava/lang/Class;)I',
    },
  },
);

export interface GetChars extends CharSequenceObject {
  getChars(start: number, end: number, destination: Uint16Array, offset: number): void;
}
export const GetChars: JavaInterface<GetChars> = javaInterface<Omit<GetChars, 'toString'>>(
  'android.text.GetChars',
  {
    extends: [CharSequence],
    methods: { getChars: '(II[CI)V' },
  },
);
