import type { Context } from '@android/content/Context';
import type { TypedArray } from '@android/content/res/TypedArray';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { detached, part } from '@android/view/window/furniture';
import { EditText } from '@android/widget/EditText';
import { api, java, stringOf } from '@vm';
import { defaultString } from './default-string';
import { DialogPreference } from './DialogPreference';
import { PreferenceState } from './saved-states';

@java('android.preference.EditTextPreference')
export class EditTextPreference extends DialogPreference {
  private editText!: EditText;
  private text: string | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initEditTextPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.editTextPreferenceStyle,
    defStyleRes = 0,
  ): this {
    this.initDialogPreference(context, attrs, defStyleAttr, defStyleRes);
    // The field takes the element's attributes, of which `enabled` is meant for the row.
    this.editText = new EditText().initEditText(context, attrs);
    this.editText.setId(R.id.edit);
    this.editText.setEnabled(true);
    return this;
  }

  @api('()Landroid/widget/EditText;') getEditText(): EditText {
    return this.editText;
  }

  @api('()Ljava/lang/String;') getText(): string | null {
    return this.text;
  }

  @api('(Ljava/lang/String;)V') setText(text: string | null): void {
    const changed = text !== this.text;
    this.changeValue(() => {
      this.text = text;
      this.persistString(text);
    });
    if (changed) this.notifyChanged();
  }

  @api('(Landroid/view/View;Landroid/widget/EditText;)V') onAddEditTextToDialogView(
    dialogView: View,
    editText: EditText,
  ): void {
    part<ViewGroup | null>(dialogView, 'edittext_container')?.addViewSized(
      editText,
      LayoutParams.MATCH_PARENT,
      LayoutParams.WRAP_CONTENT,
    );
  }

  override onBindDialogView(view: View): void {
    super.onBindDialogView(view);
    const { editText } = this;
    editText.setText(this.getText());
    editText.setSelection(editText.length());
    this.onAddEditTextToDialogView(view, detached(editText) as EditText);
    editText.requestFocus();
  }

  override onDialogClosed(positive: boolean): void {
    const text = stringOf(this.editText.getText());
    if (positive && this.callChangeListener(text)) this.setText(text);
  }

  override shouldDisableDependents(): boolean {
    return !this.text || super.shouldDisableDependents();
  }

  override onGetDefaultValue(values: TypedArray, index: number): unknown {
    return values.getString(index);
  }

  override onSetInitialValue(restore: boolean, defaultValue: unknown): void {
    this.setText(restore ? this.getPersistedString(this.text) : defaultString(defaultValue));
  }

  override onSaveInstanceState(): Parcelable | null {
    const inner = super.onSaveInstanceState();
    return this.isPersistent()
      ? inner
      : PreferenceState.wrap('text', inner, (values) => values.putString('text', this.getText()));
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const values = PreferenceState.unwrap('text', state, (inner) =>
      super.onRestoreInstanceState(inner),
    );
    if (values) this.setText(values.getString('text'));
  }
}
