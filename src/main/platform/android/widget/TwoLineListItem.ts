import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { RelativeLayout } from './RelativeLayout';
import type { TextView } from './TextView';

@java('android.widget.TwoLineListItem')
export class TwoLineListItem extends RelativeLayout {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTwoLineListItem(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initRelativeLayout(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Landroid/widget/TextView;') getText1(): TextView | null {
    return this.findViewById<TextView>(R.id.text1);
  }
  @api('()Landroid/widget/TextView;') getText2(): TextView | null {
    return this.findViewById<TextView>(R.id.text2);
  }
}
