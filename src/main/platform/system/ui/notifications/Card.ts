import { MotionEvent } from '@android/view/MotionEvent';
import type { View } from '@android/view/View';
import { FrameLayout } from '@android/widget/FrameLayout';
import { java } from '@vm';
import { isDismissible, type Posted } from '../../notifications/Notifications';
import type { System } from '../../System';
import { column, painted, pixels, pressable } from '../layout';
import { currentLook } from '../look';
import { palette } from './palette';

const SLOP_DP = 10;
/** How much of its width a card has to be moved by to go. */
const DISMISSING_SHARE = 0.35;
/** A card that cannot be dismissed only gives a little. */
const RESISTANCE = 0.12;

/** One notification, which a tap opens and a swipe to the side dismisses. */
@java('com.android.systemui.NotificationCard', { hidden: true })
export class Card extends FrameLayout {
  private start = { x: 0, y: 0 };
  private swiping = false;

  constructor(
    private readonly system: System,
    private readonly posted: Posted,
  ) {
    super();
  }

  holding(content: View): this {
    const open = () => this.system.notifications.open(this.posted);
    this.addView(pressable(column(this.getContext(), content), open));
    return painted(this, palette().card);
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    const [x, y] = [event.getRawX(), event.getRawY()];
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.start = { x, y };
    const threshold = Math.max(pixels(this, SLOP_DP), Math.abs(y - this.start.y));
    this.swiping = currentLook() !== 'classic' && Math.abs(x - this.start.x) > threshold;
    if (this.swiping) this.getParent()?.requestDisallowInterceptTouchEvent(true);
    return this.swiping;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.swiping) return false;
    const moved = (event.getRawX() - this.start.x) * (isDismissible(this.posted) ? 1 : RESISTANCE);
    const share = Math.abs(moved) / this.getWidth();
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_MOVE) {
      this.setTranslationX(moved);
      this.setAlpha(1 - share);
    } else if (action === MotionEvent.ACTION_UP && share > DISMISSING_SHARE) {
      this.system.notifications.dismiss(this.posted);
    } else {
      this.animate().translationX(0).alpha(1).setDuration(150n);
    }
    return true;
  }
}
