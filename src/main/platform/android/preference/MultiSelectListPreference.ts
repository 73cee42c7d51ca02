import type { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { TypedArray } from '@android/content/res/TypedArray';
import { setOf } from '@android/os/java-values';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { listOf } from '@java/util/ArrayList';
import type { JavaSet } from '@java/util/Set';
import { api, java, stringOf } from '@vm';
import { ChoicePreference } from './parts/ChoicePreference';
import { PreferenceState } from './saved-states';

@java('android.preference.MultiSelectListPreference', { since: 11 })
export class MultiSelectListPreference extends ChoicePreference {
  private readonly values = setOf<string>([]);
  /** What is ticked in the open dialog, or null until the user changes that. */
  private draft: Set<string> | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 21 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initMultiSelectListPreference(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.dialogPreferenceStyle,
    defStyleRes = 0,
  ): this {
    this.readChoices(styledAttributes(context, attrs, defStyleAttr, defStyleRes));
    return this.initDialogPreference(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('()Ljava/util/Set;') getValues(): JavaSet<string> {
    return this.values;
  }

  @api('(Ljava/util/Set;)V') setValues(values: JavaSet<string>): void {
    const copy = setOf(values.toArray());
    this.values.clear();
    this.values.addAll(copy);
    this.persistStringSet(copy);
  }

  override onPrepareDialogBuilder(builder: AlertDialogBuilder): void {
    const { labels, values } = this.requireChoices('MultiSelectListPreference');
    const ticked = this.draft ?? new Set(this.values.toArray());
    builder.setMultiChoiceItems(
      labels,
      Uint8Array.from(values, (value) => Number(ticked.has(value))),
      {
        onClick: (_dialog, position, checked) => {
          if (checked) ticked.add(values[position]);
          else ticked.delete(values[position]);
          this.draft = ticked;
        },
      },
    );
  }

  override onDialogClosed(positive: boolean): void {
    const chosen = this.draft && setOf(this.draft);
    this.draft = null;
    if (positive && chosen && this.callChangeListener(chosen)) this.setValues(chosen);
  }

  override onGetDefaultValue(values: TypedArray, index: number): unknown {
    return setOf((values.getTextArray(index) ?? []).map((value) => stringOf(value)));
  }

  override onSetInitialValue(restore: boolean, defaultValue: unknown): void {
    this.setValues(
      restore
        ? (this.getPersistedStringSet(this.values) ?? this.values)
        : (defaultValue as JavaSet<string>),
    );
  }

  override onSaveInstanceState(): Parcelable | null {
    return PreferenceState.wrap('choices', super.onSaveInstanceState(), (saved) => {
      if (!this.isPersistent()) saved.putStringArrayList('values', listOf(this.values.toArray()));
      if (this.draft) saved.putStringArrayList('draft', listOf(this.draft));
    });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    // The dialog that the superclass reopens shows these, so they come first.
    let dialogState: Parcelable | null = null;
    const saved = PreferenceState.unwrap('choices', state, (inner) => (dialogState = inner));
    const [values, draft] = ['values', 'draft'].map((key) =>
      saved?.getStringArrayList(key)?.toArray(),
    );
    if (values) this.setValues(setOf(values));
    this.draft = draft ? new Set(draft) : null;
    super.onRestoreInstanceState(dialogState);
  }
}
