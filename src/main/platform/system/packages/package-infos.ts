/** Makes the objects in which `PackageManager` describes a manifest. Each call makes new ones. */
import type {
  Label,
  ManifestActivity,
  ManifestComponent,
  ManifestProvider,
  ManifestService,
  MetaData,
} from '@apk/manifest';
import { IntentFilter } from '@android/content/IntentFilter';
import { Intent } from '@android/content/Intent';
import { ApplicationInfo } from '@android/content/pm/ApplicationInfo';
import {
  ActivityInfo,
  ProviderInfo,
  ServiceInfo,
  type ComponentInfo,
} from '@android/content/pm/component-infos';
import { PackageInfo } from '@android/content/pm/PackageInfo';
import type { PackageItemInfo } from '@android/content/pm/PackageItemInfo';
import { PackageManager } from '@android/content/pm/PackageManager';
import { ResolveInfo } from '@android/content/pm/ResolveInfo';
import { Bundle } from '@android/os/Bundle';
import { typedArray } from '@vm';
import { apkPathOf, dataPathOf, type InstalledPackage } from './InstalledPackage';
import { splitNamesOf, splitPathsOf } from './stored-apks';
import type { Match } from './Packages';
import { holdsPermission } from './permissions';
import { SigningInfo } from '@android/content/pm/Signature';
import { signaturesOf } from './signatures';

/** `PackageInfo.REQUESTED_PERMISSION_*`. */
const REQUIRED = 1;
const REQUIRED_AND_GRANTED = 3;

const bits = (flags: [set: boolean, bit: number][]) =>
  flags.reduce((all, [set, bit]) => (set ? all | bit : all), 0);

function bundleOf(entries: MetaData[]): Bundle {
  const bundle = new Bundle();
  for (const entry of entries) {
    if (entry.kind === 'string') bundle.putString(entry.name, entry.value);
    else if (entry.kind === 'boolean') bundle.putBoolean(entry.name, entry.value);
    else if (entry.kind === 'float') bundle.putFloat(entry.name, entry.value);
    else bundle.putInt(entry.name, entry.value);
  }
  return bundle;
}

function setLabel(info: PackageItemInfo | ResolveInfo, label: Label | null): void {
  info.labelRes = label?.resourceId ?? 0;
  info.nonLocalizedLabel = info.labelRes === 0 ? (label?.text ?? null) : null;
}

type Item = Pick<ManifestComponent, 'label' | 'icon' | 'logo' | 'metaData'> & {
  name: string | null;
};

function fillItem<Info extends PackageItemInfo>(
  info: Info,
  owner: InstalledPackage,
  item: Item,
  flags: number,
): Info {
  info.name = item.name;
  info.packageName = owner.name;
  info.icon = item.icon;
  info.logo = item.logo;
  setLabel(info, item.label);
  if (flags & PackageManager.GET_META_DATA && item.metaData.length > 0)
    info.metaData = bundleOf(item.metaData);
  return info;
}

export function processNameOf(owner: InstalledPackage, component?: ManifestComponent): string {
  const name = component?.process ?? owner.manifest.application.process ?? owner.name;
  return name.startsWith(':') ? owner.name + name : name;
}

export function applicationInfoOf(owner: InstalledPackage, flags = 0): ApplicationInfo {
  const { application, minSdk, targetSdk, screens } = owner.manifest;
  const info = fillItem(new ApplicationInfo(), owner, application, flags);
  info.className = application.name;
  info.processName = processNameOf(owner);
  info.permission = application.permission;
  info.taskAffinity = application.taskAffinity;
  info.theme = application.theme;
  info.banner = application.banner;
  info.uiOptions = application.uiOptions;
  info.enabled = application.enabled;
  info.uid = owner.settings.uid;
  info.minSdkVersion = minSdk;
  info.targetSdkVersion = targetSdk;
  info.sourceDir = info.publicSourceDir = apkPathOf(owner.name);
  if (splitNamesOf(owner.apk).length > 0) {
    info.splitNames = typedArray('[Ljava/lang/String;', splitNamesOf(owner.apk));
    info.splitSourceDirs = typedArray('[Ljava/lang/String;', splitPathsOf(owner));
    info.splitPublicSourceDirs = typedArray('[Ljava/lang/String;', splitPathsOf(owner));
  }
  info.dataDir = dataPathOf(owner.name);
  info.nativeLibraryDir = `${info.dataDir}/lib`;
  info.flags = bits([
    [application.debuggable, 0x2],
    [application.hasCode, 0x4],
    [screens.small, 0x200],
    [screens.normal, 0x400],
    [screens.large, 0x800],
    [screens.anyDensity, 0x2000],
    [screens.xlarge, 0x80000],
    [application.largeHeap, 0x100000],
    [application.supportsRtl, 0x400000],
    [true, 0x800000], // FLAG_INSTALLED
    [application.usesCleartextTraffic, 0x8000000],
    [application.hardwareAccelerated, 0x20000000],
  ]);
  return info;
}

function fillComponent<Info extends ComponentInfo>(
  info: Info,
  owner: InstalledPackage,
  component: ManifestComponent,
  flags: number,
): Info {
  info.applicationInfo = applicationInfoOf(owner, flags);
  info.processName = processNameOf(owner, component);
  info.enabled = component.enabled;
  info.exported = component.exported;
  return fillItem(info, owner, component, flags);
}

export function receiverInfoOf(
  owner: InstalledPackage,
  receiver: ManifestComponent,
  flags = 0,
): ActivityInfo {
  const info = fillComponent(new ActivityInfo(), owner, receiver, flags);
  info.permission = receiver.permission;
  return info;
}

export function activityInfoOf(
  owner: InstalledPackage,
  activity: ManifestActivity,
  flags = 0,
): ActivityInfo {
  const info = receiverInfoOf(owner, activity, flags);
  info.theme = activity.theme;
  info.launchMode = activity.launchMode;
  info.taskAffinity = activity.taskAffinity;
  info.targetActivity = activity.targetActivity;
  info.parentActivityName = activity.parentActivity;
  info.screenOrientation = activity.screenOrientation;
  info.configChanges = activity.configChanges;
  info.softInputMode = activity.softInputMode;
  info.uiOptions = activity.uiOptions;
  info.flags = bits([
    [activity.finishOnTaskLaunch, 0x2],
    [activity.clearTaskOnLaunch, 0x4],
    [activity.alwaysRetainTaskState, 0x8],
    [activity.excludeFromRecents, 0x20],
    [activity.noHistory, 0x80],
    [activity.hardwareAccelerated, 0x200],
  ]);
  return info;
}

export function serviceInfoOf(
  owner: InstalledPackage,
  service: ManifestService,
  flags = 0,
): ServiceInfo {
  const info = fillComponent(new ServiceInfo(), owner, service, flags);
  info.permission = service.permission;
  info.foregroundServiceType = service.foregroundServiceType;
  info.flags = bits([
    [service.stopWithTask, 0x1],
    [service.isolatedProcess, 0x2],
  ]);
  return info;
}

export function providerInfoOf(
  owner: InstalledPackage,
  provider: ManifestProvider,
  flags = 0,
): ProviderInfo {
  const info = fillComponent(new ProviderInfo(), owner, provider, flags);
  info.authority = provider.authorities.join(';');
  info.readPermission = provider.readPermission;
  info.writePermission = provider.writePermission;
  info.grantUriPermissions = provider.grantUriPermissions;
  info.initOrder = provider.initOrder;
  return info;
}

export function resolveInfoOf(
  { filter, quality }: Match,
  component: ActivityInfo | ServiceInfo | ProviderInfo,
  flags: number,
): ResolveInfo {
  const info = new ResolveInfo();
  if (component instanceof ActivityInfo) info.activityInfo = component;
  else if (component instanceof ProviderInfo) info.providerInfo = component;
  else info.serviceInfo = component;
  if (!filter) return info;
  setLabel(info, filter.label);
  info.icon = filter.icon;
  info.match = quality;
  info.priority = filter.priority;
  info.isDefault = filter.categories.includes(Intent.CATEGORY_DEFAULT);
  if (flags & PackageManager.GET_RESOLVED_FILTER)
    info.filter = new IntentFilter(structuredClone(filter));
  return info;
}

export function packageInfoOf(owner: InstalledPackage, flags: number): PackageInfo {
  const { manifest, settings } = owner;
  const listed = <Component extends ManifestComponent, Info>(
    flag: number,
    components: Component[],
    className: string,
    describe: (owner: InstalledPackage, component: Component, flags: number) => Info,
  ) => {
    if (!(flags & flag) || components.length === 0) return null;
    const shown = components.filter(
      (each) => flags & PackageManager.MATCH_DISABLED_COMPONENTS || owner.isEnabled(each),
    );
    return typedArray(
      `[Landroid/content/pm/${className};`,
      shown.map((each) => describe(owner, each, flags)),
    );
  };
  const info = new PackageInfo();
  info.packageName = owner.name;
  info.versionCode = manifest.versionCode;
  info.splitNames =
    splitNamesOf(owner.apk).length > 0
      ? typedArray('[Ljava/lang/String;', splitNamesOf(owner.apk))
      : null;
  info.versionName = manifest.versionName;
  if (flags & PackageManager.GET_SIGNATURES) info.signatures = signaturesOf(owner);
  if (flags & PackageManager.GET_SIGNING_CERTIFICATES)
    info.signingInfo = new SigningInfo(signaturesOf(owner));
  info.sharedUserId = manifest.sharedUserId;
  info.applicationInfo = applicationInfoOf(owner, flags);
  info.firstInstallTime = BigInt(settings.firstInstalled);
  info.lastUpdateTime = BigInt(settings.lastUpdated);
  info.activities = listed(
    PackageManager.GET_ACTIVITIES,
    manifest.activities,
    'ActivityInfo',
    activityInfoOf,
  );
  info.receivers = listed(
    PackageManager.GET_RECEIVERS,
    manifest.receivers,
    'ActivityInfo',
    receiverInfoOf,
  );
  info.services = listed(
    PackageManager.GET_SERVICES,
    manifest.services,
    'ServiceInfo',
    serviceInfoOf,
  );
  info.providers = listed(
    PackageManager.GET_PROVIDERS,
    manifest.providers,
    'ProviderInfo',
    providerInfoOf,
  );
  if (flags & PackageManager.GET_PERMISSIONS && manifest.usesPermissions.length > 0) {
    info.requestedPermissionsFlags = Int32Array.from(manifest.usesPermissions, ({ name }) =>
      holdsPermission(owner, name) ? REQUIRED_AND_GRANTED : REQUIRED,
    );
    info.requestedPermissions = typedArray(
      '[Ljava/lang/String;',
      manifest.usesPermissions.map(({ name }) => name),
    );
  }
  return info;
}
