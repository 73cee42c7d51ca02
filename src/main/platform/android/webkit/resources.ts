/** A page's requests and their outcomes, as a WebViewClient sees them. */
import type { PageResponse, ResourceRequest } from '@shared/network/pages';
import { api, java, javaInterface, JavaObject, type Steps } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { readingAll, type InputStream } from '@java/io/InputStream';
import { HashMap } from '@java/util/HashMap';
import { entriesOf, type JavaMap } from '@java/util/Map';
import { Uri } from '../net/Uri';
import type { LoadFailure } from './page/fetch-resource';

type Text = string | null;
type HeaderMap = JavaMap<string, string>;

function mapOf(lines: [string, string][]): HeaderMap {
  const map = new HashMap<string, string>().initHashMap();
  for (const [name, value] of lines) map.put(name, value);
  return map;
}

export const WebResourceRequest = javaInterface('android.webkit.WebResourceRequest', {
  since: 21,
  methods: {
    getUrl: '()Landroid/net/Uri;',
    getMethod: '()Ljava/lang/String;',
    getRequestHeaders: '()Ljava/util/Map;',
    isForMainFrame: '()Z',
    isRedirect: ['()Z', { since: 24 }],
    hasGesture: '()Z',
  },
});

@java('dreamlab.PageRequest', { hidden: true, implements: [WebResourceRequest] })
export class PageRequest extends JavaObject {
  constructor(
    readonly url: string,
    private readonly request?: ResourceRequest,
    private readonly wasRedirected = false,
  ) {
    super();
  }

  getUrl(): Uri {
    return Uri.parse(this.url);
  }
  getMethod(): string {
    return this.request?.method ?? 'GET';
  }
  getRequestHeaders(): HeaderMap {
    return mapOf(this.request?.headers ?? []);
  }
  isForMainFrame(): boolean {
    return this.request?.isMainFrame ?? true;
  }
  isRedirect(): boolean {
    return this.wasRedirected;
  }
  /** Android documents that this may be false although there was one. */
  hasGesture(): boolean {
    return false;
  }
}

@java('android.webkit.WebResourceError', { since: 23 })
export class WebResourceError extends JavaObject {
  constructor(private readonly failure: LoadFailure) {
    super();
  }

  @api('()I') getErrorCode(): number {
    return this.failure.code;
  }
  @api('()Ljava/lang/CharSequence;') getDescription(): string {
    return this.failure.description;
  }
}

@java('android.webkit.WebResourceResponse', { since: 11 })
export class WebResourceResponse extends JavaObject {
  private type: Text = null;
  private encoding: Text = null;
  private status = 0;
  private reason: Text = null;
  private headers: HeaderMap | null = null;
  private data: InputStream | null = null;

  static of({ status, headers }: PageResponse): WebResourceResponse {
    return new WebResourceResponse().initInFull(null, null, status, '', mapOf(headers), null);
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/io/InputStream;)V')
  initWebResourceResponse(type: Text, encoding: Text, data: InputStream | null): this {
    return this.initInFull(type, encoding, 0, null, null, data);
  }
  @api(
    '<init>(Ljava/lang/String;Ljava/lang/String;ILjava/lang/String;Ljava/util/Map;Ljava/io/InputStream;)V',
    { since: 21 },
  )
  initInFull(
    type: Text,
    encoding: Text,
    status: number,
    reason: Text,
    headers: HeaderMap | null,
    data: InputStream | null,
  ): this {
    return Object.assign(this, { type, encoding, status, reason, headers, data });
  }
  @api('(ILjava/lang/String;)V', { since: 21 }) setStatusCodeAndReasonPhrase(
    status: number,
    reason: string,
  ): void {
    this.status = status;
    this.reason = reason;
  }
  @api('()I', { since: 21 }) getStatusCode(): number {
    return this.status;
  }
  @api('()Ljava/lang/String;', { since: 21 }) getReasonPhrase(): Text {
    return this.reason;
  }
  @api('()Ljava/lang/String;') getMimeType(): Text {
    return this.type;
  }
  @api('(Ljava/lang/String;)V') setMimeType(value: Text): void {
    this.type = value;
  }
  @api('()Ljava/lang/String;') getEncoding(): Text {
    return this.encoding;
  }
  @api('(Ljava/lang/String;)V') setEncoding(value: Text): void {
    this.encoding = value;
  }
  @api('()Ljava/util/Map;', { since: 21 }) getResponseHeaders(): HeaderMap | null {
    return this.headers;
  }
  @api('(Ljava/util/Map;)V', { since: 21 }) setResponseHeaders(value: HeaderMap | null): void {
    this.headers = value;
  }
  @api('()Ljava/io/InputStream;') getData(): InputStream | null {
    return this.data;
  }
  @api('(Ljava/io/InputStream;)V') setData(value: InputStream | null): void {
    this.data = value;
  }

  *read(): Steps<PageResponse> {
    const headers = this.headers ? entriesOf(this.headers) : [];
    if (this.type)
      headers.push([
        'Content-Type',
        this.type + (this.encoding ? `; charset=${this.encoding}` : ''),
      ]);
    const body = this.data ? unsignedBytes(yield* readingAll(this.data)) : new Uint8Array(0);
    return { status: this.status || (this.data ? 200 : 404), headers, body };
  }
}
