import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { AutoCloseable } from '@java/lang/AutoCloseable';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import { isVideo, type Tags, type Track } from '@shared/media/tracks';
import { api, asThrowable, blocking, java, JavaObject, type Steps } from '@vm';
import type { Context } from '../content/Context';
import { Bitmap } from '../graphics/Bitmap';
import type { Uri } from '../net/Uri';
import { demux, readTags, type Container } from './engine/demux';
import { describeMedia } from './engine/metadata';
import { Seek } from './engine/seeking';
import { readingAnyUri, readingPlace, type HeaderMap } from './engine/places';
import { readDescriptor } from './engine/sources';
import { stillAt } from './engine/stills';
import { readingSource, type MediaDataSource } from './MediaDataSource';

@java('android.media.MediaMetadataRetriever', {
  since: 10,
  newable: true,
  implements: [AutoCloseable],
})
export class MediaMetadataRetriever extends JavaObject {
  private media: { file: Uint8Array; container: Container; tags?: Tags } | null = null;
  private source: MediaDataSource | null = null;
  private isReleased = false;

  @api('(Ljava/io/FileDescriptor;)V')
  @api('(Ljava/io/FileDescriptor;JJ)V')
  setDataSource(file: FileDescriptor | null, offset = 0n, length?: bigint): void {
    checkArgument(offset >= 0n && (length ?? 0n) >= 0n, 'The offset or the length is negative');
    this.open(readDescriptor(file, offset, length));
  }

  @api('setDataSource(Ljava/lang/String;)V', { blocks: true })
  @api('setDataSource(Ljava/lang/String;Ljava/util/Map;)V', { since: 14, blocks: true })
  setPath(path: string | null, headers: HeaderMap = null): void {
    if (path === null) throw new IllegalArgumentException('null path');
    return blocking(this.opening(readingPlace(path, headers)));
  }

  @api('setDataSource(Landroid/content/Context;Landroid/net/Uri;)V', { blocks: true }) setUri(
    context: Context,
    uri: Uri | null,
  ): void {
    if (!uri) throw new IllegalArgumentException('null uri');
    return blocking(this.opening(readingAnyUri(context, uri)));
  }

  @api('setDataSource(Landroid/media/MediaDataSource;)V', { since: 23, blocks: true })
  setSource(source: MediaDataSource | null): void {
    if (!source) throw new IllegalArgumentException('null MediaDataSource');
    this.source = source;
    return blocking(this.opening(readingSource(source)));
  }

  @api('(I)Ljava/lang/String;') extractMetadata(key: number): string | null {
    const { tags, media } = this;
    return media && describeMedia(key, media.container, tags, media.file.length);
  }

  @api('()[B') getEmbeddedPicture(): Int8Array | null {
    const { picture } = this.tags;
    return picture ? new Int8Array(picture) : null;
  }

  /** A negative time asks for any frame that stands for the video. */
  @api('()Landroid/graphics/Bitmap;')
  @api('(J)Landroid/graphics/Bitmap;')
  @api('(JI)Landroid/graphics/Bitmap;')
  getFrameAtTime(timeUs = -1n, option = Seek.CLOSEST_SYNC): Bitmap | null {
    checkArgument(Object.values(Seek).includes(option), `Unsupported option: ${option}`);
    const { video } = this;
    return video ? stillAt(video, Number(timeUs), option) : null;
  }

  @api('(JIII)Landroid/graphics/Bitmap;', { since: 27 }) getScaledFrameAtTime(
    timeUs: bigint,
    option: number,
    width: number,
    height: number,
  ): Bitmap | null {
    checkArgument(width > 0 && height > 0, `Invalid size: ${width}x${height}`);
    const frame = this.getFrameAtTime(timeUs, option);
    if (!frame) return null;
    const scale = Math.min(width / frame.getWidth(), height / frame.getHeight());
    const scaled = (side: number) => Math.max(1, Math.round(side * scale));
    return Bitmap.createScaledBitmap(
      frame,
      scaled(frame.getWidth()),
      scaled(frame.getHeight()),
      true,
    );
  }

  @api('(I)Landroid/graphics/Bitmap;', { since: 28 }) getFrameAtIndex(
    index: number,
  ): Bitmap | null {
    return this.getFramesAtIndex(index, 1).get(0);
  }

  @api('(II)Ljava/util/List;', { since: 28 }) getFramesAtIndex(
    first: number,
    count: number,
  ): ArrayList<Bitmap | null> {
    const { video } = this;
    if (!video) throw new IllegalStateException('Does not contain video or image sequences');
    const times = video.samples.map(({ timeUs }) => timeUs).sort((one, other) => one - other);
    checkArgument(
      first >= 0 && count > 0 && first + count <= times.length,
      `Invalid frameIndex or numFrames: ${first}, ${count}`,
    );
    const frames = new ArrayList<Bitmap | null>();
    for (const time of times.slice(first, first + count))
      frames.add(stillAt(video, time, Seek.CLOSEST));
    return frames;
  }

  @api('()V') release(): void {
    const { source } = this;
    this.media = this.source = null;
    this.isReleased = true;
    source?.close();
  }

  close(): void {
    this.release();
  }

  private *opening(reading: Steps<Uint8Array>): Steps<void> {
    try {
      this.open(yield* reading);
    } catch (error) {
      const thrown = asThrowable(error);
      throw thrown instanceof IOException
        ? new IllegalArgumentException(thrown.getMessage())
        : thrown;
    }
  }

  private open(file: Uint8Array): void {
    this.checkLive();
    const container = demux(file);
    this.media = container && { file, container };
    if (!container) throw new RuntimeException('setDataSource failed: status = 0x80000000');
  }

  private checkLive(): void {
    if (this.isReleased) throw new IllegalStateException('No retriever available');
  }

  private get tags(): Tags {
    this.checkLive();
    return this.media ? (this.media.tags ??= readTags(this.media.file)) : {};
  }

  private get video(): Track | undefined {
    this.checkLive();
    return this.media?.container.tracks.find(isVideo);
  }
}
