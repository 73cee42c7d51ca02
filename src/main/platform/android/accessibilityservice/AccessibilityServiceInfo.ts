import type { ResolveInfo } from '@android/content/pm/ResolveInfo';
import { api, field, java, JavaObject, typedArray } from '@vm';

/** `AccessibilityServiceInfo.CAPABILITY_*`. */
export const Capability = { WINDOW_CONTENT: 1, TOUCH_EXPLORATION: 2, WEB: 4, FILTER_KEYS: 8 };
export const ServiceFlag = {
  DEFAULT: 1,
  ALL_VIEWS: 2,
  TOUCH_EXPLORATION: 4,
  VIEW_IDS: 0x10,
  FILTER_KEYS: 0x20,
};

/** What the manifest says of a service. The service cannot change it while it runs. */
export interface Declaration {
  id: string | null;
  capabilities: number;
  description: string | null;
  settingsActivity: string | null;
  resolved: ResolveInfo | null;
}

const CAPABILITY_NAMES: Record<number, string> = {
  1: 'RETRIEVE_WINDOW_CONTENT',
  2: 'REQUEST_TOUCH_EXPLORATION',
  4: 'REQUEST_ENHANCED_WEB_ACCESSIBILITY',
  8: 'REQUEST_FILTER_KEY_EVENTS',
};

@java('android.accessibilityservice.AccessibilityServiceInfo', { since: 4, newable: true })
export class AccessibilityServiceInfo extends JavaObject {
  @field('I') eventTypes = 0;
  @field('I') feedbackType = 0;
  @field('I') flags = 0;
  @field('J') notificationTimeout = 0n;
  @field('[Ljava/lang/String;') packageNames: string[] | null = null;
  declaration: Declaration = {
    id: null,
    capabilities: 0,
    description: null,
    settingsActivity: null,
    resolved: null,
  };

  @api('(I)Ljava/lang/String;', { since: 18 }) static capabilityToString(
    capability: number,
  ): string {
    const name = CAPABILITY_NAMES[capability];
    return name ? `CAPABILITY_CAN_${name}` : 'UNKNOWN';
  }

  @api('()Ljava/lang/String;', { since: 14 }) getId(): string | null {
    return this.declaration.id;
  }

  @api('()I', { since: 18 }) getCapabilities(): number {
    return this.declaration.capabilities;
  }

  @api('()Z', { since: 14 }) getCanRetrieveWindowContent(): boolean {
    return this.can(Capability.WINDOW_CONTENT);
  }

  @api('()Ljava/lang/String;', { since: 14 })
  @api('loadDescription(Landroid/content/pm/PackageManager;)Ljava/lang/String;', { since: 16 })
  getDescription(): string | null {
    return this.declaration.description;
  }

  @api('()Ljava/lang/String;', { since: 14 }) getSettingsActivityName(): string | null {
    return this.declaration.settingsActivity;
  }

  @api('()Landroid/content/pm/ResolveInfo;', { since: 14 }) getResolveInfo(): ResolveInfo | null {
    return this.declaration.resolved;
  }

  can(capability: number): boolean {
    return (this.declaration.capabilities & capability) !== 0;
  }

  copy(declaration = this.declaration): AccessibilityServiceInfo {
    const { eventTypes, feedbackType, flags, notificationTimeout, packageNames } = this;
    return Object.assign(new AccessibilityServiceInfo(), {
      eventTypes,
      feedbackType,
      flags,
      notificationTimeout,
      packageNames: packageNames && typedArray('[Ljava/lang/String;', [...packageNames]),
      declaration,
    });
  }
}
