import type { Bundle } from '@android/os/Bundle';
import type { LocaleList } from '@android/os/LocaleList';
import { InputType } from '@android/text/InputType';
import { plainText } from '@android/text/characters';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, JavaObject } from '@vm';

export const IME_MASK_ACTION = 0xff;
export const IME_ACTION_NEXT = 5;
export const IME_ACTION_DONE = 6;
export const IME_ACTION_PREVIOUS = 7;
export const IME_FLAG_NO_ENTER_ACTION = 0x40000000;
const PASSWORD_TYPES = [0x81, 0xe1, 0x12];

@java('android.view.inputmethod.EditorInfo', { since: 3, implements: [InputType], newable: true })
export class EditorInfo extends JavaObject {
  @field('I') inputType = 0;
  @field('I') imeOptions = 0;
  @field('Ljava/lang/String;') privateImeOptions: string | null = null;
  @field('Ljava/lang/CharSequence;') actionLabel: CharSequence | null = null;
  @field('I') actionId = 0;
  @field('I') initialSelStart = -1;
  @field('I') initialSelEnd = -1;
  @field('I') initialCapsMode = 0;
  @field('Ljava/lang/CharSequence;') hintText: CharSequence | null = null;
  @field('Ljava/lang/CharSequence;') label: CharSequence | null = null;
  @field('Ljava/lang/String;') packageName: string | null = null;
  @field('I') fieldId = 0;
  @field('Ljava/lang/String;') fieldName: string | null = null;
  @field('Landroid/os/Bundle;') extras: Bundle | null = null;
  @field('[Ljava/lang/String;', { since: 25 }) contentMimeTypes: string[] | null = null;

  @field('Landroid/os/LocaleList;', { since: 24 }) hintLocales: LocaleList | null = null;
  private surrounding: { text: string; start: number } | null = null;

  @api('(Ljava/lang/CharSequence;I)V', { since: 30 })
  @api('setInitialSurroundingText(Ljava/lang/CharSequence;)V', { since: 30 })
  setInitialSurroundingSubText(text: CharSequence, start = 0): void {
    const isSecret = PASSWORD_TYPES.includes(this.inputType & 0xfff);
    this.surrounding = isSecret ? null : { text: plainText(text), start };
  }

  @api('(II)Ljava/lang/CharSequence;', { since: 30 }) getInitialTextBeforeCursor(
    length: number,
  ): string | null {
    return this.initialText(this.initialSelStart - length, this.initialSelStart);
  }

  @api('(I)Ljava/lang/CharSequence;', { since: 30 }) getInitialSelectedText(): string | null {
    return this.initialText(this.initialSelStart, this.initialSelEnd);
  }

  @api('(II)Ljava/lang/CharSequence;', { since: 30 }) getInitialTextAfterCursor(
    length: number,
  ): string | null {
    return this.initialText(this.initialSelEnd, this.initialSelEnd + length);
  }

  private initialText(from: number, to: number): string | null {
    const { surrounding } = this;
    return (
      surrounding && surrounding.text.substring(from - surrounding.start, to - surrounding.start)
    );
  }
}
