import { api, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { checkArgument } from '@java/util/checks';
import { deliveryOn } from '../../content/listeners';
import { registerSystemService } from '../../content/system-services';
import type { Handler } from '../../os/Handler';

const ERROR_HW_NOT_PRESENT = 12;
const ERROR_HW_UNAVAILABLE = 1;

@java('android.hardware.fingerprint.FingerprintManager$AuthenticationCallback', {
  since: 23,
  newable: true,
})
export class AuthenticationCallback extends JavaObject {
  @api('(ILjava/lang/CharSequence;)V') onAuthenticationError(
    _code: number,
    _message: CharSequence,
  ): void {}
  @api('(ILjava/lang/CharSequence;)V') onAuthenticationHelp(
    _code: number,
    _message: CharSequence,
  ): void {}
  @api('()V') onAuthenticationFailed(): void {}
}

/** Nothing on the desk has a sensor for fingers or faces. */
@java('android.hardware.fingerprint.FingerprintManager', { since: 23 })
export class FingerprintManager extends JavaObject {
  @api('()Z') @api('hasEnrolledFingerprints()Z') isHardwareDetected(): boolean {
    return false;
  }

  @api(
    '(Landroid/hardware/fingerprint/FingerprintManager$CryptoObject;Landroid/os/CancellationSignal;ILandroid/hardware/fingerprint/FingerprintManager$AuthenticationCallback;Landroid/os/Handler;)V',
  )
  authenticate(
    _crypto: object | null,
    _cancel: object | null,
    _flags: number,
    callback: AuthenticationCallback | null,
    handler: Handler | null,
  ): void {
    checkArgument(callback !== null, 'Must supply an authentication callback');
    deliveryOn(handler)(() =>
      callback?.onAuthenticationError(ERROR_HW_UNAVAILABLE, 'Fingerprint hardware not available.'),
    );
  }
}

@java('android.hardware.biometrics.BiometricManager', { since: 29 })
export class BiometricManager extends JavaObject {
  @api('()I') @api('(I)I', { since: 30 }) canAuthenticate(): number {
    return ERROR_HW_NOT_PRESENT;
  }
}

registerSystemService('fingerprint', {
  className: 'android.hardware.fingerprint.FingerprintManager',
  since: 23,
  create: () => new FingerprintManager(),
});
registerSystemService('biometric', {
  className: 'android.hardware.biometrics.BiometricManager',
  since: 29,
  create: () => new BiometricManager(),
});
