/** What a `KeyStore` holds, and the classes that an app sees it as. */
import { api, java, javaInterface, JavaObject } from '@vm';
import { checkArgument, nonNull } from '@java/util/checks';
import type { Certificate } from './cert/Certificate';
import type { Key } from './Key';

export interface Entry {
  key: Key | null;
  /** Null where the store asks for none. */
  password: string | null;
  chain: Certificate[];
  created: number;
}

export interface Entries {
  keys(): Iterable<string>;
  get(alias: string): Entry | undefined;
  set(alias: string, entry: Entry, protection?: object | null): void;
  delete(alias: string): void;
}

export const KeyStoreEntry = javaInterface('java.security.KeyStore$Entry');
export const ProtectionParameter = javaInterface('java.security.KeyStore$ProtectionParameter');

@java('java.security.KeyStore$PasswordProtection', { implements: [ProtectionParameter] })
export class PasswordProtection extends JavaObject {
  private password: Uint16Array | null = null;

  @api('<init>([C)V') initPasswordProtection(password: Uint16Array | null): this {
    this.password = password?.slice() ?? null;
    return this;
  }
  @api('()[C') getPassword(): Uint16Array | null {
    return this.password;
  }
}

@java('java.security.KeyStore$PrivateKeyEntry', { final: true, implements: [KeyStoreEntry] })
export class PrivateKeyEntry extends JavaObject {
  private key!: Key;
  private chain: Certificate[] = [];

  @api('<init>(Ljava/security/PrivateKey;[Ljava/security/cert/Certificate;)V') initPrivateKeyEntry(
    key: Key,
    chain: Certificate[],
  ): this {
    this.key = nonNull(key, 'invalid null input');
    this.chain = [...nonNull(chain, 'invalid null input')];
    checkArgument(chain.length > 0, 'invalid zero-length input chain');
    return this;
  }
  @api('()Ljava/security/PrivateKey;') getPrivateKey(): Key {
    return this.key;
  }
  @api('()Ljava/security/cert/Certificate;') getCertificate(): Certificate {
    return this.chain[0];
  }
  @api('()[Ljava/security/cert/Certificate;') getCertificateChain(): Certificate[] {
    return [...this.chain];
  }
}

@java('java.security.KeyStore$SecretKeyEntry', { final: true, implements: [KeyStoreEntry] })
export class SecretKeyEntry extends JavaObject {
  private key!: Key;

  @api('<init>(Ljavax/crypto/SecretKey;)V') initSecretKeyEntry(key: Key): this {
    this.key = nonNull(key, 'invalid null input');
    return this;
  }
  @api('()Ljavax/crypto/SecretKey;') getSecretKey(): Key {
    return this.key;
  }
}

@java('java.security.KeyStore$TrustedCertificateEntry', {
  final: true,
  implements: [KeyStoreEntry],
})
export class TrustedCertificateEntry extends JavaObject {
  private certificate!: Certificate;

  @api('<init>(Ljava/security/cert/Certificate;)V') initTrustedCertificateEntry(
    certificate: Certificate,
  ): this {
    this.certificate = nonNull(certificate, 'invalid null input');
    return this;
  }
  @api('()Ljava/security/cert/Certificate;') getTrustedCertificate(): Certificate {
    return this.certificate;
  }
}
