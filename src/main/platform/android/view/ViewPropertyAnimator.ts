import type { Animator, AnimatorListener } from '@android/animation/Animator';
import type { TimeInterpolator } from '@android/animation/TimeInterpolator';
import { ValueAnimator, type AnimatorUpdateListener } from '@android/animation/ValueAnimator';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { api, java, JavaObject } from '@vm';
import type { View } from './View';
import type { AnimatedProperty } from './ViewProperty';

type Changes = Map<AnimatedProperty, { from: number; by: number }>;

const DEFAULT_DURATION = 300n;

@java('android.view.ViewPropertyAnimator', { since: 12 })
export class ViewPropertyAnimator extends JavaObject {
  private duration = DEFAULT_DURATION;
  private startDelay = 0n;
  /** Undefined until the app sets one; null is linear. */
  private interpolator: TimeInterpolator | null | undefined;
  private listener: AnimatorListener | null = null;
  private updateListener: AnimatorUpdateListener | null = null;
  private startAction: Runnable | null = null;
  private endAction: Runnable | null = null;
  /** What has been asked for since the last start. It starts by itself with the next frame. */
  private pending: Changes = new Map();
  private readonly running = new Map<Animator, Changes>();
  private readonly starter: Runnable = { run: () => this.start() };

  constructor(private readonly view: View) {
    super();
  }

  @api('()J', { since: 14 }) getDuration(): bigint {
    return this.duration;
  }

  @api('()J', { since: 14 }) getStartDelay(): bigint {
    return this.startDelay;
  }

  @api('()Landroid/animation/TimeInterpolator;', { since: 18 })
  getInterpolator(): TimeInterpolator | null {
    return this.interpolator === undefined
      ? new ValueAnimator().getInterpolator()
      : this.interpolator;
  }

  @api('(J)Landroid/view/ViewPropertyAnimator;') setDuration(duration: bigint): this {
    if (duration < 0n)
      throw new IllegalArgumentException(`Animators cannot have negative duration: ${duration}`);
    this.duration = duration;
    return this;
  }

  @api('(J)Landroid/view/ViewPropertyAnimator;', { since: 14 }) setStartDelay(delay: bigint): this {
    if (delay < 0n)
      throw new IllegalArgumentException(`Animators cannot have negative start delay: ${delay}`);
    this.startDelay = delay;
    return this;
  }

  @api('(Landroid/animation/TimeInterpolator;)Landroid/view/ViewPropertyAnimator;') setInterpolator(
    interpolator: TimeInterpolator | null,
  ): this {
    this.interpolator = interpolator;
    return this;
  }

  @api('(Landroid/animation/Animator$AnimatorListener;)Landroid/view/ViewPropertyAnimator;')
  setListener(listener: AnimatorListener | null): this {
    this.listener = listener;
    return this;
  }

  @api(
    '(Landroid/animation/ValueAnimator$AnimatorUpdateListener;)Landroid/view/ViewPropertyAnimator;',
    { since: 19 },
  )
  setUpdateListener(updateListener: AnimatorUpdateListener | null): this {
    this.updateListener = updateListener;
    return this;
  }

  @api('(Ljava/lang/Runnable;)Landroid/view/ViewPropertyAnimator;', { since: 16 }) withStartAction(
    startAction: Runnable | null,
  ): this {
    this.startAction = startAction;
    return this;
  }

  @api('(Ljava/lang/Runnable;)Landroid/view/ViewPropertyAnimator;', { since: 16 }) withEndAction(
    endAction: Runnable | null,
  ): this {
    this.endAction = endAction;
    return this;
  }

  /** A view's render node already is a layer. */
  @api('()Landroid/view/ViewPropertyAnimator;', { since: 16 }) withLayer(): this {
    return this;
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') alpha(value: number): this {
    return this.animateTo('Alpha', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') alphaBy(value: number): this {
    return this.animateBy('Alpha', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') x(value: number): this {
    return this.animateTo('X', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') xBy(value: number): this {
    return this.animateBy('X', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') y(value: number): this {
    return this.animateTo('Y', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') yBy(value: number): this {
    return this.animateBy('Y', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;', { since: 21 }) z(value: number): this {
    return this.animateTo('Z', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;', { since: 21 }) zBy(value: number): this {
    return this.animateBy('Z', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') translationX(value: number): this {
    return this.animateTo('TranslationX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') translationXBy(value: number): this {
    return this.animateBy('TranslationX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') translationY(value: number): this {
    return this.animateTo('TranslationY', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') translationYBy(value: number): this {
    return this.animateBy('TranslationY', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;', { since: 21 }) translationZ(value: number): this {
    return this.animateTo('TranslationZ', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;', { since: 21 }) translationZBy(
    value: number,
  ): this {
    return this.animateBy('TranslationZ', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotation(value: number): this {
    return this.animateTo('Rotation', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotationBy(value: number): this {
    return this.animateBy('Rotation', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotationX(value: number): this {
    return this.animateTo('RotationX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotationXBy(value: number): this {
    return this.animateBy('RotationX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotationY(value: number): this {
    return this.animateTo('RotationY', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') rotationYBy(value: number): this {
    return this.animateBy('RotationY', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') scaleX(value: number): this {
    return this.animateTo('ScaleX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') scaleXBy(value: number): this {
    return this.animateBy('ScaleX', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') scaleY(value: number): this {
    return this.animateTo('ScaleY', value);
  }

  @api('(F)Landroid/view/ViewPropertyAnimator;') scaleYBy(value: number): this {
    return this.animateBy('ScaleY', value);
  }

  @api('()V', { since: 14 }) cancel(): void {
    for (const animator of [...this.running.keys()]) animator.cancel();
    this.pending.clear();
    this.startAction = this.endAction = null;
    this.view.removeCallbacks(this.starter);
  }

  @api('()V', { since: 14 }) start(): void {
    const { view, pending: changes, startAction } = this;
    let { endAction } = this;
    view.removeCallbacks(this.starter);
    this.pending = new Map();
    this.startAction = this.endAction = null;

    const animator = ValueAnimator.ofFloat(Float32Array.of(0, 1));
    animator.setDuration(this.duration);
    animator.setStartDelay(this.startDelay);
    if (this.interpolator !== undefined) animator.setInterpolator(this.interpolator);
    animator.addUpdateListener({
      onAnimationUpdate: () => {
        const fraction = animator.getAnimatedFraction();
        for (const [property, { from, by }] of changes)
          view[`set${property}`](Math.fround(from + by * fraction));
        this.updateListener?.onAnimationUpdate(animator);
      },
    });
    animator.addListener({
      onAnimationStart: () => {
        startAction?.run();
        this.listener?.onAnimationStart(animator);
      },
      onAnimationCancel: () => {
        endAction = null;
        this.listener?.onAnimationCancel(animator);
      },
      onAnimationEnd: () => {
        this.running.delete(animator);
        view.setHasTransientState(false);
        this.listener?.onAnimationEnd(animator);
        endAction?.run();
      },
      onAnimationRepeat: () => this.listener?.onAnimationRepeat(animator),
    });
    this.running.set(animator, changes);
    view.setHasTransientState(true);
    animator.start();
  }

  private animateTo(property: AnimatedProperty, value: number): this {
    return this.animateBy(property, value - this.view[`get${property}`]());
  }

  private animateBy(property: AnimatedProperty, by: number): this {
    for (const [animator, changes] of [...this.running])
      if (changes.delete(property) && changes.size === 0) animator.cancel();
    this.pending.set(property, { from: this.view[`get${property}`](), by });
    this.view.removeCallbacks(this.starter);
    this.view.postOnAnimation(this.starter);
    return this;
  }
}
