import { AccessibilityService } from '@android/accessibilityservice/AccessibilityService';
import type { AccessibilityServiceInfo } from '@android/accessibilityservice/AccessibilityServiceInfo';
import { secureSettings } from '@android/provider/SettingsTable';
import { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import {
  accessibility,
  EventType,
  type AccessibilityHub,
} from '@android/view/accessibility/channel';
import { accessibilityNeedsBindPermission, accessibilityServicesExist } from '@rules/listeners';
import { call, clock, type Steps } from '@vm';
import type { Posted } from '../notifications/Notifications';
import { stepsRunnable } from '../services/main-thread';
import type { System } from '../System';
import { accessibilityInfoOf } from './accessibility-info';
import { AccessibilityClient } from './AccessibilityClient';
import { ChosenServices, type Bound } from './ChosenServices';
import { KeyFilter, type KeyInput, type KeyJudge } from './KeyFilter';

/** Hands the events of every window to the accessibility services that the user has turned on. */
export class Accessibility implements AccessibilityHub {
  readonly services: ChosenServices;
  /** A test's `UiAutomation` has no service. */
  private readonly clients = new Map<AccessibilityClient, KeyJudge | null>();
  private keys: KeyFilter | null = null;

  constructor(private readonly system: System) {
    accessibility.hub = this;
    this.services = new ChosenServices(system, {
      action: 'android.accessibilityservice.AccessibilityService',
      setting: 'enabled_accessibility_services',
      exists: () => accessibilityServicesExist(),
      permission: () =>
        accessibilityNeedsBindPermission() ? 'android.permission.BIND_ACCESSIBILITY_SERVICE' : null,
      connect: (bound) => this.connect(bound),
    });
  }

  installed(): AccessibilityServiceInfo[] {
    return this.services.installed.filter(({ refusal }) => !refusal).map(accessibilityInfoOf);
  }

  enabled(): AccessibilityServiceInfo[] {
    return [...this.clients].flatMap(([client, host]) => (host ? client.info.copy() : []));
  }

  send(event: AccessibilityEvent): void {
    event.setEventTime(BigInt(clock.uptimeMillis()));
    for (const client of this.clients.keys()) client.offer(event);
  }

  interrupt(): void {
    for (const host of this.clients.values())
      host?.app.handler.schedule(() => host.service.onInterrupt());
  }

  notified({ packageName, notification }: Posted): void {
    if (!accessibility.isOn) return;
    const event = AccessibilityEvent.obtain(EventType.NOTIFICATION_STATE_CHANGED);
    event.setPackageName(packageName);
    event.setClassName('android.app.Notification');
    event.setParcelableData(notification.clone());
    if (notification.tickerText) event.getText().add(notification.tickerText);
    this.send(event);
  }

  /** Calls `pass` unless a service takes the key. */
  filterKey(input: KeyInput, pass: () => void): void {
    const judges = [...this.clients].flatMap(([client, host]) =>
      client.filtersKeys && host ? host : [],
    );
    if (judges.length === 0) pass();
    else (this.keys ??= new KeyFilter()).offer(input, judges, pass);
  }

  /** Gives the way to take it off again. */
  add(client: AccessibilityClient, host: KeyJudge | null = null): () => void {
    this.clients.set(client, host);
    this.stateChanged();
    return () => {
      client.isOn = false;
      this.clients.delete(client);
      this.stateChanged();
    };
  }

  private stateChanged(): void {
    const isOn = this.clients.size > 0;
    if (isOn === accessibility.isOn) return;
    accessibility.isOn = isOn;
    accessibility.focused = null;
    secureSettings.put('accessibility_enabled', Number(isOn));
    for (const watcher of accessibility.watchers)
      if (!watcher()) accessibility.watchers.delete(watcher);
  }

  private connect(bound: Bound): () => void {
    const { service, app, component } = bound;
    if (!(service instanceof AccessibilityService)) return () => {};
    const tell = (news: () => Steps<void>) =>
      void app.handler.post(
        stepsRunnable(function* () {
          if (client.isOn) yield* news();
        }),
      );
    const client = new AccessibilityClient(this.system, app, accessibilityInfoOf(bound), (event) =>
      tell(() => call(service, 'onAccessibilityEvent', event)),
    );
    if (service.askedInfo) client.configure(service.askedInfo);
    service.link = Object.assign(client, { disable: () => this.services.choose(component, false) });
    tell(() => call(service, 'onServiceConnected'));
    const remove = this.add(client, { service, app });
    return () => {
      service.link = null;
      remove();
    };
  }
}
