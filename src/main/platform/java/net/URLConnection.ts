import { api, classOf, field, java, javaInterface, JavaObject } from '@vm';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import type { OutputStream } from '@java/io/OutputStream';
import { andThen, forward } from '@java/io/steps';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument, nonNull } from '@java/util/checks';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { UnknownServiceException } from './exceptions';
import { Headers, parseHttpDate } from './http/Headers';
import { typeOfFile } from './http/media-types';
import type { JavaNetProxy } from './Proxy';
import type { JavaURL } from './URL';
import { URLDecoder } from './URLDecoder';

export const FileNameMap = javaInterface('java.net.FileNameMap', {
  methods: { getContentTypeFor: '(Ljava/lang/String;)Ljava/lang/String;' },
});

@java('java.net.DefaultFileNameMap', { hidden: true, implements: [FileNameMap] })
class DefaultFileNameMap extends JavaObject {
  getContentTypeFor(name: string): string | null {
    return typeOfFile(name);
  }
}

const wholeNumber = (text: string | null) =>
  /^-?\d{1,18}$/.test(text ?? '') ? BigInt(text ?? 0) : null;

@java('java.net.URLConnection', { abstract: { connect: ['()V', { blocks: true }] } })
export abstract class URLConnection extends JavaObject {
  @field('Ljava/net/URL;') url!: JavaURL;
  @field('Z') connected = false;
  @field('Z') doInput = true;
  @field('Z') doOutput = false;
  @field('Z') useCaches = true;
  @field('Z') allowUserInteraction = false;
  @field('J') ifModifiedSince = 0n;
  chosenProxy: JavaNetProxy | null = null;
  readonly requestHeaders = new Headers();
  private defaultUseCaches = true;
  private connectMillis = 0;
  private readMillis = 0;

  abstract connect(): void;

  @api('<init>(Ljava/net/URL;)V') initURLConnection(url: JavaURL): this {
    this.url = url;
    return this;
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') static guessContentTypeFromName(
    name: string,
  ): string | null {
    return typeOfFile(name);
  }
  @api('()Ljava/net/FileNameMap;') static getFileNameMap(): object {
    return new DefaultFileNameMap();
  }
  @api('()Ljava/net/URL;') getURL(): JavaURL {
    return this.url;
  }
  @api('()Z') getDoInput(): boolean {
    return this.doInput;
  }
  @api('(Z)V') setDoInput(value: boolean): void {
    this.checkUnconnected();
    this.doInput = value;
  }
  @api('()Z') getDoOutput(): boolean {
    return this.doOutput;
  }
  @api('(Z)V') setDoOutput(value: boolean): void {
    this.checkUnconnected();
    this.doOutput = value;
  }
  @api('()Z') getUseCaches(): boolean {
    return this.useCaches;
  }
  @api('(Z)V') setUseCaches(value: boolean): void {
    this.checkUnconnected();
    this.useCaches = value;
  }
  @api('()Z') getAllowUserInteraction(): boolean {
    return this.allowUserInteraction;
  }
  @api('(Z)V') setAllowUserInteraction(value: boolean): void {
    this.checkUnconnected();
    this.allowUserInteraction = value;
  }
  @api('()J') getIfModifiedSince(): bigint {
    return this.ifModifiedSince;
  }
  @api('(J)V') setIfModifiedSince(value: bigint): void {
    this.checkUnconnected();
    this.ifModifiedSince = value;
  }
  @api('()Z') getDefaultUseCaches(): boolean {
    return this.defaultUseCaches;
  }
  @api('(Z)V') setDefaultUseCaches(value: boolean): void {
    this.defaultUseCaches = value;
  }
  @api('()I') getConnectTimeout(): number {
    return this.connectMillis;
  }
  @api('(I)V') setConnectTimeout(value: number): void {
    checkArgument(value >= 0, 'timeout < 0');
    this.connectMillis = value;
  }
  @api('()I') getReadTimeout(): number {
    return this.readMillis;
  }
  @api('(I)V') setReadTimeout(value: number): void {
    checkArgument(value >= 0, 'timeout < 0');
    this.readMillis = value;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') setRequestProperty(
    name: string,
    value: string | null,
  ): void {
    if (this.accepts(name, value)) this.requestHeaders.set(name, value);
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)V') addRequestProperty(
    name: string,
    value: string | null,
  ): void {
    if (this.accepts(name, value)) this.requestHeaders.add(name, value);
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') getRequestProperty(
    name: string | null,
  ): string | null {
    return name === null ? null : this.requestHeaders.get(name);
  }
  @api('()Ljava/util/Map;') getRequestProperties(): JavaMap<string | null, List<string>> {
    this.checkUnconnected();
    return this.requestHeaders.toMap();
  }

  @api('()Ljava/io/InputStream;', { blocks: true }) getInputStream(): InputStream {
    throw new UnknownServiceException("protocol doesn't support input");
  }
  @api('()Ljava/io/OutputStream;', { blocks: true }) getOutputStream(): OutputStream {
    throw new UnknownServiceException("protocol doesn't support output");
  }
  @api('()Ljava/lang/Object;', { blocks: true }) getContent(): unknown {
    return forward(this as URLConnection, 'getInputStream');
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;', { blocks: true }) getHeaderField(
    name: string | null,
  ): string | null {
    return andThen(
      this.response(),
      (head) => (name === null ? head?.statusLine : head?.headers.get(name)) ?? null,
    );
  }
  @api('getHeaderField(I)Ljava/lang/String;', { blocks: true }) getHeaderFieldAt(
    index: number,
  ): string | null {
    return andThen(this.response(), (head) => head?.headers.lines[index]?.[1] ?? null);
  }
  @api('(I)Ljava/lang/String;', { blocks: true }) getHeaderFieldKey(index: number): string | null {
    return andThen(this.response(), (head) => head?.headers.lines[index]?.[0] ?? null);
  }
  @api('()Ljava/util/Map;', { blocks: true }) getHeaderFields(): JavaMap<
    string | null,
    List<string>
  > {
    return andThen(this.response(), (head) =>
      (head?.headers ?? new Headers()).toMap(head?.statusLine),
    );
  }
  @api('(Ljava/lang/String;I)I', { blocks: true }) getHeaderFieldInt(
    name: string,
    otherwise: number,
  ): number {
    return this.parsed(name, (text) => {
      const value = Number(wholeNumber(text) ?? NaN);
      return value === (value | 0) ? value : otherwise;
    });
  }
  @api('(Ljava/lang/String;J)J', { since: 24, blocks: true }) getHeaderFieldLong(
    name: string,
    otherwise: bigint,
  ): bigint {
    return this.parsed(name, (text) => wholeNumber(text) ?? otherwise);
  }
  @api('(Ljava/lang/String;J)J', { blocks: true }) getHeaderFieldDate(
    name: string,
    otherwise: bigint,
  ): bigint {
    return this.parsed(name, (text) => BigInt(parseHttpDate(text) ?? otherwise));
  }
  @api('()Ljava/lang/String;', { blocks: true }) getContentType(): string | null {
    return forward(this as URLConnection, 'getHeaderField', 'Content-Type');
  }
  @api('()Ljava/lang/String;', { blocks: true }) getContentEncoding(): string | null {
    return forward(this as URLConnection, 'getHeaderField', 'Content-Encoding');
  }
  @api('()I', { blocks: true }) getContentLength(): number {
    return forward(this as URLConnection, 'getHeaderFieldInt', 'Content-Length', -1);
  }
  @api('()J', { since: 24, blocks: true }) getContentLengthLong(): bigint {
    return forward(this as URLConnection, 'getHeaderFieldLong', 'Content-Length', -1n);
  }
  @api('()J', { blocks: true }) getDate(): bigint {
    return forward(this as URLConnection, 'getHeaderFieldDate', 'Date', 0n);
  }
  @api('()J', { blocks: true }) getExpiration(): bigint {
    return forward(this as URLConnection, 'getHeaderFieldDate', 'Expires', 0n);
  }
  @api('()J', { blocks: true }) getLastModified(): bigint {
    return forward(this as URLConnection, 'getHeaderFieldDate', 'Last-Modified', 0n);
  }

  override toString(): string {
    return `${classOf(this).name}:${String(this.url)}`;
  }

  /** Null where there are no headers. It may give steps, for `andThen`. */
  protected response(): { statusLine?: string; headers: Headers } | null {
    return null;
  }

  protected checkUnconnected(): void {
    if (this.connected) throw new IllegalStateException('Already connected');
  }

  private parsed<T>(name: string, parse: (text: string | null) => T): T {
    return andThen(forward(this as URLConnection, 'getHeaderField', name), parse);
  }

  private accepts(name: string, value: string | null): value is string {
    if (this.connected)
      throw new IllegalStateException('Cannot set request property after connection is made');
    checkArgument(
      /^[!-~]+$/.test(nonNull(name, 'field == null')),
      `Unexpected char in header name: ${name}`,
    );
    checkArgument(
      !/[\r\n\0]/.test(value?.trimEnd() ?? ''),
      `Unexpected char in header value: ${value}`,
    );
    return value !== null;
  }
}

@java('sun.net.www.protocol.file.FileURLConnection', { hidden: true })
export class FileURLConnection extends URLConnection {
  private stream: InputStream | null = null;

  connect(): void {
    this.getInputStream();
  }

  override getInputStream(): InputStream {
    this.stream ??= new FileInputStream().initFileInputStream(this.path);
    this.connected = true;
    return this.stream;
  }

  protected override response(): { headers: Headers } {
    const headers = new Headers();
    headers.add('Content-Length', String(new File().initFile(this.path).length()));
    headers.add('Content-Type', typeOfFile(this.path) ?? 'content/unknown');
    return { headers };
  }

  private get path(): string {
    return URLDecoder.decode(this.url.getPath().replaceAll('+', '%2B'), 'UTF-8');
  }
}
