import { api, java, JavaObject } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { BroadcastReceiver } from '../../content/BroadcastReceiver';
import type { Context } from '../../content/Context';
import { registerSystemService } from '../../content/system-services';
import { Process } from '../../os/Process';

const ENCRYPTION_STATUS_UNSUPPORTED = 0;

function refuse(): never {
  throw new SecurityException(`No active admin owned by uid ${Process.myUid()}`);
}

/** No app is an administrator, so no policy is set and none can be. */
@java('android.app.admin.DevicePolicyManager', { since: 8 })
export class DevicePolicyManager extends JavaObject {
  @api('(Landroid/content/ComponentName;)Z')
  @api('isDeviceOwnerApp(Ljava/lang/String;)Z', { since: 18 })
  @api('isProfileOwnerApp(Ljava/lang/String;)Z', { since: 21 })
  @api('isLockTaskPermitted(Ljava/lang/String;)Z', { since: 21 })
  @api('getCameraDisabled(Landroid/content/ComponentName;)Z', { since: 14 })
  @api('getScreenCaptureDisabled(Landroid/content/ComponentName;)Z', { since: 21 })
  @api('getStorageEncryption(Landroid/content/ComponentName;)Z', { since: 11 })
  isAdminActive(): boolean {
    return false;
  }

  @api('()Ljava/util/List;') getActiveAdmins(): null {
    return null;
  }

  @api('(Landroid/content/ComponentName;)V') removeActiveAdmin(): void {}

  @api('()I', { since: 11 }) getStorageEncryptionStatus(): number {
    return ENCRYPTION_STATUS_UNSUPPORTED;
  }

  @api('(Landroid/content/ComponentName;)I')
  @api('getPasswordMinimumLength(Landroid/content/ComponentName;)I')
  @api('getPasswordHistoryLength(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getMaximumFailedPasswordsForWipe(Landroid/content/ComponentName;)I')
  @api('getKeyguardDisabledFeatures(Landroid/content/ComponentName;)I', { since: 17 })
  @api('getPasswordMinimumLetters(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getPasswordMinimumLowerCase(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getPasswordMinimumNonLetter(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getPasswordMinimumNumeric(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getPasswordMinimumSymbols(Landroid/content/ComponentName;)I', { since: 11 })
  @api('getPasswordMinimumUpperCase(Landroid/content/ComponentName;)I', { since: 11 })
  getPasswordQuality(): number {
    return 0;
  }

  @api('(Landroid/content/ComponentName;)J')
  @api('getPasswordExpiration(Landroid/content/ComponentName;)J', { since: 11 })
  @api('getPasswordExpirationTimeout(Landroid/content/ComponentName;)J', { since: 11 })
  getMaximumTimeToLock(): bigint {
    return 0n;
  }

  @api('lockNow()V')
  @api('wipeData(I)V')
  @api('resetPassword(Ljava/lang/String;I)Z')
  @api('isActivePasswordSufficient()Z')
  @api('setCameraDisabled(Landroid/content/ComponentName;Z)V', { since: 14 })
  @api('setPasswordQuality(Landroid/content/ComponentName;I)V')
  @api('setPasswordMinimumLength(Landroid/content/ComponentName;I)V')
  @api('setMaximumTimeToLock(Landroid/content/ComponentName;J)V')
  @api('setMaximumFailedPasswordsForWipe(Landroid/content/ComponentName;I)V')
  @api('setPasswordMinimumLetters(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setPasswordMinimumLowerCase(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setPasswordMinimumNonLetter(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setPasswordMinimumNumeric(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setPasswordMinimumSymbols(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setPasswordMinimumUpperCase(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setKeyguardDisabledFeatures(Landroid/content/ComponentName;I)V', { since: 17 })
  @api('setPasswordExpirationTimeout(Landroid/content/ComponentName;J)V', { since: 11 })
  @api('setPasswordHistoryLength(Landroid/content/ComponentName;I)V', { since: 11 })
  @api('setStorageEncryption(Landroid/content/ComponentName;Z)I', { since: 11 })
  administer(): never {
    return refuse();
  }
}

/** The system never makes an administrator, so it has nothing to tell one. */
@java('android.app.admin.DeviceAdminReceiver', { since: 8, newable: true })
export class DeviceAdminReceiver extends BroadcastReceiver {
  @api('(Landroid/content/Context;Landroid/content/Intent;)V') onReceive(): void {}

  @api('(Landroid/content/Context;)Landroid/app/admin/DevicePolicyManager;') getManager(
    context: Context,
  ): object | null {
    return context.getSystemService('device_policy');
  }
}

registerSystemService('device_policy', {
  className: 'android.app.admin.DevicePolicyManager',
  since: 8,
  create: () => new DevicePolicyManager(),
});
