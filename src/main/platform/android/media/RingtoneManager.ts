import type { Context } from '@android/content/Context';
import { Uri } from '@android/net/Uri';
import { api, java, JavaObject } from '@vm';
import { Ringtone } from './Ringtone';
import { DEFAULT_SOUNDS, SOUNDS } from './ringtones';

@java('android.media.RingtoneManager')
export class RingtoneManager extends JavaObject {
  @api('(I)Landroid/net/Uri;') static getDefaultUri(type: number): Uri | null {
    const setting = DEFAULT_SOUNDS.find((each) => each.type & type);
    return setting ? Uri.parse(setting.uri) : null;
  }

  @api('(Landroid/net/Uri;)I') static getDefaultType(uri: Uri | null): number {
    return DEFAULT_SOUNDS.find((each) => each.uri === uri?.toString())?.type ?? -1;
  }

  @api('(Landroid/net/Uri;)Z') static isDefault(uri: Uri | null): boolean {
    return RingtoneManager.getDefaultType(uri) !== -1;
  }

  @api('(Landroid/content/Context;I)Landroid/net/Uri;') static getActualDefaultRingtoneUri(
    _context: Context,
    type: number,
  ): Uri | null {
    const sound = SOUNDS.find((each) => each.type & type);
    return sound ? Uri.parse(sound.uri) : null;
  }

  @api('(Landroid/content/Context;)Landroid/net/Uri;') static getValidRingtoneUri(
    _context: Context,
  ): Uri {
    return Uri.parse(SOUNDS[0].uri);
  }

  @api('(Landroid/content/Context;Landroid/net/Uri;)Landroid/media/Ringtone;') static getRingtone(
    context: Context,
    uri: Uri | null,
  ): Ringtone | null {
    return uri && new Ringtone(context, uri);
  }
}
