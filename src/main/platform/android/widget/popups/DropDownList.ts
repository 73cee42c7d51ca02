import { R } from '@android/R';
import { View } from '@android/view/View';
import { java } from '@vm';
import { ListView } from '../ListView';

/** The list in a drop-down. It shows a selection even when the focus stays with the anchor. */
@java('android.widget.DropDownListView', { hidden: true })
export class DropDownList extends ListView {
  /** Set until the arrow keys enter the list, so that Enter stays with the anchor's text. */
  hidesSelection = false;

  override isInTouchMode(): boolean {
    return this.hidesSelection || super.isInTouchMode();
  }

  override hasFocus(): boolean {
    return true;
  }
  override hasWindowFocus(): boolean {
    return true;
  }

  override onCreateDrawableState(extraSpace: number): Int32Array {
    return View.mergeDrawableStates(
      super.onCreateDrawableState(extraSpace + 2),
      Int32Array.of(R.attr.state_focused, R.attr.state_window_focused),
    );
  }
}
