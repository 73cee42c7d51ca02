import type { CharSequence } from '@java/lang/CharSequence';
import { field, java, JavaObject } from '@vm';

@java('android.view.inputmethod.ExtractedText', { since: 3, newable: true })
export class ExtractedText extends JavaObject {
  static readonly FLAG_SINGLE_LINE = 1;
  @field('Ljava/lang/CharSequence;') text: CharSequence | null = null;
  @field('Ljava/lang/CharSequence;', { since: 28 }) hint: CharSequence | null = null;
  @field('I') startOffset = 0;
  @field('I') partialStartOffset = 0;
  @field('I') partialEndOffset = 0;
  @field('I') selectionStart = 0;
  @field('I') selectionEnd = 0;
  @field('I') flags = 0;
}

@java('android.view.inputmethod.ExtractedTextRequest', { since: 3, newable: true })
export class ExtractedTextRequest extends JavaObject {
  static readonly WITH_STYLES = 1;
  @field('I') token = 0;
  @field('I') flags = 0;
  @field('I') hintMaxLines = 0;
  @field('I') hintMaxChars = 0;
}
