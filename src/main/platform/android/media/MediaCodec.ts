import type { Bundle } from '@android/os/Bundle';
import type { Handler } from '@android/os/Handler';
import { Surface } from '@android/view/Surface';
import { IOException } from '@java/io/exceptions';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { ByteBuffer } from '@java/nio/ByteBuffer';
import { ByteOrder } from '@java/nio/ByteOrder';
import { unknownCodecsAreBadArguments } from '@rules/media';
import { isVideo } from '@shared/media/tracks';
import { api, blocking, field, gap, java, JavaObject, WaitQueue, type Steps } from '@vm';
import { callbackHandler } from './engine/callbacks';
import { findCodec, findCodecNamed, isLacked, type CodecEntry } from './engine/codec-table';
import { BadMedia } from './engine/codec-thread';
import { Decoding, Encoding, Flag, type Coder, type Output } from './engine/coders';
import { toYuv } from './engine/pictures';
import { InputQueue, showPicture } from './engine/video-surfaces';
import { MediaCodecInfo } from './MediaCodecInfo';
import type { CryptoInfo } from './CryptoInfo';
import type { MediaCrypto } from './MediaCrypto';
import { MediaFormat } from './MediaFormat';

const BUFFER_COUNT = 4;
const [TRY_AGAIN_LATER, FORMAT_CHANGED, BUFFERS_CHANGED] = [-1, -2, -3];
const CONFIGURE_ENCODE = 1;
const SCALE_WITH_CROPPING = 2;

@java('android.media.MediaCodec$BufferInfo', { since: 16, newable: true })
export class BufferInfo extends JavaObject {
  @field('I') offset = 0;
  @field('I') size = 0;
  @field('J') presentationTimeUs = 0n;
  @field('I') flags = 0;

  @api('(IIJI)V') set(
    offset: number,
    size: number,
    presentationTimeUs: bigint,
    flags: number,
  ): void {
    Object.assign(this, { offset, size, presentationTimeUs, flags });
  }
}

@java('android.media.MediaCodec$CodecException', { since: 21 })
export class CodecException extends IllegalStateException {
  @api('isTransient()Z') @api('()Z') isRecoverable(): boolean {
    return false;
  }

  @api('()Ljava/lang/String;') getDiagnosticInfo(): string {
    return this.getMessage() ?? '';
  }

  @api('()I', { since: 23 }) getErrorCode(): number {
    return -0x80000000;
  }
}

@java('android.media.MediaCodec$Callback', {
  since: 21,
  newable: true,
  abstract: {
    onInputBufferAvailable: '(Landroid/media/MediaCodec;I)V',
    onOutputBufferAvailable: '(Landroid/media/MediaCodec;ILandroid/media/MediaCodec$BufferInfo;)V',
    onOutputFormatChanged: '(Landroid/media/MediaCodec;Landroid/media/MediaFormat;)V',
    onError: '(Landroid/media/MediaCodec;Landroid/media/MediaCodec$CodecException;)V',
  },
})
export abstract class CodecCallback extends JavaObject {
  abstract onInputBufferAvailable(codec: MediaCodec, index: number): void;
  abstract onOutputBufferAvailable(codec: MediaCodec, index: number, info: BufferInfo): void;
  abstract onOutputFormatChanged(codec: MediaCodec, format: MediaFormat): void;
  abstract onError(codec: MediaCodec, error: CodecException): void;
}

function newBuffers(size: number): ByteBuffer[] {
  return Array.from({ length: BUFFER_COUNT }, () =>
    ByteBuffer.allocateDirect(size).setOrder(ByteOrder.LITTLE_ENDIAN),
  );
}

const freeIndex = (held: { has(index: number): boolean }) =>
  [...Array(BUFFER_COUNT).keys()].find((index) => !held.has(index));

/** Data is coded as it is queued, in no device time, and waits until the app takes it. */
@java('android.media.MediaCodec', { since: 16 })
export class MediaCodec extends JavaObject {
  private state: 'new' | 'configured' | 'running' | 'failed' | 'released' = 'new';
  private failure = '';
  private coder: Coder | null = null;
  private inputFormat = new MediaFormat();
  private outputFormat = new MediaFormat();
  private inputs: ByteBuffer[] = [];
  private outputs: ByteBuffer[] = [];
  /** The buffers that the app has. */
  private readonly heldInputs = new Set<number>();
  private readonly heldOutputs = new Map<number, Output>();
  private ready: (Output | MediaFormat)[] = [];
  private hasEnded = false;
  private surface: Surface | null = null;
  private crops = false;
  private inputQueue: InputQueue | null = null;
  private crypto: MediaCrypto | null = null;
  private callback: { target: CodecCallback; handler: Handler } | null = null;
  private readonly waiters = new WaitQueue();

  constructor(private readonly entry: CodecEntry) {
    super();
  }

  @api('(Ljava/lang/String;)Landroid/media/MediaCodec;') static createDecoderByType(
    mime: string,
  ): MediaCodec {
    return MediaCodec.ofType(mime, false);
  }

  @api('(Ljava/lang/String;)Landroid/media/MediaCodec;') static createEncoderByType(
    mime: string,
  ): MediaCodec {
    return MediaCodec.ofType(mime, true);
  }

  @api('(Ljava/lang/String;)Landroid/media/MediaCodec;') static createByCodecName(
    name: string,
  ): MediaCodec {
    return MediaCodec.of(findCodecNamed(name), name);
  }

  private static ofType(mime: string, isEncoder: boolean): MediaCodec {
    if (isLacked(mime, isEncoder)) gap(`${isEncoder ? 'Encoding' : 'Decoding'} ${mime}`);
    return MediaCodec.of(findCodec(mime, isEncoder), mime);
  }

  private static of(entry: CodecEntry | undefined, asked: string): MediaCodec {
    if (entry) return new MediaCodec(entry);
    if (unknownCodecsAreBadArguments())
      throw new IllegalArgumentException(`Failed to initialize ${asked}, error 0xfffffffe`);
    throw new IOException('Failed to allocate component instance');
  }

  @api('()Ljava/lang/String;', { since: 18 }) getName(): string {
    return this.entry.name;
  }

  @api('()Landroid/media/MediaCodecInfo;', { since: 18 }) getCodecInfo(): MediaCodecInfo {
    return new MediaCodecInfo(this.entry);
  }

  @api('(Landroid/media/MediaFormat;Landroid/view/Surface;Landroid/media/MediaCrypto;I)V')
  configure(
    format: MediaFormat,
    surface: Surface | null,
    crypto: MediaCrypto | null,
    flags: number,
  ): void {
    this.expect('new');
    const { isEncoder, mime, name } = this.entry;
    if (
      format.getString('mime')?.toLowerCase() !== mime ||
      isEncoder !== ((flags & CONFIGURE_ENCODE) !== 0)
    )
      throw new CodecException(`${name} cannot be configured for ${format.toString()}`);
    this.inputFormat = new MediaFormat().initMediaFormat(format);
    this.inputFormat.setString('mime', mime);
    this.outputFormat = new MediaFormat().initMediaFormat(format);
    try {
      this.coder = new (isEncoder ? Encoding : Decoding)(this.inputFormat);
    } catch (error) {
      throw error instanceof BadMedia ? new CodecException(error.message) : error;
    }
    if (!isEncoder)
      this.outputFormat.setString('mime', isVideo(this.entry) ? 'video/raw' : 'audio/raw');
    this.surface = surface;
    this.crypto = crypto;
    this.inputs = newBuffers(this.coder.inputSize);
    this.outputs = newBuffers(surface ? 0 : this.coder.inputSize);
    this.state = 'configured';
  }

  @api('()Landroid/view/Surface;', { since: 18 }) createInputSurface(): Surface {
    this.expect('configured');
    if (!this.entry.isEncoder || !isVideo(this.entry))
      throw new IllegalStateException('Only a video encoder has an input surface');
    const { width = 0, height = 0 } = this.inputFormat.toTrack();
    this.inputQueue = new InputQueue(width, height, (raster, timeUs) => {
      if (this.state === 'running' && !this.hasEnded)
        this.code((coder) => coder.take(toYuv(raster), timeUs, 0));
    });
    return new Surface(this.inputQueue);
  }

  @api('()V', { since: 18 }) signalEndOfInputStream(): void {
    this.expect('running');
    if (!this.inputQueue) throw new IllegalStateException('There is no input surface');
    this.inputQueue.whenDrained(() => this.state === 'running' && this.end(0));
  }

  @api('(Landroid/view/Surface;)V', { since: 23 }) setOutputSurface(surface: Surface): void {
    if (!this.surface)
      throw new IllegalStateException('codec was not configured for an output surface');
    this.surface = surface;
  }

  @api('(I)V') setVideoScalingMode(mode: number): void {
    this.crops = mode === SCALE_WITH_CROPPING;
  }

  @api('(Landroid/media/MediaCodec$Callback;)V', { since: 21 })
  @api('(Landroid/media/MediaCodec$Callback;Landroid/os/Handler;)V', { since: 23 })
  setCallback(target: CodecCallback | null, handler: Handler | null = null): void {
    this.expect('new', 'configured');
    this.callback = target && { target, handler: callbackHandler(handler) };
  }

  /** With a callback, it also resumes after a flush. */
  @api('()V') start(): void {
    if (!this.callback || this.state !== 'running') this.expect('configured');
    this.state = 'running';
    this.changed();
  }

  @api('()V') flush(): void {
    this.expect('running');
    this.coder?.flush();
    const formats = this.ready.filter((each) => each instanceof MediaFormat);
    this.takeBack();
    this.ready = formats;
  }

  @api('reset()V', { since: 21 }) @api('()V') stop(): void {
    if (this.state === 'released') throw new IllegalStateException();
    if (this.coder instanceof Decoding) this.coder.flush();
    if (this.inputQueue) this.inputQueue.open = false;
    this.coder = this.inputQueue = this.surface = null;
    this.state = 'new';
    this.takeBack();
  }

  @api('()V') release(): void {
    if (this.state !== 'released') this.stop();
    this.state = 'released';
  }

  @api('(Landroid/os/Bundle;)V', { since: 19 }) setParameters(parameters: Bundle | null): void {
    if (parameters?.containsKey('drop-input-frames')) gap("Suspending an encoder's input");
    if (!(this.coder instanceof Encoding) || !isVideo(this.entry)) return;
    if (parameters?.containsKey('video-bitrate'))
      this.coder.setBitRate(parameters.getInt('video-bitrate'));
    if (parameters?.containsKey('request-sync')) this.code((coder) => coder.finish());
  }

  @api('()Landroid/media/MediaFormat;', { since: 21 }) getInputFormat(): MediaFormat {
    this.expect('configured', 'running');
    return this.inputFormat;
  }

  @api('()Landroid/media/MediaFormat;')
  @api('(I)Landroid/media/MediaFormat;', { since: 21 })
  getOutputFormat(): MediaFormat {
    this.expect('configured', 'running');
    return this.outputFormat;
  }

  @api('()[Ljava/nio/ByteBuffer;') getInputBuffers(): ByteBuffer[] {
    this.expectPolling();
    return [...this.inputs];
  }

  @api('()[Ljava/nio/ByteBuffer;') getOutputBuffers(): ByteBuffer[] {
    this.expectPolling();
    return [...this.outputs];
  }

  @api('(I)Ljava/nio/ByteBuffer;', { since: 21 }) getInputBuffer(index: number): ByteBuffer | null {
    this.expect('running');
    return this.heldInputs.has(index) ? this.inputs[index].clear() : null;
  }

  @api('(I)Ljava/nio/ByteBuffer;', { since: 21 }) getOutputBuffer(
    index: number,
  ): ByteBuffer | null {
    this.expect('running');
    const output = this.heldOutputs.get(index);
    return output && !this.surface
      ? this.outputs[index].clear().setLimit(output.data.length)
      : null;
  }

  @api('(J)I', { blocks: true }) dequeueInputBuffer(timeoutUs: bigint): number {
    if (this.inputQueue) throw new IllegalStateException('The input is a surface');
    return blocking(this.polling(timeoutUs, () => this.nextInput()));
  }

  @api('(Landroid/media/MediaCodec$BufferInfo;J)I', { blocks: true }) dequeueOutputBuffer(
    info: BufferInfo,
    timeoutUs: bigint,
  ): number {
    return blocking(this.polling(timeoutUs, () => this.nextOutput(info)));
  }

  @api('(IIIJI)V') queueInputBuffer(
    index: number,
    offset: number,
    size: number,
    timeUs: bigint,
    flags: number,
  ): void {
    this.queueBytes(index, this.inputBytes(index, offset, size), timeUs, flags);
  }

  @api('(IZ)V') @api('(IJ)V', { since: 21 }) releaseOutputBuffer(
    index: number,
    render: boolean | bigint,
  ): void {
    this.expect('running');
    const output = this.heldOutputs.get(index);
    if (!output) throw new CodecException(`The app does not hold output buffer ${index}`);
    this.heldOutputs.delete(index);
    if (render !== false && output.picture && this.surface)
      showPicture(
        this.surface,
        output.picture,
        this.inputFormat.number('rotation-degrees'),
        this.crops,
      );
    this.changed();
  }

  @api('(IILandroid/media/MediaCodec$CryptoInfo;JI)V') queueSecureInputBuffer(
    index: number,
    offset: number,
    info: CryptoInfo,
    timeUs: bigint,
    flags: number,
  ): void {
    const bytes = this.inputBytes(index, offset, info.size);
    if (!this.crypto)
      throw new IllegalStateException('The codec was configured with no MediaCrypto');
    this.queueBytes(index, this.crypto.decrypt(bytes, info), timeUs, flags);
  }

  /** A copy of what the app put in a buffer that it holds. */
  private inputBytes(index: number, offset: number, size: number): Uint8Array {
    this.expect('running');
    if (!this.heldInputs.has(index))
      throw new CodecException(`The app does not hold input buffer ${index}`);
    const bytes = this.inputs[index].duplicate().clear().remainingBytes();
    if (offset < 0 || size < 0 || offset + size > bytes.length)
      throw new IllegalArgumentException('The data lies outside the buffer');
    return new Uint8Array(bytes.subarray(offset, offset + size));
  }

  private queueBytes(index: number, bytes: Uint8Array, timeUs: bigint, flags: number): void {
    this.heldInputs.delete(index);
    this.code((coder) => (bytes.length > 0 ? coder.take(bytes, Number(timeUs), flags) : []));
    if (flags & Flag.END) this.end(Number(timeUs));
  }

  private end(timeUs: number): void {
    this.hasEnded = true;
    this.code((coder) => [...coder.finish(), { data: new Uint8Array(), timeUs, flags: Flag.END }]);
  }

  private code(action: (coder: Coder) => (Output | MediaFormat)[]): void {
    try {
      if (this.coder) this.ready.push(...action(this.coder));
    } catch (error) {
      if (!(error instanceof BadMedia)) throw error;
      this.state = 'failed';
      this.failure = error.message;
      this.tell((target) => target.onError(this, new CodecException(error.message)));
    }
    this.changed();
  }

  private nextInput(): number {
    const index = freeIndex(this.heldInputs);
    if (index === undefined || this.hasEnded || this.inputQueue) return TRY_AGAIN_LATER;
    if (this.ready.length >= BUFFER_COUNT && !this.entry.isEncoder) return TRY_AGAIN_LATER;
    this.heldInputs.add(index);
    this.inputs[index].clear();
    return index;
  }

  private nextOutput(info: BufferInfo): number {
    const next = this.ready.at(0);
    if (next instanceof MediaFormat) {
      this.outputFormat = next;
      this.ready.shift();
      return FORMAT_CHANGED;
    }
    const index = freeIndex(this.heldOutputs);
    if (!next || index === undefined) return TRY_AGAIN_LATER;
    if (!this.surface) {
      if (next.data.length > this.outputs[index].capacity()) {
        this.outputs = newBuffers(next.data.length).map((buffer, at) =>
          this.heldOutputs.has(at) ? this.outputs[at] : buffer,
        );
        return BUFFERS_CHANGED;
      }
      this.outputs[index].clear().setLimit(next.data.length).remainingBytes().set(next.data);
    }
    this.ready.shift();
    this.heldOutputs.set(index, next);
    info.set(0, next.data.length, BigInt(next.timeUs), next.flags);
    return index;
  }

  private *polling(timeoutUs: bigint, next: () => number): Steps<number> {
    this.expectPolling();
    let result = next();
    const isSettled = () =>
      result !== TRY_AGAIN_LATER ||
      this.state !== 'running' ||
      (result = next()) !== TRY_AGAIN_LATER;
    const timeoutMillis = timeoutUs < 0n ? undefined : Number(timeoutUs) / 1000;
    if (timeoutUs !== 0n)
      yield* this.waiters.until(isSettled, { timeoutMillis, interruptible: false });
    this.expect('running');
    this.waiters.wakeAll();
    return result;
  }

  /** Wakes the threads that wait, or gives the callback all the buffers that it may have. */
  private changed(): void {
    this.waiters.wakeAll();
    if (!this.callback || this.state !== 'running') return;
    for (;;) {
      const info = new BufferInfo();
      const index = this.nextOutput(info);
      const format = this.outputFormat;
      if (index === TRY_AGAIN_LATER) break;
      if (index === FORMAT_CHANGED)
        this.tell((target) => target.onOutputFormatChanged(this, format));
      if (index >= 0) this.tell((target) => target.onOutputBufferAvailable(this, index, info));
    }
    for (let index = this.nextInput(); index >= 0; index = this.nextInput())
      this.tell((target) => target.onInputBufferAvailable(this, index));
  }

  private tell(action: (target: CodecCallback) => void): void {
    const { callback } = this;
    callback?.handler.schedule(() => action(callback.target));
  }

  private takeBack(): void {
    this.callback?.handler.removeCallbacksAndMessages(null);
    this.heldInputs.clear();
    this.heldOutputs.clear();
    this.ready = [];
    this.hasEnded = false;
    this.waiters.wakeAll();
  }

  private expect(...states: MediaCodec['state'][]): void {
    if (this.state === 'failed') throw new CodecException(this.failure);
    if (!states.includes(this.state)) throw new IllegalStateException();
  }

  private expectPolling(): void {
    this.expect('running');
    if (this.callback) throw new IllegalStateException('The codec has a callback');
  }
}
