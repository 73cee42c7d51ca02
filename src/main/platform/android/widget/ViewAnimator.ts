import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { Animation } from '@android/view/animation/Animation';
import { AnimationUtils } from '@android/view/animation/AnimationUtils';
import type { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import { api, java } from '@vm';
import { FrameLayout } from './FrameLayout';

@java('android.widget.ViewAnimator')
export class ViewAnimator extends FrameLayout {
  protected shownIndex = 0;
  /** No child has been switched to yet. */
  protected fresh = true;
  private animatesFirst = true;
  private entrance: Animation | null = null;
  private exit: Animation | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initViewAnimator(context: Context, attrs: AttributeSet | null = null): this {
    this.initFrameLayout(context, attrs);
    const styled = styledAttributes(context, attrs);
    if (styled.has('inAnimation'))
      this.setInAnimationResource(context, styled.resourceId('inAnimation', 0));
    if (styled.has('outAnimation'))
      this.setOutAnimationResource(context, styled.resourceId('outAnimation', 0));
    this.animatesFirst = styled.boolean('animateFirstView', true);
    this.setMeasureAllChildren(styled.boolean('measureAllChildren', true));
    return this;
  }

  @api('()Landroid/view/animation/Animation;') getInAnimation(): Animation | null {
    return this.entrance;
  }

  @api('()Landroid/view/animation/Animation;') getOutAnimation(): Animation | null {
    return this.exit;
  }

  @api('(Landroid/view/animation/Animation;)V') setInAnimation(animation: Animation | null): void {
    this.entrance = animation;
  }

  @api('(Landroid/view/animation/Animation;)V') setOutAnimation(animation: Animation | null): void {
    this.exit = animation;
  }

  @api('setInAnimation(Landroid/content/Context;I)V') setInAnimationResource(
    context: Context,
    id: number,
  ): void {
    this.setInAnimation(AnimationUtils.loadAnimation(context, id));
  }

  @api('setOutAnimation(Landroid/content/Context;I)V') setOutAnimationResource(
    context: Context,
    id: number,
  ): void {
    this.setOutAnimation(AnimationUtils.loadAnimation(context, id));
  }

  @api('()Z', { since: 17 }) getAnimateFirstView(): boolean {
    return this.animatesFirst;
  }

  @api('(Z)V') setAnimateFirstView(animates: boolean): void {
    this.animatesFirst = animates;
  }

  @api('()I') getDisplayedChild(): number {
    return this.shownIndex;
  }

  @api('()Landroid/view/View;') getCurrentView(): View | null {
    return this.getChildAt(this.shownIndex);
  }

  @api('()V') showNext(): void {
    this.setDisplayedChild(this.shownIndex + 1);
  }

  @api('()V') showPrevious(): void {
    this.setDisplayedChild(this.shownIndex - 1);
  }

  @api('(I)V') setDisplayedChild(index: number): void {
    const count = this.getChildCount();
    const hadFocus = this.getFocusedChild() !== null;
    this.shownIndex = index >= count ? 0 : index < 0 ? count - 1 : index;
    this.showCurrent(!this.fresh || this.animatesFirst);
    if (hadFocus) this.requestFocus(View.FOCUS_FORWARD);
  }

  protected showCurrent(animate: boolean): void {
    this.childViews().forEach((child, index) => {
      const isCurrent = index === this.shownIndex;
      const animation = isCurrent
        ? this.entrance
        : child.getVisibility() === View.VISIBLE
          ? this.exit
          : null;
      if (animate && animation) child.startAnimation(animation);
      else if (child.getAnimation() === this.entrance) child.clearAnimation();
      child.setVisibility(isCurrent ? View.VISIBLE : View.GONE);
      if (isCurrent) this.fresh = false;
    });
  }

  override addViewAtWithParams(child: View, index: number, params: LayoutParams | null): void {
    super.addViewAtWithParams(child, index, params);
    const isOnly = this.getChildCount() === 1;
    child.setVisibility(isOnly ? View.VISIBLE : View.GONE);
    if (!isOnly && index >= 0 && index <= this.shownIndex) this.shownIndex++;
  }

  override removeView(child: View | null): void {
    const index = this.indexOfChild(child);
    if (index >= 0) this.removeViewAt(index);
  }

  override removeViewAt(index: number): void {
    this.removeViews(index, 1);
  }

  override removeAllViews(): void {
    this.removeViews(0, this.getChildCount());
  }

  override removeViews(start: number, count: number): void {
    const current = this.getCurrentView();
    super.removeViews(start, count);
    const kept = this.indexOfChild(current);
    this.shownIndex = Math.max(0, kept);
    if (this.getChildCount() === 0) this.fresh = true;
    else if (kept < 0) this.setDisplayedChild(Math.min(start, this.getChildCount() - 1));
  }

  override getBaseline(): number {
    return this.getCurrentView()?.getBaseline() ?? -1;
  }
}
