import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { CompoundButton } from './CompoundButton';

@java('android.widget.RadioButton')
export class RadioButton extends CompoundButton {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initRadioButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.radioButtonStyle,
    defStyleRes = 0,
  ): this {
    return this.initCompoundButton(context, attrs, defStyleAttr, defStyleRes);
  }

  /** A tap checks it, and only checking another clears it. */
  override toggle(): void {
    if (!this.isChecked()) super.toggle();
  }
}
