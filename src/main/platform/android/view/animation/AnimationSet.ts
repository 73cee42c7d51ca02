import { api, java } from '@vm';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import { Transformation } from './Transformation';

type Setting = 'duration' | 'fillBefore' | 'fillAfter' | 'repeatMode';

function longest(durations: bigint[]): bigint {
  return durations.reduce((most, duration) => (duration > most ? duration : most), 0n);
}

@java('android.view.animation.AnimationSet')
export class AnimationSet extends Animation {
  private children = listOf<Animation>([]);
  private sharesInterpolator = true;
  /** What has been set on the set itself, and so overrides its children's. */
  private imposed: readonly Setting[] = [];
  private readonly scratch = new Transformation();

  @api('<init>(Z)V') initAnimationSet(sharesInterpolator: boolean): this {
    this.sharesInterpolator = sharesInterpolator;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    return this.initAnimation(context, attrs).initAnimationSet(
      styledAttributes(context, attrs).boolean('shareInterpolator', true),
    );
  }

  @api('(Landroid/view/animation/Animation;)V') addAnimation(animation: Animation): void {
    this.children.add(animation);
  }
  @api('()Ljava/util/List;') getAnimations(): ArrayList<Animation> {
    return this.children;
  }
  override setDuration(duration: bigint): void {
    super.setDuration(duration);
    this.impose('duration');
  }
  override setFillBefore(fills: boolean): void {
    super.setFillBefore(fills);
    this.impose('fillBefore');
  }
  override setFillAfter(fills: boolean): void {
    super.setFillAfter(fills);
    this.impose('fillAfter');
  }
  override setRepeatMode(mode: number): void {
    super.setRepeatMode(mode);
    this.impose('repeatMode');
  }

  override getDuration(): bigint {
    return this.imposed.includes('duration')
      ? super.getDuration()
      : longest(this.all.map((child) => child.getDuration()));
  }

  override computeDurationHint(): bigint {
    return longest(this.all.map((child) => child.computeDurationHint()));
  }
  override willChangeTransformationMatrix(): boolean {
    return this.all.some((child) => child.willChangeTransformationMatrix());
  }
  override willChangeBounds(): boolean {
    return this.all.some((child) => child.willChangeBounds());
  }

  override setStartTime(time: bigint): void {
    super.setStartTime(time);
    for (const child of this.all) child.setStartTime(time);
  }

  override restrictDuration(limit: bigint): void {
    super.restrictDuration(limit);
    for (const child of this.all) child.restrictDuration(limit);
  }

  override scaleCurrentDuration(scale: number): void {
    for (const child of this.all) child.scaleCurrentDuration(scale);
  }

  override cancel(): void {
    super.cancel();
    for (const child of this.all) child.cancel();
  }

  override initialize(
    width: number,
    height: number,
    parentWidth: number,
    parentHeight: number,
  ): void {
    super.initialize(width, height, parentWidth, parentHeight);
    const { imposed } = this;
    for (const child of this.all) {
      if (imposed.includes('duration')) child.setDuration(this.getDuration());
      if (imposed.includes('fillBefore')) child.setFillBefore(this.getFillBefore());
      if (imposed.includes('fillAfter')) child.setFillAfter(this.getFillAfter());
      if (imposed.includes('repeatMode')) child.setRepeatMode(this.getRepeatMode());
      if (this.sharesInterpolator) child.setInterpolator(this.interpolator);
      child.initialize(width, height, parentWidth, parentHeight);
    }
  }

  override getTransformation(time: bigint, out: Transformation): boolean {
    const { all, scratch } = this;
    let more = false;
    out.clear();
    for (let at = all.length - 1; at >= 0; at--) {
      const child = all[at];
      // The set's offset delays each child once, whatever the child's own.
      if (!this.started && child.getStartTime() === Animation.START_ON_FIRST_FRAME)
        child.setStartTime(time + this.getStartOffset());
      child.defer = this.defer;
      scratch.clear();
      more = child.getTransformation(time, scratch) || more;
      out.compose(scratch);
    }
    this.noteStart();
    if (all.every((child) => child.hasEnded())) this.noteEnd();
    return more;
  }

  @api('()Landroid/view/animation/AnimationSet;', { since: 3 }) override clone(): AnimationSet {
    const copy = super.clone() as AnimationSet;
    copy.children = listOf(this.all.map((child) => child.clone()));
    return copy;
  }

  private get all(): Animation[] {
    return this.children.items;
  }
  private impose(setting: Setting): void {
    if (!this.imposed.includes(setting)) this.imposed = [...this.imposed, setting];
  }
}
