import {
  api,
  hashCode,
  java,
  javaInterface,
  JavaObject,
  blocking,
  call,
  processLocal,
  type Steps,
} from '@vm';
import type { InputStream } from '@java/io/InputStream';
import { Serializable } from '@java/io/Serializable';
import { JavaError } from '@java/lang/errors';
import { UnsupportedOperationException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { MalformedURLException } from './exceptions';
import type { JavaNetProxy } from './Proxy';
import { openStandard } from './standard-connections';
import { URI } from './URI';
import type { URLConnection } from './URLConnection';

const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['https', 443],
  ['ftp', 21],
  ['file', -1],
  ['jar', -1],
]);
const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const AUTHORITY = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(.*))?$/s;

function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '..') kept.splice(Math.max(1, kept.length - 1));
    else if (segment !== '.') kept.push(segment);
  }
  return kept.join('/') + (/^\.\.?$/.test(segments[segments.length - 1]) ? '/' : '');
}

@java('java.net.URLStreamHandler', {
  newable: true,
  abstract: { openConnection: '(Ljava/net/URL;)Ljava/net/URLConnection;' },
})
export abstract class URLStreamHandler extends JavaObject {
  abstract openConnection(url: JavaURL): URLConnection;

  @api('openConnection(Ljava/net/URL;Ljava/net/Proxy;)Ljava/net/URLConnection;') openThrough(
    _url: JavaURL,
    _proxy: JavaNetProxy,
  ): URLConnection {
    throw new UnsupportedOperationException('Method not implemented.');
  }
  @api('()I') getDefaultPort(): number {
    return -1;
  }
}

export interface URLStreamHandlerFactory {
  createURLStreamHandler(protocol: string): URLStreamHandler | null;
}
export const URLStreamHandlerFactory = javaInterface<URLStreamHandlerFactory>(
  'java.net.URLStreamHandlerFactory',
  { methods: { createURLStreamHandler: '(Ljava/lang/String;)Ljava/net/URLStreamHandler;' } },
);

const installed = processLocal(() => ({ factory: null as URLStreamHandlerFactory | null }));

@java('java.net.URL', { final: true, implements: [Serializable] })
export class JavaURL extends JavaObject {
  private protocol = '';
  private authority: string | null = null;
  private userInfo: string | null = null;
  private host = '';
  private port = -1;
  private path = '';
  private query: string | null = null;
  private ref: string | null = null;
  private handler: URLStreamHandler | null = null;

  @api('<init>(Ljava/lang/String;)V') initURL(text: string | null): this {
    return this.initRelative(null, text);
  }

  @api('<init>(Ljava/net/URL;Ljava/lang/String;)V')
  @api('<init>(Ljava/net/URL;Ljava/lang/String;Ljava/net/URLStreamHandler;)V')
  initRelative(
    context: JavaURL | null,
    text: string | null,
    handler: URLStreamHandler | null = null,
  ): this {
    if (text === null) throw new MalformedURLException();
    const [, scheme, authority, path = '', query, ref] =
      PARTS.exec(text.trim().replace(/^url:/i, '')) ?? [];
    const protocol = scheme?.toLowerCase() ?? context?.protocol;
    if (!protocol) throw new MalformedURLException(`no protocol: ${text}`);
    const base = context?.protocol === protocol ? context : null;
    this.setProtocol(protocol, handler ?? base?.handler ?? null);
    this.setAuthority(authority ?? base?.authority ?? null);
    this.path = path;
    this.query = query ?? null;
    this.ref = ref ?? null;
    if (!base || authority !== undefined || path.startsWith('/')) return this;
    if (path === '') {
      this.path = base.path;
      this.query ??= base.query;
    } else {
      const folder = base.path.replace(/[^/]*$/, '') || (base.authority === null ? '' : '/');
      this.path = withoutDots(folder + path);
    }
    return this;
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;ILjava/lang/String;)V')
  @api(
    '<init>(Ljava/lang/String;Ljava/lang/String;ILjava/lang/String;Ljava/net/URLStreamHandler;)V',
  )
  initFromParts(
    protocol: string,
    host: string | null,
    port: number,
    file: string,
    handler: URLStreamHandler | null = null,
  ): this {
    if (port < -1) throw new MalformedURLException(`Invalid port number :${port}`);
    this.setProtocol(protocol.toLowerCase(), handler);
    const bracketed = host?.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
    this.setAuthority(bracketed !== null && port >= 0 ? `${bracketed}:${port}` : bracketed);
    const [, path = '', query, ref] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(file) ?? [];
    this.path = host && path && !path.startsWith('/') ? `/${path}` : path;
    this.query = query ?? null;
    this.ref = ref ?? null;
    return this;
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V') initWithoutPort(
    protocol: string,
    host: string | null,
    file: string,
  ): this {
    return this.initFromParts(protocol, host, -1, file);
  }

  @api('(Ljava/net/URLStreamHandlerFactory;)V') static setURLStreamHandlerFactory(
    factory: URLStreamHandlerFactory | null,
  ): void {
    if (installed().factory) throw new JavaError('factory already defined');
    installed().factory = factory;
  }

  @api('()Ljava/lang/String;') getProtocol(): string {
    return this.protocol;
  }
  @api('()Ljava/lang/String;') getAuthority(): string | null {
    return this.authority;
  }
  @api('()Ljava/lang/String;') getUserInfo(): string | null {
    return this.userInfo;
  }
  @api('()Ljava/lang/String;') getHost(): string {
    return this.host;
  }
  @api('()I') getPort(): number {
    return this.port;
  }
  @api('()I') getDefaultPort(): number {
    return DEFAULT_PORTS.get(this.protocol) ?? this.handler?.getDefaultPort() ?? -1;
  }
  @api('()Ljava/lang/String;') getPath(): string {
    return this.path;
  }
  @api('()Ljava/lang/String;') getQuery(): string | null {
    return this.query;
  }
  @api('()Ljava/lang/String;') getFile(): string {
    return this.query === null ? this.path : `${this.path}?${this.query}`;
  }
  @api('()Ljava/lang/String;') getRef(): string | null {
    return this.ref;
  }
  @api('()Ljava/net/URI;') toURI(): URI {
    return new URI().initURI(this.toString());
  }
  @api('()Ljava/lang/String;') toExternalForm(): string {
    const authority = this.authority ? `//${this.authority}` : '';
    return `${this.protocol}:${authority}${this.getFile()}${this.ref === null ? '' : `#${this.ref}`}`;
  }
  @api('(Ljava/net/URL;)Z') sameFile(other: JavaURL): boolean {
    return this.resource === other.resource;
  }
  @api('()Ljava/net/URLConnection;') openConnection(): URLConnection {
    return this.handler?.openConnection(this) ?? openStandard(this, null);
  }
  @api('openConnection(Ljava/net/Proxy;)Ljava/net/URLConnection;') openThrough(
    proxy: JavaNetProxy,
  ): URLConnection {
    checkArgument(proxy !== null, 'proxy can not be null');
    return this.handler?.openThrough(this, proxy) ?? openStandard(this, proxy);
  }
  @api('()Ljava/io/InputStream;', { blocks: true })
  @api('getContent()Ljava/lang/Object;', { blocks: true })
  openStream(): InputStream {
    return blocking<InputStream>(
      call(this.openConnection(), 'getInputStream') as Steps<InputStream>,
    );
  }
  override equals(other: unknown): boolean {
    return other instanceof JavaURL && this.sameFile(other) && other.ref === this.ref;
  }
  override hashCode(): number {
    return hashCode(this.resource);
  }
  override toString(): string {
    return this.toExternalForm();
  }

  get effectivePort(): number {
    return this.port < 0 ? this.getDefaultPort() : this.port;
  }

  get origin(): string {
    return `${this.protocol}://${this.host.toLowerCase()}:${this.effectivePort}`;
  }

  private get resource(): string {
    return this.origin + this.getFile();
  }

  private setProtocol(protocol: string, handler: URLStreamHandler | null): void {
    this.protocol = protocol;
    this.handler = handler ?? installed().factory?.createURLStreamHandler(protocol) ?? null;
    if (!this.handler && !DEFAULT_PORTS.has(protocol))
      throw new MalformedURLException(`unknown protocol: ${protocol}`);
  }

  private setAuthority(authority: string | null): void {
    const [, userInfo, host = '', port] = AUTHORITY.exec(authority ?? '') ?? [];
    if (port && !/^\d{1,9}$/.test(port)) throw new MalformedURLException(`invalid port: ${port}`);
    this.authority = authority;
    this.userInfo = userInfo ?? null;
    this.host = host;
    this.port = port ? Number(port) : -1;
  }
}
