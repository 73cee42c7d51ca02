import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { checkArgument } from '@java/util/checks';
import { HashMap } from '@java/util/HashMap';
import { UUID } from '@java/util/UUID';
import type { Sample, Track } from '@shared/media/tracks';
import { api, blocking, java, JavaObject, type Steps } from '@vm';
import type { Context } from '../content/Context';
import type { AssetFileDescriptor } from '../content/res/AssetFileDescriptor';
import type { Uri } from '../net/Uri';
import { CryptoMode, type CryptoInfo } from './CryptoInfo';
import { demux, type Container } from './engine/demux';
import { Seek, seekIndex } from './engine/seeking';
import { readingAnyUri, readingPlace, type HeaderMap } from './engine/places';
import { readAsset, readDescriptor } from './engine/sources';
import { readingSource, type MediaDataSource } from './MediaDataSource';
import { MediaFormat } from './MediaFormat';

const SAMPLE_FLAG_SYNC = 1;
const SAMPLE_FLAG_ENCRYPTED = 2;

function uuidOf(hex: string): UUID {
  const half = (start: number) => BigInt.asIntN(64, BigInt(`0x${hex.slice(start, start + 16)}`));
  return new UUID().initUUID(half(0), half(16));
}

@java('android.media.MediaExtractor', { since: 16, newable: true, final: true })
export class MediaExtractor extends JavaObject {
  private container: Container | null = null;
  /** The next sample of each selected track. */
  private readonly positions = new Map<number, number>();
  private source: MediaDataSource | null = null;
  private isReleased = false;

  @api('(Ljava/io/FileDescriptor;)V')
  @api('(Ljava/io/FileDescriptor;JJ)V')
  setDataSource(file: FileDescriptor | null, offset?: bigint, length?: bigint): void {
    this.open(readDescriptor(file, offset, length));
  }

  @api('setDataSource(Landroid/content/res/AssetFileDescriptor;)V', { since: 24 }) setAsset(
    asset: AssetFileDescriptor,
  ): void {
    this.open(readAsset(asset));
  }

  @api('setDataSource(Ljava/lang/String;)V', { blocks: true })
  @api('setDataSource(Ljava/lang/String;Ljava/util/Map;)V', { blocks: true })
  setPath(path: string | null, headers: HeaderMap = null): void {
    if (path === null) throw new IllegalArgumentException('The path is null');
    return blocking(this.opening(readingPlace(path, headers)));
  }

  @api('setDataSource(Landroid/content/Context;Landroid/net/Uri;Ljava/util/Map;)V', {
    blocks: true,
  })
  setUri(context: Context, uri: Uri, headers: HeaderMap): void {
    return blocking(this.opening(readingAnyUri(context, uri, headers)));
  }

  @api('setDataSource(Landroid/media/MediaDataSource;)V', { since: 23, blocks: true })
  setSource(source: MediaDataSource | null): void {
    if (!source) throw new IllegalArgumentException('The source is null');
    this.source = source;
    return blocking(this.opening(readingSource(source)));
  }

  @api('()I') getTrackCount(): number {
    return this.tracks.length;
  }

  @api('(I)Landroid/media/MediaFormat;') getTrackFormat(index: number): MediaFormat {
    const track = this.track(index);
    const format = MediaFormat.ofTrack(track);
    const largest = track.samples.reduce((most, { data }) => Math.max(most, data.length), 0);
    if (largest > 0) format.setInteger('max-input-size', largest);
    if (track.width && track.durationUs > 0)
      format.setInteger('frame-rate', Math.round((track.samples.length * 1e6) / track.durationUs));
    return format;
  }

  @api('()Ljava/util/Map;', { since: 18 }) getPsshInfo(): HashMap<UUID, Int8Array> | null {
    this.checkLive();
    if (!this.container?.pssh?.size) return null;
    const info = new HashMap<UUID, Int8Array>();
    for (const [system, data] of this.container.pssh) info.put(uuidOf(system), new Int8Array(data));
    return info;
  }

  @api('(I)V') selectTrack(index: number): void {
    this.track(index);
    if (!this.positions.has(index)) this.positions.set(index, 0);
  }

  @api('(I)V') unselectTrack(index: number): void {
    this.track(index);
    this.positions.delete(index);
  }

  @api('(JI)V') seekTo(timeUs: bigint, mode: number): void {
    checkArgument(mode >= Seek.PREVIOUS_SYNC && mode <= Seek.CLOSEST_SYNC, 'Invalid seek mode');
    const { tracks, positions } = this;
    for (const index of positions.keys())
      positions.set(index, seekIndex(tracks[index].samples, Number(timeUs), mode));
  }

  @api('()Z') advance(): boolean {
    const index = this.getSampleTrackIndex();
    if (index < 0) return false;
    this.positions.set(index, (this.positions.get(index) ?? 0) + 1);
    return this.sample !== undefined;
  }

  /** Of the selected tracks, the one whose next sample is earliest. */
  @api('()I') getSampleTrackIndex(): number {
    const { tracks } = this;
    let [found, earliest] = [-1, Infinity];
    for (const [index, position] of this.positions) {
      const timeUs = tracks[index].samples.at(position)?.timeUs ?? Infinity;
      if (timeUs < earliest || (timeUs === earliest && index < found))
        [found, earliest] = [index, timeUs];
    }
    return found;
  }

  @api('(Ljava/nio/ByteBuffer;I)I') readSampleData(buffer: ByteBuffer, offset: number): number {
    const data = this.sample?.data;
    if (!data) return -1;
    checkArgument(
      offset >= 0 && offset + data.length <= buffer.capacity(),
      `A sample of ${data.length} bytes does not fit the buffer`,
    );
    buffer.setLimit(offset + data.length).setPosition(offset);
    buffer.duplicate().putArray(new Int8Array(data.buffer, data.byteOffset, data.length));
    return data.length;
  }

  @api('()J') getSampleTime(): bigint {
    return BigInt(this.sample?.timeUs ?? -1);
  }

  @api('()J', { since: 28 }) getSampleSize(): bigint {
    return BigInt(this.sample?.data.length ?? -1);
  }

  @api('()I') getSampleFlags(): number {
    const { sample } = this;
    if (!sample) return -1;
    return (sample.isKey ? SAMPLE_FLAG_SYNC : 0) | (sample.crypto ? SAMPLE_FLAG_ENCRYPTED : 0);
  }

  @api('(Landroid/media/MediaCodec$CryptoInfo;)Z') getSampleCryptoInfo(info: CryptoInfo): boolean {
    const crypto = this.sample?.crypto;
    if (!crypto) return false;
    info.set(
      crypto.clear.length,
      Int32Array.from(crypto.clear),
      Int32Array.from(crypto.encrypted),
      new Int8Array(crypto.keyId),
      new Int8Array(crypto.iv),
      CryptoMode.AES_CTR,
    );
    return true;
  }

  /** A source is read whole as it is set, which Android reports as having no cache. */
  @api('()J') getCachedDuration(): bigint {
    this.checkLive();
    return -1n;
  }

  @api('()Z') hasCacheReachedEndOfStream(): boolean {
    this.checkLive();
    return true;
  }

  @api('()V') release(): void {
    const { source } = this;
    this.container = this.source = null;
    this.isReleased = true;
    source?.close();
  }

  private *opening(reading: Steps<Uint8Array>): Steps<void> {
    this.open(yield* reading);
  }

  private open(file: Uint8Array): void {
    this.checkLive();
    const container = this.container ? null : demux(file);
    if (!container) throw new IOException('Failed to instantiate extractor.');
    this.container = container;
  }

  private checkLive(): void {
    if (this.isReleased) throw new IllegalStateException('The extractor has been released');
  }

  private get tracks(): Track[] {
    this.checkLive();
    return this.container?.tracks ?? [];
  }

  private track(index: number): Track {
    checkArgument(index >= 0 && index < this.tracks.length, `There is no track ${index}`);
    return this.tracks[index];
  }

  private get sample(): Sample | undefined {
    const index = this.getSampleTrackIndex();
    return index < 0 ? undefined : this.tracks[index].samples[this.positions.get(index) ?? 0];
  }
}
