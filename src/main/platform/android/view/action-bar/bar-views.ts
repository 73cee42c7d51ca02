/** The pieces that the action bar and an action mode's bar are both made of. */
import { ActionBarLayoutParams } from '@android/app/ActionBar';
import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Rect } from '@android/graphics/Rect';
import { LinearLayout } from '@android/widget/LinearLayout';
import type { TextView } from '@android/widget/TextView';
import { lengthOf, type CharSequence } from '@java/lang/CharSequence';
import { java } from '@vm';
import { Gravity } from '../Gravity';
import { LayoutParams } from '../LayoutParams';
import { MeasureSpec } from '../MeasureSpec';
import type { View } from '../View';
import { ViewGroup } from '../ViewGroup';
import { detached, inflate, part, setShown } from '../window/furniture';

export function barRow(context: Context, styleAttribute = 0): LinearLayout {
  const row = new LinearLayout().initLinearLayout(context, null, styleAttribute);
  row.setBaselineAligned(false);
  if (styleAttribute === 0) row.setGravity(Gravity.CENTER_VERTICAL);
  return row;
}

/** A title over a subtitle. */
export class Titles {
  readonly view: View;
  private readonly lines: [TextView, TextView];

  constructor(context: Context, titleStyle: number, subtitleStyle: number) {
    this.view = inflate(context, 'action_bar_titles');
    this.lines = [part(this.view, 'action_bar_title'), part(this.view, 'action_bar_subtitle')];
    if (titleStyle !== 0) this.lines[0].setOwnTextAppearance(titleStyle);
    if (subtitleStyle !== 0) this.lines[1].setOwnTextAppearance(subtitleStyle);
  }

  set(...texts: [CharSequence | null, CharSequence | null]): void {
    texts.forEach((text, index) => {
      this.lines[index].setText(text);
      setShown(this.lines[index], text !== null && lengthOf(text) > 0);
    });
  }
}

/** Holds a view of the app's, which keeps the `ActionBar.LayoutParams` that apps expect of it. */
@java('com.android.internal.widget.ActionBarSlot', { hidden: true })
export class CustomSlot extends ViewGroup {
  override generateDefaultLayoutParams(): LayoutParams {
    return new ActionBarLayoutParams().initActionBarLayoutParams(
      LayoutParams.WRAP_CONTENT,
      LayoutParams.WRAP_CONTENT,
    );
  }

  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new ActionBarLayoutParams().initActionBarLayoutParamsFromXml(this.getContext(), attrs);
  }

  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new ActionBarLayoutParams().initActionBarLayoutParamsFrom(params);
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof ActionBarLayoutParams;
  }

  hold(view: View | null): void {
    if (view === this.getChildAt(0)) return;
    this.removeAllViews();
    if (view) this.addView(detached(view));
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const child = this.getChildAt(0);
    if (child) this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
    this.setMeasuredDimension(MeasureSpec.getSize(widthSpec), MeasureSpec.getSize(heightSpec));
  }

  override onLayout(
    _changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    const child = this.getChildAt(0);
    if (!child) return;
    const params = child.getLayoutParams() as ActionBarLayoutParams;
    const [width, height] = [child.getMeasuredWidth(), child.getMeasuredHeight()];
    const room = new Rect(
      params.leftMargin,
      params.topMargin,
      right - left - params.rightMargin,
      bottom - top - params.bottomMargin,
    );
    const horizontal = params.gravity & Gravity.HORIZONTAL_GRAVITY_MASK || Gravity.LEFT;
    const frame = new Rect();
    Gravity.apply(
      horizontal | (params.gravity & Gravity.VERTICAL_GRAVITY_MASK),
      width,
      height,
      room,
      frame,
    );
    if (horizontal === Gravity.CENTER_HORIZONTAL) {
      // In the middle of the whole bar, as far as the title and the actions leave room.
      const centred = (((this.getParent() as ViewGroup).getWidth() - width) >> 1) - left;
      frame.offsetTo(Math.max(room.left, Math.min(centred, room.right - width)), frame.top);
    }
    child.layout(frame.left, frame.top, frame.right, frame.bottom);
  }
}
