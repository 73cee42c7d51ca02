import { Closeable } from '@java/io/Closeable';
import { unsignedBytes } from '@java/io/bytes';
import { joinBytes } from '@shared/media/tracks';
import { call, java, JavaObject, type Steps } from '@vm';

const CHUNK_SIZE = 64 * 1024;

@java('android.media.MediaDataSource', {
  since: 23,
  newable: true,
  implements: [Closeable],
  abstract: { readAt: '(J[BII)I', getSize: '()J' },
})
export abstract class MediaDataSource extends JavaObject {
  abstract readAt(position: bigint, buffer: Int8Array, offset: number, size: number): number;
  abstract getSize(): bigint;
  abstract close(): void;
}

/** Reads all of it. A source whose size is negative is read until it ends. */
export function* readingSource(source: MediaDataSource): Steps<Uint8Array> {
  const declared = Number(yield* call(source, 'getSize'));
  const size = declared < 0 ? Infinity : declared;
  const chunks: Uint8Array[] = [];
  const buffer = new Int8Array(CHUNK_SIZE);
  for (let at = 0, count; at < size; at += count) {
    count = yield* call(source, 'readAt', BigInt(at), buffer, 0, Math.min(CHUNK_SIZE, size - at));
    if (count <= 0) break;
    chunks.push(unsignedBytes(buffer.slice(0, count)));
  }
  return joinBytes(chunks);
}
