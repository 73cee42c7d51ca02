import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { PorterDuffMode } from '@android/graphics/PorterDuff';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { Checkable } from './Checkable';
import { drawMark, withCheckMark } from './text/marks';
import { TextView } from './TextView';

@java('android.widget.CheckedTextView', { implements: [Checkable] })
export class CheckedTextView extends withCheckMark(TextView) implements Checkable {
  private checkMarkTintMode: PorterDuffMode | null = null;
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initCheckedTextView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.checkedTextViewStyle,
    defStyleRes = 0,
  ): this {
    this.initTextView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.markTint = styled.colorStateList('checkMarkTint');
    const mark = styled.drawable('checkMark');
    if (mark) this.setCheckMarkDrawable(mark);
    this.setChecked(styled.boolean('checked', false));
    return this;
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 16 })
  getCheckMarkDrawable(): Drawable | null {
    return this.mark;
  }

  @api('setCheckMarkDrawable(I)V') setCheckMarkResource(id: number): void {
    this.setCheckMarkDrawable(id === 0 ? null : this.getContext().getDrawable(id));
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setCheckMarkDrawable(
    mark: Drawable | null,
  ): void {
    this.replaceMark(mark);
    if (this.checkMarkTintMode) this.setCheckMarkTintMode(this.checkMarkTintMode);
    if (this.markTint) this.setCheckMarkTintList(this.markTint);
  }

  @api('()Landroid/content/res/ColorStateList;', { since: 21 })
  getCheckMarkTintList(): ColorStateList | null {
    return this.markTint;
  }

  @api('(Landroid/content/res/ColorStateList;)V', { since: 21 }) setCheckMarkTintList(
    tint: ColorStateList | null,
  ): void {
    this.tintMark(tint);
  }

  override getCompoundPaddingLeft(): number {
    return super.getCompoundPaddingLeft() + (this.readsRightToLeft() ? this.markWidth() : 0);
  }
  override getCompoundPaddingRight(): number {
    return super.getCompoundPaddingRight() + (this.readsRightToLeft() ? 0 : this.markWidth());
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    const left = this.readsRightToLeft()
      ? this.getPaddingLeft()
      : this.getWidth() - this.getPaddingRight() - this.markWidth();
    if (this.mark) drawMark(canvas, this, this.mark, left);
  }

  private markWidth(): number {
    return Math.max(0, this.mark?.getIntrinsicWidth() ?? 0);
  }

  @api('()Landroid/graphics/PorterDuff$Mode;', { since: 21 })
  getCheckMarkTintMode(): PorterDuffMode | null {
    return this.checkMarkTintMode;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)V', { since: 21 }) setCheckMarkTintMode(
    mode: PorterDuffMode | null,
  ): void {
    this.checkMarkTintMode = mode;
    if (mode) this.mark?.mutate().setTintMode(mode);
  }
}
