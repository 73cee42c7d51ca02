import { CharSequence } from '@java/lang/CharSequence';
import { api, java, JavaObject } from '@vm';
import { Spannable } from './Spannable';
import { GetChars, Spanned } from './Spanned';
import { SpannableText } from './SpannedText';

@java('android.text.SpannableString', { implements: [CharSequence, GetChars, Spannable] })
export class SpannableString extends SpannableText {
  @api('<init>(Ljava/lang/CharSequence;)V') initSpannableString(source: CharSequence): this {
    return this.copyFrom(source);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/SpannableString;') static override valueOf(
    source: CharSequence,
  ): SpannableString {
    return source instanceof SpannableString ? source : new SpannableString().copyFrom(source);
  }

  subSequence(start: number, end: number): CharSequence {
    return new SpannableString().copyFrom(this, start, end);
  }
}

/** Other characters under the spans of `source`. A span that reached the end still does. */
export function withCharacters(source: CharSequence, characters: string): CharSequence {
  if (typeof source === 'string' || !Spanned.is(source)) return characters;
  const copy = new SpannableString().initSpannableString(source);
  for (const entry of copy.entries) {
    entry.start = Math.min(entry.start, characters.length);
    if (entry.end === copy.characters.length || entry.end > characters.length)
      entry.end = characters.length;
  }
  copy.characters = characters;
  return copy;
}

@java('android.text.Spannable$Factory', { newable: true })
export class SpannableFactory extends JavaObject {
  private static shared?: SpannableFactory;

  @api('()Landroid/text/Spannable$Factory;') static getInstance(): SpannableFactory {
    return (SpannableFactory.shared ??= new SpannableFactory());
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/Spannable;') newSpannable(
    source: CharSequence,
  ): Spannable {
    return new SpannableString().initSpannableString(source);
  }
}
