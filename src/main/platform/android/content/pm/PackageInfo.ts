import { api, field, java, JavaObject } from '@vm';
import type { ApplicationInfo } from './ApplicationInfo';
import type { ActivityInfo, ProviderInfo, ServiceInfo } from './component-infos';
import type { Signature, SigningInfo } from './Signature';

@java('android.content.pm.PackageInfo', { newable: true })
export class PackageInfo extends JavaObject {
  @field('Ljava/lang/String;') packageName: string | null = null;
  @field('[Ljava/lang/String;', { since: 21 }) splitNames: string[] | null = null;
  @field('I') versionCode = 0;
  @field('[Landroid/content/pm/Signature;') signatures: Signature[] | null = null;
  @field('Landroid/content/pm/SigningInfo;', { since: 28 }) signingInfo: SigningInfo | null = null;
  @field('Ljava/lang/String;') versionName: string | null = null;
  @field('Ljava/lang/String;', { since: 3 }) sharedUserId: string | null = null;
  @field('Landroid/content/pm/ApplicationInfo;') applicationInfo: ApplicationInfo | null = null;
  @field('J', { since: 9 }) firstInstallTime = 0n;
  @field('J', { since: 9 }) lastUpdateTime = 0n;
  @field('[Landroid/content/pm/ActivityInfo;') activities: ActivityInfo[] | null = null;
  @field('[Landroid/content/pm/ActivityInfo;') receivers: ActivityInfo[] | null = null;
  @field('[Landroid/content/pm/ServiceInfo;') services: ServiceInfo[] | null = null;
  @field('[Landroid/content/pm/ProviderInfo;') providers: ProviderInfo[] | null = null;
  @field('[Ljava/lang/String;') requestedPermissions: string[] | null = null;
  @field('[I', { since: 16 }) requestedPermissionsFlags: Int32Array | null = null;

  @api('()J', { since: 28 }) getLongVersionCode(): bigint {
    return BigInt(this.versionCode);
  }
}
