import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '@android/view/View';
import { Switch } from '@android/widget/Switch';
import { textFrom } from '@android/widget/text-from';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { TwoStatePreference } from './TwoStatePreference';

@java('android.preference.SwitchPreference', { since: 14 })
export class SwitchPreference extends TwoStatePreference {
  private textOn: CharSequence | null = null;
  private textOff: CharSequence | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSwitchPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.switchPreferenceStyle,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.textOn = styled.string('switchTextOn');
    this.textOff = styled.string('switchTextOff');
    return this.initTwoStatePreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Ljava/lang/CharSequence;') getSwitchTextOn(): CharSequence | null {
    return this.textOn;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setSwitchTextOn(
    text: CharSequence | number | null,
  ): void {
    this.textOn = textFrom(this.context, text);
    this.notifyChanged();
  }

  @api('()Ljava/lang/CharSequence;') getSwitchTextOff(): CharSequence | null {
    return this.textOff;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setSwitchTextOff(
    text: CharSequence | number | null,
  ): void {
    this.textOff = textFrom(this.context, text);
    this.notifyChanged();
  }

  override onBindView(view: View): void {
    super.onBindView(view);
    const control = view.findViewById(R.id.switch_widget);
    if (!(control instanceof Switch)) return this.bindState(view, control);
    control.setOnCheckedChangeListener(null);
    this.bindState(view, control);
    control.setTextOn(this.textOn);
    control.setTextOff(this.textOff);
    control.setOnCheckedChangeListener({
      onCheckedChanged: (_button, checked) => {
        if (checked !== this.isChecked() && !this.offer(checked)) control.setChecked(!checked);
      },
    });
  }
}
