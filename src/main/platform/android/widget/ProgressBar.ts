import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import { Animatable } from '@android/graphics/drawable/Animatable';
import { AnimationDrawable } from '@android/graphics/drawable/AnimationDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { LayerDrawable } from '@android/graphics/drawable/LayerDrawable';
import { tintModeOf } from '@android/graphics/drawable/tint';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { AnimationUtils } from '@android/view/animation/AnimationUtils';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { View } from '@android/view/View';
import { api, currentThread, java } from '@vm';
import { ProgressState } from './progress/ProgressState';
import { tiled } from './progress/tiling';

const FULL_LEVEL = 10000;
const BEHAVIOR_CYCLE = 2;
const TINTED = ['progress', 'secondaryProgress', 'progressBackground', 'indeterminate'] as const;

@java('android.widget.ProgressBar')
export class ProgressBar extends View {
  /** The width of one of the images that the progress drawable repeats, or 0. */
  protected tileWidth = 0;
  protected readonly limits = { minWidth: 24, maxWidth: 48, minHeight: 24, maxHeight: 48 };
  private readonly thread = currentThread();
  private lowest = 0;
  private highest = 100;
  private progress = 0;
  private secondary = 0;
  private indeterminate = false;
  private indeterminateOnly = false;
  private barDrawable: Drawable | null = null;
  private busyDrawable: Drawable | null = null;
  private interpolator: Interpolator | null = null;
  private period = 4000;
  private reverses = false;
  private readonly tintModes: Partial<Record<(typeof TINTED)[number], PorterDuffMode | null>> = {};
  private readonly tints: Partial<Record<(typeof TINTED)[number], ColorStateList | null>> = {};

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initProgressBar(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.progressBarStyle,
    defStyleRes = 0,
  ): this {
    this.initView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    for (const name of ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const) {
      this.limits[name] = styled.pixelSize(name, this.limits[name]);
    }
    for (const name of TINTED) {
      this.tintModes[name] = tintModeOf(styled, `${name}TintMode`);
      if (styled.has(`${name}Tint`)) this.tints[name] = styled.colorStateList(`${name}Tint`);
    }
    this.lowest = styled.int('min', 0);
    this.highest = Math.max(this.lowest, styled.int('max', this.highest));
    this.progress = this.clamp(styled.int('progress', 0));
    this.secondary = this.clamp(styled.int('secondaryProgress', 0));
    this.indeterminateOnly = styled.boolean('indeterminateOnly', false);
    this.indeterminate = this.indeterminateOnly || styled.boolean('indeterminate', false);
    this.period = Math.max(1, styled.int('indeterminateDuration', this.period));
    this.reverses = styled.int('indeterminateBehavior', 1) === BEHAVIOR_CYCLE;
    if (styled.has('interpolator'))
      this.setInterpolatorResource(context, styled.resourceId('interpolator', 0));
    this.setProgressDrawableTiled(styled.drawable('progressDrawable'));
    this.setIndeterminateDrawable(styled.drawable('indeterminateDrawable'));
    return this;
  }

  @api('()I', { since: 26 }) getMin(): number {
    return this.lowest;
  }

  @api('(I)V', { since: 26 }) setMin(min: number): void {
    this.lowest = Math.min(min, this.highest);
    this.rangeChanged();
  }

  @api('()I') getMax(): number {
    return this.highest;
  }

  @api('(I)V') setMax(max: number): void {
    this.highest = Math.max(max, this.lowest);
    this.rangeChanged();
  }

  @api('()I') getProgress(): number {
    return this.indeterminate ? 0 : this.progress;
  }

  @api('(I)V') @api('(IZ)V', { since: 24 }) setProgress(progress: number): void {
    this.moveTo(progress, false);
  }

  @api('(I)V') incrementProgressBy(amount: number): void {
    this.setProgress(this.progress + amount);
  }

  @api('()I') getSecondaryProgress(): number {
    return this.indeterminate ? 0 : this.secondary;
  }

  @api('(I)V') setSecondaryProgress(progress: number): void {
    if (this.indeterminate) return;
    this.secondary = this.clamp(progress);
    this.onOwnThread(() => this.showLevels());
  }

  @api('(I)V') incrementSecondaryProgressBy(amount: number): void {
    this.setSecondaryProgress(this.secondary + amount);
  }

  @api('()Z') isIndeterminate(): boolean {
    return this.indeterminate;
  }

  @api('(Z)V') setIndeterminate(indeterminate: boolean): void {
    if (this.indeterminateOnly || indeterminate === this.indeterminate) return;
    this.indeterminate = indeterminate;
    this.onOwnThread(() => {
      this.stopAnimating();
      this.invalidate();
    });
  }

  @api('()Landroid/graphics/drawable/Drawable;') getProgressDrawable(): Drawable | null {
    return this.barDrawable;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setProgressDrawable(
    drawable: Drawable | null,
  ): void {
    this.barDrawable?.setCallback(null);
    this.barDrawable = drawable;
    this.limits.maxHeight = Math.max(this.limits.maxHeight, drawable?.getMinimumHeight() ?? 0);
    this.adopt(drawable);
    this.showLevels();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 21 }) setProgressDrawableTiled(
    drawable: Drawable | null,
  ): void {
    const result = drawable && tiled(drawable);
    this.tileWidth = result?.tileWidth ?? 0;
    this.setProgressDrawable(result?.drawable ?? null);
  }

  @api('()Landroid/graphics/drawable/Drawable;') getIndeterminateDrawable(): Drawable | null {
    return this.busyDrawable;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setIndeterminateDrawable(
    drawable: Drawable | null,
  ): void {
    this.stopAnimating();
    this.busyDrawable?.setCallback(null);
    this.busyDrawable = drawable;
    this.adopt(drawable);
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
    context: Context,
    id: number,
  ): void {
    this.interpolator = AnimationUtils.loadInterpolator(context, id);
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getProgressTintList(): ColorStateList | null {
    return this.tints.progress ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setProgressTintList(
    tint: ColorStateList | null,
  ): void {
    this.tints.progress = tint;
    this.applyTints();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getSecondaryProgressTintList(): ColorStateList | null {
    return this.tints.secondaryProgress ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setSecondaryProgressTintList(
    tint: ColorStateList | null,
  ): void {
    this.tints.secondaryProgress = tint;
    this.applyTints();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getProgressBackgroundTintList(): ColorStateList | null {
    return this.tints.progressBackground ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setProgressBackgroundTintList(
    tint: ColorStateList | null,
  ): void {
    this.tints.progressBackground = tint;
    this.applyTints();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getIndeterminateTintList(): ColorStateList | null {
    return this.tints.indeterminate ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setIndeterminateTintList(
    tint: ColorStateList | null,
  ): void {
    this.tints.indeterminate = tint;
    this.applyTints();
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return (
      drawable === this.barDrawable ||
      drawable === this.busyDrawable ||
      super.verifyDrawable(drawable)
    );
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    for (const drawable of [this.barDrawable, this.busyDrawable]) {
      if (drawable?.isStateful() && drawable.setState(this.getDrawableState())) this.invalidate();
    }
  }

  override onVisibilityChanged(changed: View, visibility: number): void {
    super.onVisibilityChanged(changed, visibility);
    this.restartAnimating();
  }

  override onWindowVisibilityChanged(visibility: number): void {
    super.onWindowVisibilityChanged(visibility);
    this.restartAnimating();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.stopAnimating();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { width, height } = this.wantedSize();
    this.setMeasuredDimension(
      View.resolveSizeAndState(
        width + this.getPaddingLeft() + this.getPaddingRight(),
        widthSpec,
        0,
      ),
      View.resolveSizeAndState(
        height + this.getPaddingTop() + this.getPaddingBottom(),
        heightSpec,
        0,
      ),
    );
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    const drawable = this.shownDrawable();
    if (!drawable) return;
    const width = this.getWidth() - this.getPaddingLeft() - this.getPaddingRight();
    const height = this.getHeight() - this.getPaddingTop() - this.getPaddingBottom();
    this.placeDrawable(drawable, width, height);
    if (this.indeterminate) this.advanceAnimation(drawable);
    const saved = canvas.save();
    if (!this.indeterminate) this.mirror(canvas);
    canvas.translate(this.getPaddingLeft(), this.getPaddingTop());
    drawable.draw(canvas);
    canvas.restoreToCount(saved);
  }

  /** In a right-to-left layout, progress grows from the right. */
  protected mirrored(x: number): number {
    if (this.getLayoutDirection() === 0) return x;
    return this.getPaddingLeft() + this.getWidth() - this.getPaddingRight() - x;
  }

  protected mirror(canvas: Canvas): void {
    if (this.getLayoutDirection() === 1) canvas.scale(-1, 1, this.mirrored(0) / 2, 0);
  }

  override onSaveInstanceState(): Parcelable {
    const { progress, secondary } = this;
    return Object.assign(new ProgressState().initBaseSavedState(super.onSaveInstanceState()), {
      progress,
      secondary,
    });
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof ProgressState)) return super.onRestoreInstanceState(state);
    super.onRestoreInstanceState(state.getSuperState());
    this.setProgress(state.progress);
    this.setSecondaryProgress(state.secondary);
  }

  /** How far `progress` is along the range, from 0 to 1. */
  protected shareOf(progress = this.progress): number {
    return this.highest > this.lowest ? (progress - this.lowest) / (this.highest - this.lowest) : 0;
  }

  /** Says whether the progress changed. */
  protected moveTo(wanted: number, fromUser: boolean): boolean {
    const progress = this.clamp(wanted);
    if (this.indeterminate || progress === this.progress) return false;
    this.progress = progress;
    this.onOwnThread(() => {
      this.showLevels();
      this.progressMoved(progress, fromUser);
    });
    return true;
  }

  protected progressMoved(_progress: number, _fromUser: boolean): void {}

  /** The size of what is drawn, without padding. */
  protected wantedSize(): { width: number; height: number } {
    const drawable = this.shownDrawable();
    if (!drawable) return { width: 0, height: 0 };
    const { minWidth, maxWidth, minHeight, maxHeight } = this.limits;
    return {
      width: Math.max(minWidth, Math.min(maxWidth, drawable.getIntrinsicWidth())),
      height: Math.max(minHeight, Math.min(maxHeight, drawable.getIntrinsicHeight())),
    };
  }

  /** A wheel stays round in a box that is not square. */
  protected placeDrawable(drawable: Drawable, width: number, height: number): void {
    const aspect = drawable.getIntrinsicWidth() / drawable.getIntrinsicHeight();
    const keepsShape =
      this.indeterminateOnly && !(drawable instanceof AnimationDrawable) && aspect > 0;
    const shownWidth = keepsShape ? Math.min(width, Math.trunc(height * aspect)) : width;
    const shownHeight = keepsShape ? Math.min(height, Math.trunc(width / aspect)) : height;
    const [left, top] = [(width - shownWidth) >> 1, (height - shownHeight) >> 1];
    drawable.setBounds(left, top, left + shownWidth, top + shownHeight);
  }

  private shownDrawable(): Drawable | null {
    return this.indeterminate ? this.busyDrawable : this.barDrawable;
  }

  /** A drawable that cannot animate itself has its level swept, a frame at a time. */
  private advanceAnimation(drawable: Drawable): void {
    if (Animatable.is(drawable)) {
      if (!drawable.isRunning()) drawable.start();
      return;
    }
    const turns = Number(this.getDrawingTime()) / this.period;
    const share = this.reverses && Math.floor(turns) % 2 === 1 ? 1 - (turns % 1) : turns % 1;
    drawable.setLevel(
      Math.trunc((this.interpolator?.getInterpolation(share) ?? share) * FULL_LEVEL),
    );
    this.postInvalidateOnAnimation();
  }

  private stopAnimating(): void {
    if (Animatable.is(this.busyDrawable)) this.busyDrawable.stop();
  }

  /** Drawing starts the animation, so it stays stopped for as long as the bar is out of sight. */
  private restartAnimating(): void {
    if (!this.indeterminate) return;
    this.stopAnimating();
    this.invalidate();
  }

  private adopt(drawable: Drawable | null): void {
    drawable?.setCallback(this);
    if (drawable?.isStateful()) drawable.setState(this.getDrawableState());
    this.applyTints();
    this.invalidate();
  }

  private layer(id: number): Drawable | null {
    return this.barDrawable instanceof LayerDrawable
      ? this.barDrawable.findDrawableByLayerId(id)
      : null;
  }

  private applyTints(): void {
    const targets = {
      progress: this.layer(R.id.progress) ?? this.barDrawable,
      secondaryProgress: this.layer(R.id.secondaryProgress),
      progressBackground: this.layer(R.id.background),
      indeterminate: this.busyDrawable,
    };
    for (const name of TINTED) {
      const tint = this.tints[name];
      if (tint !== undefined) targets[name]?.setTintList(tint);
      if (this.tintModes[name]) targets[name]?.setTintMode(this.tintModes[name]);
    }
  }

  private showLevels(): void {
    const level = (progress: number) => Math.trunc(this.shareOf(progress) * FULL_LEVEL);
    (this.layer(R.id.progress) ?? this.barDrawable)?.setLevel(level(this.progress));
    this.layer(R.id.secondaryProgress)?.setLevel(level(this.secondary));
    this.invalidate();
  }

  private rangeChanged(): void {
    this.secondary = this.clamp(this.secondary);
    if (!this.moveTo(this.progress, false)) this.onOwnThread(() => this.showLevels());
  }

  /** Unlike other views, a progress bar may be changed from any thread. */
  private onOwnThread(run: () => void): void {
    if (currentThread() === this.thread) run();
    else this.post({ run });
  }

  private clamp(progress: number): number {
    return Math.max(this.lowest, Math.min(this.highest, progress));
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getProgressTintMode(): PorterDuffMode | null {
    return this.tintModes.progress ?? null;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setProgressTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.tintModes.progress = mode;
    this.applyTints();
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getSecondaryProgressTintMode(): PorterDuffMode | null {
    return this.tintModes.secondaryProgress ?? null;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setSecondaryProgressTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.tintModes.secondaryProgress = mode;
    this.applyTints();
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getProgressBackgroundTintMode(): PorterDuffMode | null {
    return this.tintModes.progressBackground ?? null;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setProgressBackgroundTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.tintModes.progressBackground = mode;
    this.applyTints();
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getIndeterminateTintMode(): PorterDuffMode | null {
    return this.tintModes.indeterminate ?? null;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setIndeterminateTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.tintModes.indeterminate = mode;
    this.applyTints();
  }

  @api('()Z', { since: 26 }) isAnimating(): boolean {
    return this.isIndeterminate() && this.isShown();
  }
}
