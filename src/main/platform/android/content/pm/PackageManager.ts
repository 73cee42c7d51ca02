import { java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { List } from '@java/util/List';
import type { Drawable } from '../../graphics/drawable/Drawable';
import type { ComponentName } from '../ComponentName';
import type { Intent } from '../Intent';
import type { Resources } from '../res/Resources';
import type { XmlResourceParser } from '../res/XmlResourceParser';
import type { ApplicationInfo } from './ApplicationInfo';
import type { ActivityInfo, ProviderInfo, ServiceInfo } from './component-infos';
import type { FeatureInfo } from './FeatureInfo';
import type { PackageInfo } from './PackageInfo';
import type { PermissionInfo } from './PermissionInfo';
import type { ResolveInfo } from './ResolveInfo';
import { FlaggedQueries } from './FlaggedQueries';

@java('android.content.pm.PackageManager', {
  abstract: {
    getPackageInfo: '(Ljava/lang/String;I)Landroid/content/pm/PackageInfo;',
    getApplicationInfo: '(Ljava/lang/String;I)Landroid/content/pm/ApplicationInfo;',
    getActivityInfo: '(Landroid/content/ComponentName;I)Landroid/content/pm/ActivityInfo;',
    getReceiverInfo: '(Landroid/content/ComponentName;I)Landroid/content/pm/ActivityInfo;',
    getServiceInfo: '(Landroid/content/ComponentName;I)Landroid/content/pm/ServiceInfo;',
    resolveContentProvider: '(Ljava/lang/String;I)Landroid/content/pm/ProviderInfo;',
    queryIntentContentProviders: ['(Landroid/content/Intent;I)Ljava/util/List;', { since: 19 }],
    queryContentProviders: '(Ljava/lang/String;II)Ljava/util/List;',
    getProviderInfo: [
      '(Landroid/content/ComponentName;I)Landroid/content/pm/ProviderInfo;',
      { since: 9 },
    ],
    getInstalledPackages: '(I)Ljava/util/List;',
    getInstalledApplications: '(I)Ljava/util/List;',
    getLaunchIntentForPackage: ['(Ljava/lang/String;)Landroid/content/Intent;', { since: 3 }],
    getInstallerPackageName: ['(Ljava/lang/String;)Ljava/lang/String;', { since: 5 }],
    resolveActivity: '(Landroid/content/Intent;I)Landroid/content/pm/ResolveInfo;',
    resolveService: '(Landroid/content/Intent;I)Landroid/content/pm/ResolveInfo;',
    queryIntentActivities: '(Landroid/content/Intent;I)Ljava/util/List;',
    queryIntentServices: '(Landroid/content/Intent;I)Ljava/util/List;',
    queryBroadcastReceivers: '(Landroid/content/Intent;I)Ljava/util/List;',
    getText: '(Ljava/lang/String;ILandroid/content/pm/ApplicationInfo;)Ljava/lang/CharSequence;',
    getDrawable:
      '(Ljava/lang/String;ILandroid/content/pm/ApplicationInfo;)Landroid/graphics/drawable/Drawable;',
    getXml:
      '(Ljava/lang/String;ILandroid/content/pm/ApplicationInfo;)Landroid/content/res/XmlResourceParser;',
    getDefaultActivityIcon: '()Landroid/graphics/drawable/Drawable;',
    getApplicationLabel: '(Landroid/content/pm/ApplicationInfo;)Ljava/lang/CharSequence;',
    getApplicationIcon:
      '(Landroid/content/pm/ApplicationInfo;)Landroid/graphics/drawable/Drawable;',
    getPackageIcon: 'getApplicationIcon(Ljava/lang/String;)Landroid/graphics/drawable/Drawable;',
    getActivityIcon: '(Landroid/content/ComponentName;)Landroid/graphics/drawable/Drawable;',
    getResourcesForApplication:
      '(Landroid/content/pm/ApplicationInfo;)Landroid/content/res/Resources;',
    getResourcesForPackage:
      'getResourcesForApplication(Ljava/lang/String;)Landroid/content/res/Resources;',
    getSystemAvailableFeatures: ['()[Landroid/content/pm/FeatureInfo;', { since: 5 }],
    hasSystemFeature: ['(Ljava/lang/String;)Z', { since: 5 }],
    checkPermission: '(Ljava/lang/String;Ljava/lang/String;)I',
    getPermissionInfo: '(Ljava/lang/String;I)Landroid/content/pm/PermissionInfo;',
    getComponentEnabledSetting: '(Landroid/content/ComponentName;)I',
    setComponentEnabledSetting: '(Landroid/content/ComponentName;II)V',
    getPackagesForUid: '(I)[Ljava/lang/String;',
    getNameForUid: '(I)Ljava/lang/String;',
    checkSignatures: '(Ljava/lang/String;Ljava/lang/String;)I',
    queryIntentActivityOptions:
      '(Landroid/content/ComponentName;[Landroid/content/Intent;Landroid/content/Intent;I)Ljava/util/List;',
    isInstantApp: ['()Z', { since: 26 }],
    isSafeMode: ['()Z', { since: 3 }],
  },
})
export abstract class PackageManager extends FlaggedQueries {
  static readonly GET_ACTIVITIES = 0x1;
  static readonly GET_RECEIVERS = 0x2;
  static readonly GET_SERVICES = 0x4;
  static readonly GET_PROVIDERS = 0x8;
  static readonly GET_RESOLVED_FILTER = 0x40;
  static readonly GET_SIGNATURES = 0x40;
  static readonly GET_SIGNING_CERTIFICATES = 0x8000000;
  static readonly GET_META_DATA = 0x80;
  static readonly MATCH_DISABLED_COMPONENTS = 0x200;
  static readonly GET_PERMISSIONS = 0x1000;
  static readonly MATCH_DEFAULT_ONLY = 0x10000;
  static readonly PERMISSION_GRANTED = 0;
  static readonly PERMISSION_DENIED = -1;

  abstract getPackageInfo(packageName: string, flags: number): PackageInfo;
  abstract getApplicationInfo(packageName: string, flags: number): ApplicationInfo;
  abstract getActivityInfo(name: ComponentName, flags: number): ActivityInfo;
  abstract getReceiverInfo(name: ComponentName, flags: number): ActivityInfo;
  abstract getServiceInfo(name: ComponentName, flags: number): ServiceInfo;
  abstract resolveContentProvider(authority: string, flags: number): ProviderInfo | null;
  abstract queryContentProviders(
    process: string | null,
    uid: number,
    flags: number,
  ): List<ProviderInfo> | null;
  abstract queryIntentContentProviders(intent: Intent, flags: number): List<ResolveInfo>;
  abstract getProviderInfo(name: ComponentName, flags: number): ProviderInfo;
  abstract getInstalledPackages(flags: number): List<PackageInfo>;
  abstract getInstalledApplications(flags: number): List<ApplicationInfo>;
  abstract getLaunchIntentForPackage(packageName: string): Intent | null;
  abstract getInstallerPackageName(packageName: string): string | null;
  abstract resolveActivity(intent: Intent, flags: number): ResolveInfo | null;
  abstract resolveService(intent: Intent, flags: number): ResolveInfo | null;
  abstract queryIntentActivities(intent: Intent, flags: number): List<ResolveInfo>;
  abstract queryIntentServices(intent: Intent, flags: number): List<ResolveInfo>;
  abstract queryBroadcastReceivers(intent: Intent, flags: number): List<ResolveInfo>;
  abstract getText(
    packageName: string,
    id: number,
    app: ApplicationInfo | null,
  ): CharSequence | null;
  abstract getDrawable(
    packageName: string,
    id: number,
    app: ApplicationInfo | null,
  ): Drawable | null;
  abstract getXml(
    packageName: string,
    id: number,
    app: ApplicationInfo | null,
  ): XmlResourceParser | null;
  abstract getDefaultActivityIcon(): Drawable;
  abstract getApplicationLabel(app: ApplicationInfo): CharSequence;
  abstract getApplicationIcon(app: ApplicationInfo): Drawable;
  abstract getPackageIcon(packageName: string): Drawable;
  abstract getActivityIcon(name: ComponentName): Drawable;
  abstract getResourcesForApplication(app: ApplicationInfo): Resources;
  abstract getResourcesForPackage(packageName: string): Resources;
  abstract getSystemAvailableFeatures(): FeatureInfo[];
  abstract hasSystemFeature(name: string): boolean;
  abstract checkPermission(permission: string, packageName: string): number;
  abstract getPermissionInfo(name: string, flags: number): PermissionInfo;
  abstract getComponentEnabledSetting(name: ComponentName): number;
  abstract setComponentEnabledSetting(name: ComponentName, state: number, flags: number): void;
  abstract getPackagesForUid(uid: number): string[] | null;
  abstract getNameForUid(uid: number): string | null;
  abstract checkSignatures(first: string, second: string): number;
  abstract queryIntentActivityOptions(
    caller: ComponentName | null,
    specifics: (Intent | null)[] | null,
    intent: Intent,
    flags: number,
  ): List<ResolveInfo>;
  abstract isInstantApp(): boolean;
  abstract isSafeMode(): boolean;
}
