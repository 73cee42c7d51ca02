import { api, gap, java, javaInterface, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { networkPolicy } from '@java/net/line/policy';
import { pinned } from '@java/security/cert/pins';
import { pathTo, pathToSystem, systemAuthorities } from '@java/security/cert/authorities';
import type { Certificate } from '@java/security/cert/Certificate';
import { CertificateException, CertPathValidatorException } from '@java/security/cert/exceptions';
import { ParsedCertificate } from '@java/security/cert/ParsedCertificate';
import type { KeyStore } from '@java/security/KeyStore';
import { chosenProvider, noAlgorithm, Service, type ProviderChoice } from '@java/security/Provider';
import { checkArgument } from '@java/util/checks';

export const TrustManager = javaInterface('javax.net.ssl.TrustManager');
export const KeyManager = javaInterface('javax.net.ssl.KeyManager');

export interface X509TrustManager {
  checkClientTrusted(chain: Certificate[], authType: string): void;
  checkServerTrusted(chain: Certificate[], authType: string): void;
  getAcceptedIssuers(): Certificate[];
}
export const X509TrustManager = javaInterface<X509TrustManager>('javax.net.ssl.X509TrustManager', {
  extends: [TrustManager],
  methods: {
    checkClientTrusted: '([Ljava/security/cert/X509Certificate;Ljava/lang/String;)V',
    checkServerTrusted: '([Ljava/security/cert/X509Certificate;Ljava/lang/String;)V',
    getAcceptedIssuers: '()[Ljava/security/cert/X509Certificate;',
  },
});

const parsed = (certificate: Certificate) =>
  certificate instanceof ParsedCertificate
    ? [certificate]
    : ParsedCertificate.allIn(certificate.getEncoded());

@java('android.security.net.config.RootTrustManager', {
  hidden: true,
  implements: [X509TrustManager],
})
export class StandardTrustManager extends JavaObject implements X509TrustManager {
  /** @param stored A key store's certificates, in the place of those that the app trusts by default. */
  constructor(private readonly stored: ParsedCertificate[] | null = null) {
    super();
  }

  checkClientTrusted(chain: Certificate[]): void {
    this.validate(chain, null);
  }
  checkServerTrusted(chain: Certificate[]): void {
    this.validate(chain, null);
  }
  getAcceptedIssuers(): Certificate[] {
    const { own, system } = this.authoritiesFor(null);
    return [...own, ...(system ? systemAuthorities() : [])];
  }

  /** Gives the path to an authority. */
  validate(given: Certificate[] | null, host: string | null): ParsedCertificate[] {
    const chain = given?.flatMap(parsed) ?? [];
    checkArgument(chain.length > 0, 'null or zero-length parameter');
    const { own, system } = this.authoritiesFor(host);
    const path = (system ? pathToSystem(chain) : null) ?? pathTo(own, chain);
    if (path) return this.stored ? path : pinned(path, networkPolicy().authorities(host));
    const cause = new CertPathValidatorException('Trust anchor for certification path not found.');
    throw new CertificateException(cause.toString(), cause);
  }

  private authoritiesFor(host: string | null) {
    if (this.stored) return { own: this.stored, system: false };
    const { own, system } = networkPolicy().authorities(host);
    return { own: own.flatMap(({ bytes }) => ParsedCertificate.allIn(bytes)), system };
  }
}

const checked = (service: string, name: string) =>
  /^(pkix|x509)$/i.test(name) ? name : noAlgorithm(service, name);

@java('javax.net.ssl.TrustManagerFactory')
export class TrustManagerFactory extends Service {
  private manager: X509TrustManager | null = null;

  @api('(Ljava/lang/String;)Ljavax/net/ssl/TrustManagerFactory;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/net/ssl/TrustManagerFactory;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/net/ssl/TrustManagerFactory;')
  static getInstance(algorithm: string, provider?: ProviderChoice): TrustManagerFactory {
    return new TrustManagerFactory(
      checked('TrustManagerFactory', algorithm),
      chosenProvider(provider),
    );
  }
  @api('()Ljava/lang/String;') static getDefaultAlgorithm(): string {
    return 'PKIX';
  }
  @api('init(Ljava/security/KeyStore;)V') useStore(store: KeyStore | null): void {
    const stored = store && store.contents.flatMap(({ chain }) => chain.slice(0, 1));
    this.manager = new StandardTrustManager(stored?.flatMap(parsed));
  }
  @api('()[Ljavax/net/ssl/TrustManager;') getTrustManagers(): X509TrustManager[] {
    if (!this.manager) throw new IllegalStateException('TrustManagerFactory is not initialized');
    return [this.manager];
  }
}

@java('javax.net.ssl.KeyManagerFactory')
export class KeyManagerFactory extends Service {
  @api('(Ljava/lang/String;)Ljavax/net/ssl/KeyManagerFactory;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/net/ssl/KeyManagerFactory;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/net/ssl/KeyManagerFactory;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyManagerFactory {
    return new KeyManagerFactory(checked('KeyManagerFactory', algorithm), chosenProvider(provider));
  }
  @api('()Ljava/lang/String;') static getDefaultAlgorithm(): string {
    return 'PKIX';
  }
  @api('init(Ljava/security/KeyStore;[C)V') useStore(store: KeyStore | null): void {
    if (store && store.contents.some(({ key }) => key)) gap('TLS client certificates');
  }
  @api('()[Ljavax/net/ssl/KeyManager;') getKeyManagers(): object[] {
    return [];
  }
}
