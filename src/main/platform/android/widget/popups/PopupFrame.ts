import { barePopupsClose } from '@rules/lists';
import { R } from '@android/R';
import { containsPoint } from '@android/view/coordinates';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { java } from '@vm';
import { FrameLayout } from '../FrameLayout';
import type { PopupWindow } from '../PopupWindow';

/** The root of a popup's window: it has the background, and closes on Back or a touch outside. */
@java('android.widget.PopupWindow$PopupDecorView', { hidden: true })
export class PopupFrame extends FrameLayout {
  constructor(private readonly popup: PopupWindow) {
    super();
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK || !this.closesItself)
      return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP && !event.isCanceled()) this.popup.dismiss();
    return true;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    if (!this.closesItself) return super.dispatchTouchEvent(event);
    if (this.popup.touchInterceptor?.onTouch(this, event)) return true;
    const action = event.getActionMasked();
    const outside =
      action === MotionEvent.ACTION_OUTSIDE ||
      (action === MotionEvent.ACTION_DOWN && !containsPoint(this, event.getX(), event.getY()));
    if (outside) this.popup.dismiss();
    return outside || super.dispatchTouchEvent(event);
  }

  private get closesItself(): boolean {
    return this.getBackground() !== null || barePopupsClose();
  }

  override onCreateDrawableState(extraSpace: number): Int32Array {
    const state = super.onCreateDrawableState(extraSpace + 1);
    return this.popup.isAboveAnchor()
      ? View.mergeDrawableStates(state, Int32Array.of(R.attr.state_above_anchor))
      : state;
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.popup.frameDetached(this);
  }
}
