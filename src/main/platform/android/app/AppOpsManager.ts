import { api, gap, java, JavaObject } from '@vm';
import { SecurityException } from '@java/lang/exceptions';
import { permissionService } from '../content/permission-checks';
import type { PackageManager } from '../content/pm/PackageManager';
import { registerSystemService } from '../content/system-services';
import { Process } from '../os/Process';

const Mode = { ALLOWED: 0, IGNORED: 1, DEFAULT: 3 };
const PREFIX = 'android.permission.';

/** The permissions whose operation is their name in lower case, less any `ACCESS_`. */
const GUARDED = `ACCESS_COARSE_LOCATION ACCESS_FINE_LOCATION ACTIVITY_RECOGNITION ANSWER_PHONE_CALLS
  BLUETOOTH_ADVERTISE BLUETOOTH_CONNECT BLUETOOTH_SCAN BODY_SENSORS CALL_PHONE CAMERA GET_ACCOUNTS
  PROCESS_OUTGOING_CALLS READ_CALENDAR READ_CALL_LOG READ_CONTACTS READ_EXTERNAL_STORAGE READ_MEDIA_AUDIO
  READ_MEDIA_IMAGES READ_MEDIA_VIDEO READ_PHONE_NUMBERS READ_PHONE_STATE READ_SMS RECEIVE_MMS RECEIVE_SMS
  RECEIVE_WAP_PUSH RECORD_AUDIO SEND_SMS USE_FINGERPRINT USE_SIP WRITE_CALENDAR WRITE_CALL_LOG
  WRITE_CONTACTS WRITE_EXTERNAL_STORAGE`.split(/\s+/);

/** Operations that the user allows in Settings, and never has here. */
const SPECIAL =
  /^android:(get_usage_stats|system_alert_window|write_settings|manage_external_storage|mock_location)$/;

const operationOf = (name: string) => `android:${name.replace(/^ACCESS_/, '').toLowerCase()}`;

/** An operation is allowed just when its permission is held. */
@java('android.app.AppOpsManager', { since: 19 })
export class AppOpsManager extends JavaObject {
  constructor(private readonly packages: PackageManager | null = null) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 23 }) static permissionToOp(
    permission: string,
  ): string | null {
    const name = GUARDED.find((each) => PREFIX + each === permission);
    return name ? operationOf(name) : null;
  }

  @api('(Ljava/lang/String;ILjava/lang/String;)I')
  @api('checkOp(Ljava/lang/String;ILjava/lang/String;)I')
  @api('noteOp(Ljava/lang/String;ILjava/lang/String;)I')
  @api('noteOpNoThrow(Ljava/lang/String;ILjava/lang/String;)I')
  @api('startOp(Ljava/lang/String;ILjava/lang/String;)I')
  @api('startOpNoThrow(Ljava/lang/String;ILjava/lang/String;)I')
  @api('unsafeCheckOpNoThrow(Ljava/lang/String;ILjava/lang/String;)I', { since: 29 })
  checkOpNoThrow(operation: string, uid: number, _packageName: string): number {
    if (SPECIAL.test(operation)) return Mode.DEFAULT;
    const name =
      GUARDED.find((each) => operationOf(each) === operation) ??
      gap(`The app operation ${operation}`);
    return permissionService().uidHolds(uid, PREFIX + name) ? Mode.ALLOWED : Mode.IGNORED;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)I', { since: 23 })
  @api('noteProxyOpNoThrow(Ljava/lang/String;Ljava/lang/String;)I', { since: 23 })
  noteProxyOp(operation: string, packageName: string): number {
    const uid = this.packages?.getApplicationInfo(packageName, 0).uid ?? Process.myUid();
    return this.checkOpNoThrow(operation, uid, packageName);
  }

  @api('(Ljava/lang/String;ILjava/lang/String;)V') finishOp(): void {}

  @api('(ILjava/lang/String;)V') checkPackage(uid: number, packageName: string): void {
    if (!this.packages?.getPackagesForUid(uid)?.includes(packageName))
      throw new SecurityException(`Package ${packageName} does not belong to ${uid}`);
  }
}

registerSystemService('appops', {
  className: 'android.app.AppOpsManager',
  since: 19,
  create: (context) => new AppOpsManager(context.getPackageManager()),
});
