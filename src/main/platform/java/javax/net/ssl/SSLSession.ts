import type { Handshake } from '@shared/network/protocol';
import { clock, java, javaInterface, JavaObject, typedArray } from '@vm';
import { chainOf } from '@java/security/cert/authorities';
import type { ParsedCertificate } from '@java/security/cert/ParsedCertificate';
import { javaBytes, randomOctets } from '@java/security/engine/octets';
import type { Principal } from '@java/security/Key';
import { SSLPeerUnverifiedException } from './exceptions';

export interface SSLSession extends Omit<Session, keyof JavaObject | 'chain' | 'handshake'> {}
export const SSLSession = javaInterface<SSLSession>('javax.net.ssl.SSLSession', {
  methods: {
    getCipherSuite: '()Ljava/lang/String;',
    getProtocol: '()Ljava/lang/String;',
    getPeerCertificates: '()[Ljava/security/cert/Certificate;',
    getLocalCertificates: '()[Ljava/security/cert/Certificate;',
    getPeerPrincipal: '()Ljava/security/Principal;',
    getLocalPrincipal: '()Ljava/security/Principal;',
    getPeerHost: '()Ljava/lang/String;',
    getPeerPort: '()I',
    getId: '()[B',
    getCreationTime: '()J',
    getLastAccessedTime: '()J',
    isValid: '()Z',
    invalidate: '()V',
    getApplicationBufferSize: '()I',
    getPacketBufferSize: '()I',
  },
});

@java('com.android.org.conscrypt.ActiveSession', { hidden: true, implements: [SSLSession] })
export class Session extends JavaObject {
  readonly chain: ParsedCertificate[];
  private readonly id = javaBytes(randomOctets(32));
  private readonly created = BigInt(clock.currentTimeMillis());
  private isInvalidated = false;

  /** @param handshake Null where it failed. */
  constructor(
    readonly handshake: Handshake | null,
    private readonly host: string | null,
    private readonly port: number,
  ) {
    super();
    this.chain = handshake ? chainOf(handshake) : [];
  }

  getCipherSuite(): string {
    return this.handshake?.cipherSuite ?? 'SSL_NULL_WITH_NULL_NULL';
  }
  getProtocol(): string {
    return this.handshake?.version ?? 'NONE';
  }
  getPeerCertificates(): ParsedCertificate[] {
    if (this.chain.length === 0) throw new SSLPeerUnverifiedException('No peer certificate');
    return typedArray('[Ljava/security/cert/X509Certificate;', [...this.chain]);
  }
  getLocalCertificates(): null {
    return null;
  }
  getPeerPrincipal(): Principal {
    return this.getPeerCertificates()[0].getSubjectDN();
  }
  getLocalPrincipal(): null {
    return null;
  }
  getPeerHost(): string | null {
    return this.host;
  }
  getPeerPort(): number {
    return this.port;
  }
  getId(): Int8Array {
    return this.id.slice();
  }
  getCreationTime(): bigint {
    return this.created;
  }
  getLastAccessedTime(): bigint {
    return this.created;
  }
  isValid(): boolean {
    return this.handshake !== null && !this.isInvalidated;
  }
  invalidate(): void {
    this.isInvalidated = true;
  }
  getApplicationBufferSize(): number {
    return 16_384;
  }
  getPacketBufferSize(): number {
    return 16_709;
  }
}
