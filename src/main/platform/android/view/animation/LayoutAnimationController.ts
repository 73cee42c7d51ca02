import { api, clock, entropy, field, java, JavaObject } from '@vm';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '../View';
import { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import type { Interpolator } from './Interpolator';
import { interpolatorFrom, loadInterpolator } from './interpolators';
import { lengthFrom } from './lengths';
import { loadAnimation } from './load-animation';

@java('android.view.animation.LayoutAnimationController$AnimationParameters', { newable: true })
export class AnimationParameters extends JavaObject {
  @field('I') count = 0;
  @field('I') index = 0;
}

/** A delay is a part of the animation's duration, written as a number or a percentage. */
export function delayFrom(styled: StyledAttributes, name: string): number {
  return lengthFrom(styled, name)[1];
}

/** Gives each child of a group its own copy of one animation, each a little later. */
@java('android.view.animation.LayoutAnimationController')
export class LayoutAnimationController extends JavaObject {
  static readonly ORDER_NORMAL = 0;
  static readonly ORDER_REVERSE = 1;
  static readonly ORDER_RANDOM = 2;

  @field('Landroid/view/animation/Animation;', { name: 'mAnimation' }) protected animation =
    new Animation();
  @field('Landroid/view/animation/Interpolator;', { name: 'mInterpolator' })
  protected interpolator: Interpolator | null = null;
  private delay = 0.5;
  private order = LayoutAnimationController.ORDER_NORMAL;
  private lastEnd = 0n;

  @api('<init>(Landroid/view/animation/Animation;)V')
  @api('<init>(Landroid/view/animation/Animation;F)V')
  initLayoutAnimationController(animation: Animation, delay = 0.5): this {
    this.delay = delay;
    this.setAnimation(animation);
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.delay = delayFrom(styled, 'delay');
    this.order = styled.int('animationOrder', LayoutAnimationController.ORDER_NORMAL);
    this.interpolator = interpolatorFrom(context, styled);
    if (styled.has('animation')) this.setAnimationResource(context, styled.resourceId('animation'));
    return this;
  }

  @api('()I') getOrder(): number {
    return this.order;
  }
  @api('(I)V') setOrder(order: number): void {
    this.order = order;
  }
  @api('()F') getDelay(): number {
    return this.delay;
  }
  @api('(F)V') setDelay(delay: number): void {
    this.delay = delay;
  }
  @api('()Landroid/view/animation/Animation;') getAnimation(): Animation {
    return this.animation;
  }
  @api('(Landroid/view/animation/Animation;)V') setAnimation(animation: Animation): void {
    this.animation = animation;
    animation.setFillBefore(true);
  }
  @api('setAnimation(Landroid/content/Context;I)V') setAnimationResource(
    context: Themed,
    id: number,
  ): void {
    this.setAnimation(loadAnimation(context, id));
  }
  @api('()Landroid/view/animation/Interpolator;') getInterpolator(): Interpolator | null {
    return this.interpolator;
  }
  @api('(Landroid/view/animation/Interpolator;)V') setInterpolator(
    interpolator: Interpolator | null,
  ): void {
    this.interpolator = interpolator;
  }
  @api('setInterpolator(Landroid/content/Context;I)V') setInterpolatorResource(
    context: Themed,
    id: number,
  ): void {
    this.setInterpolator(loadInterpolator(context, id));
  }
  @api('()Z') willOverlap(): boolean {
    return this.delay < 1;
  }
  @api('()V') start(): void {
    this.lastEnd = 0n;
    this.animation.startNow();
  }
  @api('()Z') isDone(): boolean {
    return BigInt(Math.floor(clock.uptime())) > this.lastEnd;
  }

  @api('(Landroid/view/View;)Landroid/view/animation/Animation;') getAnimationForView(
    view: View,
  ): Animation {
    const copy = this.animation.clone();
    copy.start();
    copy.setStartOffset(this.getDelayForView(view) + this.animation.getStartOffset());
    const end = this.animation.getStartTime() + copy.getStartOffset() + copy.getDuration();
    if (end > this.lastEnd) this.lastEnd = end;
    return copy;
  }

  @api('(Landroid/view/View;)J') getDelayForView(view: View): bigint {
    const parameters = view.getLayoutParams()?.layoutAnimationParameters;
    return parameters
      ? this.eased(this.getTransformedIndex(parameters) * this.delay, parameters.count * this.delay)
      : 0n;
  }

  @api('(Landroid/view/animation/LayoutAnimationController$AnimationParameters;)I')
  getTransformedIndex({ index, count }: AnimationParameters): number {
    return this.ordered(index, count);
  }

  protected ordered(index: number, count: number): number {
    if (this.order === LayoutAnimationController.ORDER_RANDOM)
      return ((entropy.nextInt() >>> 0) % count) | 0;
    return this.order === LayoutAnimationController.ORDER_REVERSE ? count - 1 - index : index;
  }

  /** Milliseconds, from a child's delay and the whole group's, both counted in durations. */
  protected eased(delay: number, whole: number): bigint {
    if (whole === 0) return 0n;
    const part = this.interpolator?.getInterpolation(delay / whole) ?? delay / whole;
    return BigInt(Math.round(part * whole * Number(this.animation.getDuration())));
  }
}
