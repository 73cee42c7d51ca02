import { api, blocking, call, java, JavaObject, runPinned, type Steps } from '@vm';
import { checkArgument, checkSlice } from '@java/util/checks';
import { withRoom } from './bytes';
import { Closeable } from './Closeable';
import { EOFException, IOException } from './exceptions';
import type { OutputStream } from './OutputStream';
import { forward } from './steps';

const CHUNK = 8192;

/** Reads until the range is full or the stream ends. Gives how many bytes that was. */
export function* readUpTo(
  stream: InputStream,
  buffer: Int8Array,
  offset: number,
  count: number,
): Steps<number> {
  let done = 0;
  while (done < count) {
    const read = yield* call(stream, 'readRange', buffer, offset + done, count - done);
    if (read < 0) break;
    done += read;
  }
  return done;
}

export function* readingAll(stream: InputStream, limit = Infinity): Steps<Int8Array> {
  let bytes: Int8Array = new Int8Array(0);
  let size = 0;
  do {
    bytes = withRoom(bytes, size + CHUNK);
    size += yield* readUpTo(stream, bytes, size, Math.min(bytes.length, limit) - size);
  } while (size === bytes.length);
  return bytes.slice(0, size);
}

/** All that is left in any stream, an app's included. */
export function readAll(stream: InputStream): Int8Array {
  return runPinned(readingAll(stream));
}

@java('java.io.InputStream', {
  newable: true,
  implements: [Closeable],
  abstract: { read: ['()I', { blocks: true }] },
})
export abstract class InputStream extends JavaObject implements Closeable {
  abstract read(): number;

  @api('read([B)I', { blocks: true }) readArray(buffer: Int8Array): number {
    return forward(this as InputStream, 'readRange', buffer, 0, buffer.length);
  }

  @api('read([BII)I', { blocks: true }) readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return blocking(readSingly(this, buffer, offset, count));
  }

  @api('(J)J', { blocks: true }) skip(count: bigint): bigint {
    return blocking(skipping(this, Number(count)));
  }
  @api('()I') available(): number {
    return 0;
  }
  @api('()V', { blocks: true }) close(): void {}
  @api('(I)V') mark(_limit: number): void {}
  @api('()V') reset(): void {
    throw new IOException('mark/reset not supported');
  }
  @api('()Z') markSupported(): boolean {
    return false;
  }
  @api('()[B', { since: 33, blocks: true }) readAllBytes(): Int8Array {
    return blocking(readingAll(this));
  }

  @api('(I)[B', { since: 33, blocks: true }) readNBytes(count: number): Int8Array {
    checkArgument(count >= 0, 'len < 0');
    return blocking(readingAll(this, count));
  }

  @api('readNBytes([BII)I', { since: 33, blocks: true }) readNBytesInto(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return blocking(readUpTo(this, buffer, offset, count));
  }

  @api('(J)V', { since: 34 }) skipNBytes(count: bigint): void {
    if (runPinned(skipping(this, Number(count))) < count) throw new EOFException();
  }

  @api('(Ljava/io/OutputStream;)J', { since: 33, blocks: true }) transferTo(
    target: OutputStream,
  ): bigint {
    return blocking(transferring(this, target));
  }
}

function* readSingly(
  stream: InputStream,
  buffer: Int8Array,
  offset: number,
  count: number,
): Steps<number> {
  let done = 0;
  try {
    while (done < count) {
      const byte = yield* call(stream, 'read');
      if (byte === -1) return done || -1;
      buffer[offset + done++] = byte;
    }
  } catch (error) {
    // A failure after the first byte ends the read as the end of the stream would.
    if (done === 0 || !(error instanceof IOException)) throw error;
  }
  return done;
}

export function* skipping(stream: InputStream, count: number): Steps<bigint> {
  const scrap = new Int8Array(Math.max(0, Math.min(count, CHUNK)));
  let done = 0;
  while (done < count) {
    const read = yield* call(stream, 'readRange', scrap, 0, Math.min(scrap.length, count - done));
    if (read < 0) break;
    done += read;
  }
  return BigInt(done);
}

function* transferring(source: InputStream, target: OutputStream): Steps<bigint> {
  const buffer = new Int8Array(CHUNK);
  for (let total = 0; ;) {
    const read = yield* call(source, 'readRange', buffer, 0, CHUNK);
    if (read < 0) return BigInt(total);
    yield* call(target, 'writeRange', buffer, 0, read);
    total += read;
  }
}
