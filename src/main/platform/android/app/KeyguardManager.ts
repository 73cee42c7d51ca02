import { api, currentProcess, gap, java, JavaObject } from '@vm';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import { Handler } from '../os/Handler';
import { powerService } from '../os/power-service';
import type { Activity } from './Activity';

const DISABLE_KEYGUARD = 'android.permission.DISABLE_KEYGUARD';

const keyguard = () => powerService().keyguard;

@java('android.app.KeyguardManager$KeyguardLock')
export class KeyguardLock extends JavaObject {
  @api('()V') disableKeyguard(): void {
    enforcePermission(DISABLE_KEYGUARD);
    keyguard().disable(this, currentProcess());
  }

  @api('()V') reenableKeyguard(): void {
    enforcePermission(DISABLE_KEYGUARD);
    keyguard().enable(this);
  }
}

@java('android.app.KeyguardManager$KeyguardDismissCallback', { since: 26, newable: true })
export class KeyguardDismissCallback extends JavaObject {
  @api('()V') onDismissError(): void {}

  @api('()V') onDismissSucceeded(): void {}

  @api('()V') onDismissCancelled(): void {}
}

@java('android.app.KeyguardManager')
export class KeyguardManager extends JavaObject {
  @api('(Ljava/lang/String;)Landroid/app/KeyguardManager$KeyguardLock;') newKeyguardLock(
    _tag: string | null,
  ): KeyguardLock {
    return new KeyguardLock();
  }

  @api('()Z', { since: 16 }) isKeyguardLocked(): boolean {
    return keyguard().locked;
  }

  @api('()Z') inKeyguardRestrictedInputMode(): boolean {
    return keyguard().locked;
  }

  @api('()Z', { since: 16 }) isKeyguardSecure(): boolean {
    return keyguard().secure;
  }

  @api('()Z', { since: 23 }) isDeviceSecure(): boolean {
    return keyguard().secure;
  }

  @api('()Z', { since: 22 }) isDeviceLocked(): boolean {
    return keyguard().locked && keyguard().secure;
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Landroid/content/Intent;', { since: 21 })
  createConfirmDeviceCredentialIntent(_title: unknown, _description: unknown): null {
    return keyguard().secure ? gap('Confirming the PIN for an app') : null;
  }

  @api('(Landroid/app/Activity;Landroid/app/KeyguardManager$KeyguardDismissCallback;)V', {
    since: 26,
  })
  requestDismissKeyguard(activity: Activity, callback: KeyguardDismissCallback | null): void {
    const handler = new Handler().initHandler(activity.getMainLooper());
    if (!keyguard().locked) return void handler.schedule(() => callback?.onDismissError());
    keyguard().requestDismissal((unlocked) =>
      handler.schedule(() =>
        unlocked ? callback?.onDismissSucceeded() : callback?.onDismissCancelled(),
      ),
    );
  }
}

registerSystemService('keyguard', {
  className: 'android.app.KeyguardManager',
  create: () => new KeyguardManager(),
});
