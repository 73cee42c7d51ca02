import { api, clock, hashCode, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import { parseHttpDate } from './http/Headers';

type Text = string | null;

function pairOf(text: string): [string, Text] {
  const [name, ...value] = text.split('=');
  return [
    name.trim(),
    value.length > 0
      ? value
          .join('=')
          .trim()
          .replace(/^"(.*)"$/, '$1')
      : null,
  ];
}

@java('java.net.HttpCookie', { since: 9, final: true, implements: [Cloneable] })
export class HttpCookie extends JavaObject {
  private name = '';
  private value: Text = null;
  private domain: Text = null;
  private path: Text = null;
  private comment: Text = null;
  private commentUrl: Text = null;
  private portList: Text = null;
  private maxAge = -1n;
  private version = 1;
  private isSecure = false;
  private isDiscarded = false;
  private isForHttpOnly = false;
  private readonly created = clock.currentTimeMillis();

  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initHttpCookie(
    name: string,
    value: Text,
  ): this {
    this.name = name.trim();
    checkArgument(/^(?!\$)[!-+\--:<-~]+$/.test(this.name), 'Illegal cookie name');
    this.value = value;
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/util/List;') static parse(header: string): List<HttpCookie> {
    const text = header.replace(/^set-cookie2?:/i, '');
    const isVersioned = !/expires=/i.test(text) && /version=|max-age|^set-cookie2:/i.test(header);
    const [first, ...attributes] = text.split(';').map(pairOf);
    checkArgument(first[1] !== null, 'Invalid cookie name-value pair');
    const cookie = new HttpCookie().initHttpCookie(...first);
    const given = new Map(attributes.reverse().map(([name, value]) => [name.toLowerCase(), value]));
    const attribute = (name: string) => given.get(name) ?? null;
    cookie.version = Number(isVersioned);
    cookie.setDomain(attribute('domain'));
    cookie.path = attribute('path');
    cookie.comment = attribute('comment');
    cookie.portList = attribute('port');
    cookie.isSecure = given.has('secure');
    cookie.isDiscarded = given.has('discard');
    cookie.isForHttpOnly = given.has('httponly');
    const expiry = parseHttpDate(attribute('expires'));
    if (/^-?\d{1,18}$/.test(attribute('max-age') ?? ''))
      cookie.maxAge = BigInt(attribute('max-age') ?? 0);
    else if (expiry !== null)
      cookie.maxAge = BigInt(Math.max(0, Math.floor((expiry - cookie.created) / 1000)));
    return listOf([cookie]);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Z') static domainMatches(
    domain: Text,
    host: Text,
  ): boolean {
    if (domain === null || host === null) return false;
    const [pattern, name] = [domain.toLowerCase().replace(/^\./, ''), host.toLowerCase()];
    if (!name.includes('.')) return [name, `${name}.local`, 'local'].includes(pattern);
    return name === pattern || (pattern.includes('.') && name.endsWith(`.${pattern}`));
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }
  @api('()Ljava/lang/String;') getDomain(): Text {
    return this.domain;
  }
  @api('(Ljava/lang/String;)V') setDomain(domain: Text): void {
    this.domain = domain?.toLowerCase() ?? null;
  }
  @api('()Z', { since: 24 }) isHttpOnly(): boolean {
    return this.isForHttpOnly;
  }
  @api('(Z)V', { since: 24 }) setHttpOnly(value: boolean): void {
    this.isForHttpOnly = value;
  }
  @api('()Ljava/lang/String;') getValue(): Text {
    return this.value;
  }
  @api('(Ljava/lang/String;)V') setValue(value: Text): void {
    this.value = value;
  }
  @api('()Ljava/lang/String;') getPath(): Text {
    return this.path;
  }
  @api('(Ljava/lang/String;)V') setPath(value: Text): void {
    this.path = value;
  }
  @api('()Ljava/lang/String;') getComment(): Text {
    return this.comment;
  }
  @api('(Ljava/lang/String;)V') setComment(value: Text): void {
    this.comment = value;
  }
  @api('()Ljava/lang/String;') getCommentURL(): Text {
    return this.commentUrl;
  }
  @api('(Ljava/lang/String;)V') setCommentURL(value: Text): void {
    this.commentUrl = value;
  }
  @api('()Ljava/lang/String;') getPortlist(): Text {
    return this.portList;
  }
  @api('(Ljava/lang/String;)V') setPortlist(value: Text): void {
    this.portList = value;
  }
  @api('()J') getMaxAge(): bigint {
    return this.maxAge;
  }
  @api('(J)V') setMaxAge(value: bigint): void {
    this.maxAge = value;
  }
  @api('()I') getVersion(): number {
    return this.version;
  }
  @api('(I)V') setVersion(value: number): void {
    checkArgument(value === 0 || value === 1, 'cookie version should be 0 or 1');
    this.version = value;
  }
  @api('()Z') getSecure(): boolean {
    return this.isSecure;
  }
  @api('(Z)V') setSecure(value: boolean): void {
    this.isSecure = value;
  }
  @api('()Z') getDiscard(): boolean {
    return this.isDiscarded;
  }
  @api('(Z)V') setDiscard(value: boolean): void {
    this.isDiscarded = value;
  }
  @api('()Z') hasExpired(): boolean {
    return this.maxAge !== -1n && clock.currentTimeMillis() >= this.expiry;
  }
  override equals(other: unknown): boolean {
    return other instanceof HttpCookie && other.key === this.key;
  }
  override hashCode(): number {
    return hashCode(this.key);
  }
  override toString(): string {
    if (this.version === 0) return `${this.name}=${this.value}`;
    const attributes = Object.entries({
      Path: this.path,
      Domain: this.domain,
      Port: this.portList,
    });
    const given = attributes.map(([name, value]) => (value === null ? '' : `;$${name}="${value}"`));
    return `${this.name}="${this.value}"${given.join('')}`;
  }

  /** On the wall clock, where it has a greatest age. */
  get expiry(): number {
    return this.created + Number(this.maxAge) * 1000;
  }

  private get key(): string {
    return JSON.stringify([this.name.toLowerCase(), this.domain, this.path]);
  }
}
