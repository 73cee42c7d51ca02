import { javaInterface, type JavaInterface, type Reference } from '@vm';
import { Spanned } from './Spanned';

export interface Spannable extends Spanned {
  setSpan(span: Reference, start: number, end: number, flags: number): void;
  removeSpan(span: Reference): void;
}
export const Spannable: JavaInterface<Spannable> = javaInterface<Omit<Spannable, 'toString'>>(
  'android.text.Spannable',
  {
    extends: [Spanned],
    methods: { setSpan: '(Ljava/lang/Object;III)V', removeSpan: '(Ljava/lang/Object;)V' },
  },
);
