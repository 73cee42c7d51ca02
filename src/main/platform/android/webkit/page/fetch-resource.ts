/** Answers a page's requests as its app would: from its assets, its files or its own sockets. */
import { FILE_ORIGIN, type PageResponse, type ResourceRequest } from '@shared/network/pages';
import type { Steps } from '@vm';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { FileNotFoundException, IOException } from '@java/io/exceptions';
import { FileInputStream } from '@java/io/FileInputStream';
import { readAll, readingAll, type InputStream } from '@java/io/InputStream';
import { SSLException } from '@java/javax/net/ssl/exceptions';
import { StandardVerifier } from '@java/javax/net/ssl/HostnameVerifier';
import { SSLContext } from '@java/javax/net/ssl/SSLSocketFactory';
import { SocketTimeoutException, UnknownHostException } from '@java/net/exceptions';
import { gunzipped } from '@java/net/http/Exchange';
import { Headers } from '@java/net/http/Headers';
import { typeOfFile } from '@java/net/http/media-types';
import { hostHeader, openWire } from '@java/net/http/open-wire';
import { isNetworkOn } from '@java/net/line/network-line';
import { networkPolicy } from '@java/net/line/policy';
import { JavaURL } from '@java/net/URL';
import type { Context } from '../../content/Context';
import { CookieManager } from '../CookieManager';
import { percentDecoded } from './page-urls';

/** `code` is one of `WebViewClient.ERROR_*`. */
export interface LoadFailure {
  code: number;
  description: string;
}

export const loadFailure = (name: string, code = -1): LoadFailure => ({
  code,
  description: `net::ERR_${name}`,
});

const TIMEOUT_MILLIS = 30_000;

/** The app's own text may name its files, which the browser must ask the device for. */
export function localResponse(type: string, body: Uint8Array): PageResponse {
  const isText = /html|css|javascript|xml/.test(type);
  const text = isText
    ? Buffer.from(body).toString('latin1').replaceAll('file:///', `${FILE_ORIGIN}/`)
    : null;
  const charset =
    type.startsWith('text/') && !/charset/i.test(type + (text?.slice(0, 1024) ?? ''))
      ? '; charset=utf-8'
      : '';
  return {
    status: 200,
    headers: [['Content-Type', type + charset]],
    body: text === null ? body : new Uint8Array(Buffer.from(text, 'latin1')),
  };
}

export function errorPage(url: string, { description }: LoadFailure): PageResponse {
  const shown = url.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
  const html = `<meta name="viewport" content="width=device-width"><title>Webpage not available</title><body style="font-family:sans-serif;overflow-wrap:anywhere"><h2>Webpage not available</h2><p>The webpage at <b>${shown}</b> could not be loaded because:<p>${description}`;
  return {
    status: 200,
    headers: [['Content-Type', 'text/html; charset=utf-8']],
    body: new Uint8Array(Buffer.from(html)),
  };
}

function openResource(context: Context, path: string): InputStream {
  const [type, name = ''] = path.split('/');
  const id = context
    .getResources()
    .getIdentifier(name.replace(/\..*/, ''), type, context.getPackageName());
  if (id === 0) throw new FileNotFoundException(path);
  return context.getResources().openRawResource(id);
}

export function fetchFile(
  context: Context,
  url: string,
  mayReadFiles: boolean,
): PageResponse | LoadFailure {
  const path = percentDecoded(new URL(url).pathname).toString();
  const [, folder, rest] = /^\/android_(asset|res)\/+(.*)/s.exec(path) ?? [];
  if (!folder && !mayReadFiles) return loadFailure('ACCESS_DENIED');
  try {
    const stream =
      folder === 'asset'
        ? context.getAssets().open(rest)
        : folder
          ? openResource(context, rest)
          : new FileInputStream().initFileInputStream(path);
    const body = unsignedBytes(readAll(stream));
    stream.close();
    return localResponse(typeOfFile(path) ?? 'text/html', body);
  } catch (error) {
    if (error instanceof IOException) return loadFailure('FILE_NOT_FOUND');
    throw error;
  }
}

function failureOf(error: IOException): LoadFailure {
  if (error.getMessage()?.startsWith('Cleartext')) return loadFailure('CLEARTEXT_NOT_PERMITTED');
  if (!isNetworkOn()) return loadFailure('INTERNET_DISCONNECTED', -2);
  if (error instanceof UnknownHostException) return loadFailure('NAME_NOT_RESOLVED', -2);
  if (error instanceof SocketTimeoutException) return loadFailure('CONNECTION_TIMED_OUT', -8);
  if (error instanceof SSLException) return loadFailure('SSL_PROTOCOL_ERROR', -11);
  return loadFailure(
    error.getMessage()?.includes('ECONNREFUSED') ? 'CONNECTION_REFUSED' : 'CONNECTION_FAILED',
    -6,
  );
}

/** The browser follows redirects, and keeps one origin's responses from another's scripts. */
export function* fetchRemote(
  request: ResourceRequest,
  usesCookies: boolean,
): Steps<PageResponse | LoadFailure> {
  if (!networkPolicy().holdsInternet()) return loadFailure('CACHE_MISS');
  const jar = usesCookies ? CookieManager.getInstance() : null;
  let close = () => {};
  try {
    const url = new JavaURL().initURL(request.url);
    const { wire, target } = yield* openWire({
      url,
      proxy: null,
      connectTimeout: TIMEOUT_MILLIS,
      readTimeout: TIMEOUT_MILLIS,
      tls: () => ({
        factory: SSLContext.getInstance('Default').getSocketFactory(),
        verifier: new StandardVerifier(),
      }),
      opened: (socket) => (close = () => socket.close()),
    });
    const headers = new Headers([['Host', hostHeader(url)], ...request.headers]);
    const cookies = jar?.getCookie(request.url);
    if (cookies) headers.set('Cookie', cookies);
    headers.set('Accept-Encoding', 'gzip');
    if (request.body || request.method === 'POST')
      headers.set('Content-Length', String(request.body?.length ?? 0));
    yield* wire.writeHead(request.method, target, headers);
    if (request.body) yield* wire.write(signedBytes(request.body));
    const head = yield* wire.readHead();
    for (const cookie of head.headers.all('Set-Cookie')) jar?.setCookie(request.url, cookie);
    const stream = wire.body(request.method, head);
    const isZipped =
      head.headers.get('Content-Encoding') === 'gzip' &&
      head.status !== 304 &&
      request.method !== 'HEAD';
    const body = unsignedBytes(yield* readingAll(isZipped ? gunzipped(stream) : stream));
    head.headers.remove('Set-Cookie', 'Content-Encoding', 'Content-Length', 'Transfer-Encoding');
    return { status: head.status, headers: head.headers.lines, body };
  } catch (error) {
    if (error instanceof IOException) return failureOf(error);
    throw error;
  } finally {
    close();
  }
}
