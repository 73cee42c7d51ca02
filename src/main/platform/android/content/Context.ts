import type { Display } from '@android/view/Display';
import { api, java } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Drawable } from '../graphics/drawable/Drawable';
import type { AttributeSet } from '../util/AttributeSet';
import type { ColorStateList } from './res/ColorStateList';
import type { TypedArray } from './res/TypedArray';
import type { File } from '@java/io/File';
import type { FileInputStream } from '@java/io/FileInputStream';
import type { FileOutputStream } from '@java/io/FileOutputStream';
import type { Class } from '@java/lang/Class';
import type { ClassLoader } from '@java/lang/ClassLoader';
import type { Bundle } from '../os/Bundle';
import type { Looper } from '../os/Looper';
import type { ComponentCallbacks } from './ComponentCallbacks';
import type { Intent } from './Intent';
import type { ApplicationInfo } from './pm/ApplicationInfo';
import type { PackageManager } from './pm/PackageManager';
import type { AssetManager } from './res/AssetManager';
import type { Configuration } from './res/Configuration';
import type { Resources } from './res/Resources';
import type { Theme } from './res/Theme';
import type { SharedPreferences } from './SharedPreferences';
import { ServiceContext } from './ServiceContext';
import { ownContentResolver, type ContentResolver } from './ContentResolver';
import type { Executor } from '@java/util/concurrent/interfaces';
import { Handler } from '../os/Handler';
import { HandlerExecutor } from '../os/HandlerExecutor';

@java('android.content.Context', {
  newable: true,
  abstract: {
    getAssets: '()Landroid/content/res/AssetManager;',
    getResources: '()Landroid/content/res/Resources;',
    getPackageManager: '()Landroid/content/pm/PackageManager;',
    getMainLooper: '()Landroid/os/Looper;',
    getApplicationContext: '()Landroid/content/Context;',
    setTheme: '(I)V',
    getTheme: '()Landroid/content/res/Resources$Theme;',
    getClassLoader: '()Ljava/lang/ClassLoader;',
    getPackageName: '()Ljava/lang/String;',
    getApplicationInfo: ['()Landroid/content/pm/ApplicationInfo;', { since: 4 }],
    getPackageResourcePath: '()Ljava/lang/String;',
    getPackageCodePath: '()Ljava/lang/String;',
    getSharedPreferences: '(Ljava/lang/String;I)Landroid/content/SharedPreferences;',
    deleteSharedPreferences: ['(Ljava/lang/String;)Z', { since: 24 }],
    openFileInput: '(Ljava/lang/String;)Ljava/io/FileInputStream;',
    openFileOutput: '(Ljava/lang/String;I)Ljava/io/FileOutputStream;',
    deleteFile: '(Ljava/lang/String;)Z',
    getFileStreamPath: '(Ljava/lang/String;)Ljava/io/File;',
    fileList: '()[Ljava/lang/String;',
    getDataDir: ['()Ljava/io/File;', { since: 24 }],
    getFilesDir: '()Ljava/io/File;',
    getNoBackupFilesDir: ['()Ljava/io/File;', { since: 21 }],
    getCacheDir: '()Ljava/io/File;',
    getCodeCacheDir: ['()Ljava/io/File;', { since: 21 }],
    getExternalFilesDir: ['(Ljava/lang/String;)Ljava/io/File;', { since: 8 }],
    getExternalFilesDirs: ['(Ljava/lang/String;)[Ljava/io/File;', { since: 19 }],
    getExternalCacheDir: ['()Ljava/io/File;', { since: 8 }],
    getExternalCacheDirs: ['()[Ljava/io/File;', { since: 19 }],
    getDir: '(Ljava/lang/String;I)Ljava/io/File;',
    getDatabasePath: '(Ljava/lang/String;)Ljava/io/File;',
    startActivity: '(Landroid/content/Intent;)V',
    startActivityWithOptions: [
      'startActivity(Landroid/content/Intent;Landroid/os/Bundle;)V',
      { since: 16 },
    ],
    startActivities: ['([Landroid/content/Intent;)V', { since: 11 }],
    getSystemService: '(Ljava/lang/String;)Ljava/lang/Object;',
    getSystemServiceName: ['(Ljava/lang/Class;)Ljava/lang/String;', { since: 23 }],
    checkPermission: '(Ljava/lang/String;II)I',
    checkCallingOrSelfPermission: '(Ljava/lang/String;)I',
    checkSelfPermission: ['(Ljava/lang/String;)I', { since: 23 }],
    createPackageContext: '(Ljava/lang/String;I)Landroid/content/Context;',
    createConfigurationContext: [
      '(Landroid/content/res/Configuration;)Landroid/content/Context;',
      { since: 17 },
    ],
    createDisplayContext: ['(Landroid/view/Display;)Landroid/content/Context;', { since: 17 }],
    getObbDir: ['()Ljava/io/File;', { since: 11 }],
    getExternalMediaDirs: ['()[Ljava/io/File;', { since: 21 }],
    createDeviceProtectedStorageContext: ['()Landroid/content/Context;', { since: 24 }],
    isDeviceProtectedStorage: ['()Z', { since: 24 }],
  },
})
export abstract class Context extends ServiceContext {
  static readonly MODE_PRIVATE = 0;
  static readonly MODE_APPEND = 0x8000;
  static readonly LAYOUT_INFLATER_SERVICE = 'layout_inflater';
  static readonly WINDOW_SERVICE = 'window';
  static readonly INPUT_METHOD_SERVICE = 'input_method';

  @api('()Landroid/content/ContentResolver;') getContentResolver(): ContentResolver {
    return ownContentResolver();
  }

  abstract getAssets(): AssetManager;
  abstract getResources(): Resources;
  abstract getPackageManager(): PackageManager;
  abstract getMainLooper(): Looper;
  abstract getApplicationContext(): Context;
  abstract setTheme(id: number): void;
  abstract getTheme(): Theme;
  abstract getClassLoader(): ClassLoader;
  abstract getPackageName(): string;
  abstract getApplicationInfo(): ApplicationInfo;
  abstract getPackageResourcePath(): string;
  abstract getPackageCodePath(): string;
  abstract getSharedPreferences(name: string | null, mode: number): SharedPreferences;
  abstract deleteSharedPreferences(name: string): boolean;
  abstract openFileInput(name: string): FileInputStream;
  abstract openFileOutput(name: string, mode: number): FileOutputStream;
  abstract deleteFile(name: string): boolean;
  abstract getFileStreamPath(name: string): File;
  abstract fileList(): string[];
  abstract getDataDir(): File;
  abstract getFilesDir(): File;
  abstract getNoBackupFilesDir(): File;
  abstract getCacheDir(): File;
  abstract getCodeCacheDir(): File;
  abstract getExternalFilesDir(type: string | null): File;
  abstract getExternalFilesDirs(type: string | null): File[];
  abstract getExternalCacheDir(): File;
  abstract getExternalCacheDirs(): File[];
  abstract getDir(name: string, mode: number): File;
  abstract override getDatabasePath(name: string): File;
  abstract startActivity(intent: Intent): void;
  abstract startActivityWithOptions(intent: Intent, options: Bundle | null): void;
  abstract startActivities(intents: Intent[]): void;
  abstract getSystemService(name: string): object | null;
  abstract getSystemServiceName(type: Class): string | null;
  abstract override checkPermission(permission: string, pid: number, uid: number): number;
  abstract checkCallingOrSelfPermission(permission: string): number;
  abstract checkSelfPermission(permission: string): number;
  abstract createPackageContext(packageName: string, flags: number): Context;
  abstract createConfigurationContext(overrides: Configuration): Context;
  abstract createDisplayContext(display: Display | null): Context;
  abstract getObbDir(): File;
  abstract getExternalMediaDirs(): File[];
  abstract createDeviceProtectedStorageContext(): Context;
  abstract isDeviceProtectedStorage(): boolean;

  owningComponent(): Context {
    return this;
  }

  @api('getSystemService(Ljava/lang/Class;)Ljava/lang/Object;', { since: 23 })
  getSystemServiceOfClass(type: Class): object | null {
    const name = this.getSystemServiceName(type);
    return name === null ? null : this.getSystemService(name);
  }

  @api('(I)Ljava/lang/CharSequence;') getText(id: number): CharSequence {
    return this.getResources().getText(id);
  }

  @api('(I)Ljava/lang/String;') getString(id: number): string {
    return this.getResources().getString(id);
  }

  @api('getString(I[Ljava/lang/Object;)Ljava/lang/String;') getFormattedString(
    id: number,
    values: unknown[],
  ): string {
    return this.getResources().getFormattedString(id, values);
  }

  @api('(I)I', { since: 23 }) getColor(id: number): number {
    return this.getResources().getColor(id, this.getTheme());
  }

  @api('(I)Landroid/content/res/ColorStateList;', { since: 23 }) getColorStateList(
    id: number,
  ): ColorStateList | null {
    return this.getResources().getColorStateList(id, this.getTheme());
  }

  @api('(I)Landroid/graphics/drawable/Drawable;', { since: 21 }) getDrawable(id: number): Drawable {
    return this.getResources().getThemedDrawable(id, this.getTheme());
  }

  @api('(Landroid/util/AttributeSet;[I)Landroid/content/res/TypedArray;')
  @api('(Landroid/util/AttributeSet;[III)Landroid/content/res/TypedArray;')
  obtainStyledAttributes(
    set: AttributeSet | null,
    attrs: Int32Array,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): TypedArray {
    return this.getTheme().obtainStyledAttributes(set, attrs, defStyleAttr, defStyleRes);
  }

  @api('obtainStyledAttributes([I)Landroid/content/res/TypedArray;') obtainThemeAttributes(
    attrs: Int32Array,
  ): TypedArray {
    return this.getTheme().obtainThemeAttributes(attrs);
  }

  @api('obtainStyledAttributes(I[I)Landroid/content/res/TypedArray;') obtainStyleAttributes(
    style: number,
    attrs: Int32Array,
  ): TypedArray {
    return this.getTheme().obtainStyleAttributes(style, attrs);
  }

  @api('(Landroid/content/ComponentCallbacks;)V', { since: 14 }) registerComponentCallbacks(
    callbacks: ComponentCallbacks,
  ): void {
    this.getApplicationContext().registerComponentCallbacks(callbacks);
  }

  @api('(Landroid/content/ComponentCallbacks;)V', { since: 14 }) unregisterComponentCallbacks(
    callbacks: ComponentCallbacks,
  ): void {
    this.getApplicationContext().unregisterComponentCallbacks(callbacks);
  }

  @api('()Z', { since: 4 }) isRestricted(): boolean {
    return false;
  }

  @api('()[Ljava/io/File;', { since: 19 }) getObbDirs(): File[] {
    return [this.getObbDir()];
  }

  @api('()Ljava/util/concurrent/Executor;', { since: 28 }) getMainExecutor(): Executor {
    return new HandlerExecutor(new Handler().initHandler(this.getMainLooper()));
  }

  @api('()Ljava/lang/String;', { since: 29 }) getOpPackageName(): string {
    return this.getPackageName();
  }

  @api('()Ljava/lang/String;', { since: 30 }) getAttributionTag(): string | null {
    return null;
  }

  /** The options ask for an animation. */
  @api('startActivities([Landroid/content/Intent;Landroid/os/Bundle;)V', { since: 16 })
  startActivitiesWithOptions(intents: Intent[]): void {
    this.startActivities(intents);
  }
}
