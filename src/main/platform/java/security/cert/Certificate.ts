import { api, hashCode, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { X500Principal } from '@java/javax/security/X500Principal';
import type { Key } from '../Key';

@java('java.security.cert.Certificate', {
  implements: [Serializable],
  abstract: {
    getEncoded: '()[B',
    getPublicKey: '()Ljava/security/PublicKey;',
    verify: '(Ljava/security/PublicKey;)V',
  },
})
export abstract class Certificate extends JavaObject {
  private type = 'X.509';

  abstract getEncoded(): Int8Array;
  abstract getPublicKey(): Key;
  abstract verify(key: Key): void;

  @api('<init>(Ljava/lang/String;)V') initCertificate(type: string): this {
    this.type = type;
    return this;
  }
  @api('()Ljava/lang/String;') getType(): string {
    return this.type;
  }
  override equals(other: unknown): boolean {
    return (
      other instanceof Certificate &&
      Buffer.from(other.getEncoded()).equals(Buffer.from(this.getEncoded()))
    );
  }
  override hashCode(): number {
    return hashCode(Buffer.from(this.getEncoded()).toString('latin1'));
  }
}

@java('java.security.cert.X509Certificate', {
  newable: true,
  abstract: {
    checkValidity: '()V',
    checkValidityAt: 'checkValidity(Ljava/util/Date;)V',
    getVersion: '()I',
    getSerialNumber: '()Ljava/math/BigInteger;',
    getSubjectDN: '()Ljava/security/Principal;',
    getIssuerDN: '()Ljava/security/Principal;',
    getNotBefore: '()Ljava/util/Date;',
    getNotAfter: '()Ljava/util/Date;',
    getTBSCertificate: '()[B',
    getSignature: '()[B',
    getSigAlgName: '()Ljava/lang/String;',
    getBasicConstraints: '()I',
  },
})
export abstract class X509Certificate extends Certificate {
  abstract getSubjectDN(): X500Principal;
  abstract getIssuerDN(): X500Principal;

  @api('()Ljavax/security/auth/x500/X500Principal;') getSubjectX500Principal(): X500Principal {
    return this.getSubjectDN();
  }
  @api('()Ljavax/security/auth/x500/X500Principal;') getIssuerX500Principal(): X500Principal {
    return this.getIssuerDN();
  }
  @api('()Ljava/util/Collection;') getSubjectAlternativeNames(): object | null {
    return null;
  }
}
