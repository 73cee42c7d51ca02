import { api, java } from '@vm';
import { UnsupportedOperationException } from '@java/lang/exceptions';
import { Socket } from '@java/net/Socket';
import { SSLParameters } from './SSLParameters';
import type { SSLSession } from './SSLSession';

@java('javax.net.ssl.SSLSocket', {
  newable: true,
  abstract: {
    startHandshake: ['()V', { blocks: true }],
    getSession: ['()Ljavax/net/ssl/SSLSession;', { blocks: true }],
    getSupportedCipherSuites: '()[Ljava/lang/String;',
    getEnabledCipherSuites: '()[Ljava/lang/String;',
    setEnabledCipherSuites: '([Ljava/lang/String;)V',
    getSupportedProtocols: '()[Ljava/lang/String;',
    getEnabledProtocols: '()[Ljava/lang/String;',
    setEnabledProtocols: '([Ljava/lang/String;)V',
    getUseClientMode: '()Z',
    setUseClientMode: '(Z)V',
  },
})
export abstract class SSLSocket extends Socket {
  abstract startHandshake(): void;
  abstract getSession(): SSLSession;
  abstract getEnabledCipherSuites(): string[];
  abstract setEnabledCipherSuites(suites: string[]): void;
  abstract getEnabledProtocols(): string[];
  abstract setEnabledProtocols(protocols: string[]): void;

  @api('()Ljavax/net/ssl/SSLParameters;', { since: 9 }) getSSLParameters(): SSLParameters {
    return new SSLParameters().initSSLParameters(
      this.getEnabledCipherSuites(),
      this.getEnabledProtocols(),
    );
  }
  @api('(Ljavax/net/ssl/SSLParameters;)V', { since: 9 }) setSSLParameters(
    parameters: SSLParameters,
  ): void {
    const [suites, protocols] = [parameters.getCipherSuites(), parameters.getProtocols()];
    if (suites) this.setEnabledCipherSuites(suites);
    if (protocols) this.setEnabledProtocols(protocols);
  }
  @api('()Ljava/lang/String;', { since: 29 }) getApplicationProtocol(): string | null {
    throw new UnsupportedOperationException();
  }
}
