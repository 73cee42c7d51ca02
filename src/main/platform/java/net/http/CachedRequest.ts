/** One request's dealings with a private HTTP cache, by the rules of RFC 9111. */
import { signedBytes } from '@java/io/bytes';
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import type { InputStream } from '@java/io/InputStream';
import { call, clock } from '@vm';
import type { HttpURLConnection } from '../HttpURLConnection';
import { SourceStream } from '../socket-streams';
import type { CacheStore, Stored } from './CacheStore';
import type { Response } from './Exchange';
import { Headers, parseHttpDate } from './Headers';

export interface HttpCache {
  store: CacheStore;
  counts: { requests: number; hits: number; network: number };
}

const STORED_STATUSES = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501];
const NOT_MODIFIED = 304;
/** A response that gives no lifetime lasts for this part of the time since it last changed. */
const GUESSED_LIFETIME = 0.1;

const listed = (headers: Headers, name: string) =>
  headers.all(name).flatMap((line) => line.toLowerCase().match(/[^,\s]+/g) ?? []);

/** Each directive, with its time in milliseconds. One without a time has no end. */
function directivesOf(headers: Headers): Map<string, number> {
  const words = [...listed(headers, 'Cache-Control'), ...listed(headers, 'Pragma')];
  return new Map(
    words.map((word) => {
      const [name, seconds = 'Infinity'] = word.split('=');
      return [name, Number(seconds.replaceAll('"', '')) * 1000 || 0];
    }),
  );
}

function lifetimeOf(headers: Headers, receivedAt: number): number {
  const [date, expires, modified] = ['Date', 'Expires', 'Last-Modified'].map((name) =>
    parseHttpDate(headers.get(name)),
  );
  const served = date ?? receivedAt;
  const guess = modified === null ? 0 : (served - modified) * GUESSED_LIFETIME;
  return (
    directivesOf(headers).get('max-age') ??
    (headers.get('Expires') === null ? guess : (expires ?? served) - served)
  );
}

function responseOf({
  statusLine,
  status,
  reason,
  lines,
  body,
}: Omit<Stored, 'varying' | 'receivedAt'>): Response {
  const stream = new ByteArrayInputStream().initByteArrayInputStream(body);
  return { statusLine, status, reason, headers: new Headers([...lines]), body: stream };
}

export class CachedRequest {
  /** The response, where the server need not be asked. */
  readonly answer: Response | null;
  private readonly url: string;
  private readonly asked: Map<string, number>;
  private readonly stored: Stored | null;

  constructor(
    private readonly cache: HttpCache,
    private readonly connection: HttpURLConnection,
  ) {
    this.url = connection.url.toString().replace(/#.*/, '');
    this.asked = directivesOf(connection.requestHeaders);
    this.stored = this.find();
    this.answer = this.stored && this.isFresh(this.stored) ? responseOf(this.stored) : null;
    cache.counts.requests++;
    if (this.answer) cache.counts.hits++;
    else if (this.asked.has('only-if-cached')) {
      const reason = 'Unsatisfiable Request (only-if-cached)';
      const statusLine = `HTTP/1.1 504 ${reason}`;
      this.answer = responseOf({
        statusLine,
        status: 504,
        reason,
        lines: [],
        body: new Int8Array(0),
      });
    } else cache.counts.network++;
  }

  /** Lets the server say that what is stored still holds. */
  addConditions(request: Headers): void {
    const headers = new Headers(this.stored?.lines);
    const [tag, modified] = [headers.get('ETag'), headers.get('Last-Modified')];
    if (tag) request.fill('If-None-Match', tag);
    else if (modified) request.fill('If-Modified-Since', modified);
  }

  /** What the app is to have for the server's response. */
  take(response: Response): Response {
    const { stored, url, connection, cache } = this;
    const { statusLine, status, reason, headers, body } = response;
    const receivedAt = clock.currentTimeMillis();
    if (stored && status === NOT_MODIFIED) {
      const merged = new Headers(stored.lines);
      for (const [name, value] of headers.lines)
        if (!/^content-/i.test(name)) merged.set(name, value);
      const renewed = { ...stored, lines: merged.lines, receivedAt };
      cache.store.write(url, renewed);
      cache.counts.hits++;
      body.close();
      return responseOf(renewed);
    }
    if (!['GET', 'HEAD'].includes(connection.method)) cache.store.remove(url);
    const varies = listed(headers, 'Vary');
    const forbidden =
      this.asked.has('no-store') || directivesOf(headers).has('no-store') || varies.includes('*');
    if (connection.method !== 'GET' || forbidden || !STORED_STATUSES.includes(status))
      return response;
    const varying = varies.map((name): [string, string | null] => [
      name,
      connection.requestHeaders.get(name),
    ]);
    const head = { statusLine, status, reason, lines: [...headers.lines], varying, receivedAt };
    const length = Number(headers.get('Content-Length') ?? Infinity);
    const keep = (whole: Int8Array) => cache.store.write(url, { ...head, body: whole });
    return { ...response, body: copied(body, length, cache.store.maxSize, keep) };
  }

  /** A request with conditions of the app's own is the server's to answer. */
  private find(): Stored | null {
    const { method, requestHeaders, ifModifiedSince } = this.connection;
    const isOwn = ['If-None-Match', 'If-Modified-Since', 'Range'].some(
      (name) => requestHeaders.get(name) !== null,
    );
    if (method !== 'GET' || isOwn || ifModifiedSince !== 0n || this.asked.has('no-cache'))
      return null;
    const stored = this.cache.store.read(this.url);
    return stored?.varying.every(([name, value]) => requestHeaders.get(name) === value)
      ? stored
      : null;
  }

  private isFresh({ lines, receivedAt }: Stored): boolean {
    const { asked } = this;
    const headers = new Headers(lines);
    const said = directivesOf(headers);
    const age = clock.currentTimeMillis() - receivedAt + (Number(headers.get('Age')) * 1000 || 0);
    const lifetime = Math.min(lifetimeOf(headers, receivedAt), asked.get('max-age') ?? Infinity);
    const grace = said.has('must-revalidate') ? 0 : (asked.get('max-stale') ?? 0);
    return !said.has('no-cache') && age + (asked.get('min-fresh') ?? 0) < lifetime + grace;
  }
}

/** A body that is given to `keep` once it has been read to its end, unless it is over `most` bytes. */
function copied(
  body: InputStream,
  length: number,
  most: number,
  keep: (whole: Int8Array) => void,
): InputStream {
  let parts: Uint8Array[] | null = [];
  let total = 0;
  return new SourceStream({
    *read(target) {
      const count = yield* call(body, 'readRange', target, 0, target.length);
      if (count > 0) parts?.push(Uint8Array.from(target.subarray(0, count)));
      total += Math.max(0, count);
      if (total > most) parts = null;
      if (parts && (count < 0 || total === length)) {
        keep(signedBytes(Buffer.concat(parts)));
        parts = null;
      }
      return count;
    },
    available: () => body.available(),
    close: () => body.close(),
  });
}
