import { api, asThrowable, hashCode, java, JavaObject, platformConstructor } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Comparable } from '@java/lang/Comparable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { compareStrings } from '@java/lang/strings';
import { percentDecode, percentEncode } from './percent-coding';
import {
  joinUri,
  normalizePath,
  parseServer,
  parseUri,
  quoteComponent,
  type UriParts,
} from './uri-syntax';
import type { JavaURL } from './URL';
import { URISyntaxException } from './URISyntaxException';

type Part = string | null;

const NO_PARTS: UriParts = {
  scheme: null,
  opaque: null,
  authority: null,
  path: null,
  query: null,
  fragment: null,
};

function decoded(part: Part): Part {
  return part && percentDecode(part);
}

@java('java.net.URI', { final: true, implements: [Comparable, Serializable] })
export class URI extends JavaObject implements Comparable<URI> {
  private text: string;

  constructor(private parts = NO_PARTS) {
    super();
    this.text = joinUri(parts);
  }

  @api('<init>(Ljava/lang/String;)V') initURI(text: string): this {
    this.parts = parseUri(text);
    this.text = text;
    return this;
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V') initOpaque(
    scheme: Part,
    specific: Part,
    fragment: Part,
  ): this {
    const opaque = quoteComponent(specific, 'opaque part');
    return this.initURI(
      joinUri({ ...NO_PARTS, scheme, opaque, fragment: quoteComponent(fragment, 'fragment') }),
    );
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V')
  initWithHost(scheme: Part, host: Part, path: Part, fragment: Part): this {
    return this.initWithServer(scheme, null, host, -1, path, null, fragment);
  }

  @api(
    '<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
  )
  initWithAuthority(scheme: Part, authority: Part, path: Part, query: Part, fragment: Part): this {
    const text = joinUri({
      scheme,
      opaque: null,
      authority: quoteComponent(authority, 'authority'),
      path: quoteComponent(path, 'path'),
      query: quoteComponent(query, 'query'),
      fragment: quoteComponent(fragment, 'fragment'),
    });
    if (scheme !== null && path && !path.startsWith('/'))
      throw new URISyntaxException(text, 'Relative path in absolute URI');
    return this.initURI(text);
  }

  @api(
    '<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;ILjava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
  )
  initWithServer(
    scheme: Part,
    userInfo: Part,
    host: Part,
    port: number,
    path: Part,
    query: Part,
    fragment: Part,
  ): this {
    const user = userInfo === null ? '' : `${quoteComponent(userInfo, 'user info')}@`;
    const address = host?.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
    const authority = address === null ? null : user + address + (port === -1 ? '' : `:${port}`);
    return this.initWithAuthority(scheme, authority, path, query, fragment).parseServerAuthority();
  }

  @api('(Ljava/lang/String;)Ljava/net/URI;') static create(text: string): URI {
    try {
      return new URI().initURI(text);
    } catch (error) {
      const thrown = asThrowable(error);
      throw thrown instanceof URISyntaxException
        ? new IllegalArgumentException(thrown.getMessage(), thrown)
        : thrown;
    }
  }

  @api('()Ljava/net/URI;') parseServerAuthority(): this {
    if (this.parts.authority === null || this.getHost() !== null) return this;
    throw new URISyntaxException(
      this.text,
      'Illegal character in hostname',
      this.text.indexOf('//') + 2,
    );
  }

  @api('()Ljava/lang/String;') getScheme(): Part {
    return this.parts.scheme;
  }

  @api('()Ljava/net/URL;') toURL(): JavaURL {
    if (!this.isAbsolute()) throw new IllegalArgumentException('URI is not absolute');
    return new (platformConstructor<typeof JavaURL>('java.net.URL'))().initRelative(
      null,
      this.toString(),
    );
  }

  @api('()Z') isAbsolute(): boolean {
    return this.parts.scheme !== null;
  }

  @api('()Z') isOpaque(): boolean {
    return this.parts.opaque !== null;
  }

  @api('()Ljava/lang/String;') getHost(): Part {
    return parseServer(this.parts.authority)?.host ?? null;
  }

  @api('()I') getPort(): number {
    return parseServer(this.parts.authority)?.port ?? -1;
  }

  @api('()Ljava/lang/String;') getRawSchemeSpecificPart(): Part {
    return this.text.slice(this.isAbsolute() ? this.text.indexOf(':') + 1 : 0).split('#')[0];
  }

  @api('()Ljava/lang/String;') getSchemeSpecificPart(): Part {
    return decoded(this.getRawSchemeSpecificPart());
  }

  @api('()Ljava/lang/String;') getRawAuthority(): Part {
    return this.parts.authority;
  }

  @api('()Ljava/lang/String;') getAuthority(): Part {
    return decoded(this.getRawAuthority());
  }

  @api('()Ljava/lang/String;') getRawUserInfo(): Part {
    return parseServer(this.parts.authority)?.userInfo ?? null;
  }

  @api('()Ljava/lang/String;') getUserInfo(): Part {
    return decoded(this.getRawUserInfo());
  }

  @api('()Ljava/lang/String;') getRawPath(): Part {
    return this.parts.path;
  }

  @api('()Ljava/lang/String;') getPath(): Part {
    return decoded(this.getRawPath());
  }

  @api('()Ljava/lang/String;') getRawQuery(): Part {
    return this.parts.query;
  }

  @api('()Ljava/lang/String;') getQuery(): Part {
    return decoded(this.getRawQuery());
  }

  @api('()Ljava/lang/String;') getRawFragment(): Part {
    return this.parts.fragment;
  }

  @api('()Ljava/lang/String;') getFragment(): Part {
    return decoded(this.getRawFragment());
  }

  @api('()Ljava/net/URI;') normalize(): URI {
    const path = this.parts.path && normalizePath(this.parts.path);
    return path === this.parts.path ? this : new URI({ ...this.parts, path });
  }

  @api('(Ljava/net/URI;)Ljava/net/URI;') @api('(Ljava/lang/String;)Ljava/net/URI;') resolve(
    reference: URI | string,
  ): URI {
    const child = typeof reference === 'string' ? URI.create(reference) : reference;
    if (child.isAbsolute() || this.isOpaque()) return child;
    const base = this.parts;
    const { authority, path, query, fragment } = child.parts;
    if (authority !== null) return new URI({ ...child.parts, scheme: base.scheme });
    if (!path && query === null && fragment !== null) return new URI({ ...base, fragment });
    const folder = base.path?.replace(/[^/]*$/, '') || (base.authority !== null && path ? '/' : '');
    return new URI({
      ...base,
      path: path?.startsWith('/') ? path : normalizePath(folder + path),
      query,
      fragment,
    });
  }

  @api('(Ljava/net/URI;)Ljava/net/URI;') relativize(child: URI): URI {
    const [base, other] = [this.normalize().parts, child.normalize().parts];
    if (
      base.path === null ||
      other.path === null ||
      base.authority !== other.authority ||
      base.scheme?.toLowerCase() !== other.scheme?.toLowerCase()
    )
      return child;
    const folder =
      base.path === other.path || base.path.endsWith('/') ? base.path : `${base.path}/`;
    if (!other.path.startsWith(folder)) return child;
    return new URI({
      ...other,
      scheme: null,
      authority: null,
      path: other.path.slice(folder.length),
    });
  }

  @api('(Ljava/net/URI;)I') compareTo(other: URI): number {
    return compareStrings(this.canonical(), other.canonical());
  }

  override equals(other: unknown): boolean {
    return other instanceof URI && other.canonical() === this.canonical();
  }

  override hashCode(): number {
    return hashCode(this.canonical());
  }

  @api('()Ljava/lang/String;') toASCIIString(): string {
    return this.text.replace(/[\u0080-\uffff]+/g, (run) => percentEncode(run.normalize()));
  }

  override toString(): string {
    return this.text;
  }

  /** Case does not count in the scheme, the host and escapes. */
  private canonical(): string {
    const { scheme, authority } = this.parts;
    const host = this.getHost();
    const text = joinUri({
      ...this.parts,
      scheme: scheme && scheme.toLowerCase(),
      authority:
        authority && host
          ? authority.replace(/[^@]*$/, (server) => server.toLowerCase())
          : authority,
    });
    return text.replace(/%../g, (escape) => escape.toUpperCase());
  }
}
