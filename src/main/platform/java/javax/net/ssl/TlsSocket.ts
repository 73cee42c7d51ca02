import { tls12Exists, tls13Exists } from '@rules/network';
import type { TlsVersion } from '@shared/network/protocol';
import { api, blocking, gap, java, typedArray, WaitQueue, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import { parseAddress } from '@java/net/line/addresses';
import { networkPolicy } from '@java/net/line/policy';
import type { InetSocketAddress } from '@java/net/InetSocketAddress';
import type { Socket } from '@java/net/Socket';
import { SocketException } from '@java/net/exceptions';
import { CertificateException } from '@java/security/cert/exceptions';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import { SSLHandshakeException } from './exceptions';
import { isIssuedTo } from './HostnameVerifier';
import type { SSLParameters } from './SSLParameters';
import { Session } from './SSLSession';
import { SSLSocket } from './SSLSocket';
import { StandardTrustManager, type X509TrustManager } from './TrustManager';

export function supportedVersions(): TlsVersion[] {
  const count = tls13Exists() ? 4 : tls12Exists() ? 3 : 1;
  return (['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'] as const).slice(0, count);
}

export const cipherSuites = (): string[] => [
  ...(tls13Exists()
    ? ['TLS_AES_128_GCM_SHA256', 'TLS_AES_256_GCM_SHA384', 'TLS_CHACHA20_POLY1305_SHA256']
    : []),
  ...['ECDHE_ECDSA', 'ECDHE_RSA', 'RSA'].flatMap((exchange) =>
    ['128_GCM_SHA256', '256_GCM_SHA384', '128_CBC_SHA', '256_CBC_SHA'].map(
      (rest) => `TLS_${exchange}_WITH_AES_${rest}`,
    ),
  ),
];

/** A client's socket. The lab speaks TLS, and the app's trust manager judges the server here. */
@java('com.android.org.conscrypt.OpenSSLSocketImpl', { hidden: true })
export class TlsSocket extends SSLSocket {
  private beneath: { socket: Socket; closes: boolean } | null = null;
  private host: string | null = null;
  private versions: string[] | null = null;
  private suites = cipherSuites();
  private applicationProtocols: string[] = [];
  private identification: string | null = null;
  private session: Session | null = null;
  private hasBegun = false;
  private failure: unknown = null;
  private readonly finished = new WaitQueue();

  constructor(
    private readonly trust: X509TrustManager,
    private readonly usualVersions: string[],
  ) {
    super();
  }

  layerOn(socket: Socket, host: string | null, closes: boolean): this {
    if (!socket.isConnected()) throw new SocketException('Socket is not connected.');
    if (!socket.stream || socket instanceof SSLSocket) gap("TLS over an app's own kind of socket");
    this.beneath = { socket, closes };
    this.host = host;
    this.timeout = socket.getSoTimeout();
    return this.adopt(
      socket.stream,
      socket.getRemoteSocketAddress() as InetSocketAddress,
      socket.getLocalPort(),
    );
  }

  @api('()V', { blocks: true }) startHandshake(): void {
    return blocking(this.ready());
  }
  @api('()Ljavax/net/ssl/SSLSession;', { blocks: true }) getSession(): Session {
    return this.session ?? blocking(this.sessionOrNone());
  }
  getSupportedCipherSuites(): string[] {
    return cipherSuites();
  }
  getEnabledCipherSuites(): string[] {
    return [...this.suites];
  }
  setEnabledCipherSuites(suites: string[]): void {
    this.suites = [...suites];
  }
  getSupportedProtocols(): string[] {
    return supportedVersions();
  }
  getEnabledProtocols(): string[] {
    return [...(this.versions ?? this.usualVersions)];
  }
  setEnabledProtocols(versions: string[]): void {
    for (const version of versions)
      checkArgument(
        ['SSLv3', ...supportedVersions()].includes(version),
        `protocol ${version} is not supported`,
      );
    this.versions = [...versions];
  }
  getUseClientMode(): boolean {
    return true;
  }
  setUseClientMode(isClient: boolean): void {
    if (!isClient) gap('A TLS server');
  }
  override getSSLParameters(): SSLParameters {
    const parameters = super.getSSLParameters();
    parameters.setApplicationProtocols([...this.applicationProtocols]);
    parameters.setEndpointIdentificationAlgorithm(this.identification);
    return parameters;
  }
  override setSSLParameters(parameters: SSLParameters): void {
    super.setSSLParameters(parameters);
    this.applicationProtocols = [...parameters.getApplicationProtocols()];
    this.identification = parameters.getEndpointIdentificationAlgorithm();
    const names = parameters.getServerNames();
    this.host = (names && elementsOf(names)[0]?.getAsciiName()) ?? this.host;
  }
  override getApplicationProtocol(): string | null {
    return this.session?.handshake?.applicationProtocol ?? null;
  }
  override setSoTimeout(millis: number): void {
    if (this.beneath) this.beneath.socket.setSoTimeout(millis);
    super.setSoTimeout(millis);
  }
  override close(): void {
    super.close();
    if (this.beneath?.closes) this.beneath.socket.close();
  }

  // Libraries reach the next four by reflection.
  @api('(Ljava/lang/String;)V', { hidden: true }) setHostname(host: string | null): void {
    this.host = host;
  }
  /** Sessions are never resumed, which an app cannot tell. */
  @api('(Z)V', { hidden: true }) setUseSessionTickets(_uses: boolean): void {}
  @api('([B)V', { hidden: true }) setAlpnProtocols(prefixed: Int8Array | null): void {
    const bytes = Buffer.from(prefixed ?? []);
    this.applicationProtocols = [];
    for (let at = 0; at < bytes.length; at += bytes[at] + 1)
      this.applicationProtocols.push(bytes.toString('latin1', at + 1, at + 1 + bytes[at]));
  }
  @api('()[B', { hidden: true }) getAlpnSelectedProtocol(): Int8Array | null {
    const chosen = this.getApplicationProtocol();
    return chosen ? new Int8Array(Buffer.from(chosen)) : null;
  }

  protected override *reading(target: Int8Array): Steps<number> {
    yield* this.ready();
    return yield* super.reading(target);
  }

  protected override *writing(bytes: Int8Array): Steps<void> {
    yield* this.ready();
    yield* super.writing(bytes);
  }

  /** One thread shakes hands, and any other waits for it. */
  private *ready(): Steps<void> {
    if (this.beneath && !this.beneath.socket.isClosed())
      this.timeout = this.beneath.socket.getSoTimeout();
    if (this.session) return;
    this.connected();
    if (this.hasBegun)
      yield* this.finished.wait(() => Boolean(this.session ?? this.failure), false);
    if (this.failure) throw this.failure;
    this.hasBegun = true;
    try {
      this.session ??= yield* this.shakeHands();
    } catch (error) {
      this.failure = error;
      this.close();
      throw error;
    } finally {
      this.finished.wakeAll();
    }
  }

  private *sessionOrNone(): Steps<Session> {
    try {
      yield* this.ready();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
    }
    return this.session ?? new Session(null, null, -1);
  }

  private *shakeHands(): Steps<Session> {
    networkPolicy().checkThread();
    const stream = this.connected();
    const host = this.host ?? this.remote?.getHostString() ?? '';
    const enabled = supportedVersions().filter((each) => this.getEnabledProtocols().includes(each));
    const [lowest, highest] = [enabled[0], enabled.at(-1)];
    if (!highest) throw new SSLHandshakeException('No enabled protocols');
    const serverName = parseAddress(host) ? null : host;
    const { applicationProtocols } = this;
    const handshake = yield* stream.secure(
      { serverName, lowest, highest, applicationProtocols },
      this.timeout,
    );
    if (!handshake) {
      throw new SSLHandshakeException(
        `Handshake failed: ${stream.failure?.message ?? 'connection closed'}`,
      );
    }
    const session = new Session(handshake, host, this.getPort());
    const chain = typedArray('[Ljava/security/cert/X509Certificate;', [...session.chain]);
    try {
      if (this.trust instanceof StandardTrustManager) this.trust.validate(chain, host);
      else
        this.trust.checkServerTrusted(
          chain,
          /^TLS_(.*)_WITH/.exec(handshake.cipherSuite)?.[1] ?? 'GENERIC',
        );
      if (this.identification?.toUpperCase() === 'HTTPS' && !isIssuedTo(host, chain[0]))
        throw new CertificateException('No subjectAltNames on the certificate match');
    } catch (error) {
      throw error instanceof CertificateException
        ? new SSLHandshakeException(error.getMessage(), error)
        : error;
    }
    return session;
  }
}
