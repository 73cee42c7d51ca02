/** Moving a list's selection with keys, and what the focus and touch mode do to it. */
import type { Rect } from '@android/graphics/Rect';
import { KeyEvent } from '@android/view/KeyEvent';
import { View } from '@android/view/View';
import type { ArrayList } from '@java/util/ArrayList';
import { javaPart } from '@vm';
import { ListTextFilter } from './ListTextFilter';

@javaPart('android.widget.AbsListView')
export abstract class ListKeys extends ListTextFilter {
  /** Whether the focus goes into the selected item, where that has focusable views. */
  protected focusEntersItems = false;

  onTouchModeChanged(touching: boolean): void {
    if (touching) this.selectItem(-1);
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.getViewTreeObserver().addOnTouchModeChangeListener(this);
  }

  override onDetachedFromWindow(): void {
    this.getViewTreeObserver().removeOnTouchModeChangeListener(this);
    super.onDetachedFromWindow();
  }

  override onFocusChanged(focused: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(focused, direction, previous);
    if (focused && !this.isInTouchMode() && !this.itemsStale && !this.placingItems)
      this.selectInSight(direction === View.FOCUS_UP);
    this.dressItems();
  }

  override layoutChildren(): void {
    super.layoutChildren();
    if (
      this.selectedItemPosition < 0 &&
      !this.isInTouchMode() &&
      !this.placingItems &&
      this.isFocused()
    )
      this.selectInSight(false);
  }

  override getFocusedRect(out: Rect): void {
    const item = this.getSelectedView();
    if (item) item.getHitRect(out);
    else super.getFocusedRect(out);
  }

  /** Selects the first item in full view, or the last, unless the selection is in sight. True if it did. */
  private selectInSight(last: boolean): boolean {
    if (this.getSelectedView()) return false;
    const whole = (item: View) =>
      item.getTop() >= this.contentTop && item.getBottom() <= this.contentBottom;
    const index = last
      ? this.childViews().findLastIndex(whole)
      : this.childViews().findIndex(whole);
    const position = this.enabledFrom(this.firstShown + Math.max(0, index), last ? -1 : 1);
    if (this.itemViewAt(position) === null) return false;
    this.moveSelection(position, View.FOCUS_DOWN);
    return true;
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (super.dispatchKeyEvent(event)) return true;
    return (
      this.getFocusedChild() !== null &&
      event.getAction() === KeyEvent.ACTION_DOWN &&
      this.navigate(event.getKeyCode(), event)
    );
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (!this.isEnabled()) return false;
    if (this.itemsStale) this.layoutChildren();
    if (
      !KeyEvent.isConfirmKey(keyCode) ||
      (keyCode === KeyEvent.KEYCODE_SPACE && this.hasTextFilter())
    )
      return this.navigate(keyCode, event) || this.filterByKey(keyCode, event);
    if (event.getRepeatCount() === 0 && !this.selectInSight(false))
      this.holdItem(this.selectedItemPosition, 0);
    return true;
  }

  override onKeyUp(keyCode: number, _event: KeyEvent): boolean {
    return KeyEvent.isConfirmKey(keyCode) && this.clickHeldItem();
  }

  private navigate(keyCode: number, event: KeyEvent): boolean {
    const { itemsPerRow: across, itemTotal: total, selectedItemPosition: from } = this;
    const page = Math.max(1, this.rowOf(this.lastShown) - this.rowOf(this.firstShown)) * across;
    const vertical = event.isAltPressed() ? total : across;
    const sideways = (step: number) =>
      across > 1 && this.rowOf(from + step) === this.rowOf(from) ? step : 0;
    const step = {
      [KeyEvent.KEYCODE_DPAD_UP]: -vertical,
      [KeyEvent.KEYCODE_DPAD_DOWN]: vertical,
      [KeyEvent.KEYCODE_DPAD_LEFT]: sideways(-1),
      [KeyEvent.KEYCODE_DPAD_RIGHT]: sideways(1),
      [KeyEvent.KEYCODE_PAGE_UP]: -page,
      [KeyEvent.KEYCODE_PAGE_DOWN]: page,
      [KeyEvent.KEYCODE_MOVE_HOME]: -total,
      [KeyEvent.KEYCODE_MOVE_END]: total,
    }[keyCode];
    if (!step || total === 0) return false;
    this.stopScrolling();
    if (this.selectInSight(false)) return true;
    if (Math.abs(step) === across && this.revealRestOfItem(step)) return true;
    const target = Math.max(0, Math.min(from + step, total - 1));
    const position = this.enabledFrom(target, Math.sign(step));
    const moves =
      position >= 0 &&
      position !== from &&
      (Math.abs(step) !== across || this.rowOf(position) !== this.rowOf(from));
    if (!moves)
      return (
        Math.abs(step) >= across &&
        this.scrollRows(Math.sign(step) * this.getMaxScrollAmount()) !== 0
      );
    this.moveSelection(position, step > 0 ? View.FOCUS_DOWN : View.FOCUS_UP);
    return true;
  }

  /** An item taller than the list is scrolled through before the selection leaves it. */
  private revealRestOfItem(direction: number): boolean {
    const item = this.getSelectedView();
    if (item === null) return false;
    const hidden =
      direction > 0 ? item.getBottom() - this.contentBottom : this.contentTop - item.getTop();
    return (
      hidden > 0 &&
      this.scrollRows(Math.sign(direction) * Math.min(hidden, this.getMaxScrollAmount())) !== 0
    );
  }

  getMaxScrollAmount(): number {
    return Math.trunc(this.getHeight() / 3);
  }

  private moveSelection(position: number, direction: number): void {
    this.selectItem(position);
    if (!this.focusEntersItems) return;
    if (!this.getSelectedView()?.requestFocus(direction) && !this.isFocused())
      this.takeFocus(direction, null);
  }

  override addFocusablesInMode(
    views: ArrayList<View> | null,
    direction: number,
    mode: number,
  ): void {
    if (this.focusEntersItems || this.getFocusedChild())
      super.addFocusablesInMode(views, direction, mode);
    else if (this.isFocusable() && this.isEnabled()) views?.add(this);
  }
}
