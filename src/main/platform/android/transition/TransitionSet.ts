import type { TimeInterpolator } from '@android/animation/TimeInterpolator';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import type { PathMotion } from './path-motions';
import type { TransitionPropagation } from './propagations';
import type { Target } from './Targets';
import { type Move, type SceneChange, Transition } from './Transition';
import type { EpicenterCallback, TransitionListener } from './TransitionListener';
import type { TransitionValues } from './TransitionValues';

export const Ordering = { TOGETHER: 0, SEQUENTIAL: 1 };

@java('android.transition.TransitionSet', { since: 19, newable: true })
export class TransitionSet extends Transition {
  protected parts: readonly Transition[] = [];
  protected ordering = Ordering.TOGETHER;
  /** What has been set on the whole, and so holds for parts that are added later. */
  private settings: readonly ((part: Transition) => void)[] = [];

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 })
  initSetFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initFromXml(context, attrs);
  }

  protected override readAttributes(styled: StyledAttributes): void {
    this.setOrdering(styled.int('transitionOrdering', this.ordering));
  }

  @api('()I') getOrdering(): number {
    return this.ordering;
  }

  @api('(I)Landroid/transition/TransitionSet;') setOrdering(ordering: number): this {
    if (ordering !== Ordering.TOGETHER && ordering !== Ordering.SEQUENTIAL)
      throw new AndroidRuntimeException(
        `Invalid parameter for TransitionSet ordering: ${ordering}`,
      );
    this.ordering = ordering;
    return this;
  }

  @api('(Landroid/transition/Transition;)Landroid/transition/TransitionSet;') addTransition(
    part: Transition | null,
  ): this {
    if (!part) return this;
    this.parts = [...this.parts, part];
    for (const apply of this.settings) apply(part);
    return this;
  }

  @api('(Landroid/transition/Transition;)Landroid/transition/TransitionSet;') removeTransition(
    part: Transition,
  ): this {
    this.parts = this.parts.filter((each) => each !== part);
    return this;
  }

  @api('()I', { since: 21 }) getTransitionCount(): number {
    return this.parts.length;
  }

  @api('(I)Landroid/transition/Transition;', { since: 21 }) getTransitionAt(
    index: number,
  ): Transition | null {
    return this.parts[index] ?? null;
  }

  private handDown(apply: (part: Transition) => void): void {
    this.settings = [...this.settings, apply];
    this.parts.forEach(apply);
  }

  @api('(J)Landroid/transition/TransitionSet;') override setDuration(duration: bigint): this {
    if (duration >= 0n) this.handDown((part) => part.setDuration(duration));
    return super.setDuration(duration);
  }

  @api('(J)Landroid/transition/TransitionSet;') override setStartDelay(delay: bigint): this {
    return super.setStartDelay(delay);
  }

  @api('(Landroid/animation/TimeInterpolator;)Landroid/transition/TransitionSet;')
  override setInterpolator(interpolator: TimeInterpolator | null): this {
    this.handDown((part) => part.setInterpolator(interpolator));
    return super.setInterpolator(interpolator);
  }

  override setPathMotion(motion: PathMotion | null): void {
    this.handDown((part) => part.setPathMotion(motion));
    super.setPathMotion(motion);
  }

  override setPropagation(propagation: TransitionPropagation | null): void {
    this.handDown((part) => part.setPropagation(propagation));
    super.setPropagation(propagation);
  }

  override setEpicenterCallback(callback: EpicenterCallback | null): void {
    this.handDown((part) => part.setEpicenterCallback(callback));
    super.setEpicenterCallback(callback);
  }

  @api('(Landroid/transition/Transition$TransitionListener;)Landroid/transition/TransitionSet;')
  override addListener(listener: Partial<TransitionListener>): this {
    return super.addListener(listener);
  }

  @api('(Landroid/transition/Transition$TransitionListener;)Landroid/transition/TransitionSet;')
  override removeListener(listener: Partial<TransitionListener>): this {
    return super.removeListener(listener);
  }

  @api('(I)Landroid/transition/TransitionSet;')
  @api('(Ljava/lang/String;)Landroid/transition/TransitionSet;', { since: 21 })
  @api('(Ljava/lang/Class;)Landroid/transition/TransitionSet;', { since: 21 })
  @api('(Landroid/view/View;)Landroid/transition/TransitionSet;')
  override addTarget(target: Target | null): this {
    for (const part of this.parts) part.addTarget(target);
    return super.addTarget(target);
  }

  @api('(I)Landroid/transition/TransitionSet;')
  @api('(Ljava/lang/String;)Landroid/transition/TransitionSet;', { since: 21 })
  @api('(Ljava/lang/Class;)Landroid/transition/TransitionSet;', { since: 21 })
  @api('(Landroid/view/View;)Landroid/transition/TransitionSet;')
  override removeTarget(target: Target | null): this {
    for (const part of this.parts) part.removeTarget(target);
    return super.removeTarget(target);
  }

  @api('()Landroid/transition/TransitionSet;') override clone(): TransitionSet {
    const copy = super.clone() as TransitionSet;
    copy.parts = this.parts.map((part) => part.clone());
    return copy;
  }

  override canRemoveViews(): boolean {
    return this.parts.some((part) => part.canRemoveViews());
  }

  @api('(Landroid/transition/TransitionValues;)V') captureStartValues(
    values: TransitionValues,
  ): void {
    for (const part of this.parts)
      if (part.targets.accepts(values.view)) part.capture(values, true);
  }

  @api('(Landroid/transition/TransitionValues;)V') captureEndValues(
    values: TransitionValues,
  ): void {
    for (const part of this.parts)
      if (part.targets.accepts(values.view)) part.capture(values, false);
  }

  override get moves(): readonly Move[] {
    return this.parts.flatMap((part) => part.moves);
  }

  override prepare(change: SceneChange): void {
    this.change = change;
    const delay = this.getStartDelay();
    this.parts.forEach((part, index) => {
      if (delay > 0n && (index === 0 || this.ordering === Ordering.TOGETHER))
        part.setStartDelay(delay + (part.getStartDelay() > 0n ? part.getStartDelay() : 0n));
      part.prepare(change);
    });
  }

  override play(done: () => void): void {
    const { parts } = this;
    const inTurn = this.ordering === Ordering.SEQUENTIAL;
    let ended = 0;
    const goOn = () => {
      if (ended++ === parts.length) {
        this.tell('onTransitionEnd');
        done();
      } else if (inTurn) parts[ended - 1].play(goOn);
    };
    this.tell('onTransitionStart');
    goOn();
    if (!inTurn) for (const part of parts) part.play(goOn);
  }

  override setPaused(paused: boolean): void {
    super.setPaused(paused);
    for (const part of this.parts) part.setPaused(paused);
  }
}
