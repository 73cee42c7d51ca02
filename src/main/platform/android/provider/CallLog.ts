import { api, field, java, JavaObject } from '@vm';
import type { Context } from '../content/Context';
import { Uri } from '../net/Uri';

const OUTGOING_TYPE = 2;
const at = (path: string) => new Uri(`content://call_log${path}`);

@java('android.provider.CallLog')
export class CallLog extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('');
}

@java('android.provider.CallLog$Calls')
export class Calls extends JavaObject {
  @field('Landroid/net/Uri;') static readonly CONTENT_URI = at('/calls');
  @field('Landroid/net/Uri;') static readonly CONTENT_FILTER_URI = at('/calls/filter');

  @api('(Landroid/content/Context;)Ljava/lang/String;', { since: 8 }) static getLastOutgoingCall(
    context: Context,
  ): string {
    const cursor = context
      .getContentResolver()
      .query(Calls.CONTENT_URI, ['number'], `type = ${OUTGOING_TYPE}`, null, 'date DESC LIMIT 1');
    const number = cursor?.moveToFirst() ? cursor.getString(0) : null;
    cursor?.close();
    return number ?? '';
  }
}
