import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { CompoundButton } from './CompoundButton';

@java('android.widget.CheckBox')
export class CheckBox extends CompoundButton {
  @api('<init>(Context)') @api('<init>(Context, AttributeSet)') @api('<init>(Context, AttributeSet, int)') @api('<init>(Context, AttributeSet, int, int)')
  initCheckBox(context: Context, attrs: AttributeSet | null = null, defStyleAttr = R.attr.checkboxStyle, defStyleRes = 0): this {
    return this.initCompoundButton(context, attrs, defStyleAttr, defStyleRes);
  }
}
