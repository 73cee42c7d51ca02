/** The pieces that the date and time pickers are made of. */
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { ColorDrawable } from '@android/graphics/drawable/ColorDrawable';
import { barRow } from '@android/view/action-bar/bar-views';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { dipToPixels, lookOf, systemId, themeOf } from '@android/view/window/furniture';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { NumberPicker } from '@android/widget/NumberPicker';
import { TextView } from '@android/widget/TextView';
import { pickersShowCalendarAndClock } from '@rules/widgets';

export const ON_HEADER = -1;
export const ON_HEADER_DIM = 0xb3ffffff | 0;
const DARK_HEADER = 0xff555555 | 0;
const MODE_SPINNER = 1;

/** A picker's way of showing its value. */
export interface PickerFace {
  readonly view: View;
  refresh(): void;
}

export function usesSpinners(
  context: Context,
  styled: StyledAttributes,
  modeAttribute: string,
): boolean {
  if (!pickersShowCalendarAndClock()) return true;
  return styled.has(modeAttribute)
    ? styled.int(modeAttribute, 0) === MODE_SPINNER
    : lookOf(context) !== 'material';
}

export function pickerLabel(
  context: Context,
  size: number,
  color = themeOf(context).color('textColorPrimary', 0),
): TextView {
  const view = new TextView().initTextView(context);
  view.setTextSize(size);
  view.setTextColor(color);
  view.setGravity(Gravity.CENTER);
  view.setMaxLines(1);
  return view;
}

export function pickerColumn(context: Context): LinearLayout {
  const view = new LinearLayout().initLinearLayout(context);
  view.setOrientation(LinearLayout.VERTICAL);
  return view;
}

export function pickerSpinner(
  context: Context,
  id: string,
  onTurned: (before: number, value: number) => void,
): NumberPicker {
  const picker = new NumberPicker().initNumberPicker(context);
  const params = new LinearLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  const gap = dipToPixels(context, lookOf(context) === 'classic' ? 2 : 8);
  params.setMargins(gap, gap, gap, gap);
  picker.setId(systemId(id));
  picker.setLayoutParams(params);
  picker.setOnValueChangedListener({
    onValueChange: (_picker, before, value) => onTurned(before, value),
  });
  return picker;
}

export function setRange(picker: NumberPicker, least: number, most: number, value: number): void {
  picker.setMinValue(least);
  picker.setMaxValue(most);
  picker.setValue(value);
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function accentOf(context: Context): number {
  return themeOf(context).color('colorControlActivated', 0);
}

export function isLightTheme(context: Context): boolean {
  return (themeOf(context).color('textColorPrimary', 0) & 0xff) < 0x80;
}

/** The colour of text on a disc of the accent colour. */
export function onAccent(context: Context): number {
  return isLightTheme(context) ? -1 : 0xde000000 | 0;
}

/** Material's coloured header goes above the body, or beside it on a screen that lies. */
export function headerAndBody(header: View, body: View, styled: StyledAttributes): LinearLayout {
  const context = header.getContext();
  const { widthPixels, heightPixels } = context.getResources().getDisplayMetrics();
  const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
  const lies = widthPixels > heightPixels;
  header.setBackground(
    styled.drawable('headerBackground') ??
      new ColorDrawable().initColorDrawable(
        isLightTheme(context) ? accentOf(context) : DARK_HEADER,
      ),
  );
  const view = lies ? barRow(context) : pickerColumn(context);
  view.addViewSized(header, lies ? WRAP_CONTENT : MATCH_PARENT, lies ? MATCH_PARENT : WRAP_CONTENT);
  view.addViewWithParams(
    body,
    lies
      ? new LinearLayoutParams(WRAP_CONTENT, WRAP_CONTENT, 1)
      : new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT),
  );
  return view;
}
