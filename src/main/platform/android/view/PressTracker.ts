import type { Runnable } from '@java/lang/Runnable';
import { containsPoint } from './coordinates';
import { MotionEvent } from './MotionEvent';
import type { View } from './View';
import { ViewConfiguration } from './ViewConfiguration';

/** Turns touches and confirm keys on one view into its pressed state, clicks and long clicks. */
export class PressTracker {
  /** Touched within something that scrolls, so not shown as pressed until it proves to be a tap. */
  private tentative = false;
  private longClicked = false;

  private readonly showPress: Runnable = {
    run: () => {
      this.tentative = false;
      this.view.setPressed(true);
    },
  };

  private readonly longClick: Runnable = {
    run: () => {
      if (this.view.isPressed() && this.view.viewParent)
        this.longClicked = this.view.performLongClick();
    },
  };

  private readonly click: Runnable = { run: () => void this.view.performClick() };
  private readonly release: Runnable = { run: () => this.view.setPressed(false) };

  constructor(private readonly view: View) {}

  onTouch(event: MotionEvent): void {
    const { view } = this;
    switch (event.getActionMasked()) {
      case MotionEvent.ACTION_DOWN:
        view.drawableHotspotChanged(event.getX(), event.getY());
        return this.press(this.isInScrollingContainer());
      case MotionEvent.ACTION_MOVE: {
        const slop = ViewConfiguration.get(view.viewContext).getScaledTouchSlop();
        if (!containsPoint(view, event.getX(), event.getY(), slop)) this.abandon();
        return;
      }
      case MotionEvent.ACTION_UP:
        return this.lift();
      case MotionEvent.ACTION_CANCEL:
        return this.abandon();
    }
  }

  press(tentative: boolean): void {
    const { view } = this;
    this.longClicked = false;
    this.tentative = tentative;
    view.removeCallbacks(this.release);
    if (tentative) view.postDelayed(this.showPress, BigInt(ViewConfiguration.getTapTimeout()));
    else view.setPressed(true);
    if (view.isLongClickable() || view.getTooltipText() !== null)
      view.postDelayed(this.longClick, BigInt(ViewConfiguration.getLongPressTimeout()));
  }

  /** True if the key's release clicked the view. */
  releaseKey(cancelled: boolean): boolean {
    this.abandon();
    return !this.longClicked && !cancelled && this.view.performClick();
  }

  cancelTimers(): void {
    this.view.removeCallbacks(this.showPress);
    this.view.removeCallbacks(this.longClick);
  }

  cancelClick(): void {
    this.view.removeCallbacks(this.click);
  }

  abandon(): void {
    this.cancelTimers();
    this.tentative = false;
    if (this.view.isPressed()) this.view.setPressed(false);
  }

  private lift(): void {
    const { view, tentative } = this;
    if (!tentative && !view.isPressed()) return;
    this.cancelTimers();
    const tookFocus = view.isFocusableInTouchMode() && !view.isFocused() && view.requestFocus();
    if (tentative) this.showPress.run();
    // Posted, so that the pressed state is in place before the click's work begins.
    if (!this.longClicked && !tookFocus) view.post(this.click);
    view.postDelayed(
      this.release,
      tentative ? BigInt(ViewConfiguration.getPressedStateDuration()) : 0n,
    );
  }

  private isInScrollingContainer(): boolean {
    let group = this.view.parentGroup;
    while (group && !group.shouldDelayChildPressedState()) group = group.parentGroup;
    return group !== null;
  }
}
