import { api, java, javaInterface } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import {
  AccelerateDecelerateInterpolator,
  LinearInterpolator,
} from '@android/view/animation/interpolators';
import { Animator, DURATION_INFINITE, without } from './Animator';
import { ArgbEvaluator } from './evaluators';
import { PropertyValuesHolder, type PropertyKey } from './PropertyValuesHolder';
import { Pulse } from './Pulse';
import type { TimeInterpolator } from './TimeInterpolator';
import type { TypeEvaluator } from './TypeEvaluator';

export interface AnimatorUpdateListener {
  onAnimationUpdate(animator: ValueAnimator): void;
}
export const AnimatorUpdateListener = javaInterface<AnimatorUpdateListener>(
  'android.animation.ValueAnimator$AnimatorUpdateListener',
  { since: 11, methods: { onAnimationUpdate: '(Landroid/animation/ValueAnimator;)V' } },
);

const DEFAULT_INTERPOLATOR = new AccelerateDecelerateInterpolator();
let frameDelay = 10n;

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

@java('android.animation.ValueAnimator', { since: 11, newable: true })
export class ValueAnimator extends Animator {
  static readonly RESTART = 1;
  static readonly REVERSE = 2;
  static readonly INFINITE = -1;

  protected holders: PropertyValuesHolder[] = [];
  protected updateListeners: readonly AnimatorUpdateListener[] = [];
  /** `prepare` has run for the present values. */
  protected prepared = false;
  /** Milliseconds into the animation, which are negative during its delay. */
  protected elapsed = 0;
  private duration = 300;
  private startDelay = 0;
  private repeatCount = 0;
  private repeatMode = ValueAnimator.RESTART;
  private interpolator: TimeInterpolator = DEFAULT_INTERPOLATOR;
  private fraction = 0;
  private phase: 'idle' | 'delayed' | 'running' = 'idle';
  private reversed = false;
  /** A time was set while idle, and the next start is from there. */
  private sought = false;
  /** Null until a frame comes: time counts from the first frame, not from `start`. */
  private lastFrame: number | null = null;
  private source: Pulse | null = null;
  /** Counts starts and stops, to tell when a listener has caused one. */
  private epoch = 0;

  @api('([F)Landroid/animation/ValueAnimator;') static ofFloat(
    values: ArrayLike<number>,
  ): ValueAnimator {
    return new ValueAnimator().holding(PropertyValuesHolder.ofFloat('', values));
  }
  @api('([I)Landroid/animation/ValueAnimator;') static ofInt(
    values: ArrayLike<number>,
  ): ValueAnimator {
    return new ValueAnimator().holding(PropertyValuesHolder.ofInt('', values));
  }
  @api('(Landroid/animation/TypeEvaluator;[Ljava/lang/Object;)Landroid/animation/ValueAnimator;')
  static ofObject(evaluator: TypeEvaluator, values: unknown[]): ValueAnimator {
    return new ValueAnimator().holding(PropertyValuesHolder.ofObject('', evaluator, values));
  }
  @api('([Landroid/animation/PropertyValuesHolder;)Landroid/animation/ValueAnimator;')
  static ofPropertyValuesHolder(holders: PropertyValuesHolder[]): ValueAnimator {
    return new ValueAnimator().holding(...holders);
  }

  @api('([I)Landroid/animation/ValueAnimator;', { since: 21 }) static ofArgb(
    values: ArrayLike<number>,
  ): ValueAnimator {
    const animator = ValueAnimator.ofInt(values);
    animator.setEvaluator(new ArgbEvaluator());
    return animator;
  }

  /** Frames follow the display whatever this is, as they have since API 16. */
  @api('(J)V') static setFrameDelay(delay: bigint): void {
    frameDelay = delay;
  }
  @api('()J') static getFrameDelay(): bigint {
    return frameDelay;
  }
  @api('()Z', { since: 26 }) static areAnimatorsEnabled(): boolean {
    return true;
  }

  @api('([F)V') setFloatValues(values: ArrayLike<number> | null): void {
    if (values?.length) this.firstHolder().setFloatValues(values);
  }
  @api('([I)V') setIntValues(values: ArrayLike<number> | null): void {
    if (values?.length) this.firstHolder().setIntValues(values);
  }
  @api('([Ljava/lang/Object;)V') setObjectValues(values: unknown[] | null): void {
    if (values?.length) this.firstHolder().setObjectValues(values);
  }
  @api('([Landroid/animation/PropertyValuesHolder;)V') setValues(
    holders: PropertyValuesHolder[],
  ): void {
    this.holding(...holders);
  }
  @api('()[Landroid/animation/PropertyValuesHolder;') getValues(): PropertyValuesHolder[] {
    return [...this.holders];
  }
  @api('(Landroid/animation/TypeEvaluator;)V') setEvaluator(evaluator: TypeEvaluator | null): void {
    if (evaluator) this.holders.at(0)?.setEvaluator(evaluator);
  }
  @api('()Ljava/lang/Object;') getAnimatedValue(): unknown {
    return this.holders.at(0)?.animatedValue ?? null;
  }
  @api('getAnimatedValue(Ljava/lang/String;)Ljava/lang/Object;') getAnimatedValueOf(
    name: string,
  ): unknown {
    return this.holders.find((holder) => holder.getPropertyName() === name)?.animatedValue ?? null;
  }
  @api('()F', { since: 12 }) getAnimatedFraction(): number {
    return this.fraction;
  }

  @api('(J)Landroid/animation/ValueAnimator;') setDuration(duration: bigint): this {
    if (duration < 0n)
      throw new IllegalArgumentException(`Animators cannot have negative duration: ${duration}`);
    this.duration = Math.min(Number.MAX_SAFE_INTEGER, Number(duration));
    return this;
  }

  getDuration(): bigint {
    return BigInt(this.duration);
  }
  override getTotalDuration(): bigint {
    return this.repeatCount < 0 ? DURATION_INFINITE : BigInt(this.startDelay + this.playingTime);
  }
  getStartDelay(): bigint {
    return BigInt(this.startDelay);
  }
  setStartDelay(delay: bigint): void {
    this.startDelay = Math.max(0, Number(delay));
  }
  setInterpolator(interpolator: TimeInterpolator | null): void {
    this.interpolator = interpolator ?? new LinearInterpolator();
  }
  @api('()Landroid/animation/TimeInterpolator;') override getInterpolator(): TimeInterpolator {
    return this.interpolator;
  }
  @api('()I') getRepeatCount(): number {
    return this.repeatCount;
  }
  @api('(I)V') setRepeatCount(count: number): void {
    this.repeatCount = count;
  }
  @api('()I') getRepeatMode(): number {
    return this.repeatMode;
  }
  @api('(I)V') setRepeatMode(mode: number): void {
    this.repeatMode = mode;
  }
  @api('(Landroid/animation/ValueAnimator$AnimatorUpdateListener;)V') addUpdateListener(
    listener: AnimatorUpdateListener,
  ): void {
    this.updateListeners = [...this.updateListeners, listener];
  }
  @api('(Landroid/animation/ValueAnimator$AnimatorUpdateListener;)V') removeUpdateListener(
    listener: AnimatorUpdateListener,
  ): void {
    this.updateListeners = without(this.updateListeners, listener);
  }
  @api('()V') removeAllUpdateListeners(): void {
    this.updateListeners = [];
  }
  isRunning(): boolean {
    return this.phase === 'running';
  }
  override isStarted(): boolean {
    return this.phase !== 'idle';
  }

  @api('()J') getCurrentPlayTime(): bigint {
    return this.isStarted() || this.sought ? BigInt(Math.round(Math.max(0, this.elapsed))) : 0n;
  }
  @api('(J)V') setCurrentPlayTime(time: bigint): void {
    this.seek(Number(time));
  }
  @api('(F)V', { since: 22 }) setCurrentFraction(fraction: number): void {
    this.seek(fraction * this.duration);
  }

  override start(): void {
    this.begin(false);
  }

  @api('()V') reverse(): void {
    if (this.phase !== 'running') return this.begin(true);
    this.elapsed = this.mirrored(this.elapsed);
    this.reversed = !this.reversed;
  }

  override cancel(): void {
    if (this.phase === 'idle') return;
    const { reversed } = this;
    if (this.phase === 'delayed') this.announceStart(reversed);
    this.stop();
    this.announceCancel();
    this.announceEnd(reversed);
  }

  override end(): void {
    const { reversed } = this;
    const wasRunning = this.phase === 'running';
    this.prepareOnce();
    if (!wasRunning) this.announceStart(reversed);
    this.stop();
    // An endless animation ends where its first pass does.
    const last = this.repeatCount < 0 ? 1 : this.fractionAt(this.repeatCount + 1);
    this.show(reversed ? 0 : last);
    this.announceEnd(reversed);
  }

  override pause(): void {
    super.pause();
    if (this.paused) this.source?.members.delete(this);
  }

  override resume(): void {
    if (this.paused) {
      this.lastFrame = null;
      this.source?.add(this);
    }
    super.resume();
  }

  @api('()Landroid/animation/ValueAnimator;') override clone(): ValueAnimator {
    const copy = super.clone() as ValueAnimator;
    copy.holders = this.holders.map((holder) => holder.clone());
    copy.source = null;
    copy.prepared = false;
    copy.stop();
    return copy;
  }

  /** Applies the first values now, and leaves the start delay as it is. */
  showStart(): void {
    this.show(0);
  }

  pulse(time: number): void {
    const step = time - (this.lastFrame ?? time);
    this.lastFrame = time;
    this.elapsed += step;
    if (this.elapsed < 0) return;
    if (this.phase === 'delayed' && !this.run()) return;
    this.advance(step);
  }

  /** Does a frame's work, `step` milliseconds after the one before. */
  protected advance(step: number): void {
    const { epoch, duration, elapsed, reversed } = this;
    const over = duration === 0 || elapsed >= this.playingTime;
    if (
      !over &&
      Math.floor(elapsed / duration) > Math.floor(Math.max(0, elapsed - step) / duration)
    )
      this.announceRepeat();
    if (epoch === this.epoch) this.showElapsed(over);
    if (!over || epoch !== this.epoch) return;
    this.stop();
    this.announceEnd(reversed);
  }

  protected prepare(): void {}

  /** Puts the values that `calculate` gave to use. */
  protected apply(): void {}

  /** What a holder that the animator makes for itself is to animate. */
  protected get ownKey(): PropertyKey {
    return '';
  }

  protected holding(...holders: PropertyValuesHolder[]): this {
    this.holders = holders;
    this.prepared = false;
    return this;
  }

  protected get playingTime(): number {
    return this.repeatCount < 0 ? Infinity : this.duration * (this.repeatCount + 1);
  }

  private firstHolder(): PropertyValuesHolder {
    if (this.holders.length === 0) this.holders = [new PropertyValuesHolder(this.ownKey)];
    this.prepared = false;
    return this.holders[0];
  }

  private prepareOnce(): void {
    if (this.prepared) return;
    this.prepared = true;
    this.prepare();
  }

  private begin(reversed: boolean): void {
    const pulse = Pulse.ofThisThread();
    const { sought } = this;
    this.stop();
    this.reversed = reversed;
    if (!sought) this.elapsed = reversed ? 0 : -this.startDelay;
    else if (reversed) this.elapsed = this.mirrored(this.elapsed);
    this.phase = 'delayed';
    this.source = pulse;
    pulse.add(this);
    if (this.elapsed >= 0 && this.run()) this.showElapsed(this.duration === 0);
  }

  /** Ends the delay. Gives false if a listener then stopped or restarted the animator. */
  private run(): boolean {
    const { epoch } = this;
    this.phase = 'running';
    this.prepareOnce();
    this.announceStart(this.reversed);
    return epoch === this.epoch;
  }

  private stop(): void {
    this.source?.members.delete(this);
    this.source = this.lastFrame = null;
    this.phase = 'idle';
    this.paused = this.reversed = this.sought = false;
    this.epoch++;
  }

  private seek(time: number): void {
    this.elapsed = Math.max(0, Math.min(this.playingTime, time));
    this.sought = this.phase === 'idle';
    this.showElapsed(this.duration === 0);
  }

  /** The time at which playing the other way shows what `time` shows now. */
  private mirrored(time: number): number {
    return this.repeatCount < 0
      ? modulo(this.duration - time, 2 * this.duration) || 0
      : this.playingTime - time;
  }

  private showElapsed(over: boolean): void {
    const passes = Math.max(0, this.repeatCount) + 1;
    const time = this.reversed ? this.mirrored(this.elapsed) : this.elapsed;
    if (over) this.show(this.fractionAt(this.reversed ? 0 : passes));
    else this.show(this.fractionAt(time / this.duration));
  }

  /** `progress` counts passes. A whole number is the end of a pass, not the start of the next. */
  private fractionAt(progress: number): number {
    const pass = Math.max(0, Math.ceil(progress) - 1);
    const within = progress - pass;
    return this.repeatMode === ValueAnimator.REVERSE && pass % 2 === 1 ? 1 - within : within;
  }

  protected show(linear: number): void {
    this.prepareOnce();
    this.fraction = Math.fround(this.interpolator.getInterpolation(Math.fround(linear)));
    for (const holder of this.holders) holder.calculate(this.fraction);
    this.apply();
    for (const listener of this.updateListeners) listener.onAnimationUpdate(this);
  }
}
