import type { Context } from '@android/content/Context';
import { Locale } from '@java/util/Locale';
import { api, java } from '@vm';
import { CharacterStyle } from './CharacterStyle';

export const MOST_SUGGESTIONS = 5;
export const SuggestionFlag = { EASY_CORRECT: 1, MISSPELLED: 2, AUTO_CORRECTION: 4 };

/** A text field draws its underline, and offers its suggestions at a tap. */
@java('android.text.style.SuggestionSpan', { since: 14 })
export class SuggestionSpan extends CharacterStyle {
  private suggestions: string[] = [];
  private flags = 0;
  private locale = '';

  @api('<init>(Landroid/content/Context;[Ljava/lang/String;I)V')
  @api('<init>(Ljava/util/Locale;[Ljava/lang/String;I)V')
  initSuggestionSpan(place: Context | Locale | null, suggestions: string[], flags: number): this {
    this.locale = (place instanceof Locale ? place : Locale.getDefault()).toString();
    this.suggestions = suggestions.slice(0, MOST_SUGGESTIONS);
    this.flags = flags;
    return this;
  }

  @api('()[Ljava/lang/String;') getSuggestions(): string[] {
    return this.suggestions;
  }

  @api('()I') getFlags(): number {
    return this.flags;
  }

  @api('(I)V') setFlags(flags: number): void {
    this.flags = flags;
  }

  @api('()Ljava/lang/String;') getLocale(): string {
    return this.locale;
  }

  getUnderlineColor(): number {
    if (this.flags & SuggestionFlag.MISSPELLED) return 0xffe53935 | 0;
    if (this.flags & SuggestionFlag.AUTO_CORRECTION) return 0xff33b5e5 | 0;
    return this.flags & SuggestionFlag.EASY_CORRECT ? 0xff888888 | 0 : 0;
  }

  updateDrawState(): void {}
}
