import type { Context } from '@android/content/Context';
import { NameNotFoundException } from '@android/content/exceptions';
import { Intent } from '@android/content/Intent';
import { ApplicationInfo } from '@android/content/pm/ApplicationInfo';
import { PackageManager } from '@android/content/pm/PackageManager';
import type { AssetManager } from '@android/content/res/AssetManager';
import { Configuration } from '@android/content/res/Configuration';
import { Resources } from '@android/content/res/Resources';
import type { Theme } from '@android/content/res/Theme';
import { createSystemService, systemServiceName } from '@android/content/system-services';
import { defaultTheme } from '@android/default-theme';
import { Binder } from '@android/os/Binder';
import type { Looper } from '@android/os/Looper';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import { defaultDisplay, type Display } from '@android/view/Display';
import { WindowManagerImpl } from '@android/view/WindowManagerImpl';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Class } from '@java/lang/Class';
import { ClassLoader } from '@java/lang/ClassLoader';
import { gap, java } from '@vm';
import { apkPathOf, type InstalledPackage } from '../packages/InstalledPackage';
import { applicationInfoOf } from '../packages/package-infos';
import type { AppProcess } from './AppProcess';
import { resourcesOn } from './display-resources';
import { StorageContext } from './StorageContext';
import { ContextServices } from '../services/ContextServices';

const CONTEXT_INCLUDE_CODE = 1;

/** The context at the bottom of every application, activity and service. */
@java('android.app.ContextImpl', { hidden: true })
export class AppContext extends StorageContext {
  /** The component that wraps it. Services are made for that one, whose theme they then use. */
  outer: Context = this;
  private readonly services = new Map<string, object | null>();
  private theme: Theme | null = null;
  private info: ApplicationInfo | null = null;

  /** @param owner Null for the system's own context. */
  constructor(
    readonly app: AppProcess,
    private readonly owner: InstalledPackage | null = app.owner,
    private readonly resources = app.resources,
  ) {
    super();
  }

  override owningComponent(): Context {
    return this.outer;
  }

  protected serviceCalls(): ContextServices {
    return new ContextServices(this.app, this.outer);
  }

  getAssets(): AssetManager {
    return this.resources.getAssets();
  }

  getResources(): Resources {
    return this.resources;
  }

  getPackageManager(): PackageManager {
    return this.app.packageManager;
  }

  getMainLooper(): Looper {
    return this.app.handler.getLooper();
  }

  getApplicationContext(): Context {
    return this.app.application as Context;
  }

  setTheme(id: number): void {
    (this.theme ??= this.resources.newTheme()).applyStyle(id, true);
  }

  getTheme(): Theme {
    if (!this.theme) this.setTheme(defaultTheme(this.getApplicationInfo().targetSdkVersion));
    return this.theme as Theme;
  }

  getClassLoader(): ClassLoader {
    return ClassLoader.of(this.app.process.loader);
  }

  getPackageName(): string {
    return this.owner?.name ?? 'android';
  }

  getApplicationInfo(): ApplicationInfo {
    if (this.info) return this.info;
    if (this.owner) return (this.info = applicationInfoOf(this.owner));
    this.info = new ApplicationInfo();
    this.info.packageName = this.getPackageName();
    this.info.targetSdkVersion = this.app.process.targetSdk;
    return this.info;
  }

  getPackageResourcePath(): string {
    return apkPathOf(this.getPackageName());
  }

  getPackageCodePath(): string {
    return apkPathOf(this.getPackageName());
  }

  startActivity(intent: Intent): void {
    this.startActivities([intent]);
  }

  /** The options ask for an animation, and the lab changes screens without one. */
  startActivityWithOptions(intent: Intent): void {
    this.startActivity(intent);
  }

  startActivities(intents: Intent[]): void {
    if (!intents[0].hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK)) {
      throw new AndroidRuntimeException(
        'Calling startActivity() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag.',
      );
    }
    this.app.system.activities.startAll(intents, this.app.owner, null);
  }

  getSystemService(name: string): object | null {
    if (!this.services.has(name)) this.services.set(name, createSystemService(name, this.outer));
    return this.services.get(name) ?? null;
  }

  getSystemServiceName(type: Class): string | null {
    return systemServiceName(type.getName());
  }

  checkPermission(permission: string, _pid: number, uid: number): number {
    return this.app.system.permissions.uidHolds(uid, permission)
      ? PackageManager.PERMISSION_GRANTED
      : PackageManager.PERMISSION_DENIED;
  }

  checkCallingOrSelfPermission(permission: string): number {
    return this.checkPermission(permission, Binder.getCallingPid(), Binder.getCallingUid());
  }

  checkSelfPermission(permission: string): number {
    if (this.app.isolated) return PackageManager.PERMISSION_DENIED;
    return this.getPackageManager().checkPermission(permission, this.app.packageName);
  }

  createPackageContext(packageName: string, flags: number): Context {
    if (packageName === this.app.packageName) return new AppContext(this.app);
    const other = this.app.system.packages.find(packageName);
    if (!other) throw new NameNotFoundException(`Application package ${packageName} not found`);
    if (flags & CONTEXT_INCLUDE_CODE) gap("Context.createPackageContext with another app's code");
    return new AppContext(this.app, other, other.resources);
  }

  createDeviceProtectedStorageContext(): Context {
    const context = new AppContext(this.app, this.owner, this.resources);
    context.deviceProtected = true;
    return context;
  }

  createDisplayContext(display: Display | null): Context {
    if (!display) throw new IllegalArgumentException('display must not be null');
    const resources =
      display === defaultDisplay ? this.resources : resourcesOn(display, this.resources);
    const context = new AppContext(this.app, this.owner, resources);
    context.services.set('window', new WindowManagerImpl(context, null, display));
    return context;
  }

  createConfigurationContext(overrides: Configuration): Context {
    const configuration = new Configuration();
    configuration.setTo(this.resources.getConfiguration());
    configuration.updateFrom(overrides);
    const resources = new Resources().initResources(
      this.getAssets(),
      this.resources.getDisplayMetrics(),
      configuration,
    );
    return new AppContext(this.app, this.owner, resources);
  }
}
