import type { Sample, Track } from '@shared/media/tracks';
import { clock } from '@vm';
import type { Encoder } from './encoders';
import { hear } from './microphone';

/** One recording: the microphone and a surface's pictures, on a clock that pauses stop. */
export class Take {
  private readonly soundSamples: Sample[] = [];
  private readonly pictureSamples: Sample[] = [];
  /** The uptime at which the recording would have begun, had it had no pauses. */
  private origin = clock.uptime();
  private pausedAt: number | null = null;
  private framesHeard = 0;
  private loudest = 0;
  size = 0;

  constructor(
    private readonly sound: Encoder | null,
    private readonly video: Encoder | null,
  ) {}

  get millis(): number {
    return (this.pausedAt ?? clock.uptime()) - this.origin;
  }

  pause(): void {
    this.listen();
    this.pausedAt ??= clock.uptime();
  }

  resume(): void {
    this.origin = clock.uptime() - this.millis;
    this.pausedAt = null;
  }

  addPicture(yuv: Uint8Array): void {
    if (this.video && this.pausedAt === null)
      this.keep(this.pictureSamples, this.video.add(yuv, Math.round(this.millis * 1000)));
  }

  /** Encodes what the microphone has heard since the last call. */
  listen(): void {
    if (!this.sound) return;
    const { sampleRate = 0, channels = 1 } = this.sound.format;
    const frames = Math.floor((this.millis * sampleRate) / 1000) - this.framesHeard;
    if (frames <= 0) return;
    const heard = hear(
      this.origin + (this.framesHeard * 1000) / sampleRate,
      frames,
      sampleRate,
      channels,
    );
    this.loudest = heard.reduce((most, value) => Math.max(most, Math.abs(value)), this.loudest);
    this.keep(this.soundSamples, this.sound.add(new Uint8Array(heard.buffer), 0));
    this.framesHeard += frames;
  }

  takeLoudest(): number {
    this.listen();
    const { loudest } = this;
    this.loudest = 0;
    return loudest;
  }

  finish(): Track[] {
    this.pause();
    const parts = [
      [this.video, this.pictureSamples],
      [this.sound, this.soundSamples],
    ] as const;
    return parts.flatMap(([encoder, samples]) => {
      if (!encoder) return [];
      samples.push(...encoder.finish());
      return [{ ...encoder.format, samples }];
    });
  }

  private keep(kept: Sample[], samples: Sample[]): void {
    kept.push(...samples);
    for (const { data } of samples) this.size += data.length;
  }
}
