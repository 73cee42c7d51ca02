import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, clock, java, javaInterface, JavaObject } from '@vm';
import type { Themed } from './AnimationDocument';
import type { Interpolator } from './Interpolator';
import {
  AccelerateDecelerateInterpolator,
  interpolatorFrom,
  loadInterpolator,
} from './interpolators';
import type { Transformation } from './Transformation';

export interface AnimationListener {
  onAnimationStart(animation: Animation): void;
  onAnimationEnd(animation: Animation): void;
  onAnimationRepeat(animation: Animation): void;
}
export const AnimationListener = javaInterface<AnimationListener>(
  'android.view.animation.Animation$AnimationListener',
  {
    methods: {
      onAnimationStart: '(Landroid/view/animation/Animation;)V',
      onAnimationEnd: '(Landroid/view/animation/Animation;)V',
      onAnimationRepeat: '(Landroid/view/animation/Animation;)V',
    },
  },
);

@java('android.view.animation.Animation', { newable: true, implements: [Cloneable] })
export class Animation extends JavaObject {
  static readonly INFINITE = -1;
  static readonly RESTART = 1;
  static readonly REVERSE = 2;
  static readonly START_ON_FIRST_FRAME = -1n;
  static readonly ABSOLUTE = 0;
  static readonly RELATIVE_TO_SELF = 1;
  static readonly RELATIVE_TO_PARENT = 2;
  static readonly ZORDER_NORMAL = 0;

  /** A view sets this, so that listeners run after the frame and not in the middle of drawing it. */
  defer: ((action: () => void) => void) | null = null;
  protected started = false;
  protected ended = false;
  protected interpolator: Interpolator | null = new AccelerateDecelerateInterpolator();
  private listener: AnimationListener | null = null;
  private initialized = false;
  private cancelled = false;
  private startTime = -1;
  private startOffset = 0;
  private duration = 0;
  private repeatCount = 0;
  private repeatMode = Animation.RESTART;
  private repeated = 0;
  private fillEnabled = false;
  private fillBefore = true;
  private fillAfter = false;
  private zAdjustment = Animation.ZORDER_NORMAL;
  private backgroundColor = 0;

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initAnimation(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    if (styled.has('duration')) this.setDuration(BigInt(styled.int('duration', 0)));
    if (styled.has('startOffset')) this.setStartOffset(BigInt(styled.int('startOffset', 0)));
    if (styled.has('fillBefore')) this.setFillBefore(styled.boolean('fillBefore', true));
    if (styled.has('fillAfter')) this.setFillAfter(styled.boolean('fillAfter', false));
    if (styled.has('repeatMode')) this.setRepeatMode(styled.int('repeatMode', Animation.RESTART));
    this.setFillEnabled(styled.boolean('fillEnabled', false));
    this.setRepeatCount(styled.int('repeatCount', 0));
    this.setZAdjustment(styled.int('zAdjustment', Animation.ZORDER_NORMAL));
    this.setBackgroundColor(styled.color('background', 0));
    this.interpolator = interpolatorFrom(context, styled) ?? this.interpolator;
    return this;
  }

  @api('()V') reset(): void {
    this.initialized = this.cancelled = false;
    this.repeated = 0;
  }
  @api('()Z') isInitialized(): boolean {
    return this.initialized;
  }

  @api('(IIII)V') initialize(
    _width: number,
    _height: number,
    _parentWidth: number,
    _parentHeight: number,
  ): void {
    this.reset();
    this.initialized = true;
  }

  @api('()V', { since: 8 }) cancel(): void {
    const wasPlaying = this.started && !this.ended;
    this.cancelled = true;
    this.ended ||= wasPlaying;
    if (wasPlaying) this.tell('onAnimationEnd');
  }

  /** Its view has let go of it. */
  detach(): void {
    if (!this.started || this.ended) return;
    this.ended = true;
    this.tell('onAnimationEnd');
  }

  @api('(J)V') setStartTime(time: bigint): void {
    this.startTime = Number(time);
    this.started = this.ended = this.cancelled = false;
    this.repeated = 0;
  }

  @api('()V') start(): void {
    this.setStartTime(Animation.START_ON_FIRST_FRAME);
  }
  @api('()V') startNow(): void {
    this.setStartTime(BigInt(Math.floor(clock.uptime())));
  }
  @api('()J') getStartTime(): bigint {
    return BigInt(this.startTime);
  }
  @api('()Z') hasStarted(): boolean {
    return this.started;
  }
  @api('()Z') hasEnded(): boolean {
    return this.ended;
  }
  @api('()J') getDuration(): bigint {
    return BigInt(this.duration);
  }

  @api('(J)V') setDuration(duration: bigint): void {
    if (duration < 0n) throw new IllegalArgumentException('Animation duration cannot be negative');
    this.duration = Number(duration);
  }

  @api('(J)V') restrictDuration(limit: bigint): void {
    const most = Number(limit);
    this.startOffset = Math.min(this.startOffset, most);
    this.duration = Math.min(this.duration, most - this.startOffset);
    const fitting =
      this.duration > 0 ? Math.floor(most / (this.startOffset + this.duration)) - 1 : 0;
    if (this.repeatCount < 0 || this.repeatCount > fitting) this.repeatCount = fitting;
  }

  @api('(F)V') scaleCurrentDuration(scale: number): void {
    this.duration = Math.trunc(this.duration * scale);
    this.startOffset = Math.trunc(this.startOffset * scale);
  }

  @api('()J', { since: 3 }) computeDurationHint(): bigint {
    return (this.getStartOffset() + this.getDuration()) * BigInt(this.getRepeatCount() + 1);
  }
  @api('()J') getStartOffset(): bigint {
    return BigInt(this.startOffset);
  }
  @api('(J)V') setStartOffset(offset: bigint): void {
    this.startOffset = Number(offset);
  }
  @api('()I') getRepeatCount(): number {
    return this.repeatCount;
  }
  @api('(I)V') setRepeatCount(count: number): void {
    this.repeatCount = Math.max(Animation.INFINITE, count);
  }
  @api('()I') getRepeatMode(): number {
    return this.repeatMode;
  }
  @api('(I)V') setRepeatMode(mode: number): void {
    this.repeatMode = mode;
  }
  @api('()Z', { since: 3 }) isFillEnabled(): boolean {
    return this.fillEnabled;
  }
  @api('(Z)V', { since: 3 }) setFillEnabled(enabled: boolean): void {
    this.fillEnabled = enabled;
  }
  @api('()Z') getFillBefore(): boolean {
    return this.fillBefore;
  }
  @api('(Z)V') setFillBefore(fills: boolean): void {
    this.fillBefore = fills;
  }
  @api('()Z') getFillAfter(): boolean {
    return this.fillAfter;
  }
  @api('(Z)V') setFillAfter(fills: boolean): void {
    this.fillAfter = fills;
  }
  /** Only a window's animation heeds this. */
  @api('(I)V', { since: 12 }) setBackgroundColor(color: number): void {
    this.backgroundColor = color;
  }
  @api('()I', { since: 12 }) getBackgroundColor(): number {
    return this.backgroundColor;
  }
  @api('(I)V') setZAdjustment(adjustment: number): void {
    this.zAdjustment = adjustment;
  }
  @api('()I') getZAdjustment(): number {
    return this.zAdjustment;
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
  @api('()V') ensureInterpolator(): void {
    this.interpolator ??= new AccelerateDecelerateInterpolator();
  }
  @api('(Landroid/view/animation/Animation$AnimationListener;)V') setAnimationListener(
    listener: AnimationListener | null,
  ): void {
    this.listener = listener;
  }
  @api('()Z') willChangeTransformationMatrix(): boolean {
    return true;
  }
  @api('()Z') willChangeBounds(): boolean {
    return true;
  }
  @api('()F', { since: 11 }) getScaleFactor(): number {
    return 1;
  }
  @api('(FLandroid/view/animation/Transformation;)V') applyTransformation(
    _time: number,
    _out: Transformation,
  ): void {}

  @api('(IFII)F') resolveSize(
    type: number,
    value: number,
    size: number,
    parentSize: number,
  ): number {
    if (type === Animation.RELATIVE_TO_SELF) return value * size;
    return type === Animation.RELATIVE_TO_PARENT ? value * parentSize : value;
  }

  /** Gives whether there is more to come. */
  @api('(JLandroid/view/animation/Transformation;F)Z', { since: 11 })
  @api('(JLandroid/view/animation/Transformation;)Z')
  getTransformation(time: bigint, out: Transformation): boolean {
    const now = Number(time);
    if (this.startTime === -1) this.startTime = now;
    const elapsed = now - this.startTime - Number(this.getStartOffset());
    const progress = this.cancelled
      ? Infinity
      : this.duration > 0
        ? elapsed / this.duration
        : elapsed < 0
          ? -1
          : 1;
    const early = progress < 0;
    const filled = !this.fillEnabled || (early ? this.fillBefore : progress <= 1 || this.fillAfter);
    if (filled) {
      this.noteStart();
      const within = Math.max(0, Math.min(1, progress));
      const backwards = this.repeatMode === Animation.REVERSE && this.repeated % 2 === 1;
      this.ensureInterpolator();
      const eased = (this.interpolator as Interpolator).getInterpolation(
        Math.fround(backwards ? 1 - within : within),
      );
      this.applyTransformation(Math.fround(eased), out);
    }
    if (progress < 1) return true;
    if (this.cancelled || (this.repeatCount >= 0 && this.repeated >= this.repeatCount)) {
      // The frame that shows the end is followed by one that shows the view at rest.
      return this.noteEnd();
    }
    this.repeated++;
    this.startTime = -1;
    this.tell('onAnimationRepeat');
    return true;
  }

  @api('()Landroid/view/animation/Animation;', { since: 3 }) override clone(): Animation {
    return super.clone() as Animation;
  }

  protected noteStart(): void {
    if (this.started) return;
    this.started = true;
    this.tell('onAnimationStart');
  }

  /** Gives whether this is news. */
  protected noteEnd(): boolean {
    if (this.ended) return false;
    this.ended = true;
    this.tell('onAnimationEnd');
    return true;
  }

  private tell(event: keyof AnimationListener): void {
    if (!this.listener) return;
    const call = () => this.listener?.[event](this);
    if (this.defer) this.defer(call);
    else call();
  }
}
