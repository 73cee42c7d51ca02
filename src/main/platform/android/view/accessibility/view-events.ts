/** The events that views send with more than their type. */
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import type { View } from '../View';
import { AccessibilityEvent } from './AccessibilityEvent';
import { accessibility, EventType } from './channel';

/** Changes that come in streams are told of at most this often. */
const STREAM_MILLIS = 100;

const pending = new WeakMap<View, Set<number>>();

/** For `SCROLLED` and `WINDOW_CONTENT_CHANGED`. */
export function sendSoon(view: View, type: number): void {
  const types = pending.get(view) ?? new Set<number>();
  if (types.has(type) || !view.viewRoot) return;
  pending.set(view, types.add(type));
  view.viewRoot.handler.schedule(() => {
    types.delete(type);
    view.sendAccessibilityEvent(type);
  }, STREAM_MILLIS);
}

export function sendTextChange(
  view: TextView,
  before: string,
  start: number,
  removed: number,
  added: number,
): void {
  sendSoon(view, EventType.WINDOW_CONTENT_CHANGED);
  if (!view.onCheckIsTextEditor() || removed + added === 0) return;
  const event = AccessibilityEvent.obtain(EventType.TEXT_CHANGED);
  if (!view.inspectedField().password) event.setBeforeText(before);
  event.setFromIndex(start);
  event.setRemovedCount(removed);
  event.setAddedCount(added);
  view.sendAccessibilityEventUnchecked(event);
}

export function sendSelectionChange(view: TextView): void {
  const event = AccessibilityEvent.obtain(EventType.TEXT_SELECTION_CHANGED);
  event.setFromIndex(view.getSelectionStart());
  event.setToIndex(view.getSelectionEnd());
  event.setItemCount(view.length());
  view.sendAccessibilityEventUnchecked(event);
}

export function sendAnnouncement(view: View, text: CharSequence | null): void {
  const event = AccessibilityEvent.obtain(EventType.ANNOUNCEMENT);
  view.onInitializeAccessibilityEvent(event);
  if (text !== null) event.getText().add(text);
  event.setContentDescription(null);
  view.getParent()?.requestSendAccessibilityEvent(view, event);
}

export function sendToast(view: View): void {
  const event = AccessibilityEvent.obtain(EventType.NOTIFICATION_STATE_CHANGED);
  const gather = (each: View) => {
    each.onPopulateAccessibilityEvent(event);
    each.childViews().forEach(gather);
  };
  event.setClassName('android.widget.Toast$TN');
  event.setPackageName(view.getContext().getPackageName());
  gather(view);
  accessibility.hub?.send(event);
}

/** Gives the accessibility focus to a view, or takes it away. False if nothing changed. */
export function setAccessibilityFocus(view: View, isFocused: boolean): boolean {
  const before = accessibility.focused;
  if ((before === view) === isFocused) return false;
  accessibility.focused = isFocused ? view : null;
  const cleared = () => before?.sendAccessibilityEvent(EventType.ACCESSIBILITY_FOCUS_CLEARED);
  if (before?.viewRoot === view.viewRoot) cleared();
  else before?.viewRoot?.handler.schedule(cleared);
  if (isFocused) view.sendAccessibilityEvent(EventType.ACCESSIBILITY_FOCUSED);
  return true;
}
