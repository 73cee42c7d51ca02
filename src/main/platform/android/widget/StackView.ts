import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { MotionEvent } from '@android/view/MotionEvent';
import { dipToPixels } from '@android/view/window/furniture';
import { api, java } from '@vm';
import { AdapterViewAnimator } from './AdapterViewAnimator';

const DEPTH = 4;
const SPREAD = 0.1;
const SWIPE_DIPS = 32;

/** A pile of items, of which a swipe down takes the top one off and a swipe up puts it back. */
@java('android.widget.StackView', { since: 11 })
export class StackView extends AdapterViewAnimator {
  private downY = 0;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 14 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initStackView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    return this.initAdapterViewAnimator(context, attrs, defStyleAttr, defStyleRes);
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.downY = event.getY();
    return this.swipeOf(event) !== 0;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const swipe = this.swipeOf(event);
    if (swipe === 0) return super.onTouchEvent(event);
    if (event.getActionMasked() !== MotionEvent.ACTION_UP) return true;
    if (swipe > 0) this.showNext();
    else this.showPrevious();
    return true;
  }

  override onLayout(): void {
    super.onLayout();
    const [across, down] = [this.getWidth() * SPREAD, this.getHeight() * SPREAD];
    this.positionsShown().forEach((position, depth) => {
      const behind = depth / (DEPTH - 1);
      this.cards.get(position)?.setTranslationX(across * behind);
      this.cards.get(position)?.setTranslationY(down * (1 - behind));
    });
  }

  protected override spread(): number {
    return SPREAD;
  }

  protected override positionsShown(): number[] {
    const count = this.getCount();
    const positions = Array.from(
      { length: Math.min(DEPTH, count) },
      (_, depth) => this.getDisplayedChild() + depth,
    );
    return this.loops
      ? positions.map((position) => position % count)
      : positions.filter((position) => position < count);
  }

  private swipeOf(event: MotionEvent): number {
    const distance = event.getY() - this.downY;
    return Math.abs(distance) > dipToPixels(this.getContext(), SWIPE_DIPS)
      ? Math.sign(distance)
      : 0;
  }
}
