import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { View } from '@android/view/View';
import { setShown } from '@android/view/window/furniture';
import { type CharSequence, lengthOf } from '@java/lang/CharSequence';
import { TextView } from './TextView';

/** The argument of a setter that takes either words or the id of a string. */
export function textFrom(
  context: Context,
  text: CharSequence | number | null,
): CharSequence | null {
  if (typeof text !== 'number') return text;
  return text === 0 ? null : context.getText(text);
}

/** The same, for a drawable or its id. */
export function drawableFrom(
  context: Context,
  drawable: Drawable | number | null,
): Drawable | null {
  if (typeof drawable !== 'number') return drawable;
  return drawable === 0 ? null : context.getDrawable(drawable);
}

/** Shows the words, or hides the view where there are none. */
export function showText(view: View | null, text: CharSequence | null): void {
  if (!(view instanceof TextView)) return;
  view.setText(text);
  setShown(view, text !== null && lengthOf(text) > 0);
}
