import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { tintModeOf } from '@android/graphics/drawable/tint';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import type { AttributeSet } from '@android/util/AttributeSet';
import { compoundButtonPadsForItsMark } from '@rules/text';
import { api, java, javaInterface } from '@vm';
import { Button } from './Button';
import { Checkable } from './Checkable';
import { drawMark, withCheckMark } from './text/marks';

export interface OnCheckedChangeListener {
  onCheckedChanged(button: CompoundButton, checked: boolean): void;
}
export const OnCheckedChangeListener = javaInterface<OnCheckedChangeListener>(
  'android.widget.CompoundButton$OnCheckedChangeListener',
  { methods: { onCheckedChanged: '(Landroid/widget/CompoundButton;Z)V' } },
);

@java('android.widget.CompoundButton', { implements: [Checkable] })
export class CompoundButton extends withCheckMark(Button) implements Checkable {
  /** A radio group's own listener, which an app's does not displace. */
  groupListener: OnCheckedChangeListener | null = null;
  private checkedListener: OnCheckedChangeListener | null = null;
  private isTellingListeners = false;
  private markTintMode: PorterDuffMode | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initCompoundButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initButton(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.markTint = styled.colorStateList('buttonTint');
    this.markTintMode = tintModeOf(styled, 'buttonTintMode');
    const mark = styled.drawable('button');
    if (mark) this.setButtonDrawable(mark);
    this.setChecked(styled.boolean('checked', false));
    return this;
  }

  override setChecked(checked: boolean): void {
    if (checked === this.checked) return;
    super.setChecked(checked);
    // A listener that changes the state again is not called for that.
    if (this.isTellingListeners) return;
    this.isTellingListeners = true;
    try {
      this.checkedListener?.onCheckedChanged(this, this.checked);
      this.groupListener?.onCheckedChanged(this, this.checked);
    } finally {
      this.isTellingListeners = false;
    }
  }

  @api('(Landroid/widget/CompoundButton$OnCheckedChangeListener;)V') setOnCheckedChangeListener(
    listener: OnCheckedChangeListener | null,
  ): void {
    this.checkedListener = listener;
  }

  override performClick(): boolean {
    this.toggle();
    return super.performClick();
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 23 })
  getButtonDrawable(): Drawable | null {
    return this.mark;
  }

  @api('setButtonDrawable(I)V') setButtonResource(id: number): void {
    this.setButtonDrawable(id === 0 ? null : this.getContext().getDrawable(id));
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setButtonDrawable(mark: Drawable | null): void {
    this.replaceMark(mark);
    if (this.markTint) this.setButtonTintList(this.markTint);
    this.setButtonTintMode(this.markTintMode);
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getButtonTintList(): ColorStateList | null {
    return this.markTint;
  }
  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getButtonTintMode(): PorterDuffMode | null {
    return this.markTintMode;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setButtonTintList(
    tint: ColorStateList | null,
  ): void {
    this.tintMark(tint);
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setButtonTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.markTintMode = mode;
    if (mode) this.mark?.mutate().setTintMode(mode);
  }

  override getCompoundPaddingLeft(): number {
    return super.getCompoundPaddingLeft() + (this.readsRightToLeft() ? 0 : this.roomForMark());
  }
  override getCompoundPaddingRight(): number {
    return super.getCompoundPaddingRight() + (this.readsRightToLeft() ? this.roomForMark() : 0);
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    if (this.mark)
      drawMark(
        canvas,
        this,
        this.mark,
        this.readsRightToLeft() ? this.getWidth() - this.mark.getIntrinsicWidth() : 0,
      );
  }

  /** Older styles pad for the mark themselves, and a padding from the app takes the place of theirs. */
  private roomForMark(): number {
    const isPadded = !compoundButtonPadsForItsMark() && this.getPaddingLeft() > 0;
    return this.mark && !isPadded ? Math.max(0, this.mark.getIntrinsicWidth()) : 0;
  }
}
