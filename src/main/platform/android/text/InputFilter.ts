import { subSequence, type CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, JavaObject } from '@vm';
import { plainText } from './characters';
import { withCharacters } from './SpannableString';
import type { Spanned } from './Spanned';

export interface InputFilter {
  /** What to put in place of `source`'s range, or null to take it as it is. */
  filter(
    source: CharSequence,
    start: number,
    end: number,
    target: Spanned,
    targetStart: number,
    targetEnd: number,
  ): CharSequence | null;
}
export const InputFilter = javaInterface<InputFilter>('android.text.InputFilter', {
  methods: {
    filter: '(Ljava/lang/CharSequence;IILandroid/text/Spanned;II)Ljava/lang/CharSequence;',
  },
});

@java('android.text.InputFilter$LengthFilter', { implements: [InputFilter] })
export class LengthFilter extends JavaObject implements InputFilter {
  private max = 0;

  @api('<init>(I)V') initLengthFilter(max: number): this {
    this.max = max;
    return this;
  }

  @api('()I', { since: 21 }) getMax(): number {
    return this.max;
  }

  filter(
    source: CharSequence,
    start: number,
    end: number,
    target: Spanned,
    targetStart: number,
    targetEnd: number,
  ): CharSequence | null {
    const room = this.max - target.length() + targetEnd - targetStart;
    if (room <= 0) return '';
    if (room >= end - start) return null;
    const splitsPair = (plainText(source).charCodeAt(start + room - 1) & 0xfc00) === 0xd800;
    return subSequence(source, start, start + room - (splitsPair ? 1 : 0));
  }
}

@java('android.text.InputFilter$AllCaps', { implements: [InputFilter], newable: true })
export class AllCapsFilter extends JavaObject implements InputFilter {
  filter(source: CharSequence, start: number, end: number): CharSequence | null {
    const typed = plainText(source).slice(start, end);
    const upper = typed.toUpperCase();
    return upper === typed ? null : withCharacters(subSequence(source, start, end), upper);
  }
}
