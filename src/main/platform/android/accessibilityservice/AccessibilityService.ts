import { Service } from '@android/app/Service';
import { Binder } from '@android/os/Binder';
import type { IBinder } from '@android/os/IBinder';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import type { AccessibilityNodeInfo } from '@android/view/accessibility/AccessibilityNodeInfo';
import type { KeyEvent } from '@android/view/KeyEvent';
import { api, blocking, call, java, type Steps } from '@vm';
import type { AccessibilityServiceInfo } from './AccessibilityServiceInfo';

/** What the system lends a service, or a test's `UiAutomation`, while it is on. */
export interface AccessibilityLink {
  readonly info: AccessibilityServiceInfo;
  configure(info: AccessibilityServiceInfo): void;
  activeRoot(): Steps<AccessibilityNodeInfo | null>;
  performGlobalAction(action: number): boolean;
}

export function* findingFocus(
  link: AccessibilityLink,
  kind: number,
): Steps<AccessibilityNodeInfo | null> {
  const root = yield* link.activeRoot();
  return root && (yield* call(root, 'findFocus', kind));
}

@java('android.accessibilityservice.AccessibilityService', {
  since: 4,
  newable: true,
  abstract: {
    onAccessibilityEvent: '(Landroid/view/accessibility/AccessibilityEvent;)V',
    onInterrupt: '()V',
  },
})
export abstract class AccessibilityService extends Service {
  link: (AccessibilityLink & { disable(): void }) | null = null;
  /** What it asked for before it was connected. */
  askedInfo: AccessibilityServiceInfo | null = null;

  abstract onAccessibilityEvent(event: AccessibilityEvent): void;
  abstract onInterrupt(): void;

  onBind(): IBinder {
    return new Binder().initBinder();
  }

  @api('()V') onServiceConnected(): void {}

  @api('(Landroid/view/KeyEvent;)Z', { since: 18 }) onKeyEvent(_event: KeyEvent): boolean {
    return false;
  }

  @api('()Landroid/accessibilityservice/AccessibilityServiceInfo;', { since: 16 })
  getServiceInfo(): AccessibilityServiceInfo | null {
    return this.link?.info.copy() ?? null;
  }

  @api('(Landroid/accessibilityservice/AccessibilityServiceInfo;)V') setServiceInfo(
    info: AccessibilityServiceInfo | null,
  ): void {
    if (this.link && info) this.link.configure(info);
    else this.askedInfo = info;
  }

  @api('()Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 16, blocks: true })
  getRootInActiveWindow(): AccessibilityNodeInfo | null {
    return this.link && blocking(this.link.activeRoot());
  }

  @api('(I)Landroid/view/accessibility/AccessibilityNodeInfo;', { since: 21, blocks: true })
  findFocus(kind: number): AccessibilityNodeInfo | null {
    return this.link && blocking(findingFocus(this.link, kind));
  }

  @api('(I)Z', { since: 16 }) performGlobalAction(action: number): boolean {
    return this.link?.performGlobalAction(action) ?? false;
  }

  @api('()V', { since: 24 }) disableSelf(): void {
    this.link?.disable();
  }
}
