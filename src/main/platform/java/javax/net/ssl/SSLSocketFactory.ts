import { tls12ByDefault } from '@rules/network';
import { api, java, JavaObject, processLocal } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Socket } from '@java/net/Socket';
import { KeyManagementException } from '@java/security/key-exceptions';
import {
  chosenProvider,
  noAlgorithm,
  systemProvider,
  type Provider,
  type ProviderChoice,
} from '@java/security/Provider';
import { nonNull } from '@java/util/checks';
import { SocketFactory, withConnecting } from '../SocketFactory';
import { SSLParameters } from './SSLParameters';
import { cipherSuites, supportedVersions, TlsSocket } from './TlsSocket';
import { StandardTrustManager, X509TrustManager } from './TrustManager';

@java('javax.net.ssl.SSLSocketFactory', {
  newable: true,
  abstract: {
    layer: [
      'createSocket(Ljava/net/Socket;Ljava/lang/String;IZ)Ljava/net/Socket;',
      { blocks: true },
    ],
    getDefaultCipherSuites: '()[Ljava/lang/String;',
    getSupportedCipherSuites: '()[Ljava/lang/String;',
  },
})
export abstract class SSLSocketFactory extends SocketFactory {
  abstract layer(socket: Socket, host: string | null, port: number, closes: boolean): Socket;

  @api('()Ljavax/net/SocketFactory;') static override getDefault(): SSLSocketFactory {
    return SSLContext.getDefault().getSocketFactory();
  }
}

@java('com.android.org.conscrypt.OpenSSLSocketFactoryImpl', { hidden: true })
class TlsSocketFactory extends withConnecting(SSLSocketFactory) {
  constructor(
    private readonly trust: X509TrustManager,
    private readonly versions: string[],
  ) {
    super();
  }

  override createSocket(): TlsSocket {
    return new TlsSocket(this.trust, this.versions);
  }
  layer(socket: Socket, host: string | null, _port: number, closes: boolean): Socket {
    return this.createSocket().layerOn(socket, host, closes);
  }
  getDefaultCipherSuites(): string[] {
    return cipherSuites();
  }
  getSupportedCipherSuites(): string[] {
    return cipherSuites();
  }
}

const defaults = processLocal(() => ({ context: SSLContext.getInstance('Default') }));

@java('javax.net.ssl.SSLContext')
export class SSLContext extends JavaObject {
  private factory: SSLSocketFactory | null = null;

  constructor(private readonly protocol: string) {
    super();
  }

  @api('(Ljava/lang/String;)Ljavax/net/ssl/SSLContext;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/net/ssl/SSLContext;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/net/ssl/SSLContext;')
  static getInstance(algorithm: string, provider?: ProviderChoice): SSLContext {
    chosenProvider(provider);
    const names = ['Default', 'SSL', 'SSLv3', 'TLS', ...supportedVersions()];
    const name = names.find((each) => each.toLowerCase() === algorithm.toLowerCase());
    const context = new SSLContext(name ?? noAlgorithm('SSLContext', algorithm));
    if (name === 'Default') context.prepare(null, null);
    return context;
  }
  @api('()Ljavax/net/ssl/SSLContext;', { since: 9 }) static getDefault(): SSLContext {
    return defaults().context;
  }
  @api('(Ljavax/net/ssl/SSLContext;)V', { since: 9 }) static setDefault(context: SSLContext): void {
    defaults().context = nonNull(context);
  }
  @api(
    'init([Ljavax/net/ssl/KeyManager;[Ljavax/net/ssl/TrustManager;Ljava/security/SecureRandom;)V',
  )
  prepare(_keys: object[] | null, managers: object[] | null): void {
    if (this.protocol === 'Default' && this.factory)
      throw new KeyManagementException('Do not init() the default SSLContext ');
    const trust = managers?.find((each) => X509TrustManager.is(each)) ?? new StandardTrustManager();
    this.factory = new TlsSocketFactory(trust as X509TrustManager, this.versions);
  }
  @api('()Ljava/lang/String;') getProtocol(): string {
    return this.protocol;
  }
  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return systemProvider();
  }
  @api('()Ljavax/net/ssl/SSLSocketFactory;') getSocketFactory(): SSLSocketFactory {
    if (!this.factory) throw new IllegalStateException('SSLContext is not initialized.');
    return this.factory;
  }
  @api('()Ljavax/net/ssl/SSLParameters;', { since: 9 }) getDefaultSSLParameters(): SSLParameters {
    return new SSLParameters().initSSLParameters(cipherSuites(), this.versions);
  }
  @api('()Ljavax/net/ssl/SSLParameters;', { since: 9 }) getSupportedSSLParameters(): SSLParameters {
    return new SSLParameters().initSSLParameters(cipherSuites(), supportedVersions());
  }

  private get versions(): string[] {
    if (!tls12ByDefault()) return ['TLSv1'];
    const isOlder = /^TLSv1(\.[12])?$/.test(this.protocol);
    return supportedVersions().filter((version) => !isOlder || version !== 'TLSv1.3');
  }
}
