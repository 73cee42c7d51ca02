import { api, field, java, JavaObject } from '@vm';
import { File } from '@java/io/File';
import { sharedStorageOf } from '@java/io/storage/user-paths';

@java('android.os.Environment', { newable: true })
export class Environment extends JavaObject {
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_ALARMS = 'Alarms';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_DCIM = 'DCIM';
  @field('Ljava/lang/String;', { since: 19 }) static DIRECTORY_DOCUMENTS = 'Documents';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_DOWNLOADS = 'Download';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_MOVIES = 'Movies';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_MUSIC = 'Music';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_NOTIFICATIONS = 'Notifications';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_PICTURES = 'Pictures';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_PODCASTS = 'Podcasts';
  @field('Ljava/lang/String;', { since: 8 }) static DIRECTORY_RINGTONES = 'Ringtones';

  @api('()Ljava/io/File;') static getRootDirectory(): File {
    return new File('/system');
  }

  @api('()Ljava/io/File;') static getDataDirectory(): File {
    return new File('/data');
  }

  @api('()Ljava/io/File;') static getDownloadCacheDirectory(): File {
    return new File('/cache');
  }

  @api('()Ljava/io/File;') static getExternalStorageDirectory(): File {
    return new File(sharedStorageOf());
  }

  @api('(Ljava/lang/String;)Ljava/io/File;', { since: 8 }) static getExternalStoragePublicDirectory(
    type: string,
  ): File {
    return new File().initWithParent(sharedStorageOf(), type);
  }

  @api('()Ljava/lang/String;')
  @api('(Ljava/io/File;)Ljava/lang/String;', { since: 21 })
  @api('getStorageState(Ljava/io/File;)Ljava/lang/String;', { since: 19 })
  static getExternalStorageState(): string {
    return 'mounted';
  }

  @api('()Z', { since: 9 }) static isExternalStorageRemovable(): boolean {
    return false;
  }

  @api('()Z', { since: 11 }) static isExternalStorageEmulated(): boolean {
    return true;
  }
}
