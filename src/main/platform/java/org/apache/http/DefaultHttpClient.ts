import { api, blocking, call, java, javaInterface, JavaObject, type Steps } from '@vm';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import { IOException } from '@java/io/exceptions';
import { StandardVerifier } from '@java/javax/net/ssl/HostnameVerifier';
import { SSLSocketFactory } from '@java/javax/net/ssl/SSLSocketFactory';
import { IllegalStateException } from '@java/lang/exceptions';
import { CookieManager } from '@java/net/CookieManager';
import { ConnectException, SocketTimeoutException } from '@java/net/exceptions';
import { addCookies, redirectTarget } from '@java/net/http/Exchange';
import { Headers } from '@java/net/http/Headers';
import { hostHeader, openWire, uriOf } from '@java/net/http/open-wire';
import { hasBody, type ResponseHead, type Wire } from '@java/net/http/Wire';
import type { Socket } from '@java/net/Socket';
import { JavaURL } from '@java/net/URL';
import { BasicHttpEntity, EntityUtils } from './entities';
import {
  ClientProtocolException,
  ConnectTimeoutException,
  HttpHostConnectException,
  HttpResponseException,
} from './exceptions';
import { BasicStatusLine, HttpVersion } from './headers';
import { BasicHttpResponse, type HttpRequestBase } from './messages';
import { BasicHttpParams, HttpConnectionParams, Parameter } from './params';

const MOST_REDIRECTS = 100;

interface ResponseHandler {
  handleResponse(response: BasicHttpResponse): unknown;
}
export const ResponseHandler = javaInterface<ResponseHandler>(
  'org.apache.http.client.ResponseHandler',
  { methods: { handleResponse: '(Lorg/apache/http/HttpResponse;)Ljava/lang/Object;' } },
);
export const HttpContext = javaInterface('org.apache.http.protocol.HttpContext');
export const ClientConnectionManager = javaInterface(
  'org.apache.http.conn.ClientConnectionManager',
  { methods: { shutdown: '()V' } },
);
export const HttpClient = javaInterface('org.apache.http.client.HttpClient', {
  methods: {
    getParams: '()Lorg/apache/http/params/HttpParams;',
    getConnectionManager: '()Lorg/apache/http/conn/ClientConnectionManager;',
    execute: [
      '(Lorg/apache/http/client/methods/HttpUriRequest;)Lorg/apache/http/HttpResponse;',
      { blocks: true },
    ],
    executeIn: [
      'execute(Lorg/apache/http/client/methods/HttpUriRequest;Lorg/apache/http/protocol/HttpContext;)Lorg/apache/http/HttpResponse;',
      { blocks: true },
    ],
    executeFor: [
      'execute(Lorg/apache/http/client/methods/HttpUriRequest;Lorg/apache/http/client/ResponseHandler;)Ljava/lang/Object;',
      { blocks: true },
    ],
  },
});

@java('org.apache.http.protocol.BasicHttpContext', { newable: true, implements: [HttpContext] })
export class BasicHttpContext extends JavaObject {}

@java('org.apache.http.impl.client.BasicResponseHandler', {
  newable: true,
  implements: [ResponseHandler],
})
export class BasicResponseHandler extends JavaObject {
  @api('(Lorg/apache/http/HttpResponse;)Ljava/lang/String;') handleResponse(
    response: BasicHttpResponse,
  ): string | null {
    const [status, entity] = [response.getStatusLine(), response.getEntity()];
    if (status.getStatusCode() >= 300)
      throw new HttpResponseException().initHttpResponseException(
        status.getStatusCode(),
        status.getReasonPhrase(),
      );
    return entity && EntityUtils.textOf(entity);
  }
}

@java('org.apache.http.impl.conn.SingleClientConnManager', {
  implements: [ClientConnectionManager],
})
class Connections extends JavaObject {
  sockets: Socket[] = [];

  shutdown(): void {
    for (const socket of this.sockets.splice(0)) socket.close();
  }
}

function responseOf(wire: Wire, method: string, head: ResponseHead): BasicHttpResponse {
  const { headers } = head;
  const status = new BasicStatusLine().initBasicStatusLine(
    HttpVersion.HTTP_1_1,
    head.status,
    head.reason,
  );
  const response = new BasicHttpResponse().initBasicHttpResponse(status);
  for (const [name, value] of headers.lines) response.addHeader(name, value);
  const entity = new BasicHttpEntity();
  entity.setContent(wire.body(method, head));
  entity.setContentLength(BigInt(/^\d+$/.exec(headers.get('Content-Length') ?? '')?.[0] ?? -1));
  entity.setContentType(headers.get('Content-Type'));
  entity.setContentEncoding(headers.get('Content-Encoding'));
  if (hasBody(method, head)) response.setEntity(entity);
  return response;
}

@java('org.apache.http.impl.client.AbstractHttpClient', { implements: [HttpClient] })
export class AbstractHttpClient extends JavaObject {
  private params = new BasicHttpParams();
  private readonly connections = new Connections();
  private readonly cookies = new CookieManager();

  getParams(): BasicHttpParams {
    return this.params;
  }
  @api('(Lorg/apache/http/params/HttpParams;)V') setParams(params: BasicHttpParams | null): void {
    this.params = params ?? new BasicHttpParams();
  }
  getConnectionManager(): object {
    return this.connections;
  }
  @api('(Lorg/apache/http/client/methods/HttpUriRequest;)Lorg/apache/http/HttpResponse;', {
    blocks: true,
  })
  execute(request: HttpRequestBase): BasicHttpResponse {
    return blocking(this.executing(request));
  }
  @api(
    'execute(Lorg/apache/http/client/methods/HttpUriRequest;Lorg/apache/http/protocol/HttpContext;)Lorg/apache/http/HttpResponse;',
    { blocks: true },
  )
  executeIn(request: HttpRequestBase): BasicHttpResponse {
    return blocking(this.executing(request));
  }
  @api(
    'execute(Lorg/apache/http/client/methods/HttpUriRequest;Lorg/apache/http/client/ResponseHandler;)Ljava/lang/Object;',
    { blocks: true },
  )
  executeFor(request: HttpRequestBase, handler: ResponseHandler): unknown {
    return blocking(this.handling(request, handler));
  }

  private *handling(request: HttpRequestBase, handler: ResponseHandler): Steps<unknown> {
    try {
      return yield* call(handler, 'handleResponse', yield* this.executing(request));
    } finally {
      request.socket?.close();
    }
  }

  private *executing(request: HttpRequestBase): Steps<BasicHttpResponse> {
    const uri = request.getURI();
    if (!uri?.getHost())
      throw new IllegalStateException('Target host must not be null, or set in parameters.');
    const params = new BasicHttpParams(
      new Map([...this.params.values, ...request.getParams().values]),
    );
    let url = new JavaURL().initURL(uri.toString());
    let method = request.getMethod();
    let entity = request.getEntity();
    for (let count = 0; count < MOST_REDIRECTS; count++) {
      const headers = new Headers(
        request.getAllHeaders().map((each) => [each.getName(), each.getValue() ?? '']),
      );
      const body = new ByteArrayOutputStream().initByteArrayOutputStream();
      if (entity) yield* call(entity, 'writeTo', body);
      if (entity || method.startsWith('P')) headers.set('Content-Length', String(body.size()));
      for (const each of [entity?.getContentType(), entity?.getContentEncoding()])
        if (each) headers.fill(each.getName(), each.getValue() ?? '');
      headers.fill('Host', hostHeader(url));
      headers.fill(
        'User-Agent',
        String(
          params.getParameter(Parameter.USER_AGENT) ?? 'Apache-HttpClient/UNAVAILABLE (java 1.4)',
        ),
      );
      addCookies(this.cookies, url, headers);
      const { wire, target } = yield* this.connecting(request, url, params);
      yield* wire.writeHead(method, target, headers);
      yield* wire.write(body.toByteArray());
      const head = yield* wire.readHead();
      this.cookies.put(uriOf(url), head.headers.toMap());
      const follows =
        params.getBooleanParameter(Parameter.REDIRECTS, true) &&
        (head.status === 303 || ['GET', 'HEAD'].includes(method));
      const next = follows ? redirectTarget(url, head) : null;
      if (!next?.getProtocol().startsWith('http')) return responseOf(wire, method, head);
      wire.socket.close();
      [url, method, entity] = [next, method === 'HEAD' ? method : 'GET', null];
    }
    throw new ClientProtocolException(`Maximum redirects (${MOST_REDIRECTS}) exceeded`);
  }

  private *connecting(
    request: HttpRequestBase,
    url: JavaURL,
    params: BasicHttpParams,
  ): ReturnType<typeof openWire> {
    if (request.isAborted()) throw new IOException('Request already aborted');
    const { connections } = this;
    try {
      return yield* openWire({
        url,
        proxy: null,
        connectTimeout: HttpConnectionParams.getConnectionTimeout(params),
        readTimeout: HttpConnectionParams.getSoTimeout(params),
        tls: () => ({ factory: SSLSocketFactory.getDefault(), verifier: new StandardVerifier() }),
        opened(socket) {
          request.socket = socket;
          connections.sockets = [...connections.sockets.filter((each) => !each.isClosed()), socket];
        },
      });
    } catch (error) {
      const server = `${url.getProtocol()}://${hostHeader(url)}`;
      if (error instanceof ConnectException)
        throw new HttpHostConnectException(`Connection to ${server} refused`, error);
      throw error instanceof SocketTimeoutException
        ? new ConnectTimeoutException(`Connect to ${server} timed out`)
        : error;
    }
  }
}

@java('org.apache.http.impl.client.DefaultHttpClient', { newable: true })
export class DefaultHttpClient extends AbstractHttpClient {
  @api('<init>(Lorg/apache/http/params/HttpParams;)V') initDefaultHttpClient(
    params: BasicHttpParams | null,
  ): this {
    this.setParams(params);
    return this;
  }
}
