import type { Context } from '@android/content/Context';
import type { Uri } from '@android/net/Uri';
import { api, java, JavaObject } from '@vm';
import type { AudioAttributes } from './AudioAttributes';
import { MediaPlayer } from './MediaPlayer';
import { DEFAULT_SOUNDS, SOUNDS } from './ringtones';
import { STREAM_RING } from './volumes';
import { streamFor } from './engine/streams';

@java('android.media.Ringtone')
export class Ringtone extends JavaObject {
  private player: MediaPlayer | null = null;
  private stream = STREAM_RING;
  private loops = false;
  private volume = 1;

  constructor(
    private readonly context: Context,
    private readonly uri: Uri,
  ) {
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

  @api('()V') play(): void {
    this.player ??= MediaPlayer.createForUri(this.context, this.uri);
    this.apply();
    this.player?.start();
  }

  @api('()V') stop(): void {
    this.player?.release();
    this.player = null;
  }

  @api('()Z') isPlaying(): boolean {
    return this.player?.isPlaying() ?? false;
  }

  @api('setStreamType(I)V')
  @api('(Landroid/media/AudioAttributes;)V', { since: 21 })
  setAudioAttributes(use: AudioAttributes | number): void {
    this.stream = streamFor(use);
    this.apply();
  }

  @api('()I') getStreamType(): number {
    return this.stream;
  }

  @api('(Z)V', { since: 28 }) setLooping(loops: boolean): void {
    this.loops = loops;
    this.apply();
  }

  @api('()Z', { since: 28 }) isLooping(): boolean {
    return this.loops;
  }

  @api('(F)V', { since: 28 }) setVolume(volume: number): void {
    this.volume = volume;
    this.apply();
  }

  @api('()F', { since: 28 }) getVolume(): number {
    return this.volume;
  }

  private apply(): void {
    this.player?.setAudioAttributes(this.stream);
    this.player?.setLooping(this.loops);
    this.player?.setVolume(this.volume, this.volume);
  }
}
