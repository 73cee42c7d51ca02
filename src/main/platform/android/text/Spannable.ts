import { javaInterface, type Reference } from '@vm';
import { Spanned } from './Spanned';

export interface Spannable extends Spanned {
  setSpan(span: Reference, start: number, end: number, flags: number): void;
  removeSpan(span: Reference): void;
}
export const Spannable = javaInterface<Spannable>('android.text.Spannable', {
  extends: [Spanned],
  methods: { setSpan: '', removeSpan: '' },
});
