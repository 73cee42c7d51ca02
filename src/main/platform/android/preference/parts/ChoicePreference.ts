import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { DialogPreference } from '@android/preference/DialogPreference';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, javaPart, stringOf } from '@vm';

type Texts = (CharSequence | null)[];

/** The entries, and the value of each, that both kinds of list offer. */
@javaPart('android.preference.ListPreference', 'android.preference.MultiSelectListPreference')
export abstract class ChoicePreference extends DialogPreference {
  private entries: Texts | null = null;
  private entryValues: Texts | null = null;

  @api('()[Ljava/lang/CharSequence;') getEntries(): Texts | null {
    return this.entries;
  }

  @api('([Ljava/lang/CharSequence;)V') setEntries(entries: Texts | null): void {
    this.entries = entries;
  }

  @api('setEntries(I)V') setEntriesResource(id: number): void {
    this.setEntries(this.context.getResources().getTextArray(id));
  }

  @api('()[Ljava/lang/CharSequence;') getEntryValues(): Texts | null {
    return this.entryValues;
  }

  @api('([Ljava/lang/CharSequence;)V') setEntryValues(values: Texts | null): void {
    this.entryValues = values;
  }

  @api('setEntryValues(I)V') setEntryValuesResource(id: number): void {
    this.setEntryValues(this.context.getResources().getTextArray(id));
  }

  @api('(Ljava/lang/String;)I') findIndexOfValue(value: string | null): number {
    return value === null
      ? -1
      : (this.entryValues?.findLastIndex((each) => stringOf(each) === value) ?? -1);
  }

  protected readChoices(styled: StyledAttributes): void {
    this.entries = styled.textArray('entries');
    this.entryValues = styled.textArray('entryValues');
  }

  protected requireChoices(className: string): { labels: Texts; values: string[] } {
    if (!this.entries || !this.entryValues)
      throw new IllegalStateException(
        `${className} requires an entries array and an entryValues array.`,
      );
    return { labels: this.entries, values: this.entryValues.map((value) => stringOf(value)) };
  }
}
