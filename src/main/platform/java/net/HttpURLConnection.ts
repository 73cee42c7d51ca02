import { api, field, java, processLocal } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { ProtocolException } from './exceptions';
import { URLConnection } from './URLConnection';
import type { JavaURL } from './URL';

const METHODS = ['OPTIONS', 'GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'TRACE', 'PATCH'];
const defaults = processLocal(() => ({ followsRedirects: true }));

@java('java.net.HttpURLConnection', { abstract: { disconnect: '()V', usingProxy: '()Z' } })
export abstract class HttpURLConnection extends URLConnection {
  @field('Ljava/lang/String;') method = 'GET';
  @field('I') responseCode = -1;
  @field('Ljava/lang/String;') responseMessage: string | null = null;
  @field('Z') instanceFollowRedirects = defaults().followsRedirects;
  @field('I') chunkLength = -1;
  @field('I') fixedContentLength = -1;
  @field('J', { since: 19 }) fixedContentLengthLong = -1n;

  abstract disconnect(): void;
  abstract usingProxy(): boolean;

  @api('<init>(Ljava/net/URL;)V') initHttpURLConnection(url: JavaURL): this {
    return this.initURLConnection(url);
  }
  @api('()Z') static getFollowRedirects(): boolean {
    return defaults().followsRedirects;
  }
  @api('(Z)V') static setFollowRedirects(follows: boolean): void {
    defaults().followsRedirects = follows;
  }
  @api('()Z') getInstanceFollowRedirects(): boolean {
    return this.instanceFollowRedirects;
  }
  @api('(Z)V') setInstanceFollowRedirects(follows: boolean): void {
    this.instanceFollowRedirects = follows;
  }
  @api('()Ljava/lang/String;') getRequestMethod(): string {
    return this.method;
  }
  @api('(Ljava/lang/String;)V') setRequestMethod(method: string): void {
    if (this.connected) throw new ProtocolException("Can't reset method: already connected");
    if (!METHODS.includes(method))
      throw new ProtocolException(`Expected one of [${METHODS.join(', ')}] but was ${method}`);
    this.method = method;
  }
  @api('(I)V') @api('(J)V', { since: 19 }) setFixedLengthStreamingMode(
    length: number | bigint,
  ): void {
    this.checkUnconnected();
    if (this.chunkLength !== -1)
      throw new IllegalStateException('Chunked encoding streaming mode set');
    checkArgument(length >= 0, 'invalid content length');
    this.fixedContentLengthLong = BigInt(length);
    this.fixedContentLength = Math.min(Number(length), 2 ** 31 - 1);
  }
  @api('(I)V') setChunkedStreamingMode(length: number): void {
    this.checkUnconnected();
    if (this.fixedContentLength !== -1)
      throw new IllegalStateException('Fixed length streaming mode set');
    this.chunkLength = length > 0 ? length : 4096;
  }
  @api('()I', { blocks: true }) getResponseCode(): number {
    if (this.responseCode !== -1) return this.responseCode;
    this.getInputStream();
    const [, code, message] = /^HTTP\/\S+ (\d+) ?(.*)/.exec(this.getHeaderFieldAt(0) ?? '') ?? [];
    this.responseMessage = message ?? null;
    return (this.responseCode = Number(code ?? -1));
  }
  @api('()Ljava/lang/String;', { blocks: true }) getResponseMessage(): string | null {
    this.getResponseCode();
    return this.responseMessage;
  }
  @api('()Ljava/io/InputStream;', { blocks: true }) getErrorStream(): InputStream | null {
    return null;
  }
}
