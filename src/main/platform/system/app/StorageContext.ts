import { Context } from '@android/content/Context';
import type { SharedPreferences } from '@android/content/SharedPreferences';
import { Handler } from '@android/os/Handler';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { permits } from '@java/io/storage/app-access';
import { fileSystem } from '@java/io/storage/file-system';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import { worldAccessibleFilesRefused } from '@rules/system';
import { gap, processLocal } from '@vm';
import { dataPathOf } from '../packages/InstalledPackage';
import { StoredPreferences } from './StoredPreferences';
import { sharedStorageOf } from '@java/io/storage/user-paths';

const openPreferences = processLocal(() => new Map<string, StoredPreferences>());

function checkMode(mode: number): void {
  if (!(mode & 3) || !worldAccessibleFilesRefused.noted()) return;
  throw new SecurityException(
    `MODE_WORLD_${mode & 1 ? 'READABLE' : 'WRITEABLE'} no longer supported`,
  );
}

function plainName(name: string): string {
  if (name.includes('/'))
    throw new IllegalArgumentException(`File ${name} contains a path separator`);
  return name;
}

/** Makes the directory if the process may. */
function directory(path: string): File {
  if (!fileSystem.exists(path) && permits(path, 'write')) fileSystem.makeDirectories(path);
  return new File(path);
}

/** The part of a context that gives an app its files and preferences. */
export abstract class StorageContext extends Context {
  protected deviceProtected = false;

  /** A device is never locked, so its two kinds of storage differ only in their folders. */
  private get home(): string {
    return dataPathOf(this.getPackageName()) + (this.deviceProtected ? '/device_protected' : '');
  }

  private get sharedHome(): string {
    return `${sharedStorageOf()}/Android/data/${this.getPackageName()}`;
  }

  getSharedPreferences(name: string | null, mode: number): SharedPreferences {
    checkMode(mode);
    const path = this.preferencesPath(name);
    if (!permits(path, 'write')) gap("Another app's shared preferences");
    const preferences =
      openPreferences().get(path) ??
      new StoredPreferences(path, new Handler().initHandler(this.getMainLooper()));
    openPreferences().set(path, preferences);
    return preferences;
  }

  deleteSharedPreferences(name: string): boolean {
    const file = new File(this.preferencesPath(name));
    openPreferences().delete(file.getPath());
    return file.delete() || !file.exists();
  }

  openFileInput(name: string): FileInputStream {
    return new FileInputStream().initFileInputStream(this.getFileStreamPath(name));
  }

  openFileOutput(name: string, mode: number): FileOutputStream {
    checkMode(mode);
    const append = (mode & Context.MODE_APPEND) !== 0;
    return new FileOutputStream().initFileOutputStream(this.getFileStreamPath(name), append);
  }

  deleteFile(name: string): boolean {
    return this.getFileStreamPath(name).delete();
  }

  getFileStreamPath(name: string): File {
    return new File().initWithParent(this.getFilesDir(), plainName(name));
  }

  fileList(): string[] {
    return this.getFilesDir().list() ?? [];
  }

  getDataDir(): File {
    return directory(this.home);
  }

  getFilesDir(): File {
    return directory(`${this.home}/files`);
  }

  getNoBackupFilesDir(): File {
    return directory(`${this.home}/no_backup`);
  }

  getCacheDir(): File {
    return directory(`${this.home}/cache`);
  }

  getCodeCacheDir(): File {
    return directory(`${this.home}/code_cache`);
  }

  getExternalFilesDir(type: string | null): File {
    return directory(`${this.sharedHome}/files${type ? `/${type}` : ''}`);
  }

  getExternalFilesDirs(type: string | null): File[] {
    return [this.getExternalFilesDir(type)];
  }

  getExternalCacheDir(): File {
    return directory(`${this.sharedHome}/cache`);
  }

  getExternalCacheDirs(): File[] {
    return [this.getExternalCacheDir()];
  }

  getDir(name: string, mode: number): File {
    checkMode(mode);
    return directory(`${this.home}/app_${plainName(name)}`);
  }

  getDatabasePath(name: string): File {
    if (name.startsWith('/')) return new File(name);
    return new File().initWithParent(directory(`${this.home}/databases`), plainName(name));
  }

  getObbDir(): File {
    return directory(`${sharedStorageOf()}/Android/obb/${this.getPackageName()}`);
  }

  getExternalMediaDirs(): File[] {
    return [directory(`${sharedStorageOf()}/Android/media/${this.getPackageName()}`)];
  }

  isDeviceProtectedStorage(): boolean {
    return this.deviceProtected;
  }

  private preferencesPath(name: string | null): string {
    return `${this.home}/shared_prefs/${plainName(`${name}.xml`)}`;
  }
}
