import { api, java } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { listening, type Animator } from '@android/animation/Animator';
import { AnimatorInflater } from '@android/animation/AnimatorInflater';
import { AnimatorSet } from '@android/animation/AnimatorSet';
import { ValueAnimator } from '@android/animation/ValueAnimator';
import type { Theme } from '@android/content/res/Theme';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Canvas } from '../Canvas';
import type { Rect } from '../Rect';
import { Animatable } from './Animatable';
import { Animatable2, type AnimationCallback } from './Animatable2';
import type { Drawable } from './Drawable';
import { ParentDrawable } from './ParentDrawable';
import { VectorProperty } from './vector/animated-properties';
import { VectorDrawable } from './VectorDrawable';

interface Target {
  readonly name: string | null;
  readonly animation: number;
  readonly theme: Theme;
}

function leavesOf(animator: Animator): ValueAnimator[] {
  if (animator instanceof AnimatorSet) return animator.getChildAnimations().items.flatMap(leavesOf);
  return animator instanceof ValueAnimator ? [animator] : [];
}

@java('android.graphics.drawable.AnimatedVectorDrawable', {
  since: 21,
  newable: true,
  implements: [Animatable, Animatable2],
})
export class AnimatedVectorDrawable extends ParentDrawable implements Animatable2 {
  private drawing = new VectorDrawable();
  private targets: readonly Target[] = [];
  /** Loaded at the first start, since most of these drawables never move. */
  private animators: AnimatorSet | null = null;
  private callbacks: readonly AnimationCallback[] = [];

  @api('()V') start(): void {
    this.animators ??= this.loadAnimators();
    if (!this.animators.isStarted()) this.animators.start();
  }

  @api('()V') stop(): void {
    if (this.animators?.isStarted()) this.animators.end();
  }

  @api('()Z') isRunning(): boolean {
    return this.animators?.isStarted() ?? false;
  }

  @api('()V', { since: 23 }) reset(): void {
    this.animators?.cancel();
    for (const leaf of this.animators ? leavesOf(this.animators).reverse() : [])
      leaf.setCurrentPlayTime(0n);
  }

  registerAnimationCallback(callback: AnimationCallback | null): void {
    if (callback) this.callbacks = [...this.callbacks, callback];
  }

  unregisterAnimationCallback(callback: AnimationCallback | null): boolean {
    const before = this.callbacks;
    this.callbacks = before.filter((each) => each !== callback);
    return this.callbacks.length < before.length;
  }

  clearAnimationCallbacks(): void {
    this.callbacks = [];
  }

  draw(canvas: Canvas): void {
    this.drawing.draw(canvas);
  }

  override getIntrinsicWidth(): number {
    return this.drawing.getIntrinsicWidth();
  }

  override getIntrinsicHeight(): number {
    return this.drawing.getIntrinsicHeight();
  }

  override setVisible(visible: boolean, restart: boolean): boolean {
    if (this.animators?.getTotalDuration() === -1n) {
      if (visible) this.animators.resume();
      else this.animators.pause();
    }
    return super.setVisible(visible, restart);
  }

  protected parts(): readonly Drawable[] {
    return [this.drawing];
  }

  protected override onBoundsChange(bounds: Rect): void {
    this.drawing.setBoundsRect(bounds);
  }

  protected override readXml(source: XmlSource): void {
    const drawing = source.drawable('drawable');
    if (!(drawing instanceof VectorDrawable))
      throw source.error('<animated-vector> requires a vector drawable');
    this.drawing = this.adopt(drawing);
    this.animators = null;
    this.targets = source.children('target').map((target) => ({
      name: target.string('name'),
      animation: target.resourceId('animation'),
      theme: source.theme ?? source.resources.defaultTheme(),
    }));
  }

  protected override blank(): AnimatedVectorDrawable {
    return new AnimatedVectorDrawable();
  }

  protected override detach(): void {
    this.drawing = this.adoptCopy(this.drawing) as VectorDrawable;
    this.animators = null;
    this.callbacks = [];
  }

  private loadAnimators(): AnimatorSet {
    const { drawing } = this;
    const parts = [drawing, ...drawing.root.descendants()];
    const all = new AnimatorSet();
    all.playTogether(
      this.targets.map(({ name, animation, theme }) => {
        const part = parts.findLast((each) => each.name === name);
        if (!part)
          throw new IllegalStateException(
            `Target with the name "${name}" cannot be found in the VectorDrawable to be animated.`,
          );
        const animator = AnimatorInflater.loadAnimator({ getTheme: () => theme }, animation);
        for (const holder of leavesOf(animator).flatMap((leaf) => leaf.getValues())) {
          holder.setProperty(new VectorProperty(drawing, part, holder.getPropertyName() ?? ''));
        }
        animator.setTarget(drawing);
        return animator;
      }),
    );
    all.addListener(
      listening({
        onAnimationStart: () =>
          this.callbacks.forEach((callback) => callback.onAnimationStart(this)),
        onAnimationEnd: () => this.callbacks.forEach((callback) => callback.onAnimationEnd(this)),
      }),
    );
    return all;
  }
}
