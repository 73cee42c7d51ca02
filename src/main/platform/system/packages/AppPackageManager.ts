import type { Manifest } from '@apk/manifest';
import { ComponentName } from '@android/content/ComponentName';
import { NameNotFoundException } from '@android/content/exceptions';
import { Intent } from '@android/content/Intent';
import type { ApplicationInfo } from '@android/content/pm/ApplicationInfo';
import type { ActivityInfo, ProviderInfo, ServiceInfo } from '@android/content/pm/component-infos';
import { FeatureInfo } from '@android/content/pm/FeatureInfo';
import type { PackageInfo } from '@android/content/pm/PackageInfo';
import { PackageManager } from '@android/content/pm/PackageManager';
import type { PermissionInfo } from '@android/content/pm/PermissionInfo';
import type { ResolveInfo } from '@android/content/pm/ResolveInfo';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { Resources } from '@android/content/res/Resources';
import { systemResource } from '@android/content/res/system-resources';
import type { XmlResourceParser } from '@android/content/res/XmlResourceParser';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { listOf } from '@android/os/java-values';
import type { CharSequence } from '@java/lang/CharSequence';
import { SecurityException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import { featureLevel, glEsVersion, hasFeature, systemFeatures } from '@rules/features';
import { noteLack } from '@vm/lacks';
import { apiLevel, java } from '@vm';
import { permissionInfoOf } from '../permissions/definitions';
import type { System } from '../System';
import type { InstalledPackage } from './InstalledPackage';
import {
  activityInfoOf,
  applicationInfoOf,
  packageInfoOf,
  providerInfoOf,
  receiverInfoOf,
  resolveInfoOf,
  serviceInfoOf,
} from './package-infos';
import type { ComponentKind } from './Packages';
import { holdsPermission } from './permissions';
import { signaturesOf } from './signatures';

const SignatureCheck = { MATCH: 0, NO_MATCH: -3, UNKNOWN_PACKAGE: -4 };

/** The package manager as one app sees it. */
@java('android.app.ApplicationPackageManager', { hidden: true })
export class AppPackageManager extends PackageManager {
  constructor(
    private readonly system: System,
    private readonly caller: string,
  ) {
    super();
  }

  getPackageInfo(packageName: string, flags: number): PackageInfo {
    return packageInfoOf(this.installed(packageName), flags);
  }

  getApplicationInfo(packageName: string, flags: number): ApplicationInfo {
    return applicationInfoOf(this.installed(packageName), flags);
  }

  getActivityInfo(name: ComponentName, flags: number): ActivityInfo {
    return activityInfoOf(...this.component('activities', name, flags), flags);
  }

  getReceiverInfo(name: ComponentName, flags: number): ActivityInfo {
    return receiverInfoOf(...this.component('receivers', name, flags), flags);
  }

  getServiceInfo(name: ComponentName, flags: number): ServiceInfo {
    return serviceInfoOf(...this.component('services', name, flags), flags);
  }

  getProviderInfo(name: ComponentName, flags: number): ProviderInfo {
    return providerInfoOf(...this.component('providers', name, flags), flags);
  }

  resolveContentProvider(authority: string, flags: number): ProviderInfo | null {
    return this.system.providers.describe(authority, flags);
  }

  queryContentProviders(
    process: string | null,
    uid: number,
    flags: number,
  ): List<ProviderInfo> | null {
    const infos = this.system.providers.all
      .map(({ owner, declared }) => providerInfoOf(owner, declared, flags))
      .filter(
        (info) =>
          process === null || (info.processName === process && info.applicationInfo?.uid === uid),
      );
    return infos.length > 0 ? listOf(infos) : null;
  }

  getInstalledPackages(flags: number): List<PackageInfo> {
    return listOf(this.system.packages.all.map((each) => packageInfoOf(each, flags)));
  }

  getInstalledApplications(flags: number): List<ApplicationInfo> {
    return listOf(this.system.packages.all.map((each) => applicationInfoOf(each, flags)));
  }

  getLaunchIntentForPackage(packageName: string): Intent | null {
    const activity = this.system.packages.find(packageName)?.launchable[0];
    if (!activity) return null;
    const intent = Intent.makeMainActivity(new ComponentName(packageName, activity.name));
    return intent.setPackage(packageName).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
  }

  getInstallerPackageName(packageName: string): string | null {
    return this.system.packages.find(packageName)?.settings.installer ?? null;
  }

  resolveActivity(intent: Intent, flags: number): ResolveInfo | null {
    return this.activitiesFor(intent, flags)[0] ?? null;
  }

  resolveService(intent: Intent, flags: number): ResolveInfo | null {
    return this.servicesFor(intent, flags)[0] ?? null;
  }

  queryIntentActivities(intent: Intent, flags: number): List<ResolveInfo> {
    return listOf(this.activitiesFor(intent, flags));
  }

  queryIntentServices(intent: Intent, flags: number): List<ResolveInfo> {
    return listOf(this.servicesFor(intent, flags));
  }

  queryIntentContentProviders(intent: Intent, flags: number): List<ResolveInfo> {
    const matches = this.system.packages.resolve('providers', intent);
    return listOf(
      matches.map((each) =>
        resolveInfoOf(each, providerInfoOf(each.owner, each.component, flags), flags),
      ),
    );
  }

  queryBroadcastReceivers(intent: Intent, flags: number): List<ResolveInfo> {
    const matches = this.system.packages.resolve('receivers', intent);
    return listOf(
      matches.map((each) =>
        resolveInfoOf(each, receiverInfoOf(each.owner, each.component, flags), flags),
      ),
    );
  }

  getText(packageName: string, id: number): CharSequence | null {
    return this.load(packageName, (resources) => resources.getText(id));
  }

  getDrawable(packageName: string, id: number): Drawable | null {
    return this.load(packageName, (resources) => resources.getDrawable(id));
  }

  getXml(packageName: string, id: number): XmlResourceParser | null {
    return this.load(packageName, (resources) => resources.getXml(id));
  }

  getDefaultActivityIcon(): Drawable {
    return Resources.getSystem().getDrawable(systemResource('drawable/sym_def_app_icon'));
  }

  getApplicationLabel(app: ApplicationInfo): CharSequence {
    return app.loadLabel(this);
  }

  getApplicationIcon(app: ApplicationInfo): Drawable {
    return app.loadIcon(this);
  }

  getPackageIcon(packageName: string): Drawable {
    return this.getApplicationInfo(packageName, 0).loadIcon(this);
  }

  getActivityIcon(name: ComponentName): Drawable {
    return this.getActivityInfo(name, 0).loadIcon(this);
  }

  getResourcesForApplication(app: ApplicationInfo): Resources {
    return this.getResourcesForPackage(app.packageName);
  }

  getResourcesForPackage(packageName: string): Resources {
    return packageName === 'android'
      ? Resources.getSystem()
      : this.installed(packageName).resources;
  }

  hasSystemFeature(name: string): boolean {
    if (hasFeature(this.system.screen.profile, apiLevel(), name)) return true;
    const since = featureLevel(name) ?? 0;
    noteLack(since > apiLevel() ? { name, since } : { name });
    return false;
  }

  getSystemAvailableFeatures(): FeatureInfo[] {
    const names = systemFeatures(this.system.screen.profile, apiLevel());
    return [
      ...names.map((name) => Object.assign(new FeatureInfo(), { name })),
      Object.assign(new FeatureInfo(), { reqGlEsVersion: glEsVersion(apiLevel()) }),
    ];
  }

  checkPermission(permission: string, packageName: string): number {
    const owner = this.system.packages.find(packageName);
    return owner && holdsPermission(owner, permission)
      ? PackageManager.PERMISSION_GRANTED
      : PackageManager.PERMISSION_DENIED;
  }

  getPermissionInfo(name: string): PermissionInfo {
    return permissionInfoOf(name);
  }

  getComponentEnabledSetting(name: ComponentName): number {
    return (
      this.system.packages.find(name.getPackageName())?.settings.enabledStates[
        name.getClassName()
      ] ?? 0
    );
  }

  setComponentEnabledSetting(name: ComponentName, state: number): void {
    if (name.getPackageName() !== this.caller) {
      throw new SecurityException(
        `Permission Denial: attempt to change component state of ${name.getPackageName()}`,
      );
    }
    const owner = this.installed(this.caller);
    owner.settings.enabledStates[name.getClassName()] = state;
    this.system.packages.saveSettings(owner);
    this.system.announcements.componentChanged(owner);
  }

  getPackagesForUid(uid: number): string[] | null {
    const names = this.system.packages.all
      .filter((each) => each.settings.uid === uid)
      .map(({ name }) => name);
    return names.length > 0 ? names : null;
  }

  getNameForUid(uid: number): string | null {
    return this.getPackagesForUid(uid)?.[0] ?? null;
  }

  checkSignatures(first: string, second: string): number {
    const [own, theirs] = [first, second].map((name) => {
      const owner = this.system.packages.find(name);
      return (
        owner &&
        signaturesOf(owner)
          .map((each) => each.toCharsString())
          .sort()
          .join()
      );
    });
    if (own === undefined || theirs === undefined) return SignatureCheck.UNKNOWN_PACKAGE;
    return own === theirs ? SignatureCheck.MATCH : SignatureCheck.NO_MATCH;
  }

  queryIntentActivityOptions(
    caller: ComponentName | null,
    specifics: (Intent | null)[] | null,
    intent: Intent,
    flags: number,
  ): List<ResolveInfo> {
    const seen = new Set([caller?.flattenToString()]);
    const chosen = (specifics ?? []).flatMap((each, specificIndex) =>
      (each ? this.activitiesFor(each, flags).slice(0, 1) : []).map((info) =>
        Object.assign(info, { specificIndex }),
      ),
    );
    return listOf(
      [...chosen, ...this.activitiesFor(intent, flags)].filter(({ activityInfo }) => {
        const name = `${activityInfo?.packageName}/${activityInfo?.name}`;
        return !seen.has(name) && seen.add(name);
      }),
    );
  }

  isInstantApp(): boolean {
    return false;
  }

  isSafeMode(): boolean {
    return false;
  }

  private activitiesFor(intent: Intent, flags: number): ResolveInfo[] {
    return this.system.packages
      .resolve('activities', intent, (flags & PackageManager.MATCH_DEFAULT_ONLY) !== 0)
      .map((each) => resolveInfoOf(each, activityInfoOf(each.owner, each.component, flags), flags));
  }

  private servicesFor(intent: Intent, flags: number): ResolveInfo[] {
    return this.system.packages
      .resolve('services', intent)
      .map((each) => resolveInfoOf(each, serviceInfoOf(each.owner, each.component, flags), flags));
  }

  private installed(packageName: string): InstalledPackage {
    const owner = this.system.packages.find(packageName);
    if (!owner) throw new NameNotFoundException(packageName);
    return owner;
  }

  private component<Kind extends ComponentKind>(
    kind: Kind,
    name: ComponentName,
    flags: number,
  ): [InstalledPackage, Manifest[Kind][number]] {
    const owner = this.system.packages.find(name.getPackageName());
    const component = owner?.manifest[kind].find((each) => each.name === name.getClassName());
    const anyState = flags & PackageManager.MATCH_DISABLED_COMPONENTS;
    if (owner && component && (anyState || owner.isEnabled(component))) return [owner, component];
    throw new NameNotFoundException(name.toString());
  }

  private load<T>(packageName: string, read: (resources: Resources) => T): T | null {
    try {
      return read(this.getResourcesForPackage(packageName));
    } catch (error) {
      if (error instanceof NotFoundException || error instanceof NameNotFoundException) return null;
      throw error;
    }
  }
}
