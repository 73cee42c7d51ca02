import { callerHolds } from '@android/content/permission-checks';
import { Camera } from '@android/hardware/camera/Camera';
import { Surface } from '@android/view/Surface';
import { signedBytes } from '@java/io/bytes';
import { IOException } from '@java/io/exceptions';
import type { File } from '@java/io/File';
import { FileDescriptor } from '@java/io/FileDescriptor';
import type { FileNode } from '@java/io/storage/file-system';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import type { MuxFormat } from '@shared/media/codec-service';
import { isVideo, type Track } from '@shared/media/tracks';
import { api, gap, java, javaInterface, JavaObject } from '@vm';
import { RECORD_AUDIO } from './AudioRecord';
import { AmrEncoder, amrIn3gpFile, rawAmrFile } from './engine/amr';
import { callbackHandler } from './engine/callbacks';
import { AAC_RATES, AacEncoder, AvcEncoder, type Encoder } from './engine/encoders';
import { mux } from './engine/mux';
import { Take } from './engine/Take';
import { InputQueue } from './engine/video-surfaces';
import { VideoCapabilities } from './MediaCodecInfo';
import type { CamcorderProfile } from './CamcorderProfile';
import { cameraPicture, showCameraOn } from './engine/camera-source';
import { toYuv } from './engine/pictures';

export interface OnInfoListener {
  onInfo(recorder: MediaRecorder, what: number, extra: number): void;
}
export const OnInfoListener = javaInterface<OnInfoListener>(
  'android.media.MediaRecorder$OnInfoListener',
  { since: 3, methods: { onInfo: '(Landroid/media/MediaRecorder;II)V' } },
);

export interface OnErrorListener {
  onError(recorder: MediaRecorder, what: number, extra: number): void;
}
export const OnErrorListener = javaInterface<OnErrorListener>(
  'android.media.MediaRecorder$OnErrorListener',
  { since: 3, methods: { onError: '(Landroid/media/MediaRecorder;II)V' } },
);

type State = 'initial' | 'initialized' | 'configured' | 'prepared' | 'recording' | 'released';

/** By `OutputFormat.*`. */
const FORMATS: Record<number, MuxFormat | undefined> = { 0: 'mp4', 1: 'mp4', 2: 'mp4', 6: 'adts' };
/** By `AudioEncoder.*` and `VideoEncoder.*`. */
const SOUND_CODECS = ['AAC', 'AMR-NB', 'AMR-WB', 'AAC', 'HE-AAC', 'AAC-ELD', 'Vorbis', 'Opus'];
const VIDEO_CODECS = ['H.264', 'H.263', 'H.264', 'MPEG-4', 'VP8', 'HEVC'];
const RAW_AMR = 3;
const SURFACE_SOURCE = 2;
const [ERROR_UNKNOWN, DURATION_REACHED, SIZE_REACHED] = [1, 800, 801];
const CHECK_MILLIS = 250;

const defaults = () => ({
  hasSoundSource: false,
  videoSource: null as number | null,
  format: 0,
  soundCodec: null as string | null,
  videoCodec: null as string | null,
  sampleRate: 8000,
  channels: 1,
  soundBitRate: 24_000,
  width: 176,
  height: 144,
  frameRate: 30,
  videoBitRate: 192_000,
  rotation: 0,
  preview: null as Surface | null,
  longest: Infinity,
  largest: Infinity,
  output: null as string | FileNode | null,
});

@java('android.media.MediaRecorder', { newable: true })
export class MediaRecorder extends JavaObject {
  private state: State = 'initial';
  private settings = defaults();
  private file: FileNode | null = null;
  private queue: InputQueue | null = null;
  /** Null again once the file is written. */
  private take: Take | null = null;
  private readonly handler = callbackHandler();
  private onInfo: OnInfoListener | null = null;
  private onError: OnErrorListener | null = null;

  @api('<init>(Landroid/content/Context;)V', { since: 31 }) initMediaRecorder(): this {
    return this;
  }

  @api('(I)V') setAudioSource(): void {
    this.move(['initial', 'initialized'], 'initialized');
    if (!callerHolds(RECORD_AUDIO)) throw new RuntimeException('setAudioSource failed.');
    this.settings.hasSoundSource = true;
  }

  @api('(I)V', { since: 3 }) setVideoSource(source: number): void {
    this.move(['initial', 'initialized'], 'initialized');
    if (source !== SURFACE_SOURCE && !callerHolds('android.permission.CAMERA'))
      throw new RuntimeException('setVideoSource failed.');
    this.settings.videoSource = source;
  }

  /** All of a device's cameras see the same. */
  @api('(Landroid/hardware/Camera;)V', { since: 3 }) setCamera(): void {
    this.move(['initial']);
  }

  @api('(Landroid/view/Surface;)V') setPreviewDisplay(surface: Surface | null): void {
    this.settings.preview = surface;
  }

  @api('(Landroid/media/CamcorderProfile;)V', { since: 8 }) setProfile(
    profile: CamcorderProfile,
  ): void {
    this.setOutputFormat(profile.fileFormat);
    this.setVideoFrameRate(profile.videoFrameRate);
    this.setVideoSize(profile.videoFrameWidth, profile.videoFrameHeight);
    this.setVideoEncodingBitRate(profile.videoBitRate);
    this.setVideoEncoder(profile.videoCodec);
    this.setAudioEncodingBitRate(profile.audioBitRate);
    this.setAudioChannels(profile.audioChannels);
    this.setAudioSamplingRate(profile.audioSampleRate);
    this.setAudioEncoder(profile.audioCodec);
  }

  @api('(I)V') setOutputFormat(format: number): void {
    this.move(['initialized'], 'configured');
    this.settings.format = format;
  }

  @api('(I)V') setAudioEncoder(codec: number): void {
    this.move(this.settings.hasSoundSource ? ['configured'] : []);
    const defaultsToAmr = codec === 0 && this.settings.format === RAW_AMR;
    this.settings.soundCodec = defaultsToAmr ? 'AMR-NB' : (SOUND_CODECS[codec] ?? `codec ${codec}`);
  }

  @api('(I)V', { since: 3 }) setVideoEncoder(codec: number): void {
    this.move(this.settings.videoSource === null ? [] : ['configured']);
    this.settings.videoCodec = VIDEO_CODECS[codec] ?? `codec ${codec}`;
  }

  @api('(I)V', { since: 8 }) setAudioSamplingRate(rate: number): void {
    checkArgument(rate > 0, 'Audio sampling rate is not positive');
    const distance = (other: number) => Math.abs(other - rate);
    this.settings.sampleRate = AAC_RATES.reduce((best, each) =>
      distance(each) < distance(best) ? each : best,
    );
  }

  @api('(I)V', { since: 8 }) setAudioChannels(channels: number): void {
    checkArgument(channels > 0, 'Number of channels is not positive');
    this.settings.channels = Math.min(2, channels);
  }

  @api('(I)V', { since: 8 }) setAudioEncodingBitRate(bitRate: number): void {
    checkArgument(bitRate > 0, 'Audio encoding bit rate is not positive');
    this.settings.soundBitRate = bitRate;
  }

  @api('(I)V', { since: 8 }) setVideoEncodingBitRate(bitRate: number): void {
    checkArgument(bitRate > 0, 'Video encoding bit rate is not positive');
    this.settings.videoBitRate = bitRate;
  }

  @api('(II)V', { since: 3 }) setVideoSize(width: number, height: number): void {
    this.move(['configured']);
    Object.assign(this.settings, { width, height });
  }

  @api('(I)V', { since: 3 }) setVideoFrameRate(rate: number): void {
    this.move(['configured']);
    this.settings.frameRate = Math.max(1, rate);
  }

  @api('(I)V', { since: 9 }) setOrientationHint(degrees: number): void {
    checkArgument([0, 90, 180, 270].includes(degrees), `Unsupported angle: ${degrees}`);
    this.settings.rotation = degrees;
  }

  @api('(I)V', { since: 3 }) setMaxDuration(millis: number): void {
    this.settings.longest = millis > 0 ? millis : Infinity;
  }

  @api('(J)V', { since: 3 }) setMaxFileSize(bytes: bigint): void {
    this.settings.largest = bytes > 0n ? Number(bytes) : Infinity;
  }

  @api('(Ljava/lang/String;)V')
  @api('(Ljava/io/File;)V', { since: 26 })
  @api('(Ljava/io/FileDescriptor;)V', { since: 3 })
  setOutputFile(output: string | File | FileDescriptor): void {
    if (output instanceof FileDescriptor) {
      if (!output.canWrite) throw new IllegalStateException('The file is not open for writing');
      this.settings.output = output.node;
    } else this.settings.output = typeof output === 'string' ? output : output.getPath();
  }

  @api('(Landroid/media/MediaRecorder$OnInfoListener;)V', { since: 3 }) setOnInfoListener(
    listener: OnInfoListener | null,
  ): void {
    this.onInfo = listener;
  }

  @api('(Landroid/media/MediaRecorder$OnErrorListener;)V', { since: 3 }) setOnErrorListener(
    listener: OnErrorListener | null,
  ): void {
    this.onError = listener;
  }

  @api('()V') prepare(): void {
    const { output, format, soundCodec, videoCodec, hasSoundSource, videoSource, width, height } =
      this.settings;
    if (output === null) throw new IOException('No valid output file');
    this.move(['configured']);
    if (
      hasSoundSource !== (soundCodec !== null) ||
      (videoSource === null) !== (videoCodec === null)
    )
      throw new IllegalStateException();
    const isAmr = soundCodec === 'AMR-NB';
    if (isAmr && videoCodec) gap('Recording AMR-NB along with video');
    if (soundCodec && soundCodec !== 'AAC' && !isAmr) gap(`Recording ${soundCodec}`);
    if (videoCodec && videoCodec !== 'H.264') gap(`Recording ${videoCodec}`);
    if (format === RAW_AMR ? !isAmr : isAmr && FORMATS[format] === 'adts')
      throw new IOException('prepare failed.');
    if (!FORMATS[format] && format !== RAW_AMR)
      gap(`Recording to MediaRecorder's output format ${format}`);
    if (
      videoCodec &&
      (FORMATS[format] !== 'mp4' || !new VideoCapabilities().isSizeSupported(width, height))
    )
      throw new IOException('prepare failed.');
    this.file = typeof output === 'string' ? FileDescriptor.open(output, 'replace').node : output;
    if (videoSource === SURFACE_SOURCE)
      this.queue = new InputQueue(width, height, (raster) => this.take?.addPicture(toYuv(raster)));
    this.state = 'prepared';
  }

  @api('()Landroid/view/Surface;', { since: 21 }) getSurface(): Surface {
    if (!this.queue) throw new IllegalStateException('failed to get surface');
    return new Surface(this.queue);
  }

  @api('()V') start(): void {
    const { videoSource, preview } = this.settings;
    const films = videoSource !== null && videoSource !== SURFACE_SOURCE;
    if (films && Camera.getNumberOfCameras() === 0) throw new RuntimeException('start failed.');
    this.move(['prepared'], 'recording');
    const { width, height, frameRate, videoBitRate } = this.settings;
    this.take = new Take(
      this.openSoundEncoder(),
      videoSource === null
        ? null
        : new AvcEncoder({ width, height, frameRate, bitRate: videoBitRate }, 1),
    );
    if (films) this.film(cameraPicture(width, height));
    if (films && preview) showCameraOn(preview);
    this.checkLimits();
  }

  @api('()V', { since: 24 }) pause(): void {
    this.move(['recording']);
    this.take?.pause();
  }

  @api('()V', { since: 24 }) resume(): void {
    this.move(['recording']);
    this.take?.resume();
  }

  @api('()I') getMaxAmplitude(): number {
    if (!this.settings.hasSoundSource) throw new IllegalStateException();
    return this.take?.takeLoudest() ?? 0;
  }

  @api('()V') stop(): void {
    this.move(['recording']);
    const isWritten = this.write();
    this.reset();
    if (!isWritten) throw new RuntimeException('stop failed.');
  }

  @api('()V') reset(): void {
    if (this.state === 'released') throw new IllegalStateException();
    this.write();
    this.handler.removeCallbacksAndMessages(null);
    if (this.queue) this.queue.open = false;
    this.queue = this.file = null;
    this.settings = defaults();
    this.state = 'initial';
  }

  @api('()V') release(): void {
    if (this.state !== 'released') this.reset();
    this.state = 'released';
  }

  private openSoundEncoder(): Encoder | null {
    const { soundCodec, sampleRate, channels, soundBitRate } = this.settings;
    if (soundCodec === 'AMR-NB') return new AmrEncoder(soundBitRate);
    return soundCodec ? new AacEncoder(sampleRate, channels, Math.max(8000, soundBitRate)) : null;
  }

  private fileOf(tracks: Track[]): Uint8Array {
    const { soundCodec, format } = this.settings;
    if (soundCodec !== 'AMR-NB') return mux(FORMATS[format] ?? 'mp4', tracks);
    return (format === RAW_AMR ? rawAmrFile : amrIn3gpFile)(tracks[0].samples);
  }

  private film(picture: Uint8Array): void {
    if (!this.take) return;
    this.take.addPicture(picture);
    this.handler.schedule(() => this.film(picture), Math.round(1000 / this.settings.frameRate));
  }

  private checkLimits(): void {
    const { take, settings } = this;
    if (!take) return;
    if (settings.largest < Infinity) take.listen();
    const left = settings.longest - take.millis;
    if (left > 0 && take.size < settings.largest) {
      this.handler.schedule(() => this.checkLimits(), Math.ceil(Math.min(left, CHECK_MILLIS)));
    } else if (this.write())
      this.onInfo?.onInfo(this, left > 0 ? SIZE_REACHED : DURATION_REACHED, 0);
    else this.onError?.onError(this, ERROR_UNKNOWN, 0);
  }

  /** False where a source gave nothing. */
  private write(): boolean {
    const { take, file, settings } = this;
    if (!take || !file) return true;
    this.take = null;
    const tracks = take
      .finish()
      .map((track) => (isVideo(track) ? { ...track, rotation: settings.rotation } : track));
    if (tracks.some(({ samples }) => samples.length === 0)) return false;
    file.resize(0);
    file.writeAt(0, signedBytes(this.fileOf(tracks)));
    return true;
  }

  private move(from: State[], to = this.state): void {
    if (!from.includes(this.state)) throw new IllegalStateException();
    this.state = to;
  }
}
