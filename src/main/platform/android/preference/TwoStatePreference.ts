import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '@android/view/View';
import { Checkable } from '@android/widget/Checkable';
import { textFrom, showText } from '@android/widget/text-from';
import { JavaBoolean } from '@java/lang/Boolean';
import { type CharSequence, lengthOf } from '@java/lang/CharSequence';
import { ClassCastException } from '@java/lang/exceptions';
import { api, classOf, java } from '@vm';
import { Preference } from './Preference';
import { PreferenceState } from './saved-states';

/** Before level 14, `CheckBoxPreference` had these members itself. */
@java('android.preference.TwoStatePreference', { since: 14 })
export class TwoStatePreference extends Preference {
  private checked = false;
  private wasSet = false;
  private summaryOn: CharSequence | null = null;
  private summaryOff: CharSequence | null = null;
  private disablesWhenOn = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initTwoStatePreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.summaryOn = styled.string('summaryOn');
    this.summaryOff = styled.string('summaryOff');
    this.disablesWhenOn = styled.boolean('disableDependentsState', false);
    return this.initPreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Z') isChecked(): boolean {
    return this.checked;
  }

  @api('(Z)V') setChecked(checked: boolean): void {
    const changed = checked !== this.checked;
    if (!changed && this.wasSet) return;
    this.checked = checked;
    this.wasSet = true;
    this.persistBoolean(checked);
    if (!changed) return;
    this.notifyDependencyChange(this.shouldDisableDependents());
    this.notifyChanged();
  }

  @api('()Ljava/lang/CharSequence;') getSummaryOn(): CharSequence | null {
    return this.summaryOn;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setSummaryOn(
    summary: CharSequence | number | null,
  ): void {
    this.summaryOn = textFrom(this.context, summary);
    this.notifyChanged();
  }

  @api('()Ljava/lang/CharSequence;') getSummaryOff(): CharSequence | null {
    return this.summaryOff;
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setSummaryOff(
    summary: CharSequence | number | null,
  ): void {
    this.summaryOff = textFrom(this.context, summary);
    this.notifyChanged();
  }

  @api('()Z') getDisableDependentsState(): boolean {
    return this.disablesWhenOn;
  }

  @api('(Z)V') setDisableDependentsState(state: boolean): void {
    this.disablesWhenOn = state;
  }

  override onClick(): void {
    this.offer(!this.isChecked());
  }

  override shouldDisableDependents(): boolean {
    return this.checked === this.disablesWhenOn || super.shouldDisableDependents();
  }

  override onGetDefaultValue(values: TypedArray, index: number): unknown {
    return JavaBoolean.valueOf(values.getBoolean(index, false));
  }

  override onSetInitialValue(restore: boolean, defaultValue: unknown): void {
    if (restore) return this.setChecked(this.getPersistedBoolean(this.checked));
    if (!(defaultValue instanceof JavaBoolean))
      throw new ClassCastException(
        `${classOf(defaultValue as object).name} cannot be cast to java.lang.Boolean`,
      );
    this.setChecked(defaultValue.booleanValue());
  }

  override onSaveInstanceState(): Parcelable | null {
    const inner = super.onSaveInstanceState();
    return this.isPersistent()
      ? inner
      : PreferenceState.wrap('checked', inner, (values) =>
          values.putBoolean('checked', this.checked),
        );
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const values = PreferenceState.unwrap('checked', state, (inner) =>
      super.onRestoreInstanceState(inner),
    );
    if (values) this.setChecked(values.getBoolean('checked'));
  }

  /** Takes the user's choice unless the app's listener refuses it. */
  protected offer(checked: boolean): boolean {
    const accepted = this.callChangeListener(JavaBoolean.valueOf(checked));
    if (accepted) this.setChecked(checked);
    return accepted;
  }

  protected bindState(row: View, control: View | null): void {
    if (Checkable.is(control)) control.setChecked(this.checked);
    const summary = this.checked ? this.summaryOn : this.summaryOff;
    if (summary !== null && lengthOf(summary) > 0)
      showText(row.findViewById(R.id.summary), summary);
  }
}
