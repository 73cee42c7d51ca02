import type { Bundle } from '@android/os/Bundle';
import { api, java, JavaObject } from '@vm';
import type { View } from '../View';
import { AccessibilityEvent } from './AccessibilityEvent';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';
import type { AccessibilityNodeProvider } from './AccessibilityNodeProvider';
import { describeView, performViewAction } from './view-nodes';
import { accessibility, EventType } from './channel';

const WITHOUT_TEXT = EventType.SCROLLED | EventType.WINDOW_CONTENT_CHANGED;

/** Each method does what a view with no delegate does. */
@java('android.view.View$AccessibilityDelegate', { since: 14, newable: true })
export class AccessibilityDelegate extends JavaObject {
  @api('(Landroid/view/View;I)V') sendAccessibilityEvent(host: View, type: number): void {
    if (accessibility.isOn) host.sendAccessibilityEventUnchecked(AccessibilityEvent.obtain(type));
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  sendAccessibilityEventUnchecked(host: View, event: AccessibilityEvent): void {
    if (!host.isShown()) return;
    host.onInitializeAccessibilityEvent(event);
    if (!(event.getEventType() & WITHOUT_TEXT)) host.dispatchPopulateAccessibilityEvent(event);
    host.getParent()?.requestSendAccessibilityEvent(host, event);
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z')
  dispatchPopulateAccessibilityEvent(host: View, event: AccessibilityEvent): boolean {
    host.onPopulateAccessibilityEvent(event);
    return host
      .childViews()
      .some((child) => child.isShown() && child.dispatchPopulateAccessibilityEvent(event));
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  onPopulateAccessibilityEvent(host: View, event: AccessibilityEvent): void {
    const text = host.inspectedText();
    if (text && !host.inspectedField().password) event.getText().add(text);
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  onInitializeAccessibilityEvent(host: View, event: AccessibilityEvent): void {
    event.setSource(host);
    event.setClassName(host.getAccessibilityClassName());
    event.setPackageName(host.getContext().getPackageName());
    event.setScrollX(host.getScrollX());
    event.setScrollY(host.getScrollY());
    event.setEnabled(host.isEnabled());
    event.setContentDescription(host.getContentDescription());
    event.setChecked(host.inspectedChecked() === true);
    event.setPassword(host.inspectedField().password);
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityNodeInfo;)V')
  onInitializeAccessibilityNodeInfo(host: View, info: AccessibilityNodeInfo): void {
    describeView(host, info);
  }

  @api('(Landroid/view/View;ILandroid/os/Bundle;)Z', { since: 16 }) performAccessibilityAction(
    host: View,
    action: number,
    details: Bundle | null,
  ): boolean {
    return performViewAction(host, action, details);
  }

  @api(
    '(Landroid/view/ViewGroup;Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z',
  )
  onRequestSendAccessibilityEvent(_host: View, _child: View, _event: AccessibilityEvent): boolean {
    return true;
  }

  @api('(Landroid/view/View;)Landroid/view/accessibility/AccessibilityNodeProvider;', { since: 16 })
  getAccessibilityNodeProvider(_host: View): AccessibilityNodeProvider | null {
    return null;
  }

  @api(
    '(Landroid/view/View;Landroid/view/accessibility/AccessibilityNodeInfo;Ljava/lang/String;Landroid/os/Bundle;)V',
    { since: 26 },
  )
  addExtraDataToAccessibilityNodeInfo(
    _host: View,
    _info: AccessibilityNodeInfo,
    _key: string,
    _details: Bundle | null,
  ): void {}
}

export const plainDelegate = new AccessibilityDelegate();
