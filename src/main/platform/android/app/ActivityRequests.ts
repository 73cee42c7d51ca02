import { api, javaPart, typedArray } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Intent } from '../content/Intent';
import { intentTokenService } from '../content/intent-tokens';
import type { IntentSender } from '../content/IntentSender';
import { writeLog } from '../util/logcat';
import type { ActivityHost, ResultRequest } from './ActivityHost';
import { ActivityData } from './ActivityData';
import { PendingIntent } from './PendingIntent';

export interface PermissionAsker {
  onRequestPermissionsResult(code: number, names: string[], results: Int32Array): void;
}

export function tellPermissions(
  asker: PermissionAsker | undefined,
  { code, permissions: { names, granted } = { names: [], granted: [] } }: ResultRequest,
): void {
  const results = Int32Array.from(granted, (held) => (held ? 0 : -1));
  asker?.onRequestPermissionsResult(code, typedArray('[Ljava/lang/String;', [...names]), results);
}

/** The part of `Activity` that asks the user for permissions, and other apps for results. */
@javaPart('android.app.Activity')
export abstract class ActivityRequests extends ActivityData implements PermissionAsker {
  @api('([Ljava/lang/String;I)V', { since: 23 }) requestPermissions(
    names: string[] | null,
    code: number,
  ): void {
    if (code < 0) throw new IllegalArgumentException('requestCode should be >= 0');
    this.requestPermissionsFor(this, names, { code, fragmentKey: 0 });
  }

  requestPermissionsFor(
    asker: PermissionAsker,
    names: string[] | null,
    request: ResultRequest,
  ): void {
    if (!names?.length) throw new IllegalArgumentException('permission cannot be null or empty');
    if ((this.host as ActivityHost).requestPermissions([...names], request)) return;
    writeLog('W', 'Activity', 'Can request only one set of permissions at a time');
    tellPermissions(asker, request);
  }

  @api('(I[Ljava/lang/String;[I)V', { since: 23 }) onRequestPermissionsResult(
    _code: number,
    _names: string[],
    _results: Int32Array,
  ): void {}

  @api('(Ljava/lang/String;)Z', { since: 23 }) shouldShowRequestPermissionRationale(
    name: string,
  ): boolean {
    return (this.host as ActivityHost).shouldExplainPermission(name);
  }

  @api('(ILandroid/content/Intent;I)Landroid/app/PendingIntent;') createPendingResult(
    code: number,
    data: Intent,
    flags: number,
  ): PendingIntent | null {
    const token = intentTokenService().obtain({
      kind: 'result',
      requestCode: code,
      intents: [data.transported()],
      flags,
      resultTo: this.resultTarget(code),
    });
    return token && new PendingIntent(token);
  }

  override startIntentSender(
    sender: IntentSender,
    fillIn: Intent | null,
    flagsMask: number,
    flagsValues: number,
  ): void {
    this.startIntentSenderForResult(sender, -1, fillIn, flagsMask, flagsValues);
  }

  @api('(Landroid/content/IntentSender;ILandroid/content/Intent;III)V', { since: 5 })
  @api('(Landroid/content/IntentSender;ILandroid/content/Intent;IIILandroid/os/Bundle;)V', {
    since: 16,
  })
  startIntentSenderForResult(
    sender: IntentSender,
    code: number,
    fillIn: Intent | null,
    flagsMask: number,
    flagsValues: number,
  ): void {
    sender.start({ fillIn, flagsMask, flagsValues, from: this.resultTarget(code) });
  }

  private resultTarget(code: number) {
    const { token } = this.host as ActivityHost;
    return { activity: token, request: code < 0 ? null : { code, fragmentKey: 0 } };
  }
}
