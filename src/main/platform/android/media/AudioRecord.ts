import { callerHolds } from '@android/content/permission-checks';
import type { Handler } from '@android/os/Handler';
import { writeLog } from '@android/util/logcat';
import { IllegalStateException, UnsupportedOperationException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { api, blocking, clock, java, javaInterface, JavaObject, park, type Steps } from '@vm';
import { AudioFormat, BAD_VALUE, Encoding, INVALID_OPERATION } from './AudioFormat';
import { callbackHandler } from './engine/callbacks';
import { hear } from './engine/microphone';
import { PositionAlerts } from './engine/PositionAlerts';
import { newAudioSession } from './engine/speaker';

export interface OnRecordPositionUpdateListener {
  onMarkerReached(record: AudioRecord): void;
  onPeriodicNotification(record: AudioRecord): void;
}
export const OnRecordPositionUpdateListener = javaInterface<OnRecordPositionUpdateListener>(
  'android.media.AudioRecord$OnRecordPositionUpdateListener',
  {
    since: 3,
    methods: {
      onMarkerReached: '(Landroid/media/AudioRecord;)V',
      onPeriodicNotification: '(Landroid/media/AudioRecord;)V',
    },
  },
);

export const RECORD_AUDIO = 'android.permission.RECORD_AUDIO';
const READ_BLOCKING = 0;
const MONO = 16;

type Samples = Int8Array | Int16Array | Float32Array;

@java('android.media.AudioRecord', { since: 3 })
export class AudioRecord extends JavaObject {
  private format = new AudioFormat();
  private source = 0;
  private capacity = 0;
  private isInitialized = false;
  private readonly session = newAudioSession();
  /** An uptime, while it records. */
  private startedAt: number | null = null;
  private framesRead = 0;
  private readonly alerts = new PositionAlerts(() => ({
    position: this.head,
    framesPerSecond: this.startedAt === null ? 0 : this.format.sampleRate,
    limit: Infinity,
  }));

  @api('<init>(IIIII)V')
  initAudioRecord(
    source: number,
    rate: number,
    mask: number,
    encoding: number,
    size: number,
  ): this {
    const format = (this.format = new AudioFormat(rate, mask, encoding).completed(MONO));
    format.check(size);
    this.source = source;
    this.capacity = Math.max(size, format.minBufferSize) / format.frameSize;
    this.isInitialized = callerHolds(RECORD_AUDIO);
    if (!this.isInitialized) writeLog('E', 'AudioRecord', `Recording needs ${RECORD_AUDIO}`);
    return this;
  }

  private get head(): number {
    const { startedAt, format } = this;
    return startedAt === null
      ? 0
      : Math.round(((clock.uptime() - startedAt) * format.sampleRate) / 1000);
  }

  @api('(III)I') static getMinBufferSize(rate: number, mask: number, encoding: number): number {
    return new AudioFormat(rate, mask, encoding).minBufferSize;
  }

  @api('()V') startRecording(): void {
    if (!this.isInitialized)
      throw new IllegalStateException('startRecording() called on an uninitialized AudioRecord.');
    if (this.startedAt !== null) return;
    this.startedAt = clock.uptime();
    this.framesRead = 0;
    this.alerts.restart();
  }

  @api('()V') stop(): void {
    if (!this.isInitialized)
      throw new IllegalStateException('stop() called on an uninitialized AudioRecord.');
    this.startedAt = null;
    this.alerts.restart();
  }

  @api('()V') release(): void {
    if (this.isInitialized) this.stop();
    this.isInitialized = false;
  }

  @api('([BII)I', { blocks: true })
  @api('([BIII)I', { since: 23, blocks: true })
  @api('([SII)I', { blocks: true })
  @api('([SIII)I', { since: 23, blocks: true })
  @api('([FIII)I', { since: 23, blocks: true })
  read(data: Samples | null, offset: number, count: number, mode = READ_BLOCKING): number {
    if (!this.isInitialized) return INVALID_OPERATION;
    if (!data || offset < 0 || count < 0 || offset + count > data.length) return BAD_VALUE;
    return blocking(this.reading(data.subarray(offset, offset + count), mode));
  }

  /** It fills the buffer from its start, and leaves its position alone. */
  @api('read(Ljava/nio/ByteBuffer;I)I', { blocks: true })
  @api('read(Ljava/nio/ByteBuffer;II)I', { since: 23, blocks: true })
  readBuffer(buffer: ByteBuffer | null, count: number, mode = READ_BLOCKING): number {
    if (!this.isInitialized) return INVALID_OPERATION;
    if (!buffer || count < 0) return BAD_VALUE;
    return blocking(
      this.reading(buffer.duplicate().clear().remainingBytes().subarray(0, count), mode),
    );
  }

  @api('(Landroid/media/AudioRecord$OnRecordPositionUpdateListener;)V')
  @api('(Landroid/media/AudioRecord$OnRecordPositionUpdateListener;Landroid/os/Handler;)V')
  setRecordPositionUpdateListener(
    listener: OnRecordPositionUpdateListener | null,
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
    return Number(this.isInitialized);
  }

  @api('()I') getRecordingState(): number {
    return this.startedAt === null ? 1 : 3;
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

  @api('()I') getAudioSource(): number {
    return this.source;
  }

  @api('()I', { since: 16 }) getAudioSessionId(): number {
    return this.session;
  }

  @api('()I', { since: 23 }) getBufferSizeInFrames(): number {
    return this.capacity;
  }

  private *reading(data: Samples, mode: number): Steps<number> {
    const { startedAt, format } = this;
    if (startedAt === null) return 0;
    const { frameSize, sampleSize, sampleRate, encoding } = format;
    // What the buffer had no room for is lost.
    this.framesRead = Math.max(this.framesRead, this.head - this.capacity);
    let frames = Math.floor(data.byteLength / frameSize);
    for (
      let missing;
      mode === READ_BLOCKING && (missing = this.framesRead + frames - this.head) > 0;
    ) {
      yield* park((missing * 1000) / sampleRate);
      if (this.startedAt !== startedAt) return 0;
    }
    frames = Math.min(frames, this.head - this.framesRead);
    const from = startedAt + (this.framesRead * 1000) / sampleRate;
    const bytes = new DataView(data.buffer, data.byteOffset, data.byteLength);
    hear(from, frames, sampleRate, format.getChannelCount()).forEach((value, index) => {
      if (encoding === Encoding.FLOAT) bytes.setFloat32(index * sampleSize, value / 32768, true);
      else if (encoding === Encoding.PCM_8) bytes.setUint8(index, (value >> 8) + 128);
      else bytes.setInt16(index * sampleSize, value, true);
    });
    this.framesRead += frames;
    return (frames * frameSize) / data.BYTES_PER_ELEMENT;
  }
}

@java('android.media.AudioRecord$Builder', { since: 23, newable: true })
export class AudioRecordBuilder extends JavaObject {
  private source = 0;
  private format = new AudioFormat();
  private size = 0;

  @api('(I)Landroid/media/AudioRecord$Builder;') setAudioSource(source: number): this {
    this.source = source;
    return this;
  }

  @api('(Landroid/media/AudioFormat;)Landroid/media/AudioRecord$Builder;') setAudioFormat(
    format: AudioFormat,
  ): this {
    this.format = format;
    return this;
  }

  @api('(I)Landroid/media/AudioRecord$Builder;') setBufferSizeInBytes(size: number): this {
    this.size = size;
    return this;
  }

  @api('()Landroid/media/AudioRecord;') build(): AudioRecord {
    const { sampleRate, mask, encoding, fault, minBufferSize } = this.format.completed(MONO);
    if (fault || !callerHolds(RECORD_AUDIO))
      throw new UnsupportedOperationException(fault ?? 'Cannot create AudioRecord');
    return new AudioRecord().initAudioRecord(
      this.source,
      sampleRate,
      mask,
      encoding,
      this.size || minBufferSize,
    );
  }
}
