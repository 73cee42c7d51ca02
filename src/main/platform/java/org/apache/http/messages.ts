import { api, java, javaInterface, JavaObject } from '@vm';
import type { Socket } from '@java/net/Socket';
import { URI } from '@java/net/URI';
import type { HttpEntity } from './entities';
import { BasicHeader, type BasicStatusLine, type Pair } from './headers';
import { BasicHttpParams } from './params';

export const HttpMessage = javaInterface('org.apache.http.HttpMessage', {
  methods: {
    addHeader: '(Ljava/lang/String;Ljava/lang/String;)V',
    addPair: 'addHeader(Lorg/apache/http/Header;)V',
    setHeader: '(Ljava/lang/String;Ljava/lang/String;)V',
    setPair: 'setHeader(Lorg/apache/http/Header;)V',
    setHeaders: '([Lorg/apache/http/Header;)V',
    removeHeaders: '(Ljava/lang/String;)V',
    containsHeader: '(Ljava/lang/String;)Z',
    getHeaders: '(Ljava/lang/String;)[Lorg/apache/http/Header;',
    getAllHeaders: '()[Lorg/apache/http/Header;',
    getFirstHeader: '(Ljava/lang/String;)Lorg/apache/http/Header;',
    getLastHeader: '(Ljava/lang/String;)Lorg/apache/http/Header;',
    getParams: '()Lorg/apache/http/params/HttpParams;',
    setParams: '(Lorg/apache/http/params/HttpParams;)V',
  },
});
export const HttpRequest = javaInterface('org.apache.http.HttpRequest', { extends: [HttpMessage] });
export const HttpUriRequest = javaInterface('org.apache.http.client.methods.HttpUriRequest', {
  extends: [HttpRequest],
  methods: {
    getMethod: '()Ljava/lang/String;',
    getURI: '()Ljava/net/URI;',
    abort: '()V',
    isAborted: '()Z',
  },
});
export const HttpEntityEnclosingRequest = javaInterface(
  'org.apache.http.HttpEntityEnclosingRequest',
  {
    extends: [HttpRequest],
    methods: {
      getEntity: '()Lorg/apache/http/HttpEntity;',
      setEntity: '(Lorg/apache/http/HttpEntity;)V',
    },
  },
);
export const HttpResponse = javaInterface('org.apache.http.HttpResponse', {
  extends: [HttpMessage],
  methods: {
    getEntity: '()Lorg/apache/http/HttpEntity;',
    setEntity: '(Lorg/apache/http/HttpEntity;)V',
    getStatusLine: '()Lorg/apache/http/StatusLine;',
  },
});

const isNamed = (name: string) => (header: Pair) =>
  header.getName().toLowerCase() === name.toLowerCase();

@java('org.apache.http.message.AbstractHttpMessage', { newable: true, implements: [HttpMessage] })
export class AbstractHttpMessage extends JavaObject {
  private headers: Pair[] = [];
  private params = new BasicHttpParams();
  private entity: HttpEntity | null = null;

  addHeader(name: string, value: string | null): void {
    this.addPair(new BasicHeader(name, value));
  }
  addPair(header: Pair | null): void {
    if (header) this.headers.push(header);
  }
  setHeader(name: string, value: string | null): void {
    this.setPair(new BasicHeader(name, value));
  }
  setPair(header: Pair): void {
    const index = this.headers.findIndex(isNamed(header.getName()));
    this.headers[index < 0 ? this.headers.length : index] = header;
  }
  setHeaders(headers: Pair[] | null): void {
    this.headers = [...(headers ?? [])];
  }
  removeHeaders(name: string): void {
    this.headers = this.headers.filter((header) => !isNamed(name)(header));
  }
  containsHeader(name: string): boolean {
    return this.headers.some(isNamed(name));
  }
  getHeaders(name: string): Pair[] {
    return this.headers.filter(isNamed(name));
  }
  getAllHeaders(): Pair[] {
    return [...this.headers];
  }
  getFirstHeader(name: string): Pair | null {
    return this.getHeaders(name)[0] ?? null;
  }
  getLastHeader(name: string): Pair | null {
    return this.getHeaders(name).at(-1) ?? null;
  }
  getParams(): BasicHttpParams {
    return this.params;
  }
  setParams(value: BasicHttpParams): void {
    this.params = value;
  }
  getEntity(): HttpEntity | null {
    return this.entity;
  }
  setEntity(value: HttpEntity | null): void {
    this.entity = value;
  }
}

@java('org.apache.http.message.BasicHttpResponse', { implements: [HttpResponse] })
export class BasicHttpResponse extends AbstractHttpMessage {
  private statusLine!: BasicStatusLine;

  @api('<init>(Lorg/apache/http/StatusLine;)V') initBasicHttpResponse(
    statusLine: BasicStatusLine,
  ): this {
    this.statusLine = statusLine;
    return this;
  }
  getStatusLine(): BasicStatusLine {
    return this.statusLine;
  }
}

@java('org.apache.http.client.methods.HttpRequestBase', {
  newable: true,
  implements: [HttpUriRequest],
})
export abstract class HttpRequestBase extends AbstractHttpMessage {
  socket: Socket | null = null;
  private uri: URI | null = null;
  private wasAborted = false;

  abstract getMethod(): string;

  getURI(): URI | null {
    return this.uri;
  }
  @api('(Ljava/net/URI;)V') setURI(uri: URI | null): void {
    this.uri = uri;
  }
  abort(): void {
    this.wasAborted = true;
    this.socket?.close();
  }
  isAborted(): boolean {
    return this.wasAborted;
  }

  protected aimAt(target: URI | string | null): this {
    this.uri = typeof target === 'string' ? URI.create(target) : target;
    return this;
  }
}

@java('org.apache.http.client.methods.HttpEntityEnclosingRequestBase', {
  newable: true,
  implements: [HttpEntityEnclosingRequest],
})
export abstract class HttpEntityEnclosingRequestBase extends HttpRequestBase {}

@java('org.apache.http.client.methods.HttpGet', { newable: true })
export class HttpGet extends HttpRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpGet(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'GET';
  }
}

@java('org.apache.http.client.methods.HttpHead', { newable: true })
export class HttpHead extends HttpRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpHead(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'HEAD';
  }
}

@java('org.apache.http.client.methods.HttpDelete', { newable: true })
export class HttpDelete extends HttpRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpDelete(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'DELETE';
  }
}

@java('org.apache.http.client.methods.HttpOptions', { newable: true })
export class HttpOptions extends HttpRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpOptions(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'OPTIONS';
  }
}

@java('org.apache.http.client.methods.HttpTrace', { newable: true })
export class HttpTrace extends HttpRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpTrace(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'TRACE';
  }
}

@java('org.apache.http.client.methods.HttpPost', { newable: true })
export class HttpPost extends HttpEntityEnclosingRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpPost(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'POST';
  }
}

@java('org.apache.http.client.methods.HttpPut', { newable: true })
export class HttpPut extends HttpEntityEnclosingRequestBase {
  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/net/URI;)V') initHttpPut(
    target: URI | string | null,
  ): this {
    return this.aimAt(target);
  }
  getMethod(): string {
    return 'PUT';
  }
}
