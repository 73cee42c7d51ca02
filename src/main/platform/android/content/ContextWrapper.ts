import type { Display } from '@android/view/Display';
import { api, java } from '@vm';
import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import { Context } from './Context';
import type { File } from '@java/io/File';
import type { FileInputStream } from '@java/io/FileInputStream';
import type { FileOutputStream } from '@java/io/FileOutputStream';
import type { Class } from '@java/lang/Class';
import type { ClassLoader } from '@java/lang/ClassLoader';
import type { Bundle } from '../os/Bundle';
import type { Looper } from '../os/Looper';
import type { Intent } from './Intent';
import type { ApplicationInfo } from './pm/ApplicationInfo';
import type { PackageManager } from './pm/PackageManager';
import type { AssetManager } from './res/AssetManager';
import type { Configuration } from './res/Configuration';
import type { Resources } from './res/Resources';
import type { Theme } from './res/Theme';
import type { SharedPreferences } from './SharedPreferences';
import type { ServiceCalls } from './ServiceContext';

@java('android.content.ContextWrapper')
export class ContextWrapper extends Context {
  private baseContext: Context | null = null;

  @api('<init>(Landroid/content/Context;)V') initContextWrapper(base: Context | null): this {
    this.baseContext = base;
    return this;
  }

  @api('(Landroid/content/Context;)V') attachBaseContext(base: Context): void {
    if (this.baseContext) throw new IllegalStateException('Base context already set');
    this.baseContext = base;
  }

  @api('()Landroid/content/Context;') getBaseContext(): Context | null {
    return this.baseContext;
  }

  /** An activity or service has no base while its constructor runs. */
  private get base(): Context {
    if (this.baseContext) return this.baseContext;
    throw new NullPointerException(
      'Attempt to invoke a method of android.content.Context on a null object reference',
    );
  }

  override owningComponent(): Context {
    return this.base.owningComponent();
  }

  protected serviceCalls(): ServiceCalls {
    return this.base;
  }

  getAssets(): AssetManager {
    return this.base.getAssets();
  }

  getResources(): Resources {
    return this.base.getResources();
  }

  getPackageManager(): PackageManager {
    return this.base.getPackageManager();
  }

  getMainLooper(): Looper {
    return this.base.getMainLooper();
  }

  getApplicationContext(): Context {
    return this.base.getApplicationContext();
  }

  setTheme(id: number): void {
    this.base.setTheme(id);
  }

  getTheme(): Theme {
    return this.base.getTheme();
  }

  getClassLoader(): ClassLoader {
    return this.base.getClassLoader();
  }

  getPackageName(): string {
    return this.base.getPackageName();
  }

  getApplicationInfo(): ApplicationInfo {
    return this.base.getApplicationInfo();
  }

  @api('()Ljava/lang/String;') getPackageResourcePath(): string {
    return this.base.getPackageResourcePath();
  }

  @api('()Ljava/lang/String;') getPackageCodePath(): string {
    return this.base.getPackageCodePath();
  }

  getSharedPreferences(name: string | null, mode: number): SharedPreferences {
    return this.base.getSharedPreferences(name, mode);
  }

  deleteSharedPreferences(name: string): boolean {
    return this.base.deleteSharedPreferences(name);
  }

  openFileInput(name: string): FileInputStream {
    return this.base.openFileInput(name);
  }

  openFileOutput(name: string, mode: number): FileOutputStream {
    return this.base.openFileOutput(name, mode);
  }

  deleteFile(name: string): boolean {
    return this.base.deleteFile(name);
  }

  getFileStreamPath(name: string): File {
    return this.base.getFileStreamPath(name);
  }

  fileList(): string[] {
    return this.base.fileList();
  }

  getDataDir(): File {
    return this.base.getDataDir();
  }

  getFilesDir(): File {
    return this.base.getFilesDir();
  }

  getNoBackupFilesDir(): File {
    return this.base.getNoBackupFilesDir();
  }

  getCacheDir(): File {
    return this.base.getCacheDir();
  }

  getCodeCacheDir(): File {
    return this.base.getCodeCacheDir();
  }

  getExternalFilesDir(type: string | null): File {
    return this.base.getExternalFilesDir(type);
  }

  getExternalFilesDirs(type: string | null): File[] {
    return this.base.getExternalFilesDirs(type);
  }

  getExternalCacheDir(): File {
    return this.base.getExternalCacheDir();
  }

  getExternalCacheDirs(): File[] {
    return this.base.getExternalCacheDirs();
  }

  getDir(name: string, mode: number): File {
    return this.base.getDir(name, mode);
  }

  getDatabasePath(name: string): File {
    return this.base.getDatabasePath(name);
  }

  startActivity(intent: Intent): void {
    this.base.startActivity(intent);
  }

  startActivityWithOptions(intent: Intent, options: Bundle | null): void {
    this.base.startActivityWithOptions(intent, options);
  }

  startActivities(intents: Intent[]): void {
    this.base.startActivities(intents);
  }

  getSystemService(name: string): object | null {
    return this.base.getSystemService(name);
  }

  getSystemServiceName(type: Class): string | null {
    return this.base.getSystemServiceName(type);
  }

  checkPermission(permission: string, pid: number, uid: number): number {
    return this.base.checkPermission(permission, pid, uid);
  }

  checkCallingOrSelfPermission(permission: string): number {
    return this.base.checkCallingOrSelfPermission(permission);
  }

  checkSelfPermission(permission: string): number {
    return this.base.checkSelfPermission(permission);
  }

  createPackageContext(packageName: string, flags: number): Context {
    return this.base.createPackageContext(packageName, flags);
  }

  createConfigurationContext(overrides: Configuration): Context {
    return this.base.createConfigurationContext(overrides);
  }

  createDisplayContext(display: Display | null): Context {
    return this.base.createDisplayContext(display);
  }

  isDeviceProtectedStorage(): boolean {
    return this.base.isDeviceProtectedStorage();
  }

  getObbDir(): File {
    return this.base.getObbDir();
  }

  getExternalMediaDirs(): File[] {
    return this.base.getExternalMediaDirs();
  }

  createDeviceProtectedStorageContext(): Context {
    return this.base.createDeviceProtectedStorageContext();
  }
}
