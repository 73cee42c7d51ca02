import type { Handler } from '@android/os/Handler';
import { IllegalStateException, UnsupportedOperationException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { api, blocking, java, javaInterface, JavaObject, park, type Steps } from '@vm';
import type { AudioAttributes } from './AudioAttributes';
import { AudioFormat, BAD_VALUE, Encoding, INVALID_OPERATION } from './AudioFormat';
import { callbackHandler } from './engine/callbacks';
import { PositionAlerts } from './engine/PositionAlerts';
import { SILENCE } from './engine/sounds';
import { clampGain, streamFor } from './engine/streams';
import { Voice } from './engine/Voice';
import { STREAM_MUSIC } from './volumes';

export interface OnPlaybackPositionUpdateListener {
  onMarkerReached(track: AudioTrack): void;
  onPeriodicNotification(track: AudioTrack): void;
}
export const OnPlaybackPositionUpdateListener = javaInterface<OnPlaybackPositionUpdateListener>(
  'android.media.AudioTrack$OnPlaybackPositionUpdateListener',
  {
    since: 3,
    methods: {
      onMarkerReached: '(Landroid/media/AudioTrack;)V',
      onPeriodicNotification: '(Landroid/media/AudioTrack;)V',
    },
  },
);

const [STOPPED, PAUSED, PLAYING] = [1, 2, 3];
const [UNINITIALIZED, INITIALIZED, NO_STATIC_DATA] = [0, 1, 2];
const MODE_STATIC = 0;
const WRITE_BLOCKING = 0;
const STEREO = 12;

type Samples = Int8Array | Int16Array | Float32Array;

@java('android.media.AudioTrack', { since: 3 })
export class AudioTrack extends JavaObject {
  private format = new AudioFormat();
  private state = UNINITIALIZED;
  private playState = STOPPED;
  private isStatic = false;
  private capacity = 0;
  /** The buffer, and in a stream the second before it, which the speaker may have yet to mix. */
  private ring = new Float32Array();
  /** Frames since the start of the voice's sound. */
  private written = 0;
  private readonly voice = new Voice(SILENCE, 0);
  private readonly alerts = new PositionAlerts(() => ({
    position: this.head,
    framesPerSecond: this.voice.isPlaying ? this.getPlaybackRate() : 0,
    limit: this.written,
  }));

  @api('<init>(IIIIII)V')
  @api('<init>(IIIIIII)V', { since: 9 })
  initAudioTrack(
    stream: number,
    rate: number,
    mask: number,
    encoding: number,
    size: number,
    mode: number,
    session = 0,
  ): this {
    return this.initWithFormat(stream, new AudioFormat(rate, mask, encoding), size, mode, session);
  }

  @api('<init>(Landroid/media/AudioAttributes;Landroid/media/AudioFormat;III)V', { since: 21 })
  initWithFormat(
    use: AudioAttributes | number,
    given: AudioFormat,
    size: number,
    mode: number,
    session: number,
  ): this {
    const format = (this.format = given.completed(STEREO));
    format.check(size);
    this.isStatic = mode === MODE_STATIC;
    this.state = this.isStatic ? NO_STATIC_DATA : INITIALIZED;
    this.capacity = Math.max(size, this.isStatic ? 0 : format.minBufferSize) / format.frameSize;
    const [channels, rate] = [format.getChannelCount(), format.sampleRate];
    const frames = this.capacity + (this.isStatic ? 0 : rate);
    const ring = (this.ring = new Float32Array(frames * channels));
    const { voice } = this;
    voice.stream = streamFor(use);
    if (session > 0) voice.session = session;
    voice.sound = {
      valueAt: (seconds, channel) => {
        const frame = Math.floor(seconds * rate);
        const at = (index: number) => ring[(index % frames) * channels + (channel % channels)];
        return (
          at(frame) +
          (at(Math.min(frame + 1, this.written - 1)) - at(frame)) * (seconds * rate - frame)
        );
      },
    };
    return this;
  }

  private get head(): number {
    return Math.min(this.written, Math.round(this.voice.position * this.format.sampleRate));
  }

  @api('(III)I') static getMinBufferSize(rate: number, mask: number, encoding: number): number {
    return new AudioFormat(rate, mask, encoding).minBufferSize;
  }

  @api('(I)I') static getNativeOutputSampleRate(): number {
    return SPEAKER_RATE;
  }

  @api('()F') static getMinVolume(): number {
    return 0;
  }

  @api('()F') static getMaxVolume(): number {
    return 1;
  }

  @api('([BII)I', { blocks: true })
  @api('([BIII)I', { since: 23, blocks: true })
  @api('([SII)I', { blocks: true })
  @api('([SIII)I', { since: 23, blocks: true })
  @api('([FIII)I', { since: 21, blocks: true })
  write(data: Samples | null, offset: number, count: number, mode = WRITE_BLOCKING): number {
    if (this.state === UNINITIALIZED) return INVALID_OPERATION;
    if (!data || offset < 0 || count < 0 || offset + count > data.length) return BAD_VALUE;
    return blocking(this.writing(data.subarray(offset, offset + count), mode));
  }

  @api('write(Ljava/nio/ByteBuffer;II)I', { since: 21, blocks: true })
  writeBuffer(buffer: ByteBuffer | null, count: number, mode: number): number {
    if (this.state === UNINITIALIZED) return INVALID_OPERATION;
    if (!buffer || count < 0 || count > buffer.remaining()) return BAD_VALUE;
    return blocking(this.writingBuffer(buffer, count, mode));
  }

  @api('()V') play(): void {
    this.checkInitialized('play');
    if (this.playState === STOPPED && this.isStatic && this.head >= this.written)
      this.voice.seek(0);
    this.voice.ended = this.isStatic ? () => this.alerts.update() : null;
    this.playState = PLAYING;
    this.voice.play();
    this.alerts.update();
  }

  @api('()V') pause(): void {
    this.checkInitialized('pause');
    this.playState = PAUSED;
    this.voice.pause();
    this.alerts.update();
  }

  /** A stream plays out what it was given. */
  @api('()V') stop(): void {
    this.checkInitialized('stop');
    this.playState = STOPPED;
    if (this.isStatic || !this.voice.isPlaying) return this.rewind();
    this.voice.ended = () => {
      this.alerts.update();
      this.rewind();
    };
    this.voice.change({});
  }

  @api('()V') flush(): void {
    if (!this.isStatic && this.playState !== PLAYING) this.rewind();
  }

  @api('()V') release(): void {
    this.rewind();
    this.state = UNINITIALIZED;
    this.playState = STOPPED;
  }

  @api('()I') reloadStaticData(): number {
    return this.setPlaybackHeadPosition(0);
  }

  @api('(I)I') setPlaybackHeadPosition(frame: number): number {
    if (!this.isStatic || this.state !== INITIALIZED || this.playState === PLAYING)
      return INVALID_OPERATION;
    if (frame < 0 || frame > this.capacity) return BAD_VALUE;
    this.voice.seek(frame / this.format.sampleRate);
    this.alerts.restart();
    return 0;
  }

  @api('(III)I') setLoopPoints(start: number, end: number, repeats: number): number {
    if (!this.isStatic || this.state !== INITIALIZED || this.playState === PLAYING)
      return INVALID_OPERATION;
    if (repeats !== 0 && (start < 0 || start >= end || end > this.capacity)) return BAD_VALUE;
    const rate = this.format.sampleRate;
    this.voice.change({ repeats, loopStart: start / rate, loopEnd: end / rate });
    return 0;
  }

  @api('()I') getPlaybackHeadPosition(): number {
    return this.head;
  }

  @api('(I)I') setPlaybackRate(rate: number): number {
    if (this.state !== INITIALIZED) return INVALID_OPERATION;
    if (rate <= 0) return BAD_VALUE;
    this.voice.change({ speed: rate / this.format.sampleRate });
    this.alerts.update();
    return 0;
  }

  @api('()I') getPlaybackRate(): number {
    return Math.round(this.format.sampleRate * this.voice.playback.speed);
  }

  @api('setVolume(F)I', { since: 21 }) @api('(FF)I') setStereoVolume(
    left: number,
    right = left,
  ): number {
    if (this.state === UNINITIALIZED) return INVALID_OPERATION;
    this.voice.change({ left: clampGain(left), right: clampGain(right) });
    return 0;
  }

  @api('(Landroid/media/AudioTrack$OnPlaybackPositionUpdateListener;)V')
  @api('(Landroid/media/AudioTrack$OnPlaybackPositionUpdateListener;Landroid/os/Handler;)V')
  setPlaybackPositionUpdateListener(
    listener: OnPlaybackPositionUpdateListener | null,
    handler: Handler | null = null,
  ): void {
    this.alerts.listener = listener && {
      handler: callbackHandler(handler),
      marker: () => listener.onMarkerReached(this),
      periodic: () => listener.onPeriodicNotification(this),
    };
    this.alerts.restart();
  }

  @api('(I)I') setNotificationMarkerPosition(frame: number): number {
    this.alerts.marker = frame;
    this.alerts.restart();
    return 0;
  }

  @api('()I') getNotificationMarkerPosition(): number {
    return this.alerts.marker;
  }

  @api('(I)I') setPositionNotificationPeriod(frames: number): number {
    this.alerts.period = frames;
    this.alerts.restart();
    return 0;
  }

  @api('()I') getPositionNotificationPeriod(): number {
    return this.alerts.period;
  }

  @api('()I') getState(): number {
    return this.state;
  }

  @api('()I') getPlayState(): number {
    return this.playState;
  }

  @api('()Landroid/media/AudioFormat;', { since: 23 }) getFormat(): AudioFormat {
    return this.format;
  }

  @api('()I') getSampleRate(): number {
    return this.format.sampleRate;
  }

  @api('()I') getAudioFormat(): number {
    return this.format.getEncoding();
  }

  @api('()I') getChannelCount(): number {
    return this.format.getChannelCount();
  }

  @api('()I') getChannelConfiguration(): number {
    return this.format.mask;
  }

  @api('()I') getStreamType(): number {
    return this.voice.stream;
  }

  @api('()I', { since: 9 }) getAudioSessionId(): number {
    return this.voice.session;
  }

  @api('getNativeFrameCount()I')
  @api('getBufferCapacityInFrames()I', { since: 24 })
  @api('()I', { since: 23 })
  getBufferSizeInFrames(): number {
    return this.capacity;
  }

  private rewind(): void {
    this.voice.pause();
    this.voice.seek(0);
    if (!this.isStatic) this.voice.change({ length: (this.written = 0) });
    this.alerts.restart();
  }

  private checkInitialized(method: string): void {
    if (this.state !== INITIALIZED)
      throw new IllegalStateException(`${method}() called on uninitialized AudioTrack.`);
  }

  private *writingBuffer(buffer: ByteBuffer, count: number, mode: number): Steps<number> {
    const taken = yield* this.writing(buffer.remainingBytes().subarray(0, count), mode);
    buffer.setPosition(buffer.position() + taken);
    return taken;
  }

  /** Gives how many of the array's elements were taken. Only a track that plays waits for room. */
  private *writing(data: Samples, mode: number): Steps<number> {
    const { format, ring, capacity } = this;
    const { frameSize, sampleSize, sampleRate, encoding } = format;
    const channels = format.getChannelCount();
    const bytes = new DataView(data.buffer, data.byteOffset, data.byteLength);
    const frames = Math.floor(data.byteLength / frameSize);
    const valueAt = (at: number) => {
      if (encoding === Encoding.FLOAT) return bytes.getFloat32(at, true);
      return encoding === Encoding.PCM_8
        ? bytes.getUint8(at) / 128 - 1
        : bytes.getInt16(at, true) / 32768;
    };
    let done = 0;
    for (;;) {
      if (this.isStatic) this.written = 0;
      const count = Math.min(
        frames - done,
        capacity - (this.isStatic ? 0 : this.written - this.head),
      );
      for (let index = 0; index < count * channels; index++)
        ring[(this.written * channels + index) % ring.length] = valueAt(
          done * frameSize + index * sampleSize,
        );
      done += count;
      this.written = this.isStatic ? capacity : this.written + count;
      this.voice.change({ length: this.written / sampleRate });
      this.alerts.update();
      if (done === frames || this.isStatic || mode !== WRITE_BLOCKING || this.playState !== PLAYING)
        break;
      yield* park((Math.min(frames - done, capacity / 2) * 1000) / this.getPlaybackRate());
      if (this.playState !== PLAYING) break;
    }
    if (this.state === NO_STATIC_DATA && done > 0) this.state = INITIALIZED;
    return (done * frameSize) / data.BYTES_PER_ELEMENT;
  }
}

@java('android.media.AudioTrack$Builder', { since: 23, newable: true })
export class AudioTrackBuilder extends JavaObject {
  private use: AudioAttributes | number = STREAM_MUSIC;
  private format = new AudioFormat();
  private size = 0;
  private mode = 1;
  private session = 0;

  @api('(Landroid/media/AudioAttributes;)Landroid/media/AudioTrack$Builder;') setAudioAttributes(
    use: AudioAttributes,
  ): this {
    this.use = use;
    return this;
  }

  @api('(Landroid/media/AudioFormat;)Landroid/media/AudioTrack$Builder;') setAudioFormat(
    format: AudioFormat,
  ): this {
    this.format = format;
    return this;
  }

  @api('(I)Landroid/media/AudioTrack$Builder;') setBufferSizeInBytes(size: number): this {
    this.size = size;
    return this;
  }

  @api('(I)Landroid/media/AudioTrack$Builder;') setTransferMode(mode: number): this {
    this.mode = mode;
    return this;
  }

  @api('(I)Landroid/media/AudioTrack$Builder;') setSessionId(session: number): this {
    this.session = session;
    return this;
  }

  /** A hint, for a choice of hardware paths that a device does not have. */
  @api('(I)Landroid/media/AudioTrack$Builder;', { since: 26, inert: true })
  setPerformanceMode(): this {
    return this;
  }

  @api('()Landroid/media/AudioTrack;') build(): AudioTrack {
    const format = this.format.completed(STEREO);
    if (format.fault) throw new UnsupportedOperationException(format.fault);
    return new AudioTrack().initWithFormat(
      this.use,
      format,
      this.size || format.minBufferSize,
      this.mode,
      this.session,
    );
  }
}
