import type { CharSequence } from '@java/lang/CharSequence';
import { javaInterface } from '@vm';
import type { Editable } from './Editable';
import { NoCopySpan } from './NoCopySpan';

export interface TextWatcher {
  beforeTextChanged(text: CharSequence, start: number, count: number, after: number): void;
  onTextChanged(text: CharSequence, start: number, before: number, count: number): void;
  afterTextChanged(text: Editable): void;
}
export const TextWatcher = javaInterface<TextWatcher>('android.text.TextWatcher', {
  extends: [NoCopySpan],
  methods: {
    beforeTextChanged: '(Ljava/lang/CharSequence;III)V',
    onTextChanged: '(Ljava/lang/CharSequence;III)V',
    afterTextChanged: '(Landroid/text/Editable;)V',
  },
});
