import type { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';
import { MotionEvent } from './MotionEvent';
import type { View } from './View';
import { ViewConfiguration } from './ViewConfiguration';

@java('android.view.TouchDelegate')
export class TouchDelegate extends JavaObject {
  declare private bounds: Rect;
  declare private target: View;
  private following = false;

  @api('<init>(Landroid/graphics/Rect;Landroid/view/View;)V') initTouchDelegate(
    bounds: Rect,
    target: View,
  ): this {
    this.bounds = bounds;
    this.target = target;
    return this;
  }

  @api('(Landroid/view/MotionEvent;)Z') onTouchEvent(event: MotionEvent): boolean {
    const { bounds, target } = this;
    const [x, y] = [event.getX(), event.getY()];
    const within = (slop: number) =>
      x >= bounds.left - slop &&
      x < bounds.right + slop &&
      y >= bounds.top - slop &&
      y < bounds.bottom + slop;
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.following = within(0);
    if (!this.following) return false;
    const slop = ViewConfiguration.get(target.getContext()).getScaledTouchSlop();
    if (within(slop)) event.setLocation(target.getWidth() / 2, target.getHeight() / 2);
    else event.setLocation(-2 * slop, -2 * slop);
    return target.dispatchTouchEvent(event);
  }
}
