import { api, field, java, processLocal } from '@vm';
import { HttpURLConnection } from '@java/net/HttpURLConnection';
import type { JavaURL } from '@java/net/URL';
import type { Certificate, X509Certificate } from '@java/security/cert/Certificate';
import type { Principal } from '@java/security/Key';
import { checkArgument } from '@java/util/checks';
import { StandardVerifier, type HostnameVerifier } from './HostnameVerifier';
import { SSLSocketFactory } from './SSLSocketFactory';

const defaults = processLocal(() => ({
  verifier: new StandardVerifier() as HostnameVerifier,
  factory: null as SSLSocketFactory | null,
}));

function given<T>(value: T, what: string): T {
  checkArgument(value !== null, `no ${what} specified`);
  return value;
}

@java('javax.net.ssl.HttpsURLConnection', {
  abstract: {
    getCipherSuite: '()Ljava/lang/String;',
    getLocalCertificates: '()[Ljava/security/cert/Certificate;',
    getServerCertificates: '()[Ljava/security/cert/Certificate;',
  },
})
export abstract class HttpsURLConnection extends HttpURLConnection {
  @field('Ljavax/net/ssl/HostnameVerifier;') hostnameVerifier = defaults().verifier;
  private factory = HttpsURLConnection.getDefaultSSLSocketFactory();

  abstract getServerCertificates(): Certificate[];

  @api('<init>(Ljava/net/URL;)V') initHttpsURLConnection(url: JavaURL): this {
    return this.initURLConnection(url);
  }
  @api('()Ljavax/net/ssl/HostnameVerifier;') static getDefaultHostnameVerifier(): HostnameVerifier {
    return defaults().verifier;
  }
  @api('(Ljavax/net/ssl/HostnameVerifier;)V') static setDefaultHostnameVerifier(
    verifier: HostnameVerifier,
  ): void {
    defaults().verifier = given(verifier, 'default HostnameVerifier');
  }
  @api('()Ljavax/net/ssl/SSLSocketFactory;') static getDefaultSSLSocketFactory(): SSLSocketFactory {
    return (defaults().factory ??= SSLSocketFactory.getDefault());
  }
  @api('(Ljavax/net/ssl/SSLSocketFactory;)V') static setDefaultSSLSocketFactory(
    factory: SSLSocketFactory,
  ): void {
    defaults().factory = given(factory, 'default SSLSocketFactory');
  }
  @api('()Ljavax/net/ssl/HostnameVerifier;') getHostnameVerifier(): HostnameVerifier {
    return this.hostnameVerifier;
  }
  @api('(Ljavax/net/ssl/HostnameVerifier;)V') setHostnameVerifier(
    verifier: HostnameVerifier,
  ): void {
    this.hostnameVerifier = given(verifier, 'HostnameVerifier');
  }
  @api('()Ljavax/net/ssl/SSLSocketFactory;') getSSLSocketFactory(): SSLSocketFactory {
    return this.factory;
  }
  @api('(Ljavax/net/ssl/SSLSocketFactory;)V') setSSLSocketFactory(factory: SSLSocketFactory): void {
    this.factory = given(factory, 'SSLSocketFactory');
  }
  @api('()Ljava/security/Principal;') getPeerPrincipal(): Principal {
    return (this.getServerCertificates()[0] as X509Certificate).getSubjectX500Principal();
  }
}
