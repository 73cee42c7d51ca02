import { javaInterface, type Reference } from '@vm';
import { NoCopySpan } from './NoCopySpan';
import type { Spannable } from './Spannable';

export interface SpanWatcher {
  onSpanAdded(text: Spannable, span: Reference, start: number, end: number): void;
  onSpanRemoved(text: Spannable, span: Reference, start: number, end: number): void;
  onSpanChanged(
    text: Spannable,
    span: Reference,
    oldStart: number,
    oldEnd: number,
    start: number,
    end: number,
  ): void;
}
export const SpanWatcher = javaInterface<SpanWatcher>('android.text.SpanWatcher', {
  extends: [NoCopySpan],
  methods: {
    onSpanAdded: '(Landroid/text/Spannable;Ljava/lang/Object;II)V',
    onSpanRemoved: '(Landroid/text/Spannable;Ljava/lang/Object;II)V',
    onSpanChanged: '(Landroid/text/Spannable;Ljava/lang/Object;IIII)V',
  },
});
