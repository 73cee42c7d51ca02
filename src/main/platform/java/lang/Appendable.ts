import { javaInterface } from '@vm';
import type { CharSequence } from './CharSequence';

export interface Appendable {
  append(text: CharSequence | null): Appendable;
  appendChar(char: number): Appendable;
  appendRange(text: CharSequence | null, start: number, end: number): Appendable;
}

export const Appendable = javaInterface<Appendable>('java.lang.Appendable', {
  methods: {
    append: '(Ljava/lang/CharSequence;)Ljava/lang/Appendable;',
    appendChar: 'append(C)Ljava/lang/Appendable;',
    appendRange: 'append(Ljava/lang/CharSequence;II)Ljava/lang/Appendable;',
  },
});
