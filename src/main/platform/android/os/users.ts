/** A device has one user, its owner, with no restrictions. */
import { api, field, java, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { registerSystemService } from '../content/system-services';
import { Bundle } from './Bundle';
import { Parcelable } from './Parcelable';
import { ParcelledValue, valueCreator } from './ParcelledValue';

@java('android.os.UserHandle', { since: 17, implements: [Parcelable] })
export class UserHandle extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<UserHandle>();
  static readonly owner = new UserHandle();

  @api('(I)Landroid/os/UserHandle;', { since: 24 }) static getUserHandleForUid(
    _uid: number,
  ): UserHandle {
    return UserHandle.owner;
  }

  @api('()I', { hidden: true }) static myUserId(): number {
    return 0;
  }

  override hashCode(): number {
    return 0;
  }

  override toString(): string {
    return 'UserHandle{0}';
  }
}

@java('android.os.UserManager', { since: 17 })
export class UserManager extends JavaObject {
  @api('()Z', { since: 24 }) static supportsMultipleUsers(): boolean {
    return false;
  }

  @api('()Z', { since: 24 })
  @api('(Landroid/os/UserHandle;)Z', { since: 24 })
  @api('isSystemUser()Z', { since: 23 })
  @api('isUserRunning(Landroid/os/UserHandle;)Z')
  isUserUnlocked(): boolean {
    return true;
  }

  @api('(Ljava/lang/String;)Z', { since: 21 })
  @api('isDemoUser()Z', { since: 25 })
  @api('isUserAGoat()Z')
  @api('isQuietModeEnabled(Landroid/os/UserHandle;)Z', { since: 24 })
  @api('isManagedProfile()Z', { since: 30 })
  hasUserRestriction(): boolean {
    return false;
  }

  @api('()Landroid/os/Bundle;', { since: 18 })
  @api('(Landroid/os/UserHandle;)Landroid/os/Bundle;', { since: 18 })
  @api('getApplicationRestrictions(Ljava/lang/String;)Landroid/os/Bundle;', { since: 18 })
  getUserRestrictions(): Bundle {
    return new Bundle();
  }

  @api('()I') getUserCount(): number {
    return 1;
  }

  @api('()Ljava/util/List;', { since: 21 }) getUserProfiles(): List<UserHandle> {
    return listOf([UserHandle.owner]);
  }

  @api('(Landroid/os/UserHandle;)J') getSerialNumberForUser(user: UserHandle | null): bigint {
    return user ? 0n : -1n;
  }

  @api('(J)Landroid/os/UserHandle;') getUserForSerialNumber(serial: bigint): UserHandle | null {
    return serial === 0n ? UserHandle.owner : null;
  }
}

@java('android.content.RestrictionsManager', { since: 21 })
export class RestrictionsManager extends JavaObject {
  @api('()Landroid/os/Bundle;') getApplicationRestrictions(): Bundle {
    return new Bundle();
  }

  @api('()Z') hasRestrictionsProvider(): boolean {
    return false;
  }
}

registerSystemService('user', {
  className: 'android.os.UserManager',
  since: 17,
  create: () => new UserManager(),
});
registerSystemService('restrictions', {
  className: 'android.content.RestrictionsManager',
  since: 21,
  create: () => new RestrictionsManager(),
});
