import { registerSystemService } from '@android/content/system-services';
import { IllegalStateException } from '@java/lang/exceptions';
import type { AccessibilityServiceInfo } from '@android/accessibilityservice/AccessibilityServiceInfo';
import { deliveryOn } from '@android/content/listeners';
import type { ServiceInfo } from '@android/content/pm/component-infos';
import type { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import type { AccessibilityEvent } from './AccessibilityEvent';
import { accessibility, type AccessibilityHub } from './channel';
import { api, currentProcess, java, javaInterface, JavaObject } from '@vm';

export interface AccessibilityStateChangeListener {
  onAccessibilityStateChanged(enabled: boolean): void;
}
export const AccessibilityStateChangeListener = javaInterface<AccessibilityStateChangeListener>(
  'android.view.accessibility.AccessibilityManager$AccessibilityStateChangeListener',
  { since: 14, methods: { onAccessibilityStateChanged: '(Z)V' } },
);

export interface TouchExplorationStateChangeListener {
  onTouchExplorationStateChanged(enabled: boolean): void;
}
export const TouchExplorationStateChangeListener =
  javaInterface<TouchExplorationStateChangeListener>(
    'android.view.accessibility.AccessibilityManager$TouchExplorationStateChangeListener',
    { since: 19, methods: { onTouchExplorationStateChanged: '(Z)V' } },
  );

@java('android.view.accessibility.AccessibilityManager', { since: 4 })
export class AccessibilityManager extends JavaObject {
  private readonly listeners = new Map<AccessibilityStateChangeListener, () => boolean>();
  private readonly explorationListeners = new Set<object>();

  @api('()Z') isEnabled(): boolean {
    return accessibility.isOn;
  }

  /** The lab has no touch exploration. A service that asks for it is reported. */
  @api('()Z', { since: 14 }) isTouchExplorationEnabled(): boolean {
    return false;
  }

  @api('()Ljava/util/List;') getAccessibilityServiceList(): List<ServiceInfo> {
    const installed = accessibility.hub?.installed() ?? [];
    return listOf(installed.flatMap((info) => info.getResolveInfo()?.serviceInfo ?? []));
  }

  @api('()Ljava/util/List;', { since: 14 })
  getInstalledAccessibilityServiceList(): List<AccessibilityServiceInfo> {
    return listOf(accessibility.hub?.installed() ?? []);
  }

  @api('(I)Ljava/util/List;', { since: 14 }) getEnabledAccessibilityServiceList(
    feedback: number,
  ): List<AccessibilityServiceInfo> {
    const enabled = accessibility.hub?.enabled() ?? [];
    return listOf(enabled.filter(({ feedbackType }) => feedbackType & feedback));
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V') sendAccessibilityEvent(
    event: AccessibilityEvent,
  ): void {
    this.hub().send(event);
  }

  @api('()V') interrupt(): void {
    this.hub().interrupt();
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$AccessibilityStateChangeListener;)Z', {
    since: 14,
  })
  @api(
    '(Landroid/view/accessibility/AccessibilityManager$AccessibilityStateChangeListener;Landroid/os/Handler;)V',
    { since: 26 },
  )
  addAccessibilityStateChangeListener(
    listener: AccessibilityStateChangeListener,
    handler: Handler | null = null,
  ): boolean {
    if (this.listeners.has(listener)) return true;
    const process = currentProcess();
    const deliver = deliveryOn(handler ?? Looper.getMainLooper());
    const watcher = () => {
      const { isOn } = accessibility;
      deliver(() => listener.onAccessibilityStateChanged(isOn));
      return process.alive;
    };
    this.listeners.set(listener, watcher);
    accessibility.watchers.add(watcher);
    return true;
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$AccessibilityStateChangeListener;)Z', {
    since: 14,
  })
  removeAccessibilityStateChangeListener(listener: AccessibilityStateChangeListener): boolean {
    const watcher = this.listeners.get(listener);
    if (watcher) accessibility.watchers.delete(watcher);
    return this.listeners.delete(listener);
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$TouchExplorationStateChangeListener;)Z', {
    since: 19,
  })
  addTouchExplorationStateChangeListener(listener: object): boolean {
    this.explorationListeners.add(listener);
    return true;
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$TouchExplorationStateChangeListener;)Z', {
    since: 19,
  })
  removeTouchExplorationStateChangeListener(listener: object): boolean {
    return this.explorationListeners.delete(listener);
  }

  private hub(): AccessibilityHub {
    if (accessibility.isOn && accessibility.hub) return accessibility.hub;
    throw new IllegalStateException('Accessibility off. Did you forget to check that?');
  }

  @api('(II)I', { since: 29 }) getRecommendedTimeoutMillis(original: number): number {
    return original;
  }

  @api('()Z', { since: 36 }) isHighContrastTextEnabled(): boolean {
    return false;
  }

  @api('()Z', { since: 34 }) isRequestFromAccessibilityTool(): boolean {
    return false;
  }
}

registerSystemService('accessibility', {
  className: 'android.view.accessibility.AccessibilityManager',
  since: 4,
  create: () => new AccessibilityManager(),
});
