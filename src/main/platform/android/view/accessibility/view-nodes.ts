/** What a node says of a view, and what its standard actions do. */
import { Rect } from '@android/graphics/Rect';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { AbsListView } from '@android/widget/AbsListView';
import type { TextView } from '@android/widget/TextView';
import { platformConstructor } from '@vm';
import { resourceName } from '../inspection';
import type { View } from '../View';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';
import { accessibility } from './channel';
import { describeText, performTextAction } from './text-actions';
import { setAccessibilityFocus } from './view-events';

const Action = {
  FOCUS: 0x1,
  CLEAR_FOCUS: 0x2,
  SELECT: 0x4,
  CLEAR_SELECTION: 0x8,
  CLICK: 0x10,
  LONG_CLICK: 0x20,
  ACCESSIBILITY_FOCUS: 0x40,
  CLEAR_ACCESSIBILITY_FOCUS: 0x80,
  SCROLL_FORWARD: 0x1000,
  SCROLL_BACKWARD: 0x2000,
  SET_TEXT: 0x200000,
};
const NEW_TEXT_KEY = 'ACTION_ARGUMENT_SET_TEXT_CHARSEQUENCE';

const isText = (view: View): view is TextView =>
  view instanceof platformConstructor<typeof TextView>('android.widget.TextView');

/** The text view, if `view` is one that takes typing. */
function editorOf(view: View): TextView | null {
  return isText(view) && view.onCheckIsTextEditor() ? view : null;
}

function describePlace(view: View, info: AccessibilityNodeInfo): void {
  const bounds = new Rect();
  view.getDrawingRect(bounds);
  info.setBoundsInParent(bounds);
  const visible = view.getGlobalVisibleRect(bounds) && view.isShown();
  info.setVisibleToUser(visible && view.getAlpha() > 0);
  info.setBoundsInWindow(bounds);
  bounds.offset(view.viewRoot?.frame.left ?? 0, view.viewRoot?.frame.top ?? 0);
  info.setBoundsInScreen(bounds);
}

function describeRelatives(view: View, info: AccessibilityNodeInfo): void {
  const withId = (id: number) => (id === -1 ? null : view.getRootView().findViewById(id));
  info.setSource(view);
  info.setParent(view.parentGroup);
  info.setLabelFor(withId(view.getLabelFor()));
  info.setTraversalBefore(withId(view.getAccessibilityTraversalBefore()));
  info.setTraversalAfter(withId(view.getAccessibilityTraversalAfter()));
  if (view.getAccessibilityNodeProvider()) return;
  for (const child of view.childViews()) if (child.getVisibility() === 0) info.addChild(child);
}

function actionsOf(view: View): number {
  const when = (condition: boolean, action: number) => (condition ? action : 0);
  const always =
    (view.isSelected() ? Action.CLEAR_SELECTION : Action.SELECT) |
    when(
      accessibility.isOn,
      view.isAccessibilityFocused() ? Action.CLEAR_ACCESSIBILITY_FOCUS : Action.ACCESSIBILITY_FOCUS,
    ) |
    when(view.isFocusable(), view.isFocused() ? Action.CLEAR_FOCUS : Action.FOCUS);
  if (!view.isEnabled()) return always;
  return (
    always |
    when(view.isClickable(), Action.CLICK) |
    when(view.isLongClickable(), Action.LONG_CLICK) |
    when(editorOf(view) !== null, Action.SET_TEXT) |
    when(canPage(view, 1), Action.SCROLL_FORWARD) |
    when(canPage(view, -1), Action.SCROLL_BACKWARD)
  );
}

function canPage(view: View, direction: number): boolean {
  return (
    view.childViews().length > 0 &&
    (view.canScrollVertically(direction) || view.canScrollHorizontally(direction))
  );
}

function page(view: View, direction: number): boolean {
  if (!view.isEnabled() || !canPage(view, direction)) return false;
  if (view instanceof platformConstructor<typeof AbsListView>('android.widget.AbsListView'))
    view.scrollListBy(direction * view.getHeight());
  else if (view.canScrollVertically(direction)) view.scrollBy(0, direction * view.getHeight());
  else view.scrollBy(direction * view.getWidth(), 0);
  return true;
}

export function describeView(view: View, info: AccessibilityNodeInfo): void {
  describePlace(view, info);
  describeRelatives(view, info);
  const { hint, password } = view.inspectedField();
  const checked = view.inspectedChecked();
  info.setPackageName(view.getContext().getPackageName());
  info.setClassName(view.getAccessibilityClassName());
  if (resourceName(view))
    info.setViewIdResourceName(view.getResources().getResourceName(view.getId()));
  info.setText(view.inspectedText());
  info.setHintText(hint);
  info.setPassword(password);
  info.setEditable(editorOf(view) !== null);
  info.setCheckable(checked !== null);
  info.setChecked(checked === true);
  info.setScrollable(canPage(view, 1) || canPage(view, -1));
  info.setEnabled(view.isEnabled());
  info.setClickable(view.isClickable());
  info.setLongClickable(view.isLongClickable());
  info.setContextClickable(view.isContextClickable());
  info.setFocusable(view.isFocusable());
  info.setFocused(view.isFocused());
  info.setSelected(view.isSelected());
  info.setImportantForAccessibility(view.isImportantForAccessibility());
  info.setScreenReaderFocusable(view.isScreenReaderFocusable());
  info.setHeading(view.isAccessibilityHeading());
  info.setContentDescription(view.getContentDescription());
  info.setStateDescription(view.getStateDescription());
  info.setTooltipText(view.getTooltipText());
  info.setPaneTitle(view.getAccessibilityPaneTitle());
  info.setLiveRegion(view.getAccessibilityLiveRegion());
  info.setAccessibilityFocused(view.isAccessibilityFocused());
  info.addActionFlags(actionsOf(view));
  if (isText(view)) describeText(view, info);
}

export function performViewAction(view: View, action: number, details: Bundle | null): boolean {
  switch (action) {
    case Action.CLICK:
      if (view.isClickable()) view.performClick();
      return view.isClickable();
    case Action.LONG_CLICK:
      if (view.isLongClickable()) view.performLongClick();
      return view.isLongClickable();
    case Action.FOCUS:
      return !view.hasFocus() && view.requestFocusFromTouch();
    case Action.CLEAR_FOCUS:
      if (!view.hasFocus()) return false;
      view.clearFocus();
      return !view.isFocused();
    case Action.SELECT:
    case Action.CLEAR_SELECTION:
      if (view.isSelected() === (action === Action.SELECT)) return false;
      view.setSelected(action === Action.SELECT);
      return true;
    case Action.ACCESSIBILITY_FOCUS:
    case Action.CLEAR_ACCESSIBILITY_FOCUS:
      return (
        accessibility.isOn && setAccessibilityFocus(view, action === Action.ACCESSIBILITY_FOCUS)
      );
    case Action.SCROLL_FORWARD:
      return page(view, 1);
    case Action.SCROLL_BACKWARD:
      return page(view, -1);
    case Action.SET_TEXT: {
      const editor = view.isEnabled() ? editorOf(view) : null;
      editor?.setText(details?.getCharSequence(NEW_TEXT_KEY) ?? null);
      return editor !== null;
    }
    case R.id.accessibilityActionShowOnScreen:
      return view.requestRectangleOnScreen(new Rect(0, 0, view.getWidth(), view.getHeight()), true);
    default:
      return isText(view) && performTextAction(view, action, details);
  }
}
