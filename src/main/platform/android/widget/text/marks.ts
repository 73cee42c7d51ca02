/** The check mark that compound buttons and checked text views draw beside their text. */
import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Parcelable } from '@android/os/Parcelable';
import { R } from '@android/R';
import { verticalAlignment } from '@android/view/Gravity';
import { View } from '@android/view/View';
import type { Extendable } from '@vm';
import type { TextView } from '../TextView';
import { CheckedState } from './saved-states';

const CHECKED_STATE = Int32Array.of(R.attr.state_checked);

/** Draws a mark from `left`, at the height that the view's gravity gives. */
export function drawMark(canvas: Canvas, view: TextView, mark: Drawable, left: number): void {
  const [width, height] = [mark.getIntrinsicWidth(), mark.getIntrinsicHeight()];
  const spare = view.getHeight() - height;
  const top = { start: 0, fill: 0, center: spare >> 1, end: spare }[
    verticalAlignment(view.getGravity())
  ];
  mark.setBounds(left, top, left + width, top + height);
  canvas.save();
  canvas.translate(view.getScrollX(), view.getScrollY());
  mark.draw(canvas);
  canvas.restore();
}

/** Gives a text view a checked state, which it saves and shows through its mark. */
export function withCheckMark<Base extends Extendable<TextView>>(base: Base) {
  abstract class CheckMarked extends base {
    protected checked = false;
    protected mark: Drawable | null = null;
    protected markTint: ColorStateList | null = null;

    isChecked(): boolean {
      return this.checked;
    }

    toggle(): void {
      this.setChecked(!this.checked);
    }

    setChecked(checked: boolean): void {
      if (checked === this.checked) return;
      this.checked = checked;
      this.refreshDrawableState();
    }

    override onCreateDrawableState(extraSpace: number): Int32Array {
      const state = super.onCreateDrawableState(extraSpace + 1);
      return this.isChecked() ? View.mergeDrawableStates(state, CHECKED_STATE) : state;
    }

    override drawableStateChanged(): void {
      super.drawableStateChanged();
      this.passStateTo(this.mark);
    }

    override verifyDrawable(drawable: Drawable): boolean {
      return drawable === this.mark || super.verifyDrawable(drawable);
    }

    override jumpDrawablesToCurrentState(): void {
      super.jumpDrawablesToCurrentState();
      this.mark?.jumpToCurrentState();
    }

    override onSaveInstanceState(): Parcelable {
      return CheckedState.of(super.onSaveInstanceState(), this.isChecked());
    }

    override onRestoreInstanceState(state: Parcelable | null): void {
      if (!(state instanceof CheckedState)) return super.onRestoreInstanceState(state);
      super.onRestoreInstanceState(state.getSuperState());
      this.setChecked(state.checked);
    }

    override inspectedChecked(): boolean {
      return this.isChecked();
    }

    protected replaceMark(mark: Drawable | null): void {
      this.mark = this.swapDrawable(this.mark, mark);
      if (mark) this.setMinHeight(mark.getIntrinsicHeight());
    }

    protected tintMark(tint: ColorStateList | null): void {
      this.markTint = tint;
      this.mark?.mutate().setTintList(tint);
      this.passStateTo(this.mark);
    }
  }
  return CheckMarked;
}
