import { api, java, javaInterface, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';

export interface Key {
  getAlgorithm(): string;
  getFormat(): string | null;
  getEncoded(): Int8Array | null;
}
export const Key = javaInterface<Key>('java.security.Key', {
  extends: [Serializable],
  methods: {
    getAlgorithm: '()Ljava/lang/String;',
    getFormat: '()Ljava/lang/String;',
    getEncoded: '()[B',
  },
});
export const PublicKey = javaInterface<Key>('java.security.PublicKey', { extends: [Key] });
export const PrivateKey = javaInterface<Key>('java.security.PrivateKey', { extends: [Key] });
export const SecretKey = javaInterface<Key>('javax.crypto.SecretKey', { extends: [Key] });

export interface Principal {
  getName(): string;
}
export const Principal = javaInterface<Principal>('java.security.Principal', {
  methods: { getName: '()Ljava/lang/String;' },
});

@java('java.security.KeyPair', { final: true, implements: [Serializable] })
export class KeyPair extends JavaObject {
  private publicKey: Key | null = null;
  private privateKey: Key | null = null;

  @api('<init>(Ljava/security/PublicKey;Ljava/security/PrivateKey;)V') initKeyPair(
    publicKey: Key | null,
    privateKey: Key | null,
  ): this {
    this.publicKey = publicKey;
    this.privateKey = privateKey;
    return this;
  }
  @api('()Ljava/security/PublicKey;') getPublic(): Key | null {
    return this.publicKey;
  }
  @api('()Ljava/security/PrivateKey;') getPrivate(): Key | null {
    return this.privateKey;
  }
}
