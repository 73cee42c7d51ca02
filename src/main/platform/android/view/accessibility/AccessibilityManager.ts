import { registerSystemService } from '@android/content/system-services';
import { IllegalStateException } from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { api, java, javaInterface, JavaObject } from '@vm';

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

/** A device has no accessibility service, so the state is always off and never changes. */
@java('android.view.accessibility.AccessibilityManager', { since: 4 })
export class AccessibilityManager extends JavaObject {
  private readonly listeners = new Set<object>();

  @api('()Z') isEnabled(): boolean {
    return false;
  }

  @api('()Z', { since: 14 }) isTouchExplorationEnabled(): boolean {
    return false;
  }

  @api('()Ljava/util/List;')
  @api('getInstalledAccessibilityServiceList()Ljava/util/List;', { since: 14 })
  @api('getEnabledAccessibilityServiceList(I)Ljava/util/List;', { since: 14 })
  getAccessibilityServiceList(): ArrayList<never> {
    return new ArrayList();
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)V')
  @api('interrupt()V')
  sendAccessibilityEvent(): void {
    throw new IllegalStateException('Accessibility off. Did you forget to check that?');
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$AccessibilityStateChangeListener;)Z', {
    since: 14,
  })
  @api(
    'addTouchExplorationStateChangeListener(Landroid/view/accessibility/AccessibilityManager$TouchExplorationStateChangeListener;)Z',
    { since: 19 },
  )
  addAccessibilityStateChangeListener(listener: object): boolean {
    this.listeners.add(listener);
    return true;
  }

  @api('(Landroid/view/accessibility/AccessibilityManager$AccessibilityStateChangeListener;)Z', {
    since: 14,
  })
  @api(
    'removeTouchExplorationStateChangeListener(Landroid/view/accessibility/AccessibilityManager$TouchExplorationStateChangeListener;)Z',
    { since: 19 },
  )
  removeAccessibilityStateChangeListener(listener: object): boolean {
    return this.listeners.delete(listener);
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
