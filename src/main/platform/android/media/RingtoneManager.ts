import { api, java, JavaObject } from '@vm';
import { Uri } from '../net/Uri';

/** The settings that hold the default sounds, by the bit of `TYPE_*`. */
const DEFAULTS = ['ringtone', 'notification_sound', 'alarm_alert'];

@java('android.media.RingtoneManager')
export class RingtoneManager extends JavaObject {
  @api('(I)Landroid/net/Uri;') static getDefaultUri(type: number): Uri | null {
    const name = DEFAULTS.find((_, bit) => type & (1 << bit));
    return name ? Uri.parse(`content://settings/system/${name}`) : null;
  }
}
