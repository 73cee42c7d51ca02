import { api, java, JavaObject } from '@vm';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';

/** Nothing on the desk has a motor. */
@java('android.os.Vibrator')
export class Vibrator extends JavaObject {
  /** @param guarded The device's own vibrator needs a permission, and a gamepad's does not. */
  constructor(private readonly guarded = true) {
    super();
  }

  @api('()Z', { since: 11 }) hasVibrator(): boolean {
    return false;
  }

  @api('()Z', { since: 26 }) hasAmplitudeControl(): boolean {
    return false;
  }

  @api('(J)V', { inert: true })
  @api('([JI)V', { inert: true })
  @api('(Landroid/os/VibrationEffect;)V', { since: 26, inert: true })
  @api('cancel()V', { inert: true })
  vibrate(): void {
    if (this.guarded)
      enforcePermission('android.permission.VIBRATE', 'Requires VIBRATE permission');
  }
}

/** A pattern that no motor plays, so it keeps nothing. */
@java('android.os.VibrationEffect', { since: 26 })
export class VibrationEffect extends JavaObject {
  @api('(JI)Landroid/os/VibrationEffect;', { inert: true })
  @api('createWaveform([JI)Landroid/os/VibrationEffect;', { inert: true })
  @api('createWaveform([J[II)Landroid/os/VibrationEffect;', { inert: true })
  @api('createPredefined(I)Landroid/os/VibrationEffect;', { since: 29, inert: true })
  static createOneShot(): VibrationEffect {
    return new VibrationEffect();
  }
}

registerSystemService('vibrator', {
  className: 'android.os.Vibrator',
  create: () => new Vibrator(),
});
