import type { Bundle } from '@android/os/Bundle';
import { InputType } from '@android/text/InputType';
import type { CharSequence } from '@java/lang/CharSequence';
import { field, java, JavaObject } from '@vm';

export const IME_MASK_ACTION = 0xff;
export const IME_ACTION_NEXT = 5;
export const IME_ACTION_DONE = 6;
export const IME_ACTION_PREVIOUS = 7;
export const IME_FLAG_NO_ENTER_ACTION = 0x40000000;

@java('android.view.inputmethod.EditorInfo', { implements: [InputType], newable: true })
export class EditorInfo extends JavaObject {
  @field() inputType = 0;
  @field() imeOptions = 0;
  @field() privateImeOptions: string | null = null;
  @field() actionLabel: CharSequence | null = null;
  @field() actionId = 0;
  @field() initialSelStart = -1;
  @field() initialSelEnd = -1;
  @field() initialCapsMode = 0;
  @field() hintText: CharSequence | null = null;
  @field() label: CharSequence | null = null;
  @field() packageName: string | null = null;
  @field() fieldId = 0;
  @field() fieldName: string | null = null;
  @field() extras: Bundle | null = null;
  @field() contentMimeTypes: string[] | null = null;
}
