import { posix } from 'node:path';
import type { Download } from '@android/app/download-service';
import { IOException } from '@java/io/exceptions';
import { fileSystem } from '@java/io/storage/file-system';
import { Exception } from '@java/lang/exceptions';
import { HttpURLConnection } from '@java/net/HttpURLConnection';
import { JavaURL } from '@java/net/URL';
import { call, clock, type Steps } from '@vm';
import { freePathFor } from './destinations';

/** `DownloadManager.ERROR_*`. */
export const Failure = {
  UNKNOWN: 1000,
  FILE: 1001,
  UNHANDLED_HTTP_CODE: 1002,
  HTTP_DATA: 1004,
  TOO_MANY_REDIRECTS: 1005,
  NO_SPACE: 1006,
};

const Http = { OK: 200, PARTIAL: 206, BAD_REQUEST: 400 };
const REDIRECTS = [301, 302, 303, 307, 308];
const PASSING_FAULTS = [500, 503];
const MOST_REDIRECTS = 5;
const TIMEOUT_MILLIS = 20_000;
const PROGRESS_MILLIS = 500;

/** Null for success. */
export type Outcome = { reason: number; mayRetry?: boolean; cause: string } | null;

/** One attempt to fetch what a download still lacks. */
export class Transfer {
  /** Set when the download is removed or paused. It then writes nothing more. */
  isStopped = false;
  private connection: HttpURLConnection | null = null;

  constructor(
    private readonly download: Download,
    private readonly permitsCleartext: (host: string) => boolean,
    private readonly progressed: () => void,
  ) {}

  *running(): Steps<Outcome> {
    try {
      return yield* this.requesting();
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      const mayRetry = error instanceof IOException;
      return {
        reason: mayRetry ? Failure.HTTP_DATA : Failure.UNKNOWN,
        mayRetry,
        cause: error.toString(),
      };
    } finally {
      if (this.connection) yield* call(this.connection, 'disconnect');
    }
  }

  private *requesting(): Steps<Outcome> {
    const { headers, etag, done, path } = this.download;
    const resumes = etag !== null && done > 0 && path !== null && fileSystem.exists(path);
    let url = new JavaURL().initURL(this.download.uri);
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      if (url.getProtocol() === 'http' && !this.permitsCleartext(url.getHost()))
        return {
          reason: Http.BAD_REQUEST,
          cause: `Cleartext traffic to ${url.getHost()} is not permitted`,
        };
      const connection = /^https?$/.test(url.getProtocol()) && url.openConnection();
      if (!(connection instanceof HttpURLConnection))
        return { reason: Http.BAD_REQUEST, cause: `Redirected to a ${url.getProtocol()} address` };
      this.connection = connection;
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      for (const [name, value] of headers) connection.addRequestProperty(name, value);
      // A compressed body could be neither counted nor resumed.
      connection.setRequestProperty('Accept-Encoding', 'identity');
      if (resumes) {
        connection.setRequestProperty('If-Range', etag);
        connection.setRequestProperty('Range', `bytes=${done}-`);
      }
      const code = yield* call(connection, 'getResponseCode');
      if (code === Http.OK || (resumes && code === Http.PARTIAL))
        return yield* this.saving(connection, code === Http.PARTIAL);
      const location = REDIRECTS.includes(code) ? connection.getHeaderField('Location') : null;
      if (location === null) {
        const reason = code >= Http.BAD_REQUEST ? code : Failure.UNHANDLED_HTTP_CODE;
        return { reason, mayRetry: PASSING_FAULTS.includes(code), cause: `HTTP status ${code}` };
      }
      yield* call(connection, 'disconnect');
      url = new JavaURL().initRelative(url, location);
    }
    return { reason: Failure.TOO_MANY_REDIRECTS, cause: 'Too many redirects' };
  }

  private *saving(connection: HttpURLConnection, isRest: boolean): Steps<Outcome> {
    const { download } = this;
    const header = (name: string) => connection.getHeaderField(name);
    if (this.isStopped) return null;
    const path = (download.path ??= freePathFor(download, header('Content-Disposition')));
    if (!isRest) {
      download.done = 0;
      download.total = Number(connection.getContentLengthLong());
      download.etag = header('ETag');
      download.mimeType ??= header('Content-Type')?.split(';')[0].trim().toLowerCase() ?? null;
      download.title ||= posix.basename(path);
      try {
        fileSystem.writeFile(path, new Uint8Array());
      } catch (error) {
        if (!(error instanceof IOException)) throw error;
        download.path = null;
        return { reason: Failure.FILE, cause: error.toString() };
      }
    }
    const noSpace = { reason: Failure.NO_SPACE, cause: 'The storage is full' };
    if (download.total - download.done > fileSystem.freeSpace()) return noSpace;
    const body = yield* call(connection, 'getInputStream');
    const buffer = new Int8Array(64 * 1024);
    for (let reportedAt = -Infinity; ;) {
      const count = yield* call(body, 'readRange', buffer, 0, buffer.length);
      if (count < 0 || this.isStopped) break;
      const file = fileSystem.find(path);
      if (!file) return { reason: Failure.FILE, cause: `${path} was deleted` };
      if (count > fileSystem.freeSpace()) return noSpace;
      file.writeAt(download.done, buffer.subarray(0, count));
      download.done += count;
      if (clock.uptime() - reportedAt < PROGRESS_MILLIS) continue;
      reportedAt = clock.uptime();
      this.progressed();
    }
    if (download.done >= download.total) return null;
    return { reason: Failure.HTTP_DATA, mayRetry: true, cause: 'The body was cut short' };
  }
}
