import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { VERTICAL } from './layout/Axis';
import { ScrollContainer } from './scrolling/ScrollContainer';

@java('android.widget.ScrollView')
export class ScrollView extends ScrollContainer {
  readonly scrollAxis = VERTICAL;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initScrollView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.scrollViewStyle,
    defStyleRes = 0,
  ): this {
    return this.initScrollContainer(context, attrs, defStyleAttr, defStyleRes);
  }
}
