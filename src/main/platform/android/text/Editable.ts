import { Appendable } from '@java/lang/Appendable';
import { CharSequence } from '@java/lang/CharSequence';
import { javaInterface, type JavaInterface } from '@vm';
import type { InputFilter } from './InputFilter';
import { Spannable } from './Spannable';
import { GetChars } from './Spanned';

export interface Editable extends Spannable, GetChars {
  replace(start: number, end: number, text: CharSequence): Editable;
  replaceRange(start: number, end: number, text: CharSequence, from: number, to: number): Editable;
  insert(where: number, text: CharSequence): Editable;
  insertRange(where: number, text: CharSequence, from: number, to: number): Editable;
  delete(start: number, end: number): Editable;
  append(text: CharSequence): Editable;
  appendRange(text: CharSequence, from: number, to: number): Editable;
  appendChar(character: number): Editable;
  clear(): void;
  clearSpans(): void;
  setFilters(filters: InputFilter[]): void;
  getFilters(): InputFilter[];
}
export const Editable: JavaInterface<Editable> = javaInterface<Omit<Editable, 'toString'>>(
  'android.text.Editable',
  {
    extends: [CharSequence, GetChars, Spannable, Appendable],
    methods: {
      replace: '(IILjava/lang/CharSequence;)Landroid/text/Editable;',
      replaceRange: 'replace(IILjava/lang/CharSequence;II)Landroid/text/Editable;',
      insert: '(ILjava/lang/CharSequence;)Landroid/text/Editable;',
      insertRange: 'insert(ILjava/lang/CharSequence;II)Landroid/text/Editable;',
      delete: '(II)Landroid/text/Editable;',
      append: '(Ljava/lang/CharSequence;)Landroid/text/Editable;',
      appendRange: 'append(Ljava/lang/CharSequence;II)Landroid/text/Editable;',
      appendChar: 'append(C)Landroid/text/Editable;',
      clear: '()V',
      clearSpans: '()V',
      setFilters: '([Landroid/text/InputFilter;)V',
      getFilters: '()[Landroid/text/InputFilter;',
    },
  },
);
