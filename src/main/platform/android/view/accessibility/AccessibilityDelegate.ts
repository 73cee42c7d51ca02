import { api, java, JavaObject } from '@vm';
import type { View } from '../View';
import type { AccessibilityEvent } from './AccessibilityEvent';

/** With no service to receive them, events go nowhere. */
@java('android.view.View$AccessibilityDelegate', { since: 14, newable: true })
export class AccessibilityDelegate extends JavaObject {
  @api('(Landroid/view/View;I)V') sendAccessibilityEvent(_host: View, _type: number): void {}

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  sendAccessibilityEventUnchecked(_host: View, _event: AccessibilityEvent): void {}

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)Z')
  dispatchPopulateAccessibilityEvent(_host: View, _event: AccessibilityEvent): boolean {
    return false;
  }

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  onPopulateAccessibilityEvent(_host: View, _event: AccessibilityEvent): void {}

  @api('(Landroid/view/View;Landroid/view/accessibility/AccessibilityEvent;)V')
  onInitializeAccessibilityEvent(_host: View, _event: AccessibilityEvent): void {}

  @api('(Landroid/view/View;)Landroid/view/accessibility/AccessibilityNodeProvider;', { since: 16 })
  getAccessibilityNodeProvider(_host: View): null {
    return null;
  }
}

/** Apps extend it, and only a service would ask it for nodes. */
@java('android.view.accessibility.AccessibilityNodeProvider', { since: 16, newable: true })
export class AccessibilityNodeProvider extends JavaObject {}
