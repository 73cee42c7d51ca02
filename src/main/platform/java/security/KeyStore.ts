import { api, gap, java, JavaObject } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import { SnapshotIterator, type Enumeration } from '@java/util/Iterator';
import { systemAuthorities } from './cert/authorities';
import type { Certificate } from './cert/Certificate';
import type { Key } from './Key';
import { KeyStoreException, UnrecoverableKeyException } from './key-exceptions';
import { chosenProvider, systemProvider, type Provider, type ProviderChoice } from './Provider';

interface Entry {
  key: Key | null;
  password: string;
  chain: Certificate[];
}

/** A store in memory. Reading one from a file, or writing one, is a gap. */
@java('java.security.KeyStore')
export class KeyStore extends JavaObject {
  private loaded: Map<string, Entry> | null = null;

  constructor(private readonly type: string) {
    super();
  }

  @api('(Ljava/lang/String;)Ljava/security/KeyStore;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/KeyStore;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/KeyStore;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyStore {
    chosenProvider(provider);
    if (/^AndroidKeyStore$/i.test(algorithm)) gap('The AndroidKeyStore provider');
    if (/^(bks|pkcs12|bouncycastle|AndroidCAStore)$/i.test(algorithm))
      return new KeyStore(algorithm);
    throw new KeyStoreException(`${algorithm} not found`);
  }
  @api('()Ljava/lang/String;') static getDefaultType(): string {
    return 'BKS';
  }
  @api('()Ljava/lang/String;') getType(): string {
    return this.type;
  }
  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return systemProvider();
  }
  @api('(Ljava/io/InputStream;[C)V') @api('(Ljava/security/KeyStore$LoadStoreParameter;)V') load(
    source: InputStream | null,
  ): void {
    if (source) gap(`Reading a ${this.type} key store`);
    this.loaded = new Map();
    if (/^AndroidCAStore$/i.test(this.type))
      systemAuthorities().forEach((each, index) =>
        this.setCertificateEntry(`system:${index}`, each),
      );
  }
  @api('()Ljava/util/Enumeration;') aliases(): Enumeration<string> {
    return new SnapshotIterator([...this.entries.keys()]);
  }
  @api('()I') size(): number {
    return this.entries.size;
  }
  @api('(Ljava/lang/String;)Z') containsAlias(alias: string): boolean {
    return this.entries.has(alias);
  }
  @api('(Ljava/lang/String;)V') deleteEntry(alias: string): void {
    this.entries.delete(alias);
  }
  @api('(Ljava/lang/String;)Z') isKeyEntry(alias: string): boolean {
    return Boolean(this.entries.get(alias)?.key);
  }
  @api('(Ljava/lang/String;)Z') isCertificateEntry(alias: string): boolean {
    return this.entries.get(alias)?.key === null;
  }
  @api('(Ljava/lang/String;Ljava/security/cert/Certificate;)V') setCertificateEntry(
    alias: string,
    certificate: Certificate,
  ): void {
    this.entries.set(alias, { key: null, password: '', chain: [certificate] });
  }
  @api('(Ljava/lang/String;)Ljava/security/cert/Certificate;') getCertificate(
    alias: string,
  ): Certificate | null {
    return this.entries.get(alias)?.chain[0] ?? null;
  }
  @api('(Ljava/security/cert/Certificate;)Ljava/lang/String;') getCertificateAlias(
    certificate: Certificate,
  ): string | null {
    return [...this.entries].find(([, { chain }]) => certificate.equals(chain[0]))?.[0] ?? null;
  }
  @api('(Ljava/lang/String;)[Ljava/security/cert/Certificate;') getCertificateChain(
    alias: string,
  ): Certificate[] | null {
    const entry = this.entries.get(alias);
    return entry?.key && entry.chain.length > 0 ? [...entry.chain] : null;
  }
  @api('(Ljava/lang/String;Ljava/security/Key;[C[Ljava/security/cert/Certificate;)V') setKeyEntry(
    alias: string,
    key: Key,
    password: Uint16Array | null,
    chain: Certificate[] | null,
  ): void {
    this.entries.set(alias, { key, password: password?.join() ?? '', chain: [...(chain ?? [])] });
  }
  @api('(Ljava/lang/String;[C)Ljava/security/Key;') getKey(
    alias: string,
    password: Uint16Array | null,
  ): Key | null {
    const entry = this.entries.get(alias);
    if (entry?.key && entry.password !== (password?.join() ?? ''))
      throw new UnrecoverableKeyException('no match');
    return entry?.key ?? null;
  }

  get entries(): Map<string, Entry> {
    if (!this.loaded) throw new KeyStoreException('Uninitialized keystore');
    return this.loaded;
  }
}
