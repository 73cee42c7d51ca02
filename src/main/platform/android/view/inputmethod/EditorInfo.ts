import type { Bundle } from '@android/os/Bundle';
import { InputType } from '@android/text/InputType';
import type { CharSequence } from '@java/lang/CharSequence';
import { field, java, JavaObject } from '@vm';

export const IME_MASK_ACTION = 0xff;
export const IME_ACTION_NEXT = 5;
export const IME_ACTION_DONE = 6;
export const IME_ACTION_PREVIOUS = 7;
export const IME_FLAG_NO_ENTER_ACTION = 0x40000000;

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
}
