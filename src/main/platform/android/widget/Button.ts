import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { TextView } from './TextView';

@java('android.widget.Button')
export class Button extends TextView {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.buttonStyle,
    defStyleRes = 0,
  ): this {
    return this.initTextView(context, attrs, defStyleAttr, defStyleRes);
  }
}
