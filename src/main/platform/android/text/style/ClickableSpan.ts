import type { View } from '@android/view/View';
import { java } from '@vm';
import type { TextPaint } from '../TextPaint';
import { CharacterStyle, UpdateAppearance } from './CharacterStyle';

@java('android.text.style.ClickableSpan', {
  newable: true,
  implements: [UpdateAppearance],
  abstract: { onClick: '(Landroid/view/View;)V' },
})
export abstract class ClickableSpan extends CharacterStyle {
  abstract onClick(widget: View): void;

  updateDrawState(paint: TextPaint): void {
    paint.setColor(paint.linkColor);
    paint.setUnderlineText(true);
  }
}
