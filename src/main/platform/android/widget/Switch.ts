import type { Context } from '@android/content/Context';
import { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Paint } from '@android/graphics/Paint';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import { Rect } from '@android/graphics/Rect';
import type { Typeface } from '@android/graphics/Typeface';
import { SystemClock } from '@android/os/SystemClock';
import { R } from '@android/R';
import { plainText } from '@android/text/characters';
import { applyTypeface } from '@android/text/style/font-spans';
import { TextPaint } from '@android/text/TextPaint';
import type { AttributeSet } from '@android/util/AttributeSet';
import { verticalAlignment } from '@android/view/Gravity';
import { MotionEvent } from '@android/view/MotionEvent';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java } from '@vm';
import { CompoundButton } from './CompoundButton';

const SLIDE_MILLIS = 250;

function paddingOf(drawable: Drawable | null): Rect {
  const padding = new Rect();
  drawable?.getPadding(padding);
  return padding;
}

@java('android.widget.Switch', { since: 14 })
export class Switch extends CompoundButton {
  private trackTintMode: PorterDuffMode | null = null;
  private thumbTintMode: PorterDuffMode | null = null;
  private thumb: Drawable | null = null;
  private track: Drawable | null = null;
  private thumbTint: ColorStateList | null = null;
  private trackTint: ColorStateList | null = null;
  private readonly label = {
    on: null as CharSequence | null,
    off: null as CharSequence | null,
    shows: true,
    allCaps: false,
    padding: 0,
    colors: null as ColorStateList | null,
  };
  private readonly labelPaint = new TextPaint().initTextPaint(Paint.ANTI_ALIAS_FLAG);
  private readonly switchSize = { minimum: 0, gap: 0, width: 0, height: 0, thumb: 0, travel: 0 };
  /** Where the thumb was, from 0 for off to 1 for on, when it began to slide. */
  private slide: { from: number; start: number } | null = null;
  private drag: { x: number; position: number | null } | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSwitch(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.switchStyle,
    defStyleRes = 0,
  ): this {
    this.initCompoundButton(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    Object.assign(this.label, {
      on: styled.text('textOn'),
      off: styled.text('textOff'),
      shows: styled.boolean('showText', true),
      padding: styled.pixelSize('thumbTextPadding', 0),
    });
    Object.assign(this.switchSize, {
      minimum: styled.pixelSize('switchMinWidth', 0),
      gap: styled.pixelSize('switchPadding', 0),
    });
    this.thumbTint = styled.colorStateList('thumbTint');
    this.trackTint = styled.colorStateList('trackTint');
    this.setThumbDrawable(styled.drawable('thumb'));
    this.setTrackDrawable(styled.drawable('track'));
    this.setSwitchTextAppearance(context, styled.resourceId('switchTextAppearance', 0));
    return this;
  }

  @api('(Landroid/content/Context;I)V') setSwitchTextAppearance(
    context: Context,
    style: number,
  ): void {
    const styled = styledAttributes(context, null, 0, style);
    this.labelPaint.setTextSize(styled.pixelSize('textSize', this.getTextSize()));
    this.setSwitchTypeface(null, styled.int('textStyle', 0));
    this.change(this.label, {
      colors: styled.colorStateList('textColor'),
      allCaps: styled.boolean('textAllCaps', false),
    });
  }

  @api('(Landroid/graphics/Typeface;)V') @api('(Landroid/graphics/Typeface;I)V') setSwitchTypeface(
    typeface: Typeface | null,
    style = typeface?.getStyle() ?? 0,
  ): void {
    applyTypeface(this.labelPaint, typeface, style);
    this.change(this.label, {});
  }

  @api('()Ljava/lang/CharSequence;') getTextOn(): CharSequence | null {
    return this.label.on;
  }
  @api('(Ljava/lang/CharSequence;)V') setTextOn(on: CharSequence | null): void {
    this.change(this.label, { on });
  }
  @api('()Ljava/lang/CharSequence;') getTextOff(): CharSequence | null {
    return this.label.off;
  }
  @api('(Ljava/lang/CharSequence;)V') setTextOff(off: CharSequence | null): void {
    this.change(this.label, { off });
  }
  @api('()Z', { since: 21 }) getShowText(): boolean {
    return this.label.shows;
  }
  @api('(Z)V', { since: 21 }) setShowText(shows: boolean): void {
    this.change(this.label, { shows });
  }
  @api('()I', { since: 16 }) getThumbTextPadding(): number {
    return this.label.padding;
  }
  @api('(I)V', { since: 16 }) setThumbTextPadding(padding: number): void {
    this.change(this.label, { padding });
  }
  @api('()I', { since: 16 }) getSwitchMinWidth(): number {
    return this.switchSize.minimum;
  }
  @api('(I)V', { since: 16 }) setSwitchMinWidth(minimum: number): void {
    this.change(this.switchSize, { minimum });
  }
  @api('()I', { since: 16 }) getSwitchPadding(): number {
    return this.switchSize.gap;
  }
  @api('(I)V', { since: 16 }) setSwitchPadding(gap: number): void {
    this.change(this.switchSize, { gap });
  }
  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 })
  getThumbDrawable(): Drawable | null {
    return this.thumb;
  }
  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 })
  getTrackDrawable(): Drawable | null {
    return this.track;
  }
  @api('(I)V', { since: 16 }) setThumbResource(id: number): void {
    this.setThumbDrawable(this.getContext().getDrawable(id));
  }
  @api('(I)V', { since: 16 }) setTrackResource(id: number): void {
    this.setTrackDrawable(this.getContext().getDrawable(id));
  }
  @api('()Landroid/content/res/ColorStateList;', { since: 23 })
  getThumbTintList(): ColorStateList | null {
    return this.thumbTint;
  }
  @api('()Landroid/content/res/ColorStateList;', { since: 23 })
  getTrackTintList(): ColorStateList | null {
    return this.trackTint;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 16 }) setThumbDrawable(
    thumb: Drawable | null,
  ): void {
    if (this.thumbTint) thumb?.mutate().setTintList(this.thumbTint);
    if (this.thumbTintMode) this.setThumbTintMode(this.thumbTintMode);
    this.thumb = this.swapDrawable(this.thumb, thumb);
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 16 }) setTrackDrawable(
    track: Drawable | null,
  ): void {
    if (this.trackTint) track?.mutate().setTintList(this.trackTint);
    if (this.trackTintMode) this.setTrackTintMode(this.trackTintMode);
    this.track = this.swapDrawable(this.track, track);
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 23 }) setThumbTintList(
    tint: ColorStateList | null,
  ): void {
    this.thumb?.mutate().setTintList((this.thumbTint = tint));
    this.passStateTo(this.thumb);
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 23 }) setTrackTintList(
    tint: ColorStateList | null,
  ): void {
    this.track?.mutate().setTintList((this.trackTint = tint));
    this.passStateTo(this.track);
  }

  override setChecked(checked: boolean): void {
    const from = this.thumbPosition();
    super.setChecked(checked);
    this.slide = this.getWidth() > 0 ? { from, start: Number(SystemClock.uptimeMillis()) } : null;
    this.invalidate();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [thumbPadding, trackPadding] = [paddingOf(this.thumb), paddingOf(this.track)];
    const labelWidth = this.label.shows
      ? Math.max(
          ...[true, false].map((on) => Math.ceil(this.labelPaint.measureText(this.labelFor(on)))),
        ) +
        2 * this.label.padding
      : 0;
    const size = this.switchSize;
    const edges =
      Math.max(thumbPadding.left, trackPadding.left) +
      Math.max(thumbPadding.right, trackPadding.right);
    size.thumb = Math.max(
      labelWidth,
      (this.thumb?.getIntrinsicWidth() ?? 0) - thumbPadding.left - thumbPadding.right,
    );
    size.width = Math.max(size.minimum, 2 * size.thumb + edges);
    size.height = Math.max(
      this.thumb?.getIntrinsicHeight() ?? 0,
      this.track?.getIntrinsicHeight() ?? 0,
      this.label.shows ? this.labelPaint.fillFontMetricsInt(null) : 0,
    );
    size.travel = size.width - size.thumb - trackPadding.left - trackPadding.right;
    super.onMeasure(widthSpec, heightSpec);
    if (this.getMeasuredHeight() < size.height)
      this.setMeasuredDimension(this.getMeasuredWidth(), size.height);
  }

  override getCompoundPaddingLeft(): number {
    return super.getCompoundPaddingLeft() + (this.readsRightToLeft() ? this.roomForSwitch() : 0);
  }
  override getCompoundPaddingRight(): number {
    return super.getCompoundPaddingRight() + (this.readsRightToLeft() ? 0 : this.roomForSwitch());
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    const { left, top, right, bottom } = this.switchBounds();
    this.track?.setBounds(left, top, right, bottom);
    this.track?.draw(canvas);
    const position = this.thumbPosition();
    const thumbLeft =
      left +
      paddingOf(this.track).left +
      Math.round(this.switchSize.travel * (this.readsRightToLeft() ? 1 - position : position));
    const thumbPadding = paddingOf(this.thumb);
    this.thumb?.setBounds(
      thumbLeft - thumbPadding.left,
      top,
      thumbLeft + this.switchSize.thumb + thumbPadding.right,
      bottom,
    );
    this.thumb?.draw(canvas);
    if (this.slide) this.postInvalidateOnAnimation();
    if (!this.label.shows) return;
    const paint = this.labelPaint;
    const text = this.labelFor(position > 0.5);
    paint.setColor(
      (this.label.colors ?? this.getTextColors()).getColorForState(
        this.getDrawableState(),
        this.currentTextColor,
      ),
    );
    canvas.drawText(
      text,
      thumbLeft + (this.switchSize.thumb - paint.measureText(text)) / 2,
      Math.round((top + bottom - paint.ascent() - paint.descent()) / 2),
      paint,
    );
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) {
      const { left, right } = this.switchBounds();
      this.drag =
        this.isEnabled() && event.getX() >= left && event.getX() < right
          ? { x: event.getX(), position: null }
          : null;
    }
    const { drag } = this;
    if (!drag) return super.onTouchEvent(event);
    const moved = (event.getX() - drag.x) * (this.readsRightToLeft() ? -1 : 1);
    if (
      drag.position === null &&
      Math.abs(moved) <= ViewConfiguration.get(this.getContext()).getScaledTouchSlop()
    )
      return super.onTouchEvent(event);
    this.getParent()?.requestDisallowInterceptTouchEvent(true);
    drag.position = Math.max(
      0,
      Math.min(1, Number(this.isChecked()) + moved / Math.max(1, this.switchSize.travel)),
    );
    this.invalidate();
    if (action !== MotionEvent.ACTION_UP && action !== MotionEvent.ACTION_CANCEL) return true;
    this.setChecked(action === MotionEvent.ACTION_UP ? drag.position > 0.5 : this.isChecked());
    this.drag = null;
    // The press ends without the click, which would flip the switch back.
    const cancel = MotionEvent.obtainNoHistory(event);
    cancel.setAction(MotionEvent.ACTION_CANCEL);
    super.onTouchEvent(cancel);
    return true;
  }

  override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.passStateTo(this.thumb);
    this.passStateTo(this.track);
  }

  override verifyDrawable(drawable: Drawable): boolean {
    return drawable === this.thumb || drawable === this.track || super.verifyDrawable(drawable);
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    this.thumb?.jumpToCurrentState();
    this.track?.jumpToCurrentState();
    this.slide = null;
  }

  private change<Settings extends object>(settings: Settings, changes: Partial<Settings>): void {
    Object.assign(settings, changes);
    this.requestLayout();
    this.invalidate();
  }

  private labelFor(on: boolean): string {
    const text = plainText((on ? this.label.on : this.label.off) ?? '');
    return this.label.allCaps ? text.toUpperCase() : text;
  }

  private roomForSwitch(): number {
    return this.switchSize.width + (this.length() > 0 ? this.switchSize.gap : 0);
  }

  private switchBounds(): Rect {
    const { width, height } = this.switchSize;
    const left = this.readsRightToLeft()
      ? this.getPaddingLeft()
      : this.getWidth() - this.getPaddingRight() - width;
    const spare = this.getHeight() - this.getPaddingTop() - this.getPaddingBottom() - height;
    const top =
      this.getPaddingTop() +
      { start: 0, fill: 0, center: spare >> 1, end: spare }[verticalAlignment(this.getGravity())];
    return new Rect(left, top, left + width, top + height);
  }

  private thumbPosition(): number {
    if (this.drag?.position != null) return this.drag.position;
    const target = Number(this.isChecked());
    const progress = this.slide
      ? (Number(SystemClock.uptimeMillis()) - this.slide.start) / SLIDE_MILLIS
      : 1;
    if (progress >= 1) this.slide = null;
    return this.slide
      ? this.slide.from + ((target - this.slide.from) * (1 - Math.cos(progress * Math.PI))) / 2
      : target;
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 23 })
  getThumbTintMode(): PorterDuffMode | null {
    return this.thumbTintMode;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 23 }) setThumbTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.thumbTintMode = mode;
    if (mode) this.thumb?.mutate().setTintMode(mode);
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 23 })
  getTrackTintMode(): PorterDuffMode | null {
    return this.trackTintMode;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 23 }) setTrackTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.trackTintMode = mode;
    if (mode) this.track?.mutate().setTintMode(mode);
  }
}
