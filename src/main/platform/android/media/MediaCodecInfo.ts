import { Range } from '@android/util/Range';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { isVideo, Mime } from '@shared/media/tracks';
import { api, apiLevel, field, java, JavaObject } from '@vm';
import { Color, LARGEST_SIDE, type CodecEntry } from './engine/codec-table';
import { AAC_RATES } from './engine/encoders';
import type { MediaFormat } from './MediaFormat';

const range = (lower: number, upper: number) =>
  Range.create(Integer.valueOf(lower), Integer.valueOf(upper));

/** H.264 Baseline to level 4, VP8 Main, VP9 profile 0 to level 4, and AAC LC. */
const PROFILES: Record<string, [profile: number, level: number] | undefined> = {
  [Mime.AVC]: [1, 0x800],
  [Mime.VP8]: [1, 1],
  [Mime.VP9]: [1, 0x40],
  [Mime.AAC]: [2, 0],
};
const FIXED_RATES: Record<string, number[] | undefined> = {
  [Mime.AMR_NB]: [8000],
  [Mime.AMR_WB]: [16000],
};
const COLORS_SINCE = { [Color.PLANAR]: 1, [Color.SEMI_PLANAR]: 1, [Color.SURFACE]: 18 };

@java('android.media.MediaCodecInfo$CodecProfileLevel', { since: 16, newable: true })
export class CodecProfileLevel extends JavaObject {
  @field('I') profile = 0;
  @field('I') level = 0;
}

@java('android.media.MediaCodecInfo$VideoCapabilities', { since: 21 })
export class VideoCapabilities extends JavaObject {
  @api('getSupportedHeights()Landroid/util/Range;')
  @api('()Landroid/util/Range;')
  getSupportedWidths(): Range<Integer> {
    return range(16, LARGEST_SIDE);
  }

  @api('getHeightAlignment()I') @api('()I') getWidthAlignment(): number {
    return 2;
  }

  @api('()Landroid/util/Range;') getSupportedFrameRates(): Range<Integer> {
    return range(1, 120);
  }

  @api('()Landroid/util/Range;') getBitrateRange(): Range<Integer> {
    return range(16_000, 20_000_000);
  }

  @api('(II)Z') isSizeSupported(width: number, height: number): boolean {
    return [width, height].every((side) => side >= 16 && side <= LARGEST_SIDE && side % 2 === 0);
  }

  @api('(IID)Z') areSizeAndRateSupported(width: number, height: number, rate: number): boolean {
    return this.isSizeSupported(width, height) && rate <= 120;
  }
}

@java('android.media.MediaCodecInfo$AudioCapabilities', { since: 21 })
export class AudioCapabilities extends JavaObject {
  constructor(private readonly mime: string) {
    super();
  }

  @api('()[I') getSupportedSampleRates(): Int32Array {
    return Int32Array.from(FIXED_RATES[this.mime] ?? AAC_RATES);
  }

  @api('(I)Z') isSampleRateSupported(rate: number): boolean {
    return this.getSupportedSampleRates().includes(rate);
  }

  @api('()I') getMaxInputChannelCount(): number {
    return FIXED_RATES[this.mime] ? 1 : 2;
  }

  @api('()Landroid/util/Range;') getBitrateRange(): Range<Integer> {
    return range(8000, 320_000);
  }
}

@java('android.media.MediaCodecInfo$CodecCapabilities', { since: 16 })
export class CodecCapabilities extends JavaObject {
  @field('[I') colorFormats = new Int32Array();
  @field('[Landroid/media/MediaCodecInfo$CodecProfileLevel;') profileLevels: CodecProfileLevel[] =
    [];
  private mime = '';

  static of(codec: CodecEntry): CodecCapabilities {
    const [profile, level] = PROFILES[codec.mime] ?? [];
    const colors = codec.isEncoder
      ? [Color.PLANAR, Color.SEMI_PLANAR, Color.SURFACE]
      : [Color.PLANAR];
    return Object.assign(new CodecCapabilities(), {
      mime: codec.mime,
      colorFormats: Int32Array.from(
        isVideo(codec) ? colors.filter((color) => COLORS_SINCE[color] <= apiLevel()) : [],
      ),
      profileLevels: profile ? [Object.assign(new CodecProfileLevel(), { profile, level })] : [],
    });
  }

  @api('()Ljava/lang/String;', { since: 21 }) getMimeType(): string {
    return this.mime;
  }

  /** None is adaptive, secure or tunnelled. */
  @api('isFeatureRequired(Ljava/lang/String;)Z', { since: 21 })
  @api('(Ljava/lang/String;)Z', { since: 19 })
  isFeatureSupported(_feature: string): boolean {
    return false;
  }

  @api('()I', { since: 23 }) getMaxSupportedInstances(): number {
    return 32;
  }

  @api('()Landroid/media/MediaCodecInfo$VideoCapabilities;', { since: 21 })
  getVideoCapabilities(): VideoCapabilities | null {
    return isVideo({ mime: this.mime }) ? new VideoCapabilities() : null;
  }

  @api('()Landroid/media/MediaCodecInfo$AudioCapabilities;', { since: 21 })
  getAudioCapabilities(): AudioCapabilities | null {
    return isVideo({ mime: this.mime }) ? null : new AudioCapabilities(this.mime);
  }

  @api('(Landroid/media/MediaFormat;)Z', { since: 21 }) isFormatSupported(
    format: MediaFormat,
  ): boolean {
    const { mime, width = 16, height = 16, sampleRate, channels = 1 } = format.toTrack();
    const profile = format.number('profile');
    if (mime !== this.mime) return false;
    if (profile !== undefined && !this.profileLevels.some((each) => each.profile === profile))
      return false;
    const audio = this.getAudioCapabilities();
    if (!audio) return new VideoCapabilities().isSizeSupported(width, height);
    return (
      channels <= audio.getMaxInputChannelCount() &&
      (!sampleRate || audio.isSampleRateSupported(sampleRate))
    );
  }
}

@java('android.media.MediaCodecInfo', { since: 16 })
export class MediaCodecInfo extends JavaObject {
  constructor(private readonly codec: CodecEntry) {
    super();
  }

  @api('getCanonicalName()Ljava/lang/String;', { since: 29 })
  @api('()Ljava/lang/String;')
  getName(): string {
    return this.codec.name;
  }

  @api('()Z') isEncoder(): boolean {
    return this.codec.isEncoder;
  }

  @api('()Z', { since: 29 }) isSoftwareOnly(): boolean {
    return true;
  }

  @api('isAlias()Z', { since: 29 })
  @api('isVendor()Z', { since: 29 })
  @api('()Z', { since: 29 })
  isHardwareAccelerated(): boolean {
    return false;
  }

  @api('()[Ljava/lang/String;') getSupportedTypes(): string[] {
    return [this.codec.mime];
  }

  @api('(Ljava/lang/String;)Landroid/media/MediaCodecInfo$CodecCapabilities;')
  getCapabilitiesForType(mime: string): CodecCapabilities {
    if (mime.toLowerCase() !== this.codec.mime)
      throw new IllegalArgumentException('codec does not support type');
    return CodecCapabilities.of(this.codec);
  }
}
