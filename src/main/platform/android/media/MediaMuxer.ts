import { signedBytes } from '@java/io/bytes';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { checkArgument } from '@java/util/checks';
import {
  muxerTakesManyTracks,
  muxerWrites3gpp,
  muxerWritesOgg,
  muxerWritesWebm,
} from '@rules/containers';
import type { MuxFormat } from '@shared/media/codec-service';
import { isVideo, Mime, type Sample, type TrackFormat } from '@shared/media/tracks';
import { api, gap, java, JavaObject } from '@vm';
import { BadMedia } from './engine/codec-thread';
import { canMux, mux } from './engine/mux';
import type { BufferInfo } from './MediaCodec';
import type { MediaFormat } from './MediaFormat';

const FLAG_KEY_FRAME = 1;
const FLAG_CODEC_CONFIG = 2;
const Output = { MPEG_4: 0, WEBM: 1, THREE_GPP: 2, OGG: 4 };
/** What Android puts in an MP4 file and the lab's muxer does not. */
const UNWRITTEN: string[] = [Mime.HEVC, Mime.MPEG4, Mime.H263, Mime.AMR_NB, Mime.AMR_WB];

function formatNumbered(output: number): MuxFormat {
  if (output === Output.MPEG_4) return 'mp4';
  if (output === Output.WEBM && muxerWritesWebm()) return 'webm';
  if (output === Output.OGG && muxerWritesOgg()) return 'ogg';
  if (output > Output.WEBM && output < Output.OGG && muxerWrites3gpp()) gap('Muxing 3GPP or HEIF');
  throw new IllegalArgumentException(`format: ${output} is invalid`);
}

@java('android.media.MediaMuxer$OutputFormat', { since: 18, final: true })
export class MuxerOutputFormat extends JavaObject {}

/** It gathers the samples, and writes the file as it stops. */
@java('android.media.MediaMuxer', { since: 18, final: true })
export class MediaMuxer extends JavaObject {
  private state: 'new' | 'started' | 'stopped' | 'released' = 'new';
  private format: MuxFormat = 'mp4';
  private file = new FileDescriptor();
  private tracks: (TrackFormat & { samples: Sample[] })[] = [];
  private rotation = 0;

  @api('<init>(Ljava/lang/String;I)V') initMediaMuxer(path: string | null, output: number): this {
    if (path === null) throw new IllegalArgumentException('path must not be null');
    this.format = formatNumbered(output);
    this.file = FileDescriptor.open(path, 'replace');
    return this;
  }

  /** The app may close its descriptor at once, so the muxer has its own. */
  @api('<init>(Ljava/io/FileDescriptor;I)V', { since: 26 }) initWithDescriptor(
    file: FileDescriptor,
    output: number,
  ): this {
    checkArgument(file.valid() && file.canWrite, 'The file descriptor is not open for writing');
    this.format = formatNumbered(output);
    this.file = new FileDescriptor(file.node, 'update');
    return this;
  }

  @api('(I)V') setOrientationHint(degrees: number): void {
    checkArgument([0, 90, 180, 270].includes(degrees), `Unsupported angle: ${degrees}`);
    this.expect('new', "Can't set rotation degrees due to wrong state.");
    this.rotation = degrees;
  }

  @api('(Landroid/media/MediaFormat;)I') addTrack(format: MediaFormat | null): number {
    if (!format) throw new IllegalArgumentException('format must not be null.');
    this.expect('new', 'Muxer is not initialized.');
    const track = format.toTrack();
    if (this.format === 'mp4' && UNWRITTEN.includes(track.mime)) gap(`Muxing ${track.mime}`);
    const refusal = this.refusalOf(track);
    if (refusal)
      throw new IllegalStateException(`Failed to add the track to the muxer: ${refusal}`);
    return this.tracks.push({ ...track, samples: [] }) - 1;
  }

  @api('()V') start(): void {
    this.expect('new', "Can't start due to wrong state.");
    if (this.tracks.length === 0)
      throw new IllegalStateException('Failed to start the muxer: it has no track');
    this.state = 'started';
  }

  @api('(ILjava/nio/ByteBuffer;Landroid/media/MediaCodec$BufferInfo;)V') writeSampleData(
    index: number,
    buffer: ByteBuffer | null,
    info: BufferInfo | null,
  ): void {
    checkArgument(index >= 0 && index < this.tracks.length, 'trackIndex is invalid');
    if (!buffer) throw new IllegalArgumentException('byteBuffer must not be null');
    if (!info) throw new IllegalArgumentException('bufferInfo must not be null');
    const { offset, size, flags, presentationTimeUs } = info;
    checkArgument(
      size >= 0 && offset >= 0 && offset + size <= buffer.capacity() && presentationTimeUs >= 0n,
      'bufferInfo must specify a valid buffer offset, size and presentation time',
    );
    this.expect('started', "Can't write, muxer is not started");
    const track = this.tracks[index];
    const data = new Uint8Array(
      buffer
        .duplicate()
        .clear()
        .remainingBytes()
        .subarray(offset, offset + size),
    );
    const isKey = (flags & FLAG_KEY_FRAME) !== 0;
    if (flags & FLAG_CODEC_CONFIG) {
      if (track.csd.length === 0) track.csd = [data];
    } else if (size > 0 && (isKey || !isVideo(track) || track.samples.length > 0))
      track.samples.push({ data, timeUs: Number(presentationTimeUs), durationUs: 0, isKey });
  }

  @api('()V') stop(): void {
    this.expect('started', "Can't stop due to wrong state.");
    this.state = 'stopped';
    try {
      const bytes = signedBytes(this.muxed());
      this.file.write(bytes, 0, bytes.length);
    } catch (error) {
      if (!(error instanceof BadMedia)) throw error;
      throw new IllegalStateException(`Failed to stop the muxer: ${error.message}`);
    } finally {
      this.tracks.forEach((track) => (track.samples = []));
      this.file.close();
    }
  }

  @api('()V') release(): void {
    if (this.state === 'started') this.stop();
    this.file.close();
    this.state = 'released';
  }

  private expect(state: typeof this.state, message: string): void {
    if (this.state !== state) throw new IllegalStateException(message);
  }

  private refusalOf(track: TrackFormat): string | null {
    if (!canMux(this.format, track.mime)) return `${this.format} cannot hold ${track.mime}`;
    if (isVideo(track) ? !track.width || !track.height : !track.sampleRate || !track.channels)
      return 'its format has no size, or no sample rate and channel count';
    const takesMany = this.format === 'mp4' && muxerTakesManyTracks();
    const isSecond = this.tracks.some((other) => isVideo(other) === isVideo(track));
    return isSecond && !takesMany ? 'it already has a track of that kind' : null;
  }

  /** The file begins at the earliest sample, whatever clock the times are from. */
  private muxed(): Uint8Array {
    const tracks = this.tracks.filter(({ samples }) => samples.length > 0);
    if (tracks.length === 0) throw new BadMedia('no sample was written');
    const all = tracks.flatMap(({ samples }) => samples);
    const start = all.reduce((least, { timeUs }) => Math.min(least, timeUs), Infinity);
    for (const sample of all) sample.timeUs -= start;
    return mux(
      this.format,
      tracks.map((track) => ({ ...track, rotation: this.rotation || track.rotation })),
    );
  }
}
