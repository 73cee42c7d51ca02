import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java, javaInterface, JavaObject, stringOf } from '@vm';
import { AutoCompleteTextView } from './AutoCompleteTextView';
import type { CharSequence } from '@java/lang/CharSequence';

export interface Tokenizer {
  findTokenStart(text: CharSequence, cursor: number): number;
  findTokenEnd(text: CharSequence, cursor: number): number;
  terminateToken(text: CharSequence): CharSequence;
}
export const Tokenizer = javaInterface<Tokenizer>(
  'android.widget.MultiAutoCompleteTextView$Tokenizer',
  {
    methods: {
      findTokenStart: '(Ljava/lang/CharSequence;I)I',
      findTokenEnd: '(Ljava/lang/CharSequence;I)I',
      terminateToken: '(Ljava/lang/CharSequence;)Ljava/lang/CharSequence;',
    },
  },
);

@java('android.widget.MultiAutoCompleteTextView$CommaTokenizer', {
  newable: true,
  implements: [Tokenizer],
})
export class CommaTokenizer extends JavaObject implements Tokenizer {
  findTokenStart(text: CharSequence, cursor: number): number {
    const token = stringOf(text).slice(0, cursor).split(',').at(-1) ?? '';
    return cursor - token.replace(/^ +/, '').length;
  }

  findTokenEnd(text: CharSequence, cursor: number): number {
    return `${stringOf(text)},`.indexOf(',', cursor);
  }
  terminateToken(text: CharSequence): CharSequence {
    return /, *$/.test(stringOf(text)) ? text : `${stringOf(text)}, `;
  }
}

/** Completes the token at the cursor instead of the whole text. */
@java('android.widget.MultiAutoCompleteTextView')
export class MultiAutoCompleteTextView extends AutoCompleteTextView {
  private tokenizer: Tokenizer | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initMultiAutoCompleteTextView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.autoCompleteTextViewStyle,
    defStyleRes = 0,
  ): this {
    return this.initAutoCompleteTextView(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('(Landroid/widget/MultiAutoCompleteTextView$Tokenizer;)V') setTokenizer(
    tokenizer: Tokenizer | null,
  ): void {
    this.tokenizer = tokenizer;
  }

  private get tokenSpan(): [start: number, end: number] {
    const end = Math.max(0, this.getSelectionEnd());
    return [this.tokenizer?.findTokenStart(this.getText(), end) ?? end, end];
  }

  override enoughToFilter(): boolean {
    const [start, end] = this.tokenSpan;
    return end - start >= this.getThreshold();
  }

  override performFiltering(text: CharSequence, keyCode: number): void {
    this.filterToken(text, ...this.tokenSpan, keyCode);
  }

  @api('performFiltering(Ljava/lang/CharSequence;III)V') filterToken(
    text: CharSequence,
    start: number,
    end: number,
    _keyCode: number,
  ): void {
    this.getFilter()?.filter(stringOf(text).slice(start, end), this);
  }

  override replaceText(text: CharSequence): void {
    this.getText().replace(...this.tokenSpan, this.tokenizer?.terminateToken(text) ?? text);
  }

  override performValidation(): void {
    const [validator, tokenizer, text] = [this.getValidator(), this.tokenizer, this.getText()];
    if (validator === null || tokenizer === null) return;
    for (let cursor = this.length(); cursor > 0;) {
      const start = tokenizer.findTokenStart(text, cursor);
      const token = stringOf(text).slice(start, tokenizer.findTokenEnd(text, start));
      if (token !== '' && !validator.isValid(token))
        text.replace(start, start + token.length, validator.fixText(token));
      cursor = Math.min(start, cursor) - 1;
    }
  }
}
