import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import type { AttributeSet } from '@android/util/AttributeSet';
import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { ViewGroup } from '@android/view/ViewGroup';
import { api, java } from '@vm';
import { ProgressBar } from './ProgressBar';

/** Unless the app says otherwise, the arrow keys cross the bar in this many presses at most. */
const KEY_STEPS = 20;

@java('android.widget.AbsSeekBar')
export class AbsSeekBar extends ProgressBar {
  private thumbTintMode: PorterDuffMode | null = null;
  protected seekable = true;
  /** Added to the progress under a finger, before that is rounded. */
  protected touchBias = 0;
  private thumb: Drawable | null = null;
  private thumbTint?: ColorStateList | null;
  private thumbOffset = 0;
  private tickMark: Drawable | null = null;
  private tickTint: ColorStateList | null = null;
  private keyIncrement = 0;
  private dragging = false;
  private downX = 0;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAbsSeekBar(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initProgressBar(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    if (styled.has('thumbTint')) this.thumbTint = styled.colorStateList('thumbTint');
    this.setThumb(styled.drawable('thumb'));
    this.tickTint = styled.colorStateList('tickMarkTint');
    this.tickMark = styled.drawable('tickMark');
    this.thumbOffset = styled.pixelOffset('thumbOffset', this.thumbOffset);
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 }) getThumb(): Drawable | null {
    return this.thumb;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setThumb(thumb: Drawable | null): void {
    this.thumb?.setCallback(null);
    this.thumb = thumb;
    if (thumb) {
      thumb.setCallback(this);
      if (this.thumbTintMode) this.setThumbTintMode(this.thumbTintMode);
      if (this.thumbTint !== undefined) thumb.setTintList(this.thumbTint);
      thumb.setState(this.getDrawableState());
      this.thumbOffset = thumb.getIntrinsicWidth() >> 1;
    }
    this.requestLayout();
    this.invalidate();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getThumbTintList(): ColorStateList | null {
    return this.thumbTint ?? null;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setThumbTintList(
    tint: ColorStateList | null,
  ): void {
    this.thumbTint = tint;
    this.thumb?.setTintList(tint);
  }

  @api('()I') getThumbOffset(): number {
    return this.thumbOffset;
  }

  @api('(I)V') setThumbOffset(offset: number): void {
    this.thumbOffset = offset;
    this.invalidate();
  }

  @api('()I', { since: 3 }) getKeyProgressIncrement(): number {
    return (
      this.keyIncrement || Math.max(1, Math.round((this.getMax() - this.getMin()) / KEY_STEPS))
    );
  }

  @api('(I)V', { since: 3 }) setKeyProgressIncrement(increment: number): void {
    this.keyIncrement = Math.abs(increment);
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 24 }) getTickMark(): Drawable | null {
    return this.tickMark;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 24 }) setTickMark(
    mark: Drawable | null,
  ): void {
    this.tickMark = mark;
    this.invalidate();
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 24 })
  getTickMarkTintList(): ColorStateList | null {
    return this.tickTint;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 24 }) setTickMarkTintList(
    tint: ColorStateList | null,
  ): void {
    this.tickTint = tint;
    this.invalidate();
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return drawable === this.thumb || super.verifyDrawable(drawable);
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (this.thumb?.isStateful() && this.thumb.setState(this.getDrawableState())) this.invalidate();
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    if (this.tickMark) this.drawTicks(canvas, this.tickMark);
    const { thumb } = this;
    if (!thumb) return;
    const [width, height] = [thumb.getIntrinsicWidth(), thumb.getIntrinsicHeight()];
    const left = Math.round(this.shareOf() * (this.trackWidth() - width + 2 * this.thumbOffset));
    const top = (this.getHeight() - this.getPaddingTop() - this.getPaddingBottom() - height) >> 1;
    thumb.setBounds(left, top, left + width, top + height);
    const saved = canvas.save();
    this.mirror(canvas);
    canvas.translate(this.getPaddingLeft() - this.thumbOffset, this.getPaddingTop());
    thumb.draw(canvas);
    canvas.restoreToCount(saved);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.seekable || !this.isEnabled()) return false;
    const action = event.getAction();
    const x = this.mirrored(event.getX());
    if (action === MotionEvent.ACTION_DOWN) this.downX = x;
    if (!this.dragging && action !== MotionEvent.ACTION_CANCEL) {
      // In a list or a scroll view, a touch may yet turn out to be a scroll.
      const slop = ViewConfiguration.get(this.getContext()).getScaledTouchSlop();
      const decided = action === MotionEvent.ACTION_UP || Math.abs(x - this.downX) > slop;
      if (decided || !this.mayBeScrolled()) this.setDragging(true);
    }
    if (!this.dragging) return true;
    if (action !== MotionEvent.ACTION_CANCEL) this.seekTo(x);
    if (action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL)
      this.setDragging(false);
    return true;
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    const direction =
      Number(keyCode === KeyEvent.KEYCODE_DPAD_RIGHT) -
      Number(keyCode === KeyEvent.KEYCODE_DPAD_LEFT);
    const step = this.seekable && this.isEnabled() ? direction * this.getKeyProgressIncrement() : 0;
    const sign = this.getLayoutDirection() === 1 ? -1 : 1;
    return this.moveTo(this.getProgress() + sign * step, true) || super.onKeyDown(keyCode, event);
  }

  protected draggingChanged(_dragging: boolean): void {}

  protected isDragging(): boolean {
    return this.dragging;
  }

  protected override wantedSize(): { width: number; height: number } {
    const { width, height } = super.wantedSize();
    return { width, height: Math.max(height, this.thumb?.getIntrinsicHeight() ?? 0) };
  }

  protected override placeDrawable(track: Drawable, width: number, height: number): void {
    const thickness = Math.min(height, this.limits.maxHeight);
    const top = (height - thickness) >> 1;
    track.setBounds(0, top, width, top + thickness);
  }

  private drawTicks(canvas: Canvas, mark: Drawable): void {
    const steps = this.getMax() - this.getMin();
    const [across, down] = [mark.getIntrinsicWidth(), mark.getIntrinsicHeight()].map((size) =>
      Math.max(1, size >> 1),
    );
    const y = this.getHeight() >> 1;
    if (this.tickTint) mark.mutate().setTintList(this.tickTint);
    mark.setState(this.getDrawableState());
    for (let step = 0; steps > 1 && step <= steps; step++) {
      const x = this.getPaddingLeft() + Math.round((this.trackWidth() * step) / steps);
      mark.setBounds(x - across, y - down, x + across, y + down);
      mark.draw(canvas);
    }
  }

  private setDragging(dragging: boolean): void {
    this.dragging = dragging;
    this.setPressed(dragging);
    if (dragging) this.getParent()?.requestDisallowInterceptTouchEvent(true);
    this.draggingChanged(dragging);
  }

  private seekTo(x: number): void {
    const share = (x - this.getPaddingLeft()) / this.trackWidth();
    const range = this.getMax() - this.getMin();
    this.moveTo(this.getMin() + Math.round(share * range + (share > 0 ? this.touchBias : 0)), true);
  }

  private trackWidth(): number {
    return this.getWidth() - this.getPaddingLeft() - this.getPaddingRight();
  }

  private mayBeScrolled(): boolean {
    for (let parent = this.getParent(); parent instanceof ViewGroup; parent = parent.getParent()) {
      if (parent.shouldDelayChildPressedState()) return true;
    }
    return false;
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getThumbTintMode(): PorterDuffMode | null {
    return this.thumbTintMode;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setThumbTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.thumbTintMode = mode;
    if (mode) this.thumb?.mutate().setTintMode(mode);
  }
}
