/** Short ways to build the system's views in code. Sizes are dp. */
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { GradientDrawable } from '@android/graphics/drawable/GradientDrawable';
import { TruncateAt } from '@android/text/TruncateAt';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { Click } from './app-views';
import { densityOf } from './look';

export const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

type Child = View | null | undefined | false;

export const pixels = (view: View, size: number) =>
  size < 0 ? size : Math.round(size * densityOf(view));

export function sized<T extends View>(view: T, width: number, height: number, weight = 0): T {
  view.setLayoutParams(new LinearLayoutParams(pixels(view, width), pixels(view, height), weight));
  return view;
}

/** Takes the width that its row has left. */
export const stretched = <T extends View>(view: T) => sized(view, 0, WRAP_CONTENT, 1);

export function padded<T extends View>(
  view: T,
  left: number,
  top: number,
  right = left,
  bottom = top,
): T {
  view.setPadding(pixels(view, left), pixels(view, top), pixels(view, right), pixels(view, bottom));
  return view;
}

export function painted<T extends View>(view: T, color: number, radius = 0): T {
  const background = new GradientDrawable();
  background.setColor(color | 0);
  background.setCornerRadius(pixels(view, radius));
  view.setBackground(background);
  return view;
}

export function pressable<T extends View>(view: T, action: () => void): T {
  view.setBackground(
    styledAttributes(view.getContext(), null).drawable('selectableItemBackground'),
  );
  view.setFocusable(true);
  view.setOnClickListener(new Click(action));
  return view;
}

export function column(context: Context, ...children: Child[]): LinearLayout {
  const layout = new LinearLayout().initLinearLayout(context);
  layout.setOrientation(LinearLayout.VERTICAL);
  for (const child of children) if (child) layout.addView(child);
  return layout;
}

export function row(context: Context, ...children: Child[]): LinearLayout {
  const layout = new LinearLayout().initLinearLayout(context);
  layout.setGravity(Gravity.CENTER_VERTICAL);
  layout.setBaselineAligned(false);
  for (const child of children) if (child) layout.addView(child);
  return layout;
}

export function words(
  context: Context,
  text: CharSequence | null,
  size: number,
  color: number,
  lines = 1,
): TextView {
  const view = new TextView().initTextView(context);
  view.setTextSize(size);
  view.setTextColor(color | 0);
  view.setMaxLines(lines);
  view.setEllipsize(TruncateAt.END);
  view.setText(text);
  return view;
}

export function divider(context: Context, color: number): View {
  return painted(sized(new View().initView(context), MATCH_PARENT, 1), color);
}
