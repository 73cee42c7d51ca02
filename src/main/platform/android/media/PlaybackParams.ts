import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';

@java('android.media.PlaybackParams', { since: 23, newable: true, final: true })
export class PlaybackParams extends JavaObject {
  constructor(
    public speed: number | null = null,
    public pitch: number | null = null,
  ) {
    super();
  }

  @api('()Landroid/media/PlaybackParams;') allowDefaults(): this {
    this.speed ??= 1;
    this.pitch ??= 1;
    return this;
  }

  @api('(F)Landroid/media/PlaybackParams;') setSpeed(speed: number): this {
    this.speed = speed;
    return this;
  }

  @api('()F') getSpeed(): number {
    if (this.speed === null) throw new IllegalStateException('speed not set');
    return this.speed;
  }

  @api('(F)Landroid/media/PlaybackParams;') setPitch(pitch: number): this {
    if (pitch < 0) throw new IllegalArgumentException('pitch must not be negative');
    this.pitch = pitch;
    return this;
  }

  @api('()F') getPitch(): number {
    if (this.pitch === null) throw new IllegalStateException('pitch not set');
    return this.pitch;
  }
}
