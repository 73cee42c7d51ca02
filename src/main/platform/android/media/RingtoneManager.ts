import type { Context } from '@android/content/Context';
import { Uri } from '@android/net/Uri';
import { api, java, JavaObject } from '@vm';
import type { AudioAttributes } from './AudioAttributes';
import { DEFAULT_SOUNDS, SOUNDS } from './ringtones';

@java('android.media.Ringtone')
export class Ringtone extends JavaObject {
  private playing = false;

  constructor(private readonly uri: Uri) {
    super();
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;') getTitle(_context: Context | null): string {
    const [setting, sound] = [DEFAULT_SOUNDS, SOUNDS].map((sounds) =>
      sounds.find(({ uri }) => uri === this.uri.toString()),
    );
    if (setting)
      return `${setting.title} (${SOUNDS.find(({ type }) => type === setting.type)?.title})`;
    return sound?.title ?? this.uri.getLastPathSegment() ?? 'Unknown';
  }

  @api('()V', { inert: true }) play(): void {
    this.playing = true;
  }

  @api('()V') stop(): void {
    this.playing = false;
  }

  @api('()Z') isPlaying(): boolean {
    return this.playing;
  }

  @api('(I)V', { inert: true }) setStreamType(_stream: number): void {}

  @api('(Landroid/media/AudioAttributes;)V', { since: 21, inert: true }) setAudioAttributes(
    _attributes: AudioAttributes,
  ): void {}

  @api('(Z)V', { since: 28, inert: true }) setLooping(_looping: boolean): void {}

  @api('(F)V', { since: 28, inert: true }) setVolume(_volume: number): void {}
}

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
    _context: Context,
    uri: Uri | null,
  ): Ringtone | null {
    return uri && new Ringtone(uri);
  }
}
