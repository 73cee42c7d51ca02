import { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { GetChars, Spanned } from './Spanned';
import { SpannedText } from './SpannedText';

@java('android.text.SpannedString', { implements: [CharSequence, GetChars, Spanned] })
export class SpannedString extends SpannedText {
  @api('<init>(Ljava/lang/CharSequence;)V') initSpannedString(source: CharSequence): this {
    return this.copyFrom(source);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/SpannedString;') static override valueOf(
    source: CharSequence,
  ): SpannedString {
    return source instanceof SpannedString ? source : new SpannedString().copyFrom(source);
  }

  subSequence(start: number, end: number): CharSequence {
    return new SpannedString().copyFrom(this, start, end);
  }
}
