import { SpannableString } from '@android/text/SpannableString';
import { Spanned } from '@android/text/Spanned';
import type { CharSequence } from '@java/lang/CharSequence';
import { classOf, stringOf } from '@vm';

/** A copy for another process. It keeps the platform's own spans, and none with the app's code. */
export function transportedText(text: CharSequence | null): CharSequence | null {
  if (text === null) return null;
  if (!Spanned.is(text)) return stringOf(text);
  const copy = new SpannableString().initSpannableString(text);
  for (const span of copy.getSpans(0, copy.length(), null) as object[])
    if (!classOf(span).name.startsWith('android.text.style.')) copy.removeSpan(span);
  return copy;
}
