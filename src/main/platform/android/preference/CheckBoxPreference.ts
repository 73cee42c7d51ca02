import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '@android/view/View';
import { api, java } from '@vm';
import { TwoStatePreference } from './TwoStatePreference';

@java('android.preference.CheckBoxPreference')
export class CheckBoxPreference extends TwoStatePreference {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initCheckBoxPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.checkBoxPreferenceStyle,
    defStyleRes = 0,
  ): this {
    return this.initTwoStatePreference(context, attrs, defStyleAttr, defStyleRes);
  }

  override onBindView(view: View): void {
    super.onBindView(view);
    this.bindState(view, view.findViewById(R.id.checkbox));
  }
}
