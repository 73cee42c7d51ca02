import { api, field, hashCode, java, JavaObject } from '@vm';
import type { File } from '@java/io/File';
import { Comparable } from '@java/lang/Comparable';
import { NullPointerException, UnsupportedOperationException } from '@java/lang/exceptions';
import { compareStrings } from '@java/lang/strings';
import type { List } from '@java/util/List';
import type { JavaSet } from '@java/util/Set';
import { listOf, setOf } from '../os/java-values';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { percentDecode, percentEncode, splitAuthority, splitUri, type UriParts } from './uri-text';

type Text = string | null;

@java('android.net.Uri', { implements: [Parcelable, Comparable] })
export class Uri extends JavaObject implements Parcelable {
  @field('Landroid/net/Uri;') static readonly EMPTY = new Uri('');
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const text = parcel.readString();
    return text === null ? null : new Uri(text);
  });
  readonly parts: UriParts;

  constructor(private readonly text = '') {
    super();
    this.parts = splitUri(text);
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static parse(text: Text): Uri {
    if (text === null) throw new NullPointerException('uriString');
    return new Uri(text);
  }

  @api('(Ljava/io/File;)Landroid/net/Uri;') static fromFile(file: File): Uri {
    return new Uri(`file://${percentEncode(file.getAbsolutePath(), '/')}`);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri;')
  static fromParts(scheme: Text, specific: Text, fragment: Text): Uri {
    if (scheme === null || specific === null)
      throw new NullPointerException(scheme ? 'ssp' : 'scheme');
    return new UriBuilder().scheme(scheme).opaquePart(specific).fragment(fragment).build();
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/net/Uri;') static withAppendedPath(
    base: Uri,
    segment: string,
  ): Uri {
    return base.buildUpon().appendEncodedPath(segment).build();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;')
  static encode(text: Text, allowed: Text = null): Text {
    return text && percentEncode(text, allowed ?? '');
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static decode(text: Text): Text {
    return text && percentDecode(text);
  }

  @api('writeToParcel(Landroid/os/Parcel;Landroid/net/Uri;)V') static writeNullable(
    parcel: Parcel,
    uri: Uri | null,
  ): void {
    parcel.writeString(uri && uri.text);
  }

  @api('()Z') isHierarchical(): boolean {
    return this.parts.path !== null;
  }

  @api('()Z') isOpaque(): boolean {
    return !this.isHierarchical();
  }

  @api('()Z') isRelative(): boolean {
    return this.parts.scheme === null;
  }

  @api('()Z') isAbsolute(): boolean {
    return !this.isRelative();
  }

  @api('()Ljava/lang/String;') getScheme(): Text {
    return this.parts.scheme;
  }

  @api('()Ljava/lang/String;') getEncodedSchemeSpecificPart(): Text {
    return this.parts.specific;
  }

  @api('()Ljava/lang/String;') getSchemeSpecificPart(): Text {
    return Uri.decode(this.getEncodedSchemeSpecificPart());
  }

  @api('()Ljava/lang/String;') getEncodedAuthority(): Text {
    return this.parts.authority;
  }

  @api('()Ljava/lang/String;') getAuthority(): Text {
    return Uri.decode(this.getEncodedAuthority());
  }

  @api('()Ljava/lang/String;') getEncodedUserInfo(): Text {
    return splitAuthority(this.parts.authority).userInfo;
  }

  @api('()Ljava/lang/String;') getUserInfo(): Text {
    return Uri.decode(this.getEncodedUserInfo());
  }

  @api('()Ljava/lang/String;') getEncodedPath(): Text {
    return this.parts.path;
  }

  @api('()Ljava/lang/String;') getPath(): Text {
    return Uri.decode(this.getEncodedPath());
  }

  @api('()Ljava/lang/String;') getEncodedQuery(): Text {
    return this.parts.query;
  }

  @api('()Ljava/lang/String;') getQuery(): Text {
    return Uri.decode(this.getEncodedQuery());
  }

  @api('()Ljava/lang/String;') getEncodedFragment(): Text {
    return this.parts.fragment;
  }

  @api('()Ljava/lang/String;') getFragment(): Text {
    return Uri.decode(this.getEncodedFragment());
  }

  @api('()Ljava/lang/String;') getHost(): Text {
    return Uri.decode(splitAuthority(this.parts.authority).host);
  }

  @api('()I') getPort(): number {
    return splitAuthority(this.parts.authority).port;
  }

  @api('()Ljava/util/List;') getPathSegments(): List<string> {
    return listOf(this.segments());
  }

  @api('()Ljava/lang/String;') getLastPathSegment(): Text {
    return this.segments().at(-1) ?? null;
  }

  @api('()Ljava/util/Set;', { since: 11 }) getQueryParameterNames(): JavaSet<string> {
    return setOf(this.parameters().map(([name]) => name));
  }

  @api('(Ljava/lang/String;)Ljava/util/List;') getQueryParameters(key: string): List<string> {
    return listOf(
      this.parameters().flatMap(([name, value]) => (name === key ? percentDecode(value) : [])),
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') getQueryParameter(key: string): Text {
    const found = this.parameters().find(([name]) => name === key);
    return found ? percentDecode(found[1].replaceAll('+', ' ')) : null;
  }

  @api('(Ljava/lang/String;Z)Z', { since: 11 }) getBooleanQueryParameter(
    key: string,
    fallback: boolean,
  ): boolean {
    const value = this.getQueryParameter(key);
    return value === null ? fallback : !/^(false|0)$/i.test(value);
  }

  @api('()Landroid/net/Uri;', { since: 16 }) normalizeScheme(): Uri {
    const { scheme } = this.parts;
    return scheme === null ? this : new Uri(scheme.toLowerCase() + this.text.slice(scheme.length));
  }

  @api('()Landroid/net/Uri$Builder;') buildUpon(): UriBuilder {
    return new UriBuilder({ ...this.parts, specific: this.isOpaque() ? this.parts.specific : '' });
  }

  @api('(Landroid/net/Uri;)I') compareTo(other: Uri): number {
    return compareStrings(this.text, other.text);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.text);
  }

  override equals(other: unknown): boolean {
    return other instanceof Uri && other.text === this.text;
  }

  override hashCode(): number {
    return hashCode(this.text);
  }

  override toString(): string {
    return this.text;
  }

  private segments(): string[] {
    return (this.parts.path ?? '').split('/').filter(Boolean).map(percentDecode);
  }

  /** Decoded names, with encoded values. */
  private parameters(): [string, string][] {
    if (this.isOpaque()) throw new UnsupportedOperationException("This isn't a hierarchical URI.");
    return (this.parts.query?.split('&') ?? []).map((pair) => {
      const [name, ...value] = pair.split('=');
      return [percentDecode(name), value.join('=')];
    });
  }
}

/** Setting any hierarchical part discards the opaque one. */
@java('android.net.Uri$Builder', { newable: true })
export class UriBuilder extends JavaObject {
  constructor(private readonly parts = splitUri('')) {
    super();
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') scheme(scheme: Text): this {
    this.parts.scheme = scheme;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') opaquePart(text: Text): this {
    return this.encodedOpaquePart(Uri.encode(text));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') encodedOpaquePart(text: Text): this {
    this.parts.specific = text ?? '';
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') authority(text: Text): this {
    return this.encodedAuthority(Uri.encode(text));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') encodedAuthority(authority: Text): this {
    return this.set({ authority });
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') path(text: Text): this {
    return this.encodedPath(Uri.encode(text, '/'));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') encodedPath(path: Text): this {
    return this.set({ path });
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') appendPath(segment: Text): this {
    return this.appendEncodedPath(Uri.encode(segment));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') appendEncodedPath(segment: Text): this {
    return this.set({ path: `${(this.parts.path ?? '').replace(/\/$/, '')}/${segment}` });
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') query(text: Text): this {
    return this.encodedQuery(Uri.encode(text));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') encodedQuery(query: Text): this {
    return this.set({ query });
  }

  @api('()Landroid/net/Uri$Builder;', { since: 11 }) clearQuery(): this {
    return this.set({ query: null });
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri$Builder;') appendQueryParameter(
    key: Text,
    value: Text,
  ): this {
    const pair = `${Uri.encode(key)}=${Uri.encode(value)}`;
    return this.set({ query: this.parts.query ? `${this.parts.query}&${pair}` : pair });
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') fragment(text: Text): this {
    return this.encodedFragment(Uri.encode(text));
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri$Builder;') encodedFragment(fragment: Text): this {
    this.parts.fragment = fragment;
    return this;
  }

  @api('()Landroid/net/Uri;') build(): Uri {
    const { scheme, specific, authority, query, fragment } = this.parts;
    if (specific && scheme === null) {
      throw new UnsupportedOperationException('An opaque URI must have a scheme.');
    }
    let path = this.parts.path ?? '';
    if (path && !path.startsWith('/') && (scheme !== null || authority !== null)) path = `/${path}`;
    const body =
      specific || `${authority === null ? '' : `//${authority}`}${path}${query ? `?${query}` : ''}`;
    return new Uri(
      `${scheme === null ? '' : `${scheme}:`}${body}${fragment ? `#${fragment}` : ''}`,
    );
  }

  override toString(): string {
    return this.build().toString();
  }

  private set(changed: Partial<UriParts>): this {
    Object.assign(this.parts, changed, { specific: '' });
    return this;
  }
}
