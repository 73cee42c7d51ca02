import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';

export const Encoding = { DEFAULT: 1, PCM_16: 2, PCM_8: 3, FLOAT: 4 };
export const BAD_VALUE = -2;
export const INVALID_OPERATION = -3;

const SAMPLE_SIZES: Record<number, number | undefined> = { 1: 2, 2: 2, 3: 1, 4: 4 };
/** The masks for playing and for recording, and the older names of both. */
const CHANNEL_COUNTS: Record<number, number | undefined> = {
  1: 1,
  2: 1,
  4: 1,
  16: 1,
  3: 2,
  12: 2,
  48: 2,
};
const SHORTEST_BUFFER_SECONDS = 0.04;

@java('android.media.AudioFormat', { since: 3 })
export class AudioFormat extends JavaObject {
  constructor(
    readonly sampleRate = 0,
    readonly mask = 0,
    readonly encoding = 0,
  ) {
    super();
  }

  get sampleSize(): number {
    return SAMPLE_SIZES[this.encoding] ?? 0;
  }

  get frameSize(): number {
    return this.sampleSize * this.getChannelCount();
  }

  /** Why no track or record can have this format, or null. */
  get fault(): string | null {
    if (this.sampleRate < 4000 || this.sampleRate > 192000)
      return `${this.sampleRate}Hz is not a supported sample rate.`;
    if (this.getChannelCount() === 0) return 'Unsupported channel configuration.';
    return this.sampleSize === 0 ? 'Unsupported audio encoding.' : null;
  }

  get minBufferSize(): number {
    return this.fault
      ? BAD_VALUE
      : Math.ceil(this.sampleRate * SHORTEST_BUFFER_SECONDS) * this.frameSize;
  }

  /** With a builder's defaults for what is unset. */
  completed(mask: number): AudioFormat {
    return new AudioFormat(
      this.sampleRate || 44100,
      this.mask || mask,
      this.encoding || Encoding.PCM_16,
    );
  }

  /** Throws what the constructors of tracks and records throw. */
  check(bufferSize: number): void {
    if (this.fault) throw new IllegalArgumentException(this.fault);
    if (bufferSize < 1 || bufferSize % this.frameSize !== 0)
      throw new IllegalArgumentException('Invalid audio buffer size.');
  }

  @api('()I', { since: 21 }) getSampleRate(): number {
    return this.sampleRate;
  }

  @api('()I', { since: 21 }) getChannelMask(): number {
    return this.mask;
  }

  @api('()I', { since: 23 }) getChannelCount(): number {
    return CHANNEL_COUNTS[this.mask] ?? 0;
  }

  @api('()I', { since: 21 }) getEncoding(): number {
    return this.encoding === Encoding.DEFAULT ? Encoding.PCM_16 : this.encoding;
  }
}

@java('android.media.AudioFormat$Builder', { since: 21, newable: true })
export class AudioFormatBuilder extends JavaObject {
  private sampleRate = 0;
  private mask = 0;
  private encoding = 0;

  @api('(I)Landroid/media/AudioFormat$Builder;') setSampleRate(sampleRate: number): this {
    this.sampleRate = sampleRate;
    return this;
  }

  @api('(I)Landroid/media/AudioFormat$Builder;') setChannelMask(mask: number): this {
    this.mask = mask;
    return this;
  }

  @api('(I)Landroid/media/AudioFormat$Builder;') setEncoding(encoding: number): this {
    this.encoding = encoding;
    return this;
  }

  @api('()Landroid/media/AudioFormat;') build(): AudioFormat {
    return new AudioFormat(this.sampleRate, this.mask, this.encoding);
  }
}
