/** The seam between views and the system's accessibility services. */
import type { AccessibilityServiceInfo } from '@android/accessibilityservice/AccessibilityServiceInfo';
import type { View } from '../View';
import type { AccessibilityEvent } from './AccessibilityEvent';

/** `AccessibilityEvent.TYPE_*`. */
export const EventType = {
  CLICKED: 0x1,
  LONG_CLICKED: 0x2,
  SELECTED: 0x4,
  FOCUSED: 0x8,
  TEXT_CHANGED: 0x10,
  WINDOW_STATE_CHANGED: 0x20,
  NOTIFICATION_STATE_CHANGED: 0x40,
  WINDOW_CONTENT_CHANGED: 0x800,
  SCROLLED: 0x1000,
  TEXT_SELECTION_CHANGED: 0x2000,
  ANNOUNCEMENT: 0x4000,
  ACCESSIBILITY_FOCUSED: 0x8000,
  ACCESSIBILITY_FOCUS_CLEARED: 0x10000,
  TEXT_TRAVERSED: 0x20000,
};

export interface AccessibilityHub {
  send(event: AccessibilityEvent): void;
  interrupt(): void;
  installed(): AccessibilityServiceInfo[];
  enabled(): AccessibilityServiceInfo[];
}

export const accessibility = {
  /** Whether anything listens. While nothing does, views make no events. */
  isOn: false,
  hub: null as AccessibilityHub | null,
  /** The view that has the accessibility focus. */
  focused: null as View | null,
  /** Each is told when `isOn` changes, and is dropped once it gives false. */
  watchers: new Set<() => boolean>(),
};
