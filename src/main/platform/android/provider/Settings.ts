import { api, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import type { Context } from '../content/Context';
import { callerHolds } from '../content/permission-checks';
import { Uri } from '../net/Uri';
import { SettingsAccess } from './SettingsAccess';
import { globalSettings, secureSettings, systemSettings } from './SettingsTable';

const WRITE_SETTINGS = 'android.permission.WRITE_SETTINGS';
const WRITE_SECURE_SETTINGS = 'android.permission.WRITE_SECURE_SETTINGS';

const system = new SettingsAccess(systemSettings, WRITE_SETTINGS);
const secure = new SettingsAccess(secureSettings, WRITE_SECURE_SETTINGS);
const global = new SettingsAccess(globalSettings, WRITE_SECURE_SETTINGS);

@java('android.provider.Settings')
export class Settings extends JavaObject {
  @api('(Landroid/content/Context;)Z', { since: 23 }) static canDrawOverlays(
    _context: Context,
  ): boolean {
    return callerHolds('android.permission.SYSTEM_ALERT_WINDOW');
  }
}

@java('android.provider.Settings$NameValueTable')
export class NameValueTable extends JavaObject {
  @api('getUriFor(Landroid/net/Uri;Ljava/lang/String;)Landroid/net/Uri;') static uriBeneath(
    uri: Uri,
    name: string,
  ): Uri {
    return Uri.withAppendedPath(uri, name);
  }
}

@java('android.provider.Settings$System')
export class SystemSettings extends NameValueTable {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = systemSettings.uri;

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getUriFor(name: string): Uri {
    return system.tableOf(name).uriFor(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)Ljava/lang/String;') static getString(
    _resolver: ContentResolver,
    name: string,
  ): string | null {
    return system.getString(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;Ljava/lang/String;)Z') static putString(
    _resolver: ContentResolver,
    name: string,
    value: string | null,
  ): boolean {
    return system.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)I')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)I')
  static getInt(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return system.getInt(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)Z') static putInt(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return system.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)J', { since: 3 })
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)J', { since: 3 })
  static getLong(_resolver: ContentResolver, name: string, otherwise?: bigint): bigint {
    return system.getLong(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)Z', { since: 3 }) static putLong(
    _resolver: ContentResolver,
    name: string,
    value: bigint,
  ): boolean {
    return system.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)F')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)F')
  static getFloat(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return system.getFloat(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)Z') static putFloat(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return system.putFloat(name, value);
  }

  @api('(Landroid/content/Context;)Z', { since: 23 }) static canWrite(_context: Context): boolean {
    return callerHolds(WRITE_SETTINGS);
  }
}

@java('android.provider.Settings$Secure', { since: 3 })
export class SecureSettings extends NameValueTable {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = secureSettings.uri;

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getUriFor(name: string): Uri {
    return secure.tableOf(name).uriFor(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)Ljava/lang/String;') static getString(
    _resolver: ContentResolver,
    name: string,
  ): string | null {
    return secure.getString(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;Ljava/lang/String;)Z') static putString(
    _resolver: ContentResolver,
    name: string,
    value: string | null,
  ): boolean {
    return secure.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)I')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)I')
  static getInt(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return secure.getInt(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)Z') static putInt(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return secure.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)J')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)J')
  static getLong(_resolver: ContentResolver, name: string, otherwise?: bigint): bigint {
    return secure.getLong(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)Z') static putLong(
    _resolver: ContentResolver,
    name: string,
    value: bigint,
  ): boolean {
    return secure.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)F')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)F')
  static getFloat(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return secure.getFloat(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)Z') static putFloat(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return secure.putFloat(name, value);
  }
}

@java('android.provider.Settings$Global', { since: 17 })
export class GlobalSettings extends NameValueTable {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = globalSettings.uri;

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getUriFor(name: string): Uri {
    return global.tableOf(name).uriFor(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)Ljava/lang/String;') static getString(
    _resolver: ContentResolver,
    name: string,
  ): string | null {
    return global.getString(name);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;Ljava/lang/String;)Z') static putString(
    _resolver: ContentResolver,
    name: string,
    value: string | null,
  ): boolean {
    return global.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)I')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)I')
  static getInt(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return global.getInt(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;I)Z') static putInt(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return global.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)J')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)J')
  static getLong(_resolver: ContentResolver, name: string, otherwise?: bigint): bigint {
    return global.getLong(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;J)Z') static putLong(
    _resolver: ContentResolver,
    name: string,
    value: bigint,
  ): boolean {
    return global.put(name, value);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;)F')
  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)F')
  static getFloat(_resolver: ContentResolver, name: string, otherwise?: number): number {
    return global.getFloat(name, otherwise);
  }

  @api('(Landroid/content/ContentResolver;Ljava/lang/String;F)Z') static putFloat(
    _resolver: ContentResolver,
    name: string,
    value: number,
  ): boolean {
    return global.putFloat(name, value);
  }
}
