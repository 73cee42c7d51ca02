import type { Bundle } from '@android/os/Bundle';
import type { List } from '@java/util/List';
import { api, java, JavaObject } from '@vm';
import type { AccessibilityNodeInfo } from './AccessibilityNodeInfo';

/** Describes what a view draws as a tree of virtual views. Apps override all of it. */
@java('android.view.accessibility.AccessibilityNodeProvider', { since: 16, newable: true })
export class AccessibilityNodeProvider extends JavaObject {
  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;') createAccessibilityNodeInfo(
    _id: number,
  ): AccessibilityNodeInfo | null {
    return null;
  }

  @api('(IILandroid/os/Bundle;)Z') performAction(
    _id: number,
    _action: number,
    _details: Bundle | null,
  ): boolean {
    return false;
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 19 }) findFocus(
    _kind: number,
  ): AccessibilityNodeInfo | null {
    return null;
  }

  @api('(Ljava/lang/String;I)Ljava/util/List;') findAccessibilityNodeInfosByText(
    _text: string,
    _id: number,
  ): List<AccessibilityNodeInfo> | null {
    return null;
  }

  @api(
    '(ILandroid/view/accessibility/AccessibilityNodeInfo;Ljava/lang/String;Landroid/os/Bundle;)V',
    { since: 26 },
  )
  addExtraDataToAccessibilityNodeInfo(
    _id: number,
    _info: AccessibilityNodeInfo,
    _key: string,
    _details: Bundle | null,
  ): void {}
}
