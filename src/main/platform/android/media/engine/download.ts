import { IOException } from '@java/io/exceptions';
import { unsignedBytes } from '@java/io/bytes';
import { JavaURL } from '@java/net/URL';
import { joinBytes } from '@shared/media/tracks';
import { call, currentProcess, gap, WaitQueue, type Steps } from '@vm';

/** A live stream would never end. */
const LARGEST_DOWNLOAD = 64 << 20;

/** Fetches a whole file through the app's own HTTP, so the network switch and its permissions hold. */
export function* downloading(address: string, headers: [string, string][]): Steps<Uint8Array> {
  if (/^rtsp:/i.test(address)) gap('RTSP playback');
  const connection = new JavaURL().initURL(address).openConnection();
  for (const [name, value] of headers) connection.setRequestProperty(name, value);
  const stream = yield* call(connection, 'getInputStream');
  if (!stream) throw new IOException(`No media at ${address}`);
  if (connection.getHeaderField('icy-name') !== null) gap('Playing a live stream');
  const parts: Uint8Array[] = [];
  const buffer = new Int8Array(1 << 16);
  for (
    let size = 0, count;
    (count = yield* call(stream, 'readRange', buffer, 0, buffer.length)) >= 0;
  ) {
    parts.push(unsignedBytes(buffer.slice(0, count)));
    if ((size += count) > LARGEST_DOWNLOAD) gap('Playing a stream of over 64 MB');
  }
  yield* call(stream, 'close');
  return joinBytes(parts);
}

/** Runs steps, which must not throw, on a thread of their own, and waits for their result. */
export function* inBackground<Result>(steps: Steps<Result>): Steps<Result> {
  const results: Result[] = [];
  const waiters = new WaitQueue();
  const process = currentProcess();
  function* body(): Steps<void> {
    results.push(yield* steps);
    waiters.wakeAll();
  }
  process.start(process.createThread('MediaPlayer'), body());
  yield* waiters.wait(() => results.length > 0, false);
  return results[0];
}
