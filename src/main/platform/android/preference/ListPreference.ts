import type { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Context } from '@android/content/Context';
import { BUTTON_POSITIVE } from '@android/content/DialogInterface';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { CharSequence } from '@java/lang/CharSequence';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { JavaString } from '@java/lang/String';
import { summariesNameTheEntry } from '@rules/widgets';
import { api, java, stringOf } from '@vm';
import { defaultString } from './default-string';
import { ChoicePreference } from './parts/ChoicePreference';
import { PreferenceState } from './saved-states';

@java('android.preference.ListPreference')
export class ListPreference extends ChoicePreference {
  private value: string | null = null;
  /** The value of the row that was pressed in the open dialog. */
  private chosen: string | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initListPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.dialogPreferenceStyle,
    defStyleRes = 0,
  ): this {
    this.readChoices(styledAttributes(context, attrs, defStyleAttr, defStyleRes));
    return this.initDialogPreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Ljava/lang/String;') getValue(): string | null {
    return this.value;
  }

  @api('(Ljava/lang/String;)V') setValue(value: string | null): void {
    const changed = value !== this.value;
    this.value = value;
    this.persistString(value);
    if (changed) this.notifyChanged();
  }

  @api('(I)V') setValueIndex(index: number): void {
    const values = this.getEntryValues();
    if (!values) return;
    if (!(index in values))
      throw new ArrayIndexOutOfBoundsException(`length=${values.length}; index=${index}`);
    this.setValue(stringOf(values[index]));
  }

  @api('()Ljava/lang/CharSequence;') getEntry(): CharSequence | null {
    return this.getEntries()?.[this.findIndexOfValue(this.value)] ?? null;
  }

  override getSummary(): CharSequence | null {
    const summary = super.getSummary();
    if (summary === null || !summariesNameTheEntry()) return summary;
    return JavaString.format(stringOf(summary), [this.getEntry() ?? '']);
  }

  override onPrepareDialogBuilder(builder: AlertDialogBuilder): void {
    const { labels, values } = this.requireChoices('ListPreference');
    this.chosen = null;
    builder.setSingleChoiceItems(labels, this.findIndexOfValue(this.value), {
      onClick: (dialog, position) => {
        this.chosen = values[position] ?? null;
        this.onDialogClick(dialog, BUTTON_POSITIVE);
        dialog.dismiss();
      },
    });
    builder.setPositiveButton(null, null);
  }

  override onDialogClosed(positive: boolean): void {
    const { chosen } = this;
    if (positive && chosen !== null && this.callChangeListener(chosen)) this.setValue(chosen);
  }

  override onGetDefaultValue(values: TypedArray, index: number): unknown {
    return values.getString(index);
  }

  override onSetInitialValue(restore: boolean, defaultValue: unknown): void {
    this.setValue(restore ? this.getPersistedString(this.value) : defaultString(defaultValue));
  }

  override onSaveInstanceState(): Parcelable | null {
    const inner = super.onSaveInstanceState();
    return this.isPersistent()
      ? inner
      : PreferenceState.wrap('list', inner, (values) => values.putString('value', this.value));
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const values = PreferenceState.unwrap('list', state, (inner) =>
      super.onRestoreInstanceState(inner),
    );
    if (values) this.setValue(values.getString('value'));
  }
}
