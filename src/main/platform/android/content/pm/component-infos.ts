/** What a manifest says of each kind of component. */
import { api, field, java } from '@vm';
import type { ApplicationInfo } from './ApplicationInfo';
import { PackageItemInfo } from './PackageItemInfo';

@java('android.content.pm.ComponentInfo', { newable: true })
export class ComponentInfo extends PackageItemInfo {
  @field('Landroid/content/pm/ApplicationInfo;') applicationInfo: ApplicationInfo | null = null;
  @field('Ljava/lang/String;') processName: string | null = null;
  @field('Z') enabled = true;
  @field('Z') exported = false;

  protected override get fallback(): PackageItemInfo | null {
    return this.applicationInfo;
  }

  @api('()Z', { since: 11 }) isEnabled(): boolean {
    return this.enabled && this.applicationInfo?.enabled !== false;
  }

  @api('()I') getIconResource(): number {
    return this.icon || (this.applicationInfo?.icon ?? 0);
  }

  @api('()I', { since: 19 }) getLogoResource(): number {
    return this.logo || (this.applicationInfo?.logo ?? 0);
  }
}

@java('android.content.pm.ActivityInfo', { newable: true })
export class ActivityInfo extends ComponentInfo {
  @field('I') theme = 0;
  @field('I') launchMode = 0;
  @field('Ljava/lang/String;') permission: string | null = null;
  @field('Ljava/lang/String;') taskAffinity: string | null = null;
  @field('Ljava/lang/String;') targetActivity: string | null = null;
  @field('Ljava/lang/String;', { since: 16 }) parentActivityName: string | null = null;
  @field('I') flags = 0;
  @field('I') screenOrientation = -1;
  @field('I') configChanges = 0;
  @field('I', { since: 3 }) softInputMode = 0;
  @field('I', { since: 14 }) uiOptions = 0;

  @api('()I') getThemeResource(): number {
    return this.theme || (this.applicationInfo?.theme ?? 0);
  }

  override toString(): string {
    return `ActivityInfo{${this.hashCode().toString(16)} ${this.name}}`;
  }
}

@java('android.content.pm.ServiceInfo', { newable: true })
export class ServiceInfo extends ComponentInfo {
  @field('I', { since: 14 }) flags = 0;
  foregroundServiceType = 0;
  @field('Ljava/lang/String;') permission: string | null = null;

  @api('()I', { since: 29 }) getForegroundServiceType(): number {
    return this.foregroundServiceType;
  }
}

@java('android.content.pm.ProviderInfo', { newable: true })
export class ProviderInfo extends ComponentInfo {
  @field('Ljava/lang/String;') authority: string | null = null;
  @field('Ljava/lang/String;') readPermission: string | null = null;
  @field('Ljava/lang/String;') writePermission: string | null = null;
  @field('Z') grantUriPermissions = false;
  @field('I') initOrder = 0;
}
