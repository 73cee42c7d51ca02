import { asThrowable, call, type Steps } from '@vm';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import { IOException } from '@java/io/exceptions';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { System } from '@java/lang/System';
import { elementsOf } from '@java/util/Iterator';
import { entriesOf } from '@java/util/Map';
import { GZIPInputStream } from '@java/util/zip/gzip-streams';
import { basicCredentials } from '../Authenticator';
import { CookieHandler } from '../CookieManager';
import { HttpRetryException, MalformedURLException, ProtocolException } from '../exceptions';
import type { HttpURLConnection } from '../HttpURLConnection';
import { ResponseCache } from '../ResponseCache';
import type { Socket } from '../Socket';
import { SinkStream, SourceStream } from '../socket-streams';
import { JavaURL } from '../URL';
import { CachedRequest } from './CachedRequest';
import type { Headers } from './Headers';
import { hostHeader, openWire, uriOf, type Route } from './open-wire';
import { hasBody, type ResponseHead, type Wire } from './Wire';

export type Response = ResponseHead & { body: InputStream };

const MOST_FOLLOW_UPS = 20;
const BODY_HEADERS = ['Content-Type', 'Content-Length', 'Transfer-Encoding'];

/** Where a response redirects to, if that is a URL. */
export function redirectTarget(from: JavaURL, { status, headers }: ResponseHead): JavaURL | null {
  const location = [300, 301, 302, 303, 307, 308].includes(status) && headers.get('Location');
  try {
    return location ? new JavaURL().initRelative(from, location) : null;
  } catch (error) {
    if (error instanceof MalformedURLException) return null;
    throw error;
  }
}

/** It reads nothing, not even the gzip header, until it is read. */
export function gunzipped(body: InputStream): InputStream {
  let stream: InputStream | undefined;
  return new SourceStream({
    read(target) {
      stream ??= new GZIPInputStream().initGZIPInputStream(body, 8192);
      return call(stream, 'readRange', target, 0, target.length);
    },
    available: () => 0,
    close: () => body.close(),
  });
}

/** What an `HttpURLConnection` does: one request, and those that its redirects lead to. */
export class Exchange {
  line: { wire: Wire; target: string; isProxied: boolean } | null = null;
  private socket: Socket | null = null;
  private output: OutputStream | null = null;
  private buffered: ByteArrayOutputStream | null = null;
  private isStreaming = false;
  private unzips = false;
  private response: Response | null = null;
  private failure: unknown = null;
  private cached: CachedRequest | null = null;

  constructor(
    private readonly connection: HttpURLConnection,
    private readonly tls: Route['tls'],
  ) {}

  /** Connects, unless the cache has the answer. */
  *open(): Steps<void> {
    const { connection } = this;
    const cache = connection.useCaches && ResponseCache.getDefault()?.http;
    if (connection.doOutput) yield* this.connect();
    if (cache) this.cached ??= new CachedRequest(cache, connection);
    if (this.cached?.answer) connection.connected = true;
    else yield* this.connect();
  }

  private *connect(): Steps<Wire> {
    if (this.failure) throw this.failure;
    const { connection } = this;
    if (!connection.connected && connection.doOutput) {
      if (connection.method === 'GET') connection.method = 'POST';
      else if (['HEAD', 'TRACE'].includes(connection.method))
        throw new ProtocolException(`${connection.method} does not support writing`);
    }
    connection.connected = true;
    this.line ??= yield* this.remembering(
      openWire({
        url: connection.url,
        proxy: connection.chosenProxy,
        connectTimeout: connection.getConnectTimeout(),
        readTimeout: connection.getReadTimeout(),
        tls: this.tls,
        opened: (socket) => (this.socket = socket),
      }),
    );
    return this.line.wire;
  }

  close(): void {
    this.socket?.close();
  }

  *requestBody(): Steps<OutputStream> {
    const { connection } = this;
    const wire = yield* this.connect();
    if (!connection.doOutput)
      throw new ProtocolException(`method does not support a request body: ${connection.method}`);
    if (this.response)
      throw new ProtocolException('cannot write request body after response has been read');
    if (this.output) return this.output;
    const headers = connection.requestHeaders;
    headers.fill('Content-Type', 'application/x-www-form-urlencoded');
    const length = Number(connection.fixedContentLengthLong);
    if (length < 0 && connection.chunkLength < 0)
      return (this.output = this.buffered =
        new ByteArrayOutputStream().initByteArrayOutputStream());
    if (length < 0) headers.set('Transfer-Encoding', 'chunked');
    else headers.set('Content-Length', String(length));
    this.isStreaming = true;
    yield* this.sendHead(wire);
    return (this.output = length < 0 ? chunkedBody(wire) : fixedBody(wire, length));
  }

  *respond(): Steps<Response> {
    return (this.response ??= yield* this.remembering(this.follow()));
  }

  /** A connection that has failed fails again in the same way, and does not retry. */
  private *remembering<T>(steps: Steps<T>): Steps<T> {
    try {
      return yield* steps;
    } catch (error) {
      if (asThrowable(error) instanceof IOException) this.failure = error;
      this.close();
      throw error;
    }
  }

  private *follow(): Steps<Response> {
    const { connection } = this;
    yield* this.open();
    if (connection.doOutput && !this.output) yield* this.requestBody();
    for (let count = 0; count <= MOST_FOLLOW_UPS; count++) {
      yield* this.open();
      const response = this.cached?.answer ?? (yield* this.askServer());
      if (!this.prepareFollowUp(response)) {
        connection.responseCode = response.status;
        connection.responseMessage = response.reason;
        return response;
      }
      if (this.isStreaming) throw new HttpRetryException('Cannot retry streamed HTTP body');
      this.close();
      this.line = this.cached = null;
    }
    throw new ProtocolException(`Too many follow-up requests: ${MOST_FOLLOW_UPS + 1}`);
  }

  private *askServer(): Steps<Response> {
    const wire = yield* this.connect();
    yield* this.send(wire);
    const head = yield* wire.readHead();
    CookieHandler.getDefault()?.put(uriOf(this.connection.url), head.headers.toMap());
    const response = this.withBody(wire, head);
    return this.cached?.take(response) ?? response;
  }

  private *send(wire: Wire): Steps<void> {
    if (this.isStreaming && this.output) return yield* call(this.output, 'close');
    const { requestHeaders, method } = this.connection;
    const body = this.buffered?.toByteArray();
    if (body || ['POST', 'PUT', 'PATCH'].includes(method))
      requestHeaders.set('Content-Length', String(body?.length ?? 0));
    yield* this.sendHead(wire);
    if (body) yield* wire.write(body);
  }

  private sendHead(wire: Wire): Steps<void> {
    const { url, method, requestHeaders, ifModifiedSince } = this.connection;
    const headers = requestHeaders.copy();
    if (ifModifiedSince !== 0n)
      headers.fill('If-Modified-Since', new Date(Number(ifModifiedSince)).toUTCString());
    this.cached?.addConditions(headers);
    headers.fill('User-Agent', System.getProperty('http.agent') ?? 'Dalvik');
    headers.fill('Host', hostHeader(url));
    headers.fill('Connection', 'Keep-Alive');
    this.unzips = headers.fill('Accept-Encoding', 'gzip');
    addCookies(CookieHandler.getDefault(), url, headers);
    return wire.writeHead(method, this.line?.target ?? '/', headers);
  }

  /** Changes the request into the next one, if the response calls for one. */
  private prepareFollowUp(head: ResponseHead): boolean {
    const { connection } = this;
    const { url, requestHeaders } = connection;
    if (head.status === 401) {
      const credentials = basicCredentials(url, head.headers.get('WWW-Authenticate'));
      if (credentials) requestHeaders.set('Authorization', credentials);
      return credentials !== null;
    }
    const next = connection.instanceFollowRedirects ? redirectTarget(url, head) : null;
    if (next?.getProtocol() !== url.getProtocol()) return false;
    if (!['GET', 'HEAD'].includes(connection.method)) {
      if (head.status >= 307) return false;
      connection.method = 'GET';
      requestHeaders.remove(...BODY_HEADERS);
      this.buffered = null;
      this.isStreaming = false;
    }
    if (next.origin !== url.origin) requestHeaders.remove('Authorization', 'Host');
    connection.url = next;
    return true;
  }

  private withBody(wire: Wire, head: ResponseHead): Response {
    const { connection } = this;
    const body = wire.body(connection.method, head);
    const isZipped = head.headers.get('Content-Encoding')?.toLowerCase() === 'gzip';
    if (!this.unzips || !isZipped || !hasBody(connection.method, head)) return { ...head, body };
    head.headers.remove('Content-Encoding', 'Content-Length');
    return { ...head, body: gunzipped(body) };
  }
}

export function addCookies(handler: CookieHandler | null, url: JavaURL, headers: Headers): void {
  const given = handler?.get(uriOf(url), headers.toMap());
  for (const [name, values] of given ? entriesOf(given) : [])
    if (name && /^cookie2?$/i.test(name) && values.size() > 0)
      headers.add(name, elementsOf(values).join('; '));
}

function chunkedBody(wire: Wire): OutputStream {
  let isClosed = false;
  return new SinkStream({
    *write(bytes) {
      if (isClosed) throw new IOException('closed');
      if (bytes.length > 0) yield* wire.writeChunk(bytes);
    },
    *close() {
      if (isClosed) return;
      isClosed = true;
      yield* wire.writeChunk(new Int8Array(0));
    },
  });
}

function fixedBody(wire: Wire, length: number): OutputStream {
  let left = length;
  return new SinkStream({
    *write(bytes) {
      if (bytes.length > left)
        throw new ProtocolException(`expected ${left} bytes but received ${bytes.length}`);
      left -= bytes.length;
      yield* wire.write(bytes);
    },
    close() {
      if (left > 0) throw new ProtocolException('unexpected end of stream');
    },
  });
}
