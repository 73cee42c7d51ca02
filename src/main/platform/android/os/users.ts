/** What an app can learn of the device's users. */
import { api, field, java, JavaObject } from '@vm';
import { fileAccessOf } from '@java/io/storage/app-access';
import { activeUser, OWNER } from '@java/io/storage/user-paths';
import { SecurityException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { registerSystemService } from '../content/system-services';
import { restrictionsOf } from './app-restrictions';
import { Bundle } from './Bundle';
import type { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';
import {
  addableUsers,
  currentUser,
  findUser,
  isRestricted,
  UIDS_PER_USER,
  userRecords,
} from './user-records';

const NO_USER = -10_000;

@java('android.os.UserHandle', { since: 17, implements: [Parcelable] })
export class UserHandle extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new UserHandle(parcel.readInt()),
  );

  constructor(public id = activeUser.id) {
    super();
  }

  @api('<init>(Landroid/os/Parcel;)V') initUserHandle(parcel: Parcel): this {
    this.id = parcel.readInt();
    return this;
  }

  @api('(I)Landroid/os/UserHandle;', { since: 24 }) static getUserHandleForUid(
    uid: number,
  ): UserHandle {
    return new UserHandle(Math.floor(uid / UIDS_PER_USER));
  }

  @api('()I', { hidden: true }) static myUserId(): number {
    return activeUser.id;
  }

  @api('writeToParcel(Landroid/os/UserHandle;Landroid/os/Parcel;)V') static write(
    user: UserHandle | null,
    parcel: Parcel,
  ): void {
    parcel.writeInt(user?.id ?? NO_USER);
  }

  @api('(Landroid/os/Parcel;)Landroid/os/UserHandle;') static readFromParcel(
    parcel: Parcel,
  ): UserHandle | null {
    const id = parcel.readInt();
    return id === NO_USER ? null : new UserHandle(id);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.id);
  }

  override equals(other: unknown): boolean {
    return other instanceof UserHandle && other.id === this.id;
  }

  override hashCode(): number {
    return this.id;
  }

  override toString(): string {
    return `UserHandle{${this.id}}`;
  }
}

/** No app can hold MANAGE_USERS. */
function refuse(what: string): never {
  throw new SecurityException(`You need MANAGE_USERS permission to: ${what}`);
}

function checkOwn(user: UserHandle | undefined, what: string): void {
  if (user && user.id !== activeUser.id) refuse(what);
}

@java('android.os.UserManager', { since: 17 })
export class UserManager extends JavaObject {
  @api('()Z', { since: 24 }) static supportsMultipleUsers(): boolean {
    return addableUsers.kinds.length > 0;
  }

  @api('()Z', { since: 24 })
  @api('(Landroid/os/UserHandle;)Z', { since: 24 })
  @api('isUserRunning(Landroid/os/UserHandle;)Z')
  @api('isUserRunningOrStopping(Landroid/os/UserHandle;)Z')
  isUserUnlocked(user?: UserHandle): boolean {
    checkOwn(user, "check another user's state");
    return true;
  }

  @api('()Z', { since: 23 }) isSystemUser(): boolean {
    return activeUser.id === OWNER;
  }

  @api('()Z', { since: 31 }) isUserForeground(): boolean {
    return true;
  }

  @api('()Z')
  @api('isDemoUser()Z', { since: 25 })
  @api('isQuietModeEnabled(Landroid/os/UserHandle;)Z', { since: 24 })
  @api('isManagedProfile()Z', { since: 30 })
  isUserAGoat(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;)Z', { since: 21 }) hasUserRestriction(name: string): boolean {
    return isRestricted(name);
  }

  @api('()Landroid/os/Bundle;', { since: 18 })
  @api('(Landroid/os/UserHandle;)Landroid/os/Bundle;', { since: 18 })
  getUserRestrictions(user?: UserHandle): Bundle {
    checkOwn(user, "get another user's restrictions");
    const restrictions = new Bundle();
    for (const name of currentUser().restrictions) restrictions.putBoolean(name, true);
    return restrictions;
  }

  @api('(Ljava/lang/String;Z)V', { since: 18 })
  @api('setUserRestrictions(Landroid/os/Bundle;)V', { since: 18 })
  @api('setUserRestrictions(Landroid/os/Bundle;Landroid/os/UserHandle;)V', { since: 18 })
  setUserRestriction(): void {
    refuse('setUserRestrictions');
  }

  @api('(Ljava/lang/String;)Landroid/os/Bundle;', { since: 18 }) getApplicationRestrictions(
    packageName: string,
  ): Bundle {
    if (packageName !== fileAccessOf().packageName)
      throw new SecurityException('Only system can get restrictions for other users/apps');
    return restrictionsOf(packageName);
  }

  @api('()Ljava/lang/String;') getUserName(): string {
    return refuse('query user');
  }

  @api('()I') getUserCount(): number {
    return userRecords().users.length;
  }

  @api('(Landroid/os/UserHandle;)J', { since: 23 }) getUserCreationTime(user: UserHandle): bigint {
    checkOwn(user, "get another user's creation time");
    return BigInt(currentUser().created);
  }

  /** A restricted profile is a user of its own, and not among its owner's profiles. */
  @api('()Ljava/util/List;', { since: 21 }) getUserProfiles(): List<UserHandle> {
    return listOf([new UserHandle()]);
  }

  /** Ids are never given out twice, so they serve as serial numbers. */
  @api('(Landroid/os/UserHandle;)J') getSerialNumberForUser(user: UserHandle | null): bigint {
    return user && findUser(user.id) ? BigInt(user.id) : -1n;
  }

  @api('(J)Landroid/os/UserHandle;') getUserForSerialNumber(serial: bigint): UserHandle | null {
    return findUser(Number(serial)) ? new UserHandle(Number(serial)) : null;
  }
}

registerSystemService('user', {
  className: 'android.os.UserManager',
  since: 17,
  create: () => new UserManager(),
});
