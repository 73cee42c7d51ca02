/** Media that may be on the device or on a server, read whole while the caller waits. */
import type { Context } from '@android/content/Context';
import type { Uri } from '@android/net/Uri';
import { entriesOf, type JavaMap } from '@java/util/Map';
import { asThrowable, type Steps } from '@vm';
import { downloading, inBackground } from './download';
import { isRemote, readingUri, readPath } from './sources';

export type HeaderMap = JavaMap<string, string> | null;

/** The main thread may wait for this, so the network is used from another. */
export function* readingPlace(place: string, headers: HeaderMap): Steps<Uint8Array> {
  if (!isRemote(place)) return readPath(place);
  const pairs = headers ? entriesOf(headers) : [];
  function* trying() {
    try {
      return yield* downloading(place, pairs);
    } catch (error) {
      return asThrowable(error);
    }
  }
  const result = yield* inBackground(trying());
  if (result instanceof Uint8Array) return result;
  throw result;
}

export function readingAnyUri(
  context: Context,
  uri: Uri,
  headers: HeaderMap = null,
): Steps<Uint8Array> {
  return isRemote(uri.toString())
    ? readingPlace(uri.toString(), headers)
    : readingUri(context, uri);
}
