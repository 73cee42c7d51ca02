import { api, java, JavaObject } from '@vm';

/** With no account there is nowhere to back up to, and an app's agent is never run. */
@java('android.app.backup.BackupManager', { since: 8 })
export class BackupManager extends JavaObject {
  @api('dataChanged(Ljava/lang/String;)V', { inert: true }) static dataOfPackageChanged(): void {}

  @api('<init>(Landroid/content/Context;)V') initBackupManager(): this {
    return this;
  }

  @api('()V', { inert: true }) dataChanged(): void {}

  @api('(Landroid/app/backup/RestoreObserver;)I') requestRestore(): number {
    return -1;
  }
}
