import { permissionService, type PermissionService } from '@android/content/permission-checks';
import { writeLog } from '@android/util/logcat';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage, PermissionAnswer } from '../packages/InstalledPackage';
import {
  askedPermissions,
  asksFor,
  holdsPermission,
  isUsersChoice,
  POST_NOTIFICATIONS,
  SCHEDULE_EXACT_ALARM,
} from '../packages/permissions';
import type { System } from '../System';
import { definers, definitionOf, permissionNamed } from './definitions';

const SYSTEM_UID = 1000;

/** Keeps what the user has granted and denied. */
export class Permissions implements PermissionService {
  constructor(private readonly system: System) {
    definers.all = () => system.packages.all;
    permissionService.provide(this);
  }

  uidHolds(uid: number, permission: string): boolean {
    return (
      uid === SYSTEM_UID ||
      this.system.packages.all.some(
        (owner) => owner.settings.uid === uid && holdsPermission(owner, permission),
      )
    );
  }

  /** As the user does in the settings. Gives the reason if it cannot be done. */
  set(packageName: string, name: string, granted: boolean): string | null {
    const owner = this.system.packages.find(packageName);
    const permission = permissionNamed(name);
    if (!owner) return `${packageName} is not installed`;
    if (!definitionOf(permission)) return `This device has no permission ${permission}`;
    if (!asksFor(owner, permission)) return `${packageName} does not ask for ${permission}`;
    const held = holdsPermission(owner, permission);
    if (!isUsersChoice(owner, permission))
      return held === granted ? null : `${permission} is settled at install for ${packageName}`;
    this.record(owner, [permission], granted ? 'granted' : 'denied');
    if (held && !granted) {
      writeLog('I', 'ActivityManager', `Killing ${packageName}: permissions revoked`);
      this.system.processes.kill(packageName);
      if (permission === SCHEDULE_EXACT_ALARM) this.system.alarms.cancelExactOf(packageName);
    }
    if (permission === POST_NOTIFICATIONS) this.system.ui.notificationsChanged();
    return null;
  }

  /** `all` stands for those that are not named. What is as it should be is left unanswered. */
  setAll(packageName: string, granted: Partial<Record<string, boolean>>): void {
    const owner = this.system.packages.find(packageName);
    if (!owner) return;
    for (const permission of askedPermissions(owner)) {
      const wanted = granted[permission] ?? granted.all;
      if (wanted !== undefined && wanted !== holdsPermission(owner, permission))
        this.set(packageName, permission, wanted);
    }
  }

  grantAll(owner: InstalledPackage): void {
    const open = askedPermissions(owner).filter((each) => isUsersChoice(owner, each));
    owner.settings.grantedUpFront = true;
    this.record(owner, open, 'granted');
  }

  record(owner: InstalledPackage, permissions: string[], answer: PermissionAnswer): void {
    const answers = (owner.settings.permissions ??= {});
    for (const permission of permissions) answers[permission] = answer;
    this.system.packages.saveSettings(owner);
    for (const app of this.system.processes.all) if (app.owner === owner) app.grantIdentity();
  }

  booted(): void {
    for (const owner of this.system.packages.all) this.endOneTimeGrants(owner);
  }

  processEnded({ owner }: AppProcess): void {
    if (owner && !this.system.processes.all.some((app) => app.owner === owner))
      this.endOneTimeGrants(owner);
  }

  /** Clearing an app's data takes back the user's answers too. */
  forget(owner: InstalledPackage): void {
    delete owner.settings.permissions;
    if (owner.settings.grantedUpFront) this.grantAll(owner);
    this.system.packages.saveSettings(owner);
  }

  private endOneTimeGrants({ settings }: InstalledPackage): void {
    const answers = Object.entries(settings.permissions ?? {});
    settings.permissions = Object.fromEntries(answers.filter(([, answer]) => answer !== 'once'));
  }
}
