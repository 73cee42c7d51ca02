import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { ImageView } from './ImageView';

@java('android.widget.ImageButton')
export class ImageButton extends ImageView {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initImageButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.imageButtonStyle,
    defStyleRes = 0,
  ): this {
    this.initImageView(context, attrs, defStyleAttr, defStyleRes);
    this.setFocusable(true);
    return this;
  }
}
