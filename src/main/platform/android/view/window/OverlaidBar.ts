import type { Rect } from '@android/graphics/Rect';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import { Gravity } from '../Gravity';
import { LayoutParams } from '../LayoutParams';
import { MeasureSpec } from '../MeasureSpec';
import { View } from '../View';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

/** An action bar, and its foot where it is split, lying over a window's content. */
export class OverlaidBar {
  readonly stack: FrameLayout;

  constructor(
    content: View,
    private readonly bar: View,
    private readonly foot: View | null,
  ) {
    this.stack = new FrameLayout().initFrameLayout(content.getContext());
    this.stack.addView(content);
    this.stack.addViewWithParams(bar, new FrameLayoutParams(MATCH_PARENT, WRAP_CONTENT));
    if (!foot) return;
    const params = new FrameLayoutParams(MATCH_PARENT, WRAP_CONTENT);
    params.gravity = Gravity.BOTTOM;
    this.stack.addViewWithParams(foot, params);
  }

  /** Holds the bar within `insets`, and widens them by it. A stable layout counts a hidden bar too. */
  fit(insets: Rect, isStable: boolean): void {
    const { left, top, right, bottom } = insets;
    const place = (view: View | null, above: number, below: number) => {
      if (!view) return 0;
      (view.getLayoutParams() as FrameLayoutParams).setMargins(left, above, right, below);
      view.requestLayout();
      if (!isStable && view.getVisibility() !== View.VISIBLE) return 0;
      const { widthPixels } = view.getResources().getDisplayMetrics();
      view.measure(
        MeasureSpec.makeMeasureSpec(widthPixels, MeasureSpec.EXACTLY),
        MeasureSpec.UNSPECIFIED,
      );
      return view.getMeasuredHeight();
    };
    insets.top += place(this.bar, top, 0);
    insets.bottom += place(this.foot, 0, bottom);
  }
}
