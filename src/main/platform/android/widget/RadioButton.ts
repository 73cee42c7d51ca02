import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { CompoundButton } from './CompoundButton';

@java('android.widget.RadioButton')
export class RadioButton extends CompoundButton {
  @api('<init>(Context)') @api('<init>(Context, AttributeSet)') @api('<init>(Context, AttributeSet, int)') @api('<init>(Context, AttributeSet, int, int)')
  initRadioButton(context: Context, attrs: AttributeSet | null = null, defStyleAttr = R.attr.radioButtonStyle, defStyleRes = 0): this {
    return this.initCompoundButton(context, attrs, defStyleAttr, defStyleRes);
  }

  /** A tap checks it, and only checking another clears it. */
  override toggle(): void {
    if (!this.isChecked()) super.toggle();
  }
}
