import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { CompoundButton } from './CompoundButton';

@java('android.widget.ToggleButton')
export class ToggleButton extends CompoundButton {
  private textOn: CharSequence | null = null;
  private textOff: CharSequence | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initToggleButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.buttonStyleToggle,
    defStyleRes = 0,
  ): this {
    this.initCompoundButton(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.textOn = styled.text('textOn');
    this.textOff = styled.text('textOff');
    this.showLabel();
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getTextOn(): CharSequence | null {
    return this.textOn;
  }
  @api('()Ljava/lang/CharSequence;') getTextOff(): CharSequence | null {
    return this.textOff;
  }

  /** As on Android, a new label shows at the next `setChecked`. */
  @api('(Ljava/lang/CharSequence;)V') setTextOn(text: CharSequence | null): void {
    this.textOn = text;
  }
  @api('(Ljava/lang/CharSequence;)V') setTextOff(text: CharSequence | null): void {
    this.textOff = text;
  }

  override setChecked(checked: boolean): void {
    super.setChecked(checked);
    this.showLabel();
  }

  private showLabel(): void {
    const label = this.isChecked() ? this.textOn : this.textOff;
    if (label !== null) this.setText(label);
  }
}
