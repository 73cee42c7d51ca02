import type { Rect } from '@android/graphics/Rect';
import { AutoCompleteTextView } from '@android/widget/AutoCompleteTextView';
import { java } from '@vm';

/** A search view's text. It may suggest before anything is typed, and a choice leaves it alone. */
@java('android.widget.SearchView$SearchAutoComplete', { hidden: true })
export class SearchField extends AutoCompleteTextView {
  suggestsAtOnce = false;

  override enoughToFilter(): boolean {
    return this.suggestsAtOnce || super.enoughToFilter();
  }

  override replaceText(): void {}

  override onWindowFocusChanged(hasFocus: boolean): void {
    super.onWindowFocusChanged(hasFocus);
    if (hasFocus && this.hasFocus()) this.suggest();
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(focused, direction, previous);
    if (focused) this.suggest();
  }
}
