import { clipboard } from '@android/content/ClipboardManager';
import { Intent } from '@android/content/Intent';
import { forgetShortcuts } from '@android/content/pm/shortcuts';
import { turnLocation } from '@android/location/location-setting';
import {
  addableUsers,
  findUser,
  hasApp,
  isRestricted,
  refusesProfiles,
  saveUserRecords,
  userRecords,
  type UserRecord,
} from '@android/os/user-records';
import { writeLog } from '@android/util/logcat';
import { fileSystem } from '@java/io/storage/file-system';
import {
  activeUser,
  appDataOf,
  OWNER,
  sharedStorageOf,
  systemDataOf,
} from '@java/io/storage/user-paths';
import { userKindsOf } from '@rules/users';
import type { DeviceProfile } from '@shared/device-protocol';
import {
  LONGEST_USER_NAME,
  USER_RESTRICTIONS,
  type UserChange,
  type UserKind,
  type UserRestriction,
  type UsersStatus,
} from '@shared/user-protocol';
import { apiLevel, clock } from '@vm';
import { intentAction } from '../broadcasts/actions';
import { SETTINGS_PACKAGE } from '../settings/settings-app';
import type { System } from '../System';

const MOST_USERS = 8;
const FLAG_RECEIVER_FOREGROUND = 0x10000000;

const foldersOf = (user: number) => [appDataOf(user), sharedStorageOf(user), systemDataOf(user)];

function toggled<T>(list: T[], item: T, isIn: boolean): T[] {
  return [...list.filter((each) => each !== item), ...(isIn ? [item] : [])];
}

/** Adds, removes and switches users. A switch stops one user's apps and starts another's, as a restart would. */
export class Users {
  /** Called between threads when another user has come to the front, before its apps start. */
  readonly listeners = new Set<() => void>();
  /** The user that a switch is on its way to. */
  private next: number | null = null;

  constructor(
    private readonly system: System,
    private readonly form: DeviceProfile['form'],
  ) {
    addableUsers.kinds = userKindsOf(form);
  }

  /** Undefined on a device that can have only its owner. */
  get status(): UsersStatus | undefined {
    const { kinds } = addableUsers;
    const { users } = userRecords();
    if (kinds.length === 0 && users.length === 1) return undefined;
    const all = users.map((user) => ({
      id: user.id,
      name: user.name,
      kind: user.kind,
      apps: this.system.packages.onDevice
        .filter(({ manifest }) => hasApp(user, manifest))
        .map(({ name }) => name),
    }));
    return { current: activeUser.id, all, kinds };
  }

  /** Gives the reason if it cannot be done. */
  change(change: UserChange): string | null {
    if (change.action === 'add') return this.add(change.kind, change.name?.trim());
    const user = findUser(change.user);
    if (!user) return `This device has no user ${change.user}`;
    if (change.action === 'switch') return this.switchTo(user);
    if (user.id === OWNER) return 'The owner cannot be removed or restricted';
    if (change.action === 'setApp') return this.setApp(user, change.package, change.available);
    if (change.action === 'restrict')
      return this.restrict(user, change.restriction, change.restricted);
    return this.remove(user);
  }

  private add(kind: UserKind, given?: string): string | null {
    const records = userRecords();
    const noun = kind === 'full' ? 'User' : 'Profile';
    const isTaken = (name: string) => records.users.some((user) => user.name === name);
    if (!addableUsers.kinds.includes(kind)) {
      const what = kind === 'full' ? 'more users' : 'restricted profiles';
      return `A ${this.form} with API level ${apiLevel()} cannot have ${what}`;
    }
    if (records.users.length >= MOST_USERS) return `A device has at most ${MOST_USERS} users`;
    let number = 1;
    while (isTaken(`${noun} ${number}`)) number++;
    const name = given || `${noun} ${number}`;
    if (name.length > LONGEST_USER_NAME)
      return `A user's name has at most ${LONGEST_USER_NAME} characters`;
    if (isTaken(name)) return `This device already has a user named ${name}`;
    const id = records.nextId++;
    const restrictions: UserRestriction[] =
      kind === 'full' ? [] : ['no_modify_accounts', 'no_share_location'];
    records.users.push({
      id,
      name,
      kind,
      created: clock.currentTimeMillis(),
      restrictions,
      exceptions: [],
    });
    for (const folder of foldersOf(id)) fileSystem.makeDirectories(folder);
    saveUserRecords();
    return null;
  }

  private remove(user: UserRecord): string | null {
    if (user.id === activeUser.id || user.id === this.next)
      return `${user.name} is in use. Switch to another user first`;
    userRecords().users = toggled(userRecords().users, user, false);
    for (const folder of foldersOf(user.id)) fileSystem.remove(folder);
    saveUserRecords();
    return null;
  }

  private setApp(user: UserRecord, name: string, available: boolean): string | null {
    const { packages } = this.system;
    const app = packages.onDevice.find((each) => each.name === name);
    const isProfile = user.kind === 'restricted';
    if (!app) return `${name} is not installed`;
    if (available && isProfile && refusesProfiles(app.manifest))
      return `${app.label} needs an account of its own, and is not supported in restricted profiles`;
    const isCurrent = user.id === activeUser.id;
    if (isCurrent && !available) this.system.forceStop(name);
    user.exceptions = toggled(user.exceptions, name, available === isProfile);
    saveUserRecords();
    if (isCurrent) packages.saveSettings(app);
    return null;
  }

  private restrict(user: UserRecord, name: UserRestriction, restricted: boolean): string | null {
    if (!Object.hasOwn(USER_RESTRICTIONS, name)) return `This device has no restriction ${name}`;
    user.restrictions = toggled(user.restrictions, name, restricted);
    saveUserRecords();
    this.applyRestrictions();
    return null;
  }

  private applyRestrictions(): void {
    if (isRestricted('no_share_location')) turnLocation(false);
  }

  private switchTo({ id }: UserRecord): null {
    const isUnderWay = this.next !== null;
    if (!isUnderWay && id === activeUser.id) return null;
    this.next = id;
    if (isUnderWay) return null;
    // It is ordered so that the receivers have run before their processes end.
    this.system.broadcasts.send(
      new Intent(intentAction('USER_BACKGROUND')).addFlags(FLAG_RECEIVER_FOREGROUND),
      {
        registeredOnly: true,
        ordered: { code: 0, data: null, extras: null },
        finished: () => void clock.schedule(clock.uptime(), () => this.finishSwitch()),
      },
    );
    return null;
  }

  private finishSwitch(): void {
    const id = this.next ?? activeUser.id;
    this.next = null;
    writeLog('I', 'ActivityManager', `Switching from user ${activeUser.id} to user ${id}`);
    this.stopUser();
    activeUser.id = id;
    this.startUser();
  }

  private stopUser(): void {
    const { system } = this;
    system.makeWay();
    system.jobs.userStopped();
    system.broadcasts.userStopped();
    for (const name of [...system.packages.all.map((each) => each.name), SETTINGS_PACKAGE]) {
      system.shutDown(name);
      system.alarms.cancelAllOf(name);
      system.pendingIntents.cancelAllOf(name);
      system.broadcasts.packageStopped(name);
      forgetShortcuts(name);
    }
    clipboard.clip = null;
    system.power.keyguard.unlock();
  }

  private startUser(): void {
    const { system } = this;
    system.packages.userChanged();
    for (const listener of this.listeners) listener();
    system.announcements.userStarted();
    this.applyRestrictions();
    for (const app of system.packages.onDevice)
      if (app.settings.grantedUpFront && !app.settings.permissions)
        system.permissions.grantAll(app);
    system.permissions.booted();
    system.jobs.booted();
    system.ui.appsChanged();
    system.goHome();
    system.power.keyguard.engage();
    system.power.userActivity();
    system.composer.invalidate();
  }
}
