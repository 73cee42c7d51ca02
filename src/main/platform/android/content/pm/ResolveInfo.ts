import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Drawable } from '../../graphics/drawable/Drawable';
import type { IntentFilter } from '../IntentFilter';
import type { ActivityInfo, ComponentInfo, ProviderInfo, ServiceInfo } from './component-infos';
import type { PackageManager } from './PackageManager';

/** A filter's own label and icon come before its component's. */
@java('android.content.pm.ResolveInfo', { newable: true })
export class ResolveInfo extends JavaObject {
  @field('Landroid/content/pm/ActivityInfo;') activityInfo: ActivityInfo | null = null;
  @field('Landroid/content/pm/ServiceInfo;') serviceInfo: ServiceInfo | null = null;
  @field('Landroid/content/pm/ProviderInfo;', { since: 19 }) providerInfo: ProviderInfo | null =
    null;
  @field('Landroid/content/IntentFilter;') filter: IntentFilter | null = null;
  @field('I') priority = 0;
  @field('I') preferredOrder = 0;
  @field('I') match = 0;
  @field('I') specificIndex = -1;
  @field('Z') isDefault = false;
  @field('I') labelRes = 0;
  @field('Ljava/lang/CharSequence;') nonLocalizedLabel: CharSequence | null = null;
  @field('I') icon = 0;
  @field('Ljava/lang/String;', { since: 5 }) resolvePackageName: string | null = null;

  private get component(): ComponentInfo {
    return (this.activityInfo ?? this.serviceInfo ?? this.providerInfo) as ComponentInfo;
  }

  @api('(Landroid/content/pm/PackageManager;)Ljava/lang/CharSequence;') loadLabel(
    packages: PackageManager,
  ): CharSequence {
    const { component, labelRes } = this;
    const own = labelRes === 0 ? null : packages.getText(component.packageName, labelRes, null);
    return this.nonLocalizedLabel ?? own ?? component.loadLabel(packages);
  }

  @api('(Landroid/content/pm/PackageManager;)Landroid/graphics/drawable/Drawable;') loadIcon(
    packages: PackageManager,
  ): Drawable {
    const { component, icon } = this;
    const own = icon === 0 ? null : packages.getDrawable(component.packageName, icon, null);
    return own ?? component.loadIcon(packages);
  }

  @api('()I') getIconResource(): number {
    return this.icon || this.component.getIconResource();
  }

  override toString(): string {
    return `ResolveInfo{${this.hashCode().toString(16)} ${this.component.packageName}/${this.component.name}}`;
  }
}
