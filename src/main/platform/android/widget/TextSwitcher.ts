import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { TextView } from './TextView';
import { ViewSwitcher } from './ViewSwitcher';

function labelOf(child: View | null): TextView {
  if (child instanceof TextView) return child;
  throw new NullPointerException('The TextSwitcher lacks its two TextViews');
}

@java('android.widget.TextSwitcher')
export class TextSwitcher extends ViewSwitcher {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initTextSwitcher(context: Context, attrs: AttributeSet | null = null): this {
    return this.initViewSwitcher(context, attrs);
  }

  @api('(Ljava/lang/CharSequence;)V') setCurrentText(text: CharSequence | null): void {
    labelOf(this.getCurrentView()).setText(text);
  }

  @api('(Ljava/lang/CharSequence;)V') setText(text: CharSequence | null): void {
    labelOf(this.getNextView()).setText(text);
    this.showNext();
  }

  override addViewAtWithParams(child: View, index: number, params: LayoutParams | null): void {
    if (!(child instanceof TextView))
      throw new IllegalArgumentException('TextSwitcher children must be instances of TextView');
    super.addViewAtWithParams(child, index, params);
  }
}
