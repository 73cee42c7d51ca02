import { api, java, JavaObject } from '@vm';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import { CanceledException, type PendingIntent } from '../app/PendingIntent';
import { enforcePermission } from '../content/permission-checks';
import { Process } from '../os/Process';

const RESULT_ERROR_NO_SERVICE = 4;
/** The GSM 7-bit alphabet. Those of its extension take two septets each. */
const BASIC = /^[\n\r -_a-z£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà{|}~€\f]*$/;
const EXTENDED = /[\^{}\\[\]~|€\f]/;

type Sent = PendingIntent | null;

function refuse(address: string | null, hasBody: boolean, sent: Sent[]): void {
  checkArgument(Boolean(address), 'Invalid destinationAddress');
  checkArgument(hasBody, 'Invalid message body');
  const permission = 'android.permission.SEND_SMS';
  enforcePermission(
    permission,
    `Sending SMS message: uid ${Process.myUid()} does not have ${permission}.`,
  );
  for (const each of sent) {
    try {
      each?.sendCode(RESULT_ERROR_NO_SERVICE);
    } catch (error) {
      if (!(error instanceof CanceledException)) throw error;
    }
  }
}

/** With no SIM, every message fails for want of service. */
@java('android.telephony.SmsManager', { since: 4 })
export class SmsManager extends JavaObject {
  @api('()Landroid/telephony/SmsManager;')
  @api('getSmsManagerForSubscriptionId(I)Landroid/telephony/SmsManager;', { since: 22 })
  static getDefault(): SmsManager {
    return new SmsManager();
  }

  @api('(Ljava/lang/String;)Ljava/util/ArrayList;') divideMessage(
    text: string | null,
  ): ArrayList<string> {
    checkArgument(text !== null, 'text is null');
    const narrow = BASIC.test(text ?? '');
    const chars = [...(text ?? '')];
    const cost = (char: string) => (narrow && EXTENDED.test(char) ? 2 : char.length);
    const [alone, inParts] = narrow ? [160, 153] : [70, 67];
    const room = chars.reduce((sum, char) => sum + cost(char), 0) <= alone ? alone : inParts;
    const parts: string[] = [];
    let used = Infinity;
    for (const char of chars) {
      if (used + cost(char) > room) [used, parts[parts.length]] = [0, ''];
      parts[parts.length - 1] += char;
      used += cost(char);
    }
    return listOf(parts);
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/app/PendingIntent;Landroid/app/PendingIntent;)V',
  )
  sendTextMessage(
    address: string | null,
    _centre: string | null,
    text: string | null,
    sent: Sent,
    _delivered: Sent,
  ): void {
    refuse(address, Boolean(text), [sent]);
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/util/ArrayList;Ljava/util/ArrayList;Ljava/util/ArrayList;)V',
  )
  sendMultipartTextMessage(
    address: string | null,
    _centre: string | null,
    parts: ArrayList<string> | null,
    sent: ArrayList<Sent> | null,
    _delivered: ArrayList<Sent> | null,
  ): void {
    refuse(address, parts !== null && !parts.isEmpty(), sent ? elementsOf(sent) : []);
  }
}
