import type { AccessibilityLink } from '@android/accessibilityservice/AccessibilityService';
import {
  Capability,
  ServiceFlag,
  type AccessibilityServiceInfo,
} from '@android/accessibilityservice/AccessibilityServiceInfo';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import type { AccessibilityNodeInfo } from '@android/view/accessibility/AccessibilityNodeInfo';
import { asking, type NodeAccess } from '@android/view/accessibility/NodeAccess';
import { KeyEvent } from '@android/view/KeyEvent';
import { unimportantViewsAreLeftOut } from '@rules/listeners';
import { clock, gap, stringOf, type Steps, type Timer } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';

const GlobalAction = { BACK: 1, HOME: 2, RECENTS: 3, NOTIFICATIONS: 4, LAST_KNOWN: 20 };

/** The system's end of one accessibility service, or of a test's `UiAutomation`. */
export class AccessibilityClient implements AccessibilityLink, NodeAccess {
  isOn = true;
  /** By type: the last event, which waits out the service's `notificationTimeout`. */
  private readonly held = new Map<number, Timer>();

  constructor(
    private readonly system: System,
    private readonly app: AppProcess,
    public info: AccessibilityServiceInfo,
    private readonly deliver: (event: AccessibilityEvent) => void,
  ) {
    this.configure(info);
  }

  get readsWindows(): boolean {
    return this.isOn && this.info.can(Capability.WINDOW_CONTENT);
  }

  get seesAllViews(): boolean {
    return (
      this.asks(ServiceFlag.ALL_VIEWS) || !unimportantViewsAreLeftOut(this.app.process.targetSdk)
    );
  }

  get seesViewIds(): boolean {
    return this.asks(ServiceFlag.VIEW_IDS);
  }

  get filtersKeys(): boolean {
    return this.asks(ServiceFlag.FILTER_KEYS) && this.info.can(Capability.FILTER_KEYS);
  }

  configure(info: AccessibilityServiceInfo): void {
    this.info = info.copy(this.info.declaration);
    if (this.asks(ServiceFlag.TOUCH_EXPLORATION))
      this.app.process.noteInert('Touch exploration, which Dreamlab lacks');
  }

  offer(event: AccessibilityEvent): void {
    const { eventTypes, packageNames, notificationTimeout } = this.info;
    const type = event.getEventType();
    const from = stringOf(event.getPackageName() ?? '');
    if (!(eventTypes & type) || (packageNames?.length && !packageNames.includes(from))) return;
    const copy = event.copyFor(this);
    if (notificationTimeout <= 0n) return this.deliver(copy);
    this.held.get(type)?.cancel();
    const due = clock.uptime() + Number(notificationTimeout);
    this.held.set(
      type,
      clock.schedule(due, () => this.deliver(copy)),
    );
  }

  *activeRoot(): Steps<AccessibilityNodeInfo | null> {
    const view = this.system.windows.focused?.view;
    if (!this.readsWindows || !view?.viewRoot) return null;
    return yield* asking(
      view.viewRoot.handler,
      null,
      () => view.createAccessibilityNodeInfo()?.handTo(this) ?? null,
    );
  }

  performGlobalAction(action: number): boolean {
    const keyCode = {
      [GlobalAction.BACK]: KeyEvent.KEYCODE_BACK,
      [GlobalAction.HOME]: KeyEvent.KEYCODE_HOME,
      [GlobalAction.RECENTS]: KeyEvent.KEYCODE_APP_SWITCH,
      [GlobalAction.NOTIFICATIONS]: KeyEvent.KEYCODE_NOTIFICATION,
    }[action];
    if (keyCode === undefined)
      return action > 0 && action <= GlobalAction.LAST_KNOWN && gap(`The global action ${action}`);
    for (const edge of ['down', 'up'] as const)
      this.system.input.injectKey({ type: 'key', action: edge, keyCode });
    return true;
  }

  private asks(flag: number): boolean {
    return (this.info.flags & flag) !== 0;
  }
}
