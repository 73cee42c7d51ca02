import type { Intent } from '@android/content/Intent';
import { Exception } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';

const EXTRA_CALL_ID = 'android:sipCallID';
const EXTRA_OFFER = 'android:sipOfferSD';

@java('android.net.sip.SipException', { since: 9 })
export class SipException extends Exception {}

/** The SIP stack is an optional feature of Android, and a device here answers as one without it. */
@java('android.net.sip.SipManager', { since: 9 })
export class SipManager extends JavaObject {
  @api('(Landroid/content/Context;)Z')
  @api('isVoipSupported(Landroid/content/Context;)Z')
  @api('isSipWifiOnly(Landroid/content/Context;)Z')
  static isApiSupported(): boolean {
    return false;
  }

  @api('(Landroid/content/Context;)Landroid/net/sip/SipManager;')
  static newInstance(): SipManager | null {
    return null;
  }

  @api('(Landroid/content/Intent;)Ljava/lang/String;') static getCallId(
    intent: Intent,
  ): string | null {
    return intent.getStringExtra(EXTRA_CALL_ID);
  }

  @api('(Landroid/content/Intent;)Ljava/lang/String;') static getOfferSessionDescription(
    intent: Intent,
  ): string | null {
    return intent.getStringExtra(EXTRA_OFFER);
  }

  @api('(Landroid/content/Intent;)Z') static isIncomingCallIntent(intent: Intent | null): boolean {
    return [EXTRA_CALL_ID, EXTRA_OFFER].every(
      (name) => (intent?.getStringExtra(name) ?? null) !== null,
    );
  }
}
