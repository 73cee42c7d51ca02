/** Applies a text view's XML attributes, but for those of its appearance. */
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { tintModeOf } from '@android/graphics/drawable/tint';
import { LengthFilter } from '@android/text/InputFilter';
import {
  TYPE_CLASS_NUMBER,
  TYPE_CLASS_PHONE,
  TYPE_CLASS_TEXT,
  TYPE_NULL,
  TYPE_NUMBER_FLAG_DECIMAL,
  TYPE_NUMBER_FLAG_SIGNED,
  TYPE_TEXT_FLAG_AUTO_CORRECT,
  TYPE_TEXT_FLAG_MULTI_LINE,
  TYPE_TEXT_VARIATION_PASSWORD,
  isTextClass,
} from '@android/text/InputType';
import { DigitsKeyListener } from '@android/text/method/number-listeners';
import { CAPITALIZE_FLAGS } from '@android/text/method/TextKeyListener';
import { PasswordTransformationMethod } from '@android/text/method/transformations';
import { TruncateAt } from '@android/text/TruncateAt';
import { gap } from '@vm';
import type { TextView } from '../TextView';

type Setter<T> = (view: TextView, value: T) => void;
type Applier = (view: TextView, styled: StyledAttributes, name: string) => void;

const int =
  (set: Setter<number>): Applier =>
  (view, styled, name) =>
    set(view, styled.int(name, 0));
const float =
  (set: Setter<number>): Applier =>
  (view, styled, name) =>
    set(view, styled.float(name, 1));
const size =
  (set: Setter<number>): Applier =>
  (view, styled, name) =>
    set(view, styled.pixelSize(name, 0));
const flag =
  (set: Setter<boolean>): Applier =>
  (view, styled, name) =>
    set(view, styled.boolean(name, false));

/** In the order that they apply: a narrower attribute follows the one that it refines. */
const SIMPLE: [string, Applier][] = Object.entries({
  lines: int((view, lines) => view.setLines(lines)),
  minLines: int((view, lines) => view.setMinLines(lines)),
  maxLines: int((view, lines) => view.setMaxLines(lines)),
  height: size((view, pixels) => view.setHeight(pixels)),
  minHeight: size((view, pixels) => view.getMinLines() > 0 || view.setMinHeight(pixels)),
  maxHeight: size((view, pixels) => view.setMaxHeight(pixels)),
  width: size((view, pixels) => view.setWidth(pixels)),
  minWidth: size((view, pixels) => view.setMinWidth(pixels)),
  maxWidth: size((view, pixels) => view.setMaxWidth(pixels)),
  ems: int((view, ems) => view.setEms(ems)),
  minEms: int((view, ems) => view.setMinEms(ems)),
  maxEms: int((view, ems) => view.setMaxEms(ems)),
  gravity: int((view, gravity) => view.setGravity(gravity)),
  scrollHorizontally: flag((view, scrolls) => view.setHorizontallyScrolling(scrolls)),
  includeFontPadding: flag((view, include) => view.setIncludeFontPadding(include)),
  lineSpacingExtra: size((view, extra) => view.setLineSpacing(extra, 1)),
  lineSpacingMultiplier: float((view, multiplier) =>
    view.setLineSpacing(view.getLineSpacingExtra(), multiplier),
  ),
  lineHeight: size((view, height) => view.setLineHeight(height)),
  firstBaselineToTopHeight: size((view, height) => view.setFirstBaselineToTopHeight(height)),
  lastBaselineToBottomHeight: size((view, height) => view.setLastBaselineToBottomHeight(height)),
  textScaleX: float((view, scale) => view.setTextScaleX(scale)),
  drawablePadding: size((view, padding) => view.setCompoundDrawablePadding(padding)),
  drawableTint: (view, styled, name) =>
    view.setCompoundDrawableTintList(styled.colorStateList(name)),
  drawableTintMode: (view, styled, name) =>
    view.setCompoundDrawableTintMode(tintModeOf(styled, name)),
  justificationMode: int((_view, mode) => mode === 0 || gap('android:justificationMode')),
  inputMethod: () => gap('android:inputMethod'),
  marqueeRepeatLimit: int((view, repeats) => view.setMarqueeRepeatLimit(repeats)),
  autoLink: int((view, mask) => view.setAutoLinkMask(mask)),
  linksClickable: flag((view, clickable) => view.setLinksClickable(clickable)),
  cursorVisible: flag((view, visible) => view.setCursorVisible(visible)),
  selectAllOnFocus: flag((view, selects) => view.setSelectAllOnFocus(selects)),
  freezesText: flag((view, freezes) => view.setFreezesText(freezes)),
  enabled: flag((view, enabled) => view.setEnabled(enabled)),
  maxLength: int(
    (view, max) => max < 0 || view.setFilters([new LengthFilter().initLengthFilter(max)]),
  ),
  imeOptions: int((view, options) => view.setImeOptions(options)),
  imeActionId: int((view, id) => view.setImeActionLabel(null, id)),
  imeActionLabel: (view, styled, name) =>
    view.setImeActionLabel(styled.text(name), view.getImeActionId()),
  privateImeOptions: (view, styled, name) => view.setPrivateImeOptions(styled.string(name)),
  textIsSelectable: flag((view, selectable) => view.setTextIsSelectable(selectable)),
  hint: (view, styled, name) => view.setHint(styled.text(name)),
} satisfies Record<string, Applier>);

const SIDES = [
  'drawableLeft',
  'drawableTop',
  'drawableRight',
  'drawableBottom',
  'drawableStart',
  'drawableEnd',
];
const ELLIPSES = [null, TruncateAt.START, TruncateAt.MIDDLE, TruncateAt.END, TruncateAt.MARQUEE];

function applyDrawables(view: TextView, styled: StyledAttributes): void {
  const [left, top, right, bottom, start, end] = SIDES.map((name) => styled.drawable(name));
  if (start || end)
    view.setCompoundDrawablesRelativeWithIntrinsicBounds(start ?? left, top, end ?? right, bottom);
  else view.setCompoundDrawablesWithIntrinsicBounds(left, top, right, bottom);
}

/** The input type that the attributes from before `android:inputType` add up to. */
function legacyInputType(styled: StyledAttributes, editable: boolean): number {
  const numeric = styled.int('numeric', 0);
  if (numeric !== 0)
    return (
      TYPE_CLASS_NUMBER |
      (numeric & 2 ? TYPE_NUMBER_FLAG_SIGNED : 0) |
      (numeric & 4 ? TYPE_NUMBER_FLAG_DECIMAL : 0)
    );
  if (styled.boolean('phoneNumber', false)) return TYPE_CLASS_PHONE;
  const helps =
    (CAPITALIZE_FLAGS[styled.int('capitalize', 0)] ?? 0) |
    (styled.boolean('autoText', false) ? TYPE_TEXT_FLAG_AUTO_CORRECT : 0);
  if (!editable && helps === 0 && !styled.has('digits')) return TYPE_NULL;
  return (
    TYPE_CLASS_TEXT | helps | (styled.boolean('singleLine', false) ? 0 : TYPE_TEXT_FLAG_MULTI_LINE)
  );
}

function applyInput(view: TextView, styled: StyledAttributes, editable: boolean): void {
  let type = styled.int('inputType', TYPE_NULL) || legacyInputType(styled, editable);
  const isPassword = styled.boolean('password', false);
  if (isPassword && isTextClass(type)) type |= TYPE_TEXT_VARIATION_PASSWORD;
  if (type !== TYPE_NULL) view.setInputType(type);
  else if (styled.boolean('singleLine', false)) {
    const allCaps = view.isAllCaps();
    view.setSingleLine();
    if (allCaps) view.setAllCaps(true);
  }
  if (isPassword) view.setTransformationMethod(PasswordTransformationMethod.getInstance());
  const digits = styled.string('digits');
  if (digits === null) return;
  view.setKeyListener(DigitsKeyListener.accepting(digits));
  view.setRawInputType(type);
}

const INPUT_NAMES = [
  'inputType',
  'numeric',
  'phoneNumber',
  'capitalize',
  'autoText',
  'digits',
  'password',
  'singleLine',
  'editable',
];

export function applyTextAttributes(view: TextView, styled: StyledAttributes): void {
  const given = new Set(styled.names());
  for (const [name, apply] of SIMPLE)
    if (given.has(name) && styled.has(name)) apply(view, styled, name);
  if (SIDES.some((name) => given.has(name))) applyDrawables(view, styled);
  const editable = view.getDefaultEditable();
  if (editable || INPUT_NAMES.some((name) => given.has(name)))
    applyInput(view, styled, styled.boolean('editable', editable));
  if (view.getKeyListener()) view.setTextCursorDrawable(styled.drawable('textCursorDrawable'));
  if (given.has('ellipsize')) view.setEllipsize(ELLIPSES[styled.int('ellipsize', 0)] ?? null);
  else if (view.isSingleLine() && !view.getKeyListener()) view.setEllipsize(TruncateAt.END);
  if (view.getEllipsize() === TruncateAt.MARQUEE && view.getMaxLines() === 1)
    view.setHorizontallyScrolling(true);
  const movement = view.getDefaultMovementMethod();
  if (movement) view.setMovementMethod(movement);
  // Taking input makes a view focusable and clickable, unless the XML says otherwise.
  if (!view.getMovementMethod() && !view.getKeyListener()) return;
  view.setFocusable(styled.boolean('focusable', true));
  view.setClickable(styled.boolean('clickable', true));
  view.setLongClickable(styled.boolean('longClickable', true));
}
